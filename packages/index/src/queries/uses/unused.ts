import { namesIn, Tag } from '@ecb/tags';
import { addTo } from '@ecb/tags/lib/model/maps';
import { setImmediate } from 'node:timers/promises';
import { filesNamedByRipgrep, walkFolder } from '../../listing/source-walker';
import { Definition, groupedByFile, isUri, keyOf } from '../../model/definition';
import { namesItself } from '../../model/tag-definitions';
import { Lookup } from '../../resolve/lookup';
import { SourceUnit } from '../../resolve/text/source-unit';
import { statOfFile } from '../../store/file-stamp';
import { mayOverride } from '../relations/overriding';
import { accessAt } from './access';

const MAX_FILES = 3000;
/** For more names than this, reading every file is quicker than asking ripgrep for those that have one. */
const MAX_SEARCHED_NAMES = 500;

interface Pending {
    definition: Definition;
    /** The lines of the definition itself, in which a use does not count. */
    lastLine: number;
    keys: string[];
}

/** The definitions in a file or below a folder that have no use, not even a possible one, file by file. */
export async function* unusedIn(lookup: Lookup, fileOrFolder: string, signal?: AbortSignal): AsyncGenerator<Definition[]> {
    const { catalog } = lookup;
    const isFile = statOfFile(fileOrFolder) !== undefined || catalog.sources.isInEditor(fileOrFolder);
    const files = isFile ? [fileOrFolder] : (await walkFolder(fileOrFolder, [])).files;
    if (files.length > MAX_FILES) {
        throw new RangeError(`${fileOrFolder} has ${files.length} files. Choose a folder with at most ${MAX_FILES}.`);
    }
    const pending = new Map<string, Pending[]>();
    for (const file of files) {
        const unit = await catalog.sources.unitOf(file);
        (unit ? definitionsIn(unit, unit.tags) : []).forEach(each => addTo(pending, each.definition.name, each));
        await pause(signal);
    }
    const seen = new Set<string>();
    for await (const file of filesToRead(lookup, files, pending, signal)) {
        if (pending.size > 0 && seen.size < seen.add(file).size) {
            await strikeUsed(lookup, file, pending);
            await pause(signal);
        }
    }
    for (const inFile of groupedByFile([...pending.values()].flat().map(({ definition }) => definition))) {
        const own = new Lookup(catalog, lookup.isComplete);
        const unused: Definition[] = [];
        for (const definition of inFile.sort((left, right) => left.line - right.line)) {
            const located = await own.locate(definition);
            unused.push(...(located && !(await mayOverride(own, located.unit, located.tag)) ? [definition] : []));
        }
        yield unused;
    }
}

async function pause(signal: AbortSignal | undefined): Promise<void> {
    await setImmediate();
    signal?.throwIfAborted();
}

function definitionsIn(unit: SourceUnit, tags: readonly Tag[]): Pending[] {
    return tags.flatMap(tag => {
        const isEntry = unit.conventions.entryPoints?.test(tag.name) && tag.kind !== 'macro' && tag.specifier !== 'enumerator';
        const isSpecial =
            isEntry ||
            tag.prototype ||
            /^(?:con|de)structor$/.test(tag.specifier ?? '') ||
            !/^[\p{L}_$#][^\s(]*$/u.test(tag.name);
        const isWanted =
            /^(?:function|variable|type|macro)$/.test(tag.kind) && namesItself(tag) && !isSpecial && tag.name !== 'default';
        const keys = isWanted
            ? unit
                  .namesakesOf(tag)
                  .filter(each => each === tag || !unit.conventions.overloads)
                  .map(each => keyOf(unit.definitionOf(each)))
            : [];
        const own = isWanted
            ? [{ definition: unit.definitionOf(tag), lastLine: tag.kind === 'variable' ? -1 : tag.range.end.line, keys }]
            : [];
        return [...own, ...definitionsIn(unit, tag.children ?? [])];
    });
}

/** The files of the definitions come first, since most uses are there, and fewer names are then left to search for. */
async function* filesToRead(
    { catalog }: Lookup,
    own: string[],
    pending: Map<string, Pending[]>,
    signal?: AbortSignal
): AsyncGenerator<string> {
    yield* own;
    yield* catalog.sources.editorPaths.filter(file => !isUri(file));
    const words = [...pending.keys()].map(name => `--regexp=${name}`);
    for (const tree of words.length > 0 ? catalog.trees : []) {
        yield* filesNamedByRipgrep(
            tree.source,
            words.length > MAX_SEARCHED_NAMES
                ? ['--files']
                : ['--fixed-strings', '--word-regexp', '--no-unicode', '--binary', ...words],
            signal
        );
        yield* tree.filesThatEncodeOtherwise(false);
    }
}

async function strikeUsed({ catalog, isComplete }: Lookup, file: string, pending: Map<string, Pending[]>): Promise<void> {
    const { text = '', language } = catalog.sources.textOf(file) ?? {};
    const mayUse = language && namesIn(text, language).some(({ start, end }) => pending.has(text.slice(start, end)));
    const unit = mayUse ? await catalog.sources.unitOf(file) : undefined;
    const code = await unit?.code();
    const lookup = new Lookup(catalog, isComplete, { skipsGuesses: true, unit });
    for (const span of unit && code ? namesIn(code.text, unit.language) : []) {
        const name = code!.slice(span);
        const waiting = pending.get(name);
        const isDeclared = waiting && (await accessAt(unit!, span, undefined)) === 'declaration';
        const key = waiting && (await lookup.names.asKey(unit!, span));
        const all = [...(waiting && !isDeclared ? [await lookup.names.at(unit!, span.start)] : []), ...(key ? [key] : [])];
        const line = unit!.source.lineAt(span.start);
        const isUsed = ({ definition, lastLine, keys }: Pending): boolean =>
            unit!.sharesFamilyWith(definition) &&
            !(definition.path === file && definition.line <= line && line <= lastLine) &&
            all.some(({ items, doubt }) => doubt === 'guess' || items.some(({ candidate }) => keys.includes(keyOf(candidate))));
        const left = waiting?.filter(each => !isUsed(each));
        if (left?.length) {
            pending.set(name, left);
        } else {
            pending.delete(name);
        }
    }
}
