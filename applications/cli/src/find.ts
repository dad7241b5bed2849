import { Engine, HitsPart } from '@ecb/engine';
import type { Definition, Hit, Place } from '@ecb/index';
import * as path from 'node:path';
import { withEngine } from './command-engine';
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

export function find(name: string, folder: string, options: FindOptions): Promise<void> {
    const root = checkedFolder(folder);
    const tagsFiles = (options.tagsFile ?? []).map(file => path.resolve(file));
    const printed = new Set<string>();
    const print = (rows: Row[]): void => {
        const fresh = rows.filter(
            ({ path: file, hit }) => printed.size < printed.add(`${file} ${hit.line} ${hit.character}`).size
        );
        clearProgress();
        process.stdout.write(fresh.map(row => format(row, root, folder, options)).join(''));
    };
    return withEngine({ trees: [root], tagsFiles }, async engine => {
        // If the cache cannot be written, the answer is still right and only takes longer.
        for (const { source, summary, failure, isUnwritable } of await engine.whenIndexed()) {
            if (!summary && !isUnwritable) {
                throw new Error(`${source}: ${failure}`);
            }
            (summary?.problems ?? []).concat(summary?.whyEmpty ?? failure ?? []).forEach(reportNotice);
        }
        if (options.references) {
            print(await references(engine, name, options.regexp));
        } else if (options.regexp) {
            await definitionsMatching(engine, name, print);
        } else {
            print(await definitions(engine, name, root, options.from));
        }
        if (printed.size === 0) {
            process.exitCode = EXIT_NOTHING_FOUND;
        }
    });
}

async function definitionsMatching(engine: Engine, source: string, take: (rows: Row[]) => void): Promise<void> {
    await engine.ask('definitionsMatching', [{ source, flags: 'u' }, true], { onHits: parts => take(parts.flatMap(rowsOf)) });
}

async function references(engine: Engine, name: string, isRegexp: boolean | undefined): Promise<Row[]> {
    const names = new Set(isRegexp ? [] : [name]);
    if (isRegexp) {
        await definitionsMatching(engine, name, rows => rows.forEach(({ definition }) => names.add(definition!.name)));
    }
    const progress = terminalProgress('Finding references');
    const files: HitsPart[] = [];
    for (const each of names) {
        await engine.ask('referencesTo', [each], { onHits: parts => progress.update(files.push(...parts)) });
    }
    progress.done();
    // The files are sorted, because they are found in no fixed order.
    return files
        .flatMap(rowsOf)
        .sort(({ path: left, hit: first }, { path: right, hit: second }) =>
            left === right ? first.line - second.line || first.character - second.character : left < right ? -1 : 1
        );
}

/** The definitions of a name, with the likeliest first. */
async function definitions(engine: Engine, name: string, root: string, from: FindOptions['from']): Promise<Row[]> {
    const { value: ranking } = from
        ? await engine.ask('definitionsAt', [await placeOfUse(engine, name, from)])
        : await engine.ask('definitionsNamed', [name, path.join(root, path.sep), Infinity]);
    const candidates = ranking?.candidates ?? [];
    const { value: hits } = await engine.ask('linesOf', [candidates]);
    return candidates.flatMap((definition, at) => (hits[at] ? { path: definition.path, hit: hits[at], definition } : []));
}

async function placeOfUse(engine: Engine, name: string, { path: file, line }: NonNullable<FindOptions['from']>): Promise<Place> {
    const { value: place } = await engine
        .ask('firstUseOf', [name, path.resolve(file), line && line - 1])
        .catch((error: Error) => {
            throw new Error(`${file}: ${error.message}`, { cause: error });
        });
    if (!place) {
        throw new Error(`${file}${line ? `:${line}` : ''}: its code does not have the name ${name}`);
    }
    return place;
}

function rowsOf({ path: file, hits }: HitsPart): Row[] {
    return hits.map(hit => ({ path: file, hit, definition: hit.definition }));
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
