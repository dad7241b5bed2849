import { testRegexp } from '@ecb/core/lib/browser';

/** Remembers which texts a user's regexp matches, so that a window can ask without waiting for its thread. */
export class RegexpVerdicts {
    /** True while the regexp is being tried on some texts. */
    isBusy = false;

    protected readonly verdicts = new Map<string, boolean>();
    protected hasFailed = false;

    constructor(
        protected readonly source: string,
        protected readonly onDone: () => void,
        protected readonly onError: (error: unknown) => void
    ) {}

    /** The texts that are known to match. New texts are left out until `onDone` is called. After an error, no new text is tried. */
    matching(texts: readonly string[]): string[] {
        const untried = texts.filter(text => !this.verdicts.has(text));
        if (untried.length > 0 && !this.isBusy && !this.hasFailed) {
            void this.tryOn(untried);
        }
        return texts.filter(text => this.verdicts.get(text));
    }

    protected async tryOn(texts: readonly string[]): Promise<void> {
        this.isBusy = true;
        try {
            (await testRegexp(this.source, texts)).forEach((matches, index) => this.verdicts.set(texts[index], matches === 1));
        } catch (error) {
            this.hasFailed = true;
            this.onError(error);
        }
        this.isBusy = false;
        this.onDone();
    }
}
