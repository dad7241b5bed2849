import { injectable } from '@theia/core/shared/inversify';
import { FileQuickPickItem, QuickFileSelectService } from '@theia/file-search/lib/browser/quick-file-select-service';

/**
 * Ranks first the files whose path ends in the typed text. Theia ranks by name alone, so that `sched/core.c` would open
 * `sched/core_sched.c`.
 */
@injectable()
export class PathFirstFileSelect extends QuickFileSelectService {
    protected override compareItems(left: FileQuickPickItem, right: FileQuickPickItem, typed: string): number {
        const tail = `/${typed.trim().toLowerCase().replace(/\\/g, '/')}`;
        const [first, second] = [left, right].map(({ uri }) => uri.path.toString().toLowerCase());
        if (first.endsWith(tail) && second.endsWith(tail)) {
            return first.split('/').length - second.split('/').length || super.compareItems(left, right, typed);
        }
        return Number(second.endsWith(tail)) - Number(first.endsWith(tail)) || super.compareItems(left, right, typed);
    }
}
