import { Message } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { SearchInWorkspaceWidget } from '@theia/search-in-workspace/lib/browser/search-in-workspace-widget';

/** Theia's Search takes the focus whenever it appears, even in a layout's preview. This one waits to be activated. */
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
