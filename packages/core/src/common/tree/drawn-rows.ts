import { TreeModel } from './tree-model';

export interface IndexRange {
    first: number;
    end: number;
}

/**
 * This many rows are drawn beyond each edge of the view, so that scrolling with the wheel shows no gap before the next rows are
 * drawn.
 */
const OVERSCAN = 30;
/** One redraw adds this many of the extra rows on each side. After a jump, the rows in view must not wait for all of them. */
const OVERSCAN_STEP = 10;

/** The rows to draw now, given those that are drawn, and whether more should follow soon. */
export function nextDrawnRows({ list, top, height }: TreeModel, drawn: IndexRange): IndexRange & { isComplete: boolean } {
    const widened = ({ first, end }: IndexRange, by: number): IndexRange => ({
        first: Math.max(0, first - by),
        end: Math.min(list.length, end + by)
    });
    const inView = widened({ first: Math.floor(top), end: Math.ceil(top + height) }, 0);
    const wanted = widened(inView, OVERSCAN);
    const isJump = drawn.end <= inView.first || drawn.first >= inView.end;
    const affordable = widened(isJump ? inView : drawn, isJump ? 0 : OVERSCAN_STEP);
    const first = Math.min(inView.first, Math.max(wanted.first, affordable.first));
    const end = Math.max(inView.end, Math.min(wanted.end, affordable.end));
    return { first, end, isComplete: first === wanted.first && end === wanted.end };
}
