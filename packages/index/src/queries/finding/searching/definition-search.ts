import { groupedBy } from '@ecb/tags/lib/model/maps';
import { Definition, ownerOf } from '../../../model/definition';
import { Finding, FindOptions } from '../../../model/finding';
import { Catalog } from '../../../resolve/catalog';
import { Lookup } from '../../../resolve/lookup';
import { Link } from '../../../store/entry';
import { pause } from '../../../support/pause';
import { definitionsNamed } from '../../definitions';
import { Match, matchKindOrScope, matchPath, matchPattern, MAX_QUALITY_AMONG_WORDS } from '../matching/pattern-match';
import { Pattern } from '../matching/query';
import {
    MAX_POINTS_OF_USE,
    pointsOfImporters,
    pointsOfTraits,
    pointsOfUse,
    RankedFile,
    Standpoint,
    Traits
} from '../matching/ranking';
import { BestResults } from './best-results';
import { Mentions, Word } from './mentions';
import { NameShelves, Shelf } from './name-shelves';
import { ScannedName } from './packed-names';
import { ShownPaths } from './shown-paths';

/** The definitions of one name and sort in one file. They are read from the index only if they are among the best. */
interface Candidate extends Match {
    score: number;
    name: string;
    file: RankedFile;
    traits: Traits;
    read(): Definition[];
}

/** While the names of a large index are being read, the index itself is asked for this many that start with the text. */
const EARLY_NAMES = 30;
const EARLY_POINTS = -30;
/** The fields of so many types of one name are read from their files. */
const MAX_OWNERS = 4;
const UNKNOWN = -1;

/** One search for definitions, through the unsaved texts and all names of the indexes. */
export class DefinitionSearch {
    readonly best: BestResults<Candidate>;
    private mentions: Mentions[] = [];

    constructor(
        private readonly catalog: Catalog,
        private readonly pattern: Pattern,
        private readonly options: FindOptions & { limit: number },
        private readonly standpoint: Standpoint,
        private readonly paths: ShownPaths
    ) {
        this.best = new BestResults(options.limit, ({ name, file, traits, matched }) =>
            options.onePerName ? `${name}\n${matched.scope.length > 0 ? ownerOf(traits) : ''}` : keyOf(name, file.path, traits)
        );
    }

    /** Reads all that a search needs, so that the first one does not have to. */
    static async prepare(catalog: Catalog, paths: ShownPaths, signal: AbortSignal | undefined): Promise<void> {
        const shelves = shelvesOf(catalog, paths);
        await mentionsOf(catalog);
        for (const shelf of shelves) {
            void shelf.names;
            await pause(signal);
        }
    }

    /** `onEarlyResults` is called if there are first results and the rest will take long. */
    async run(signal: AbortSignal | undefined, onEarlyResults: () => void): Promise<void> {
        const { catalog } = this;
        const start = this.pattern.terms.at(-1)!.text;
        if (catalog.readers.some(reader => NameShelves.of(reader).isSlowToRead)) {
            const starting = await catalog.samplesStartingWith(start, EARLY_NAMES);
            this.addAll([...(await catalog.entries(Link.Name, start)), ...starting.filter(({ name }) => name !== start)], true);
            onEarlyResults();
        }
        const shelves = shelvesOf(catalog, this.paths);
        this.mentions = await mentionsOf(catalog);
        this.addAll(await catalog.editorDefinitions());
        // The points for an earlier choice are left out of the scan, which can then pass over more names.
        for (const { name, path } of this.options.chosen ?? []) {
            if (this.pattern.terms.some(term => matchPattern({ ...this.pattern, terms: [term] }, { name, path }))) {
                const namesakes = await catalog.entries(Link.Name, name);
                this.addAll(namesakes.filter(each => each.path === path));
            }
        }
        // The shelves with the nearest files come first, so that the first results are mostly the final ones.
        const rated = shelves.map(shelf => {
            const points = Float64Array.from(shelf.files, file =>
                catalog.sources.isInEditor(file.path) ? -Infinity : this.pointsOfFile(file)
            );
            return { shelf, points, most: points.reduce((most, each) => Math.max(most, each), -Infinity) };
        });
        for (const { shelf, points } of rated.sort((left, right) => right.most - left.most || 0)) {
            await pause(signal);
            this.scan(shelf, points);
        }
    }

    /**
     * Adds the fields of the type that the text names in full. The index lacks some, such as those that a macro declares or a
     * constructor assigns, and the resolver reads them from the type's file.
     */
    async addFieldsOfOwner(lookup: Lookup): Promise<void> {
        const owner = this.pattern.isQualified ? this.pattern.terms.at(-2)?.text : undefined;
        const named =
            owner && this.pattern.searchesPath ? await definitionsNamed(lookup, owner, this.options.from, MAX_OWNERS) : undefined;
        for (const candidate of named?.candidates.filter(({ kind }) => kind === 'type') ?? []) {
            const type = await lookup.types.ofMeanings({ items: [{ candidate }], isClear: true });
            const own = (await lookup.members.named(type, undefined)).filter(({ origin }) => !origin?.depth);
            const fields = own.map(member => member.candidate).filter(({ kind }) => kind === 'variable');
            this.addAll(fields.map(field => (ownerOf(field) === owner ? field : { ...field, scope: owner })));
        }
    }

    get findings(): Finding[] {
        return this.best.all.flatMap(candidate =>
            candidate
                .read()
                .slice(0, this.options.onePerName ? 1 : undefined)
                .map(definition => {
                    const { path } = definition;
                    const { file, matched, score } = candidate;
                    // The entries of a tags file learn their file only now.
                    const shown = file.path === path ? file : this.paths.fileAt(path);
                    const inPath = shown === file ? matched.path : [];
                    return { path, shownPath: shown.shownPath, definition, matched: { ...matched, path: inPath }, score };
                })
        );
    }

    /** An early result only holds the place of the same one from the scan, which knows more about it and has its overloads. */
    private addAll(definitions: Definition[], areEarly = false): void {
        for (const overloads of groupedBy(definitions, each => keyOf(each.name, each.path, each)).values()) {
            const [first] = overloads;
            const { name, path } = first;
            const file = this.paths.fileAt(path);
            const use = this.pointsOfUse({ length: name.length, codeAt: offset => name.charCodeAt(offset) }, first);
            const own = areEarly ? EARLY_POINTS : this.standpoint.pointsOfChoice(first);
            this.add(name, file, first, this.pointsOfFile(file) + pointsOfTraits(first) + use + own, () => overloads);
        }
    }

    private add(name: string, file: RankedFile, traits: Traits, points: number, read: () => Definition[]): void {
        const match = matchPattern(this.pattern, {
            name,
            path: file.shownPath,
            scope: traits.scope,
            specifier: traits.specifier
        });
        if (match && match.quality + points > this.best.threshold) {
            let definitions: Definition[] | undefined;
            this.best.add({ ...match, score: match.quality + points, name, file, traits, read: () => (definitions ??= read()) });
        }
    }

    private scan(shelf: Shelf, pointsOfFiles: Float64Array): void {
        const { names } = shelf;
        if (!names) {
            return;
        }
        const { terms, isQualified, searchesPath } = this.pattern;
        const all = (1 << terms.length) - 1;
        const required = isQualified ? 1 << (terms.length - 1) : 0;
        const typedLetters = terms.reduce((sum, { codes }) => sum + codes.length, 0);
        const pointsOfSorts = Float64Array.from(names.traits, pointsOfTraits);
        const mostWithOtherTerms = Float64Array.from(names.traits, ({ specifier }) =>
            isQualified || terms.some(term => term.lowerCase === specifier) ? Infinity : MAX_QUALITY_AMONG_WORDS
        );
        // Which terms match each scope and each path. That is worked out when a name first needs it.
        const [inScopes, inPaths] = [names.traits, shelf.files].map(({ length }) => new Int32Array(length).fill(UNKNOWN));
        const termsThat = (test: (term: Pattern['terms'][number]) => unknown): number =>
            terms.reduce((bits, term, index) => (1 << index !== required && test(term) ? bits | (1 << index) : bits), 0);
        const hasOtherTerms = (name: ScannedName, file: number, sort: number): boolean => {
            if (inPaths[file] === UNKNOWN) {
                inPaths[file] = searchesPath ? termsThat(term => matchPath(term, shelf.files[file].shownPath)) : 0;
            }
            if (inScopes[sort] === UNKNOWN) {
                inScopes[sort] = termsThat(term => matchKindOrScope(term, names.traits[sort]));
            }
            return (name.terms | inPaths[file] | inScopes[sort]) === all;
        };
        names.packed.scan(terms, isQualified, name => {
            const file = names.files[name.index];
            const sort = names.sorts[name.index];
            const points = pointsOfFiles[file] + pointsOfSorts[sort];
            const quality = name.bestQuality(typedLetters);
            const bound = points + (name.terms === all ? quality : Math.min(quality, mostWithOtherTerms[sort]));
            if (bound + MAX_POINTS_OF_USE <= this.best.threshold) {
                return;
            }
            if (name.terms !== all && !hasOtherTerms(name, file, sort)) {
                return;
            }
            const traits = names.traits[sort];
            const use = this.pointsOfUse(name, traits);
            if (bound + use > this.best.threshold) {
                const { text } = name;
                const read = (): Definition[] =>
                    shelf.reader
                        .entriesInFile(text, shelf.part, shelf.files[file].id)
                        .filter(each => keyOf('', '', each) === keyOf('', '', traits));
                this.add(text, shelf.files[file], traits, points + use, read);
            }
        });
    }

    private pointsOfFile(file: RankedFile): number {
        const importers = this.mentions.reduce((sum, mentions) => sum + mentions.ofFile(file), 0);
        return this.standpoint.pointsOfFile(file) + pointsOfImporters(importers);
    }

    private pointsOfUse(name: Word, traits: Traits): number {
        let files = 0;
        for (const mentions of this.mentions) {
            files += mentions.of(name);
        }
        return pointsOfUse(files, traits);
    }
}

function shelvesOf(catalog: Catalog, paths: ShownPaths): Shelf[] {
    return catalog.readers.flatMap(reader => NameShelves.of(reader).current(paths.rootOf(reader.source)));
}

function mentionsOf(catalog: Catalog): Promise<Mentions[]> {
    return Promise.all(catalog.trees.map(reader => NameShelves.of(reader).mentions(catalog.sources)));
}

function keyOf(name: string, path: string, { kind, specifier, scope, prototype }: Traits): string {
    return [name, path, kind, specifier, scope, prototype].join('\n');
}
