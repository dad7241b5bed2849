import { inject, injectable } from '@theia/core/shared/inversify';
import { byCopy, Item } from '../../common/action-items';
import { VcServer } from '../../common/vc-protocol';
import { VcRequests } from '../vc-requests';
import { saveFirst } from './change-requests';
import { FilesDialog } from './files-dialog';

/** Checks files before Mark Resolved, because the systems take whatever is on the disk as the resolution. */
@injectable()
export class ResolveCheck {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;

    /** Saves the files, and asks about those that still have conflict markers. Returns the files to mark. */
    async confirmed(items: readonly Item[]): Promise<Item[]> {
        await saveFirst(items, 'nothing was marked as resolved');
        const clean: Item[] = [];
        const marked: Item[] = [];
        for (const [copy, own] of byCopy(items)) {
            const paths = own.map(({ path }) => path);
            const markers = await this.server.conflictMarkers(await this.requests.inBackground(copy.info), paths);
            const lines = new Map(markers.map(({ path, line }) => [path, line]));
            clean.push(...own.filter(({ path }) => !lines.has(path)));
            marked.push(
                ...own.flatMap(item => (lines.has(item.path) ? { ...item, remark: `line ${lines.get(item.path)}` } : []))
            );
        }
        if (marked.length === 0) {
            return clean;
        }
        const subject = marked.length > 1 ? 'Each of these files' : 'This file';
        const notes = [`${subject} still has a line that looks like a conflict marker, which would be committed with the rest.`];
        const question = { title: 'Mark Resolved', accept: 'Mark Resolved Anyway', files: marked, notes };
        const agreed = await new FilesDialog(question).ask();
        return agreed ? [...clean, ...agreed] : [];
    }
}
