import { Anchor, Coordinate } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { IContextMenuDelegate } from '@theia/monaco-editor-core/esm/vs/base/browser/contextmenu';
import { StandardMouseEvent } from '@theia/monaco-editor-core/esm/vs/base/browser/mouseEvent';
import { MonacoContextMenuService } from '@theia/monaco/lib/browser/monaco-context-menu';

/**
 * Gives the editor's menu the same entries for a key as for a click. A key anchors the menu at a mere point, and Theia then tests
 * the entries' conditions against the page's body, which has none of the editor's context keys.
 */
@injectable()
export class KeyboardContextMenu extends MonacoContextMenuService {
    /** Where the menu opens, while the focused element stands in as its anchor. */
    protected point: Coordinate | undefined;

    override showContextMenu(delegate: IContextMenuDelegate): void {
        const anchor = delegate.getAnchor();
        const focused = document.activeElement;
        if (anchor instanceof HTMLElement || anchor instanceof StandardMouseEvent || !(focused instanceof HTMLElement)) {
            return super.showContextMenu(delegate);
        }
        this.point = anchor;
        try {
            super.showContextMenu({ ...delegate, getAnchor: () => focused });
        } finally {
            this.point = undefined;
        }
    }

    override toAnchor(anchor: HTMLElement | Coordinate | StandardMouseEvent): Anchor {
        return this.point ?? super.toAnchor(anchor);
    }
}
