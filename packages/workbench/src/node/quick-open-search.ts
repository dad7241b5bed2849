import { injectable } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { FileSearchServiceImpl } from '@theia/file-search/lib/node/file-search-service-impl';

/** Obeys `.gitignore` only in a Git repository, as workspace search does. One in an unpacked source package may hide every file. */
@injectable()
export class QuickOpenSearch extends FileSearchServiceImpl {
    protected override getSearchArgs(options: FileSearchService.BaseOptions): string[] {
        return super.getSearchArgs(options).filter(argument => argument !== '--no-require-git');
    }
}
