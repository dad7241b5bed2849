import { Widget } from '@theia/core/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { TerminalWidget } from '@theia/terminal/lib/browser/base/terminal-widget';

/** This many pixels of the old page stay in view. */
const OVERLAP = 40;

/** Scrolls whatever a window shows by a page, and leaves the focus and the cursor where they are. */
export function scrollPage(widget: Widget, direction: 1 | -1): void {
    const page = (height: number): number => direction * Math.max(OVERLAP, height - OVERLAP);
    const editor = monaco.editor.getEditors().findLast(candidate => widget.node.contains(candidate.getDomNode()));
    // The editor of a rendered file is hidden, and the page that covers it scrolls instead.
    const isCovered = editor && getComputedStyle(editor.getDomNode()!).visibility === 'hidden';
    if (widget instanceof TerminalWidget) {
        widget[direction > 0 ? 'scrollPageDown' : 'scrollPageUp']();
    } else if (editor && !isCovered) {
        editor.setScrollTop(editor.getScrollTop() + page(editor.getLayoutInfo().height), monaco.editor.ScrollType.Immediate);
    } else {
        const scroller = [widget.node, ...widget.node.querySelectorAll('div')].find(isScroller);
        scroller?.scrollBy({ top: page(scroller.clientHeight) });
    }
}

function isScroller(element: Element): boolean {
    return (
        element.scrollHeight > element.clientHeight &&
        (element.classList.contains('ps') || /auto|scroll/.test(getComputedStyle(element).overflowY))
    );
}
