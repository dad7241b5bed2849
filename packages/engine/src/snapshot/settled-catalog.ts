import { Catalog, Definition, IndexReader, Sources, uniquePlaces } from '@ecb/index';
import { LoneMeanings, loneMeanings } from '@ecb/index/lib/resolve/bulk/lone-definitions';
import { Modules } from '@ecb/index/lib/resolve/modules/modules';
import { Database } from '@ecb/index/lib/store/database';
import { Link } from '@ecb/index/lib/store/entry';
import { cacheOfWeight } from '@ecb/index/lib/support/cache';

/** How many entries of the index stay in one thread's memory. */
const MAX_KEPT_ENTRIES = 150_000;

interface Answer {
    definitions: Definition[];
    /** The results of `loneMeanings`, by the family of languages. */
    lone?: Record<string, LoneMeanings>;
}

/** The catalog of a tree that counts as unchanging, such as during an export. Each answer is cached, and no position is checked. */
export class SettledCatalog extends Catalog {
    /** What is made from a snapshot must be the same on every machine. */
    override libraries = undefined;
    override modules = new Modules(stem => this.filesWithStem(stem), true);

    private readonly answers = cacheOfWeight<string, Answer>(MAX_KEPT_ENTRIES, ({ definitions }) => definitions.length);

    /** `database` has the index of the tree at `root`. Damage to it is thrown, since nothing could repair it. */
    constructor(sources: Sources, root: string, database: Database) {
        super(sources, [new IndexReader(root, rethrow, database)]);
    }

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
        // Joining makes a copy of the key. The key itself may be a slice of a file's text, and would keep that whole text in
        // memory.
        this.answers.set([link, key].join(''), answer);
        return answer;
    }
}

function rethrow(error: unknown): never {
    throw error;
}
