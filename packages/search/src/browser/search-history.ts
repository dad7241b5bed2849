import { VersionedStorage } from '@ecb/core/lib/browser';
import { Pattern } from '@ecb/engine/lib/search/pattern';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';

const MAX_ENTRIES = 100;

/** Both lists have their newest entry first. */
interface Stored {
    patterns: Pattern[];
    replacements: string[];
}

function isStored(value: unknown): value is Stored {
    const { patterns, replacements } = (value ?? {}) as Partial<Stored>;
    return (
        Array.isArray(patterns) &&
        Array.isArray(replacements) &&
        [...patterns.map(pattern => pattern?.text), ...replacements].every(text => typeof text === 'string')
    );
}

/** What has been searched for and replaced with, in any prompt. */
@injectable()
export class SearchHistory implements FrontendApplicationContribution, Stored {
    @inject(StorageService) protected readonly storageService!: StorageService;

    patterns: Pattern[] = [];
    replacements: string[] = [];
    protected storage: VersionedStorage<Stored> | undefined;

    onStart(): void {
        this.storage = new VersionedStorage(this.storageService, 'ecb.search.history', 1, isStored);
        void this.storage.read().then(stored => {
            this.patterns.push(...(stored?.patterns ?? []));
            this.replacements.push(...(stored?.replacements ?? []));
        });
    }

    addPattern({ text, isRegexp, isWord, ignoresCase }: Pattern): void {
        if (text) {
            this.patterns = [{ text, isRegexp, isWord, ignoresCase }, ...this.patterns.filter(old => old.text !== text)];
            this.save();
        }
    }

    addReplacement(text: string): void {
        this.replacements = [text, ...this.replacements.filter(old => old !== text)];
        this.save();
    }

    protected save(): void {
        [this.patterns, this.replacements].forEach(list => list.splice(MAX_ENTRIES));
        void this.storage?.write({ patterns: this.patterns, replacements: this.replacements });
    }
}
