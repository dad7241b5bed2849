import { ProgressPace, ProgressReporter, ProgressState, progressText } from '@ecb/index/lib/support/progress';
import { printable } from './printable';

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

let isDrawn = false;

export function terminalProgress(message: string): ProgressReporter {
    return new ProgressReporter(message, showProgress, progressPace());
}

/** How often the bar is redrawn, which the environment variables `ECB_PROGRESS_SECONDS` and `ECB_PROGRESS_PERCENT` set. */
export function progressPace(): ProgressPace {
    const numberIn = (text = ''): number | undefined => (/^\d*\.?\d+$/.test(text) ? Number(text) : undefined);
    return { minSeconds: numberIn(process.env.ECB_PROGRESS_SECONDS), minPercent: numberIn(process.env.ECB_PROGRESS_PERCENT) };
}

/** Erases the bar to make room for other output. The next update draws the bar again. */
export function clearProgress(): void {
    if (isDrawn) {
        process.stderr.write(CLEAR_LINE);
        isDrawn = false;
    }
}

/** Draws a bar on stderr, if stderr is a terminal. Without a state, it erases the bar. */
export function showProgress(state: ProgressState | undefined): void {
    if (!state || !process.stderr.isTTY || process.env.TERM === 'dumb') {
        return clearProgress();
    }
    const filled = Math.round(((state.percent ?? 0) * BAR_WIDTH) / 100);
    const bar = state.percent === undefined ? '' : `[${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}] `;
    // A line that wraps could not be drawn over.
    const line = (bar + printable(progressText(state))).slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(CLEAR_LINE + line + (state.isDone ? '\n' : ''));
    isDrawn = !state.isDone;
}
