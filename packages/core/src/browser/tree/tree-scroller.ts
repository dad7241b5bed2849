import * as React from '@theia/core/shared/react';
import { TreeModel } from '../../common/tree/tree-model';

/** Keeps the scroll position of the page and that of the model alike, and tells the user's scrolling from the browser's. */
export class TreeScroller {
    readonly ref = React.createRef<HTMLDivElement>();

    protected drawnTop = 0;
    protected drawnRowHeight = 1;

    constructor(protected readonly model: TreeModel) {}

    get hasMoved(): boolean {
        const element = this.ref.current;
        return element !== null && element.clientHeight > 0 && !this.isAt(element, this.drawnTop);
    }

    /** Before any change to the model. A window that has grown is scrolled back by the browser, which is no wish of the user's. */
    read(): void {
        const element = this.ref.current;
        if (element && this.hasMoved) {
            this.drawnTop = element.scrollTop;
            this.model.scrollTo(element.scrollTop / this.drawnRowHeight);
        }
    }

    /** After drawing. */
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

    /** Only the drawn rows have a width. Keeping the greatest stops the view from jumping sideways as they change. */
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
