import { injectable } from '@theia/core/shared/inversify';

/**
 * A rendering of a file, such as Markdown, that covers the text in its editor's tab. The editor's cursor follows the reader, so
 * the windows stay in step. Whatever else moves the cursor, edits the text or gives it the focus brings up the source.
 */
export interface RenderedView {
    readonly isShown: boolean;
    /** How far the reader has scrolled, as a line of the source that is counted from 0 and may have a fraction. */
    readonly topLine: number;
    /** Shows the rendering, at `topLine` if that is given. */
    show(topLine?: number): void;
    showSource(): void;
    /** Scrolls to the heading that a link's fragment names, and returns whether there is one. */
    revealAnchor(name: string): Promise<boolean>;
}

/** A tab, or the editor in it, which has the same node. */
interface Tab {
    readonly node: HTMLElement;
}

/** The rendered views of the open editors. The package `viewers` adds them. */
@injectable()
export class RenderedViews {
    protected readonly views = new WeakMap<HTMLElement, RenderedView>();

    of(tab: Tab | undefined): RenderedView | undefined {
        return tab && this.views.get(tab.node);
    }

    add(tab: Tab, view: RenderedView): void {
        this.views.set(tab.node, view);
    }
}
