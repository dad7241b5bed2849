import { URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';

/** Lets a feature have files opened read-only that the disk would let the user change. The file service asks it as a file is opened. */
@injectable()
export class ReadOnlyFiles {
    protected readonly rules: ((uri: URI) => string | undefined)[] = [];

    /** A rule returns the sentence that the editor shows when the user tries to type, or nothing for a file that it leaves alone. */
    addRule(rule: (uri: URI) => string | undefined): void {
        this.rules.push(rule);
    }

    reasonFor(uri: URI): string | undefined {
        return this.rules.map(rule => rule(uri)).find(Boolean);
    }
}
