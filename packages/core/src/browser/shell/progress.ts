import { ProgressPace, ProgressReporter, ProgressState, progressText } from '@ecb/index/lib/support/progress';
import { StatusBar, StatusBarAlignment } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { plainLabel } from '../../common/plain-message';
import { ProgressConfiguration } from '../../common/progress-preferences';
import { Settings } from './settings';

const DONE_MS = 2000;

/** Shows long work in the status bar, with Cancel. */
@injectable()
export class Progress {
    @inject(StatusBar) protected readonly statusBar!: StatusBar;
    @inject(Settings) protected readonly settings!: Settings<ProgressConfiguration>;

    protected count = 0;

    get pace(): ProgressPace {
        return {
            minSeconds: this.settings.get('ecb.progress.minSeconds'),
            minPercent: this.settings.get('ecb.progress.minPercent')
        };
    }

    /**
     * Runs work under a progress display, which appears after a while even if the work reports nothing. The display ends with
     * "done", unless the work fails or is cancelled.
     */
    async during<T>(message: string, cancel: () => void, work: (reporter: ProgressReporter) => Promise<T>): Promise<T> {
        const { pace } = this;
        let isCancelled = false;
        const show = this.display(() => {
            isCancelled = true;
            cancel();
        });
        const reporter = new ProgressReporter(message, show, pace);
        const timer = window.setInterval(() => reporter.update(), Math.max(50, (pace.minSeconds ?? 0) * 250));
        let hasEnded = false;
        try {
            const result = await work(reporter);
            hasEnded = !isCancelled;
            return result;
        } finally {
            window.clearInterval(timer);
            if (hasEnded) {
                reporter.done();
            } else {
                show(undefined);
            }
        }
    }

    /**
     * Returns a function that shows the states of a reporter in another process. Calling that function without a state removes
     * the display.
     */
    display(cancel: () => void): (state: ProgressState | undefined) => void {
        const id = `ecb-progress-${this.count++}`;
        const place = { alignment: StatusBarAlignment.LEFT, priority: 1 / (this.count + 1) };
        const cancelId = `${id}-cancel`;
        let timer: number | undefined;
        let shown: string | undefined;
        return state => {
            if (state && !state.isDone && progressText(state) === shown) {
                return;
            }
            shown = state && progressText(state);
            window.clearTimeout(timer);
            if (state) {
                const text = progressText(state);
                const icon = state.isDone ? 'codicon-check' : 'codicon-loading~spin';
                const accessibilityInformation = { label: text, role: 'status' };
                void this.statusBar.setElement(id, {
                    ...place,
                    className: 'ecb-progress',
                    text: `$(${icon}) ${plainLabel(text)}`,
                    accessibilityInformation
                });
            }
            if (state && !state.isDone) {
                void this.statusBar.setElement(cancelId, {
                    ...place,
                    affinity: { id, alignment: StatusBarAlignment.RIGHT, compact: true },
                    text: 'Cancel',
                    className: 'ecb-progress-cancel',
                    accessibilityInformation: { label: `Cancel: ${state.message}`, role: 'button' },
                    onclick: cancel
                });
            } else {
                void this.statusBar.removeElement(cancelId);
                timer = window.setTimeout(() => void this.statusBar.removeElement(id), state ? DONE_MS : 0);
            }
        };
    }
}
