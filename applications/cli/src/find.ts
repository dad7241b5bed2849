import {
    Catalog,
    Definition,
    definitionsAt,
    definitionsMatching,
    definitionsNamed,
    describeError,
    FileHits,
    Fill,
    fillFromTagsFile,
    groupedByFile,
    Hit,
    hitsOfDefinitions,
    indexInMemory,
    IndexReader,
    isDamage,
    Lookup,
    occurrencesOf,
    referencesTo,
    Sources,
    UnwritableIndexError,
    updateIndex
} from '@ecb/index';
import { once } from 'node:events';
import * as path from 'node:path';
import { reportNotice } from './errors';
import { checkedFolder } from './index-tree';
import { printable } from './printable';
import { clearProgress, terminalProgress } from './progress-bar';

const EXIT_NOTHING_FOUND = 1;

export interface FindOptions {
    references?: boolean;
    regexp?: boolean;
    json?: boolean;
    /** A file, perhaps with a line, from which the name is seen. */
    from?: { path: string; line?: number };
    tagsFile?: string[];
}

interface Row {
    path: string;
    hit: Hit;
    definition?: Definition;
}

export async function find(name: string, folder: string, options: FindOptions): Promise<void> {
    const root = checkedFolder(folder);
    const printed = new Set<string>();
    const attempt = async (rebuild: boolean): Promise<void> => {
        const tagsFiles = [];
        for (const file of options.tagsFile ?? []) {
            tagsFiles.push(await readerOf(path.resolve(file), rebuild, fillFromTagsFile));
        }
        const catalog = new Catalog(new Sources(), [await readerOf(root, rebuild)], tagsFiles);
        try {
            for await (const rows of rowsFor(catalog, name, root, options)) {
                const fresh = rows.filter(
                    ({ path: file, hit }) => printed.size < printed.add(`${file} ${hit.line} ${hit.character}`).size
                );
                await print(fresh.map(row => format(row, root, folder, options)).join(''));
            }
        } finally {
            catalog.close();
        }
    };
    await attempt(false).catch((error: unknown) => {
        if (!isDamage(error)) {
            throw error;
        }
        return attempt(true);
    });
    if (printed.size === 0) {
        process.exitCode = EXIT_NOTHING_FOUND;
    }
}

/** Of an index that is up to date. If the cache cannot be written, the answer is still right, only slow. */
async function readerOf(source: string, rebuild: boolean, fill?: Fill): Promise<IndexReader> {
    const progress = terminalProgress('Indexing');
    const rethrow = (error: unknown): never => {
        throw error;
    };
    try {
        const { problems, whyEmpty = [] } = await updateIndex(source, { progress, rebuild }, fill);
        problems.concat(whyEmpty).forEach(reportNotice);
        return new IndexReader(source, rethrow);
    } catch (error) {
        if (!(error instanceof UnwritableIndexError)) {
            throw new Error(`${source}: ${describeError(error)}`, { cause: error });
        }
        reportNotice(error.message);
        return new IndexReader(source, rethrow, await indexInMemory(source, { progress }, fill));
    } finally {
        progress.done();
    }
}

async function* rowsFor(catalog: Catalog, name: string, root: string, options: FindOptions): AsyncGenerator<Row[]> {
    const rowsOf = ({ path: file, hits }: FileHits): Row[] => hits.map(hit => ({ path: file, hit }));
    if (options.regexp && !options.references) {
        for await (const definitions of definitionsMatching(catalog, new RegExp(name, 'u'))) {
            yield definitionRows(catalog, definitions);
        }
    } else if (options.references) {
        const progress = terminalProgress('Finding references');
        const files: FileHits[] = [];
        for (const each of options.regexp ? await namesMatching(catalog, name) : [name]) {
            for await (const found of referencesTo(catalog, { name: each })) {
                progress.update(files.push(found));
            }
        }
        progress.done();
        // They are found in no fixed order.
        const rows = files.flatMap(rowsOf);
        yield rows.sort(({ path: left, hit: first }, { path: right, hit: second }) =>
            left === right ? first.line - second.line || first.character - second.character : left < right ? -1 : 1
        );
    } else {
        yield definitionRows(catalog, await rankedDefinitions(new Lookup(catalog), name, root, options.from));
    }
}

async function namesMatching(catalog: Catalog, source: string): Promise<Set<string>> {
    const names = new Set<string>();
    for await (const definitions of definitionsMatching(catalog, new RegExp(source, 'u'))) {
        definitions.forEach(({ name }) => names.add(name));
    }
    return names;
}

async function rankedDefinitions(lookup: Lookup, name: string, root: string, from: FindOptions['from']): Promise<Definition[]> {
    if (!from) {
        return (await definitionsNamed(lookup, name, path.join(root, path.sep), Infinity)).candidates;
    }
    const unit = await lookup.unitOf(path.resolve(from.path));
    if (!unit) {
        throw new Error(`${from.path}: cannot be read as source code`);
    }
    const code = await unit.code();
    const start = from.line === undefined ? 0 : unit.source.startOfLine(from.line - 1);
    const text = from.line === undefined ? code.text : code.text.slice(start, unit.source.endOfLine(from.line - 1));
    const [offset] = occurrencesOf(text, name, unit.language);
    if (offset === undefined) {
        throw new Error(`${from.path}${from.line ? `:${from.line}` : ''}: its code does not have the name ${name}`);
    }
    return (await definitionsAt(lookup, unit.placeAt(start + offset)))?.candidates ?? [];
}

/** In their order. Each file is read once. */
function definitionRows(catalog: Catalog, definitions: readonly Definition[]): Row[] {
    const hits = new Map<Definition, Hit>();
    for (const inFile of groupedByFile(definitions)) {
        hitsOfDefinitions(catalog, inFile)?.hits.forEach((hit, index) => hits.set(inFile[index], hit));
    }
    return definitions.flatMap(definition => {
        const hit = hits.get(definition);
        return hit ? { path: definition.path, hit, definition } : [];
    });
}

function format({ path: file, hit, definition }: Row, root: string, folder: string, { json }: FindOptions): string {
    const below = path.relative(root, file);
    const shown = below.startsWith('..') || path.isAbsolute(below) ? file : path.join(folder, below);
    const [line, column, text] = [hit.line + 1, hit.character + 1, hit.text.trim()];
    if (!json) {
        return `${printable(shown)}:${line}:${column}: ${printable(text.replaceAll('\t', ' '))}\n`;
    }
    const {
        name = hit.text.substr(hit.character - hit.textStart, hit.length),
        kind,
        specifier,
        scope,
        prototype,
        language
    } = definition ?? {};
    const enclosing = definition ? undefined : hit.enclosing;
    return `${JSON.stringify({ file: shown, line, column, text, name, kind, specifier, scope, prototype, language, enclosing })}\n`;
}

async function print(text: string): Promise<void> {
    clearProgress();
    if (text && !process.stdout.write(text)) {
        await once(process.stdout, 'drain');
    }
}
