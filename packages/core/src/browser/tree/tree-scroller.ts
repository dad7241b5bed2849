import * as React from '@theia/core/shared/react';
import { TreeModel } from '../../common/tree/tree-model';

/** Keeps the scroll position of the element and that of the model the same, and tells the user's scrolling from the browser's. */
export class TreeScroller {
    readonly ref = React.createRef<HTMLDivElement>();

    protected drawnTop = 0;
    protected drawnRowHeight = 1;

    constructor(protected readonly model: TreeModel) {}

    get hasMoved(): boolean {
        const element = this.ref.current;
        return element !== null && element.clientHeight > 0 && !this.isAt(element, this.drawnTop);
    }

    /**
     * Takes over the user's scrolling, and must be called before any change to the model. The browser scrolls a window back when
     * it grows, which does not count as the user's.
     */
    read(): void {
        const element = this.ref.current;
        if (element && this.hasMoved) {
            this.drawnTop = element.scrollTop;
            this.model.scrollTo(element.scrollTop / this.drawnRowHeight);
        }
    }

    /** Scrolls the element to the model's position. It must be called after each drawing. */
    write(rowHeight: number): void {
        const element = this.ref.current;
        if (element) {
            const top = this.model.top * rowHeight;
            if (!this.isAt(element, top)) {
                element.scrollTop = Math.round(top);
            }
            this.drawnTop = element.scrollTop;
            this.drawnRowHeight = rowHeight;
        }
    }

    /**
     * Keeps the content as wide as the widest row so far. Only drawn rows have a width, so the view would otherwise jump sideways
     * as they change.
     */
    keepWidth(keeps: boolean): void {
        const element = this.ref.current;
        const rows = element?.firstElementChild;
        if (element && rows instanceof HTMLElement) {
            rows.style.minWidth = keeps && element.scrollWidth > element.clientWidth ? `${element.scrollWidth}px` : '';
        }
    }

    protected isAt({ scrollTop, scrollHeight, clientHeight }: HTMLElement, top: number): boolean {
        return Math.abs(scrollTop - Math.min(top, scrollHeight - clientHeight)) < 1;
    }
}
