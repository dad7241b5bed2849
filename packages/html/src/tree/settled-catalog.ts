import { Catalog, Definition, uniquePlaces } from '@ecb/index';
import { LoneMeanings, loneMeanings } from '@ecb/index/lib/resolve/bulk/lone-definitions';
import { Modules } from '@ecb/index/lib/resolve/modules/modules';
import { Link } from '@ecb/index/lib/store/entry';
import { cacheOfWeight } from '@ecb/index/lib/support/cache';

/** How many stay in one thread's memory. */
const MAX_KEPT_ENTRIES = 150_000;

interface Answer {
    definitions: Definition[];
    /** By family. */
    lone?: Record<string, LoneMeanings>;
}

/** The catalog of an export. No file changes, so each answer holds and no position needs a check. */
export class SettledCatalog extends Catalog {
    override modules = new Modules(stem => this.filesWithStem(stem), true);

    private readonly answers = cacheOfWeight<string, Answer>(MAX_KEPT_ENTRIES, ({ definitions }) => definitions.length);

    readonly loneOf = (name: string, family: string): LoneMeanings => {
        const answer = this.answerFor(Link.Name, name);
        return ((answer.lone ??= {})[family] ??= loneMeanings(answer.definitions, family));
    };

    override async entries(link: Link, key: string): Promise<Definition[]> {
        return this.answerFor(link, key).definitions;
    }

    override async current(_link: Link, _key: unknown, definitions: readonly Definition[]): Promise<Definition[]> {
        return definitions.length > 1 ? uniquePlaces(definitions) : [...definitions];
    }

    private answerFor(link: Link, key: string): Answer {
        const kept = this.answers.get(link + key);
        if (kept) {
            return kept;
        }
        const answer = { definitions: this.trees[0].entries(link, key) };
        // Joining copies the key, which as a part of a text would keep all of that in memory.
        this.answers.set([link, key].join(''), answer);
        return answer;
    }
}
