import { Message } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { SearchInWorkspaceWidget } from '@theia/search-in-workspace/lib/browser/search-in-workspace-widget';

/**
 * Makes the Search view take the focus only when it is activated. Theia's takes it whenever it appears, even in a layout's
 * preview.
 */
@injectable()
export class QuietSearch extends SearchInWorkspaceWidget {
    protected isAppearing = false;

    protected override onAfterShow(message: Message): void {
        this.isAppearing = true;
        super.onAfterShow(message);
        this.isAppearing = false;
    }

    protected override async focusInputField(): Promise<void> {
        if (!this.isAppearing) {
            await super.focusInputField();
        }
    }
}
