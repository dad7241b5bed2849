import { colourByTextMate, ColouredLanguage, ColouredText, Palette } from '@ecb/colours';
import { Lookup } from '@ecb/index';
import { FileMeanings } from '@ecb/index/lib/resolve/bulk/file-meanings';
import { LoneFinder } from '@ecb/index/lib/resolve/bulk/lone-definitions';
import { fileMeaning, Meanings, NO_MEANINGS } from '@ecb/index/lib/resolve/meaning';
import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { isDocument, namesIn, Span, withoutLiterals, withSharedParses, wordTestFor } from '@ecb/tags';
import { PageOptions } from '../options';
import { GrammarStyles } from './grammar-styles';

/** A longer text is not coloured by TextMate, which takes several seconds for each million characters. */
const MAX_TEXTMATE_SIZE = 2_000_000;
/** Old C code often defines these words itself. */
const OFTEN_DEFINED = /^(?:NULL|bool|true|false)$/;

/** A name or an include in a text. */
export interface Mention extends Span {
    meanings: Meanings;
    /** Whether the name stands in a comment or string, where only its spelling says what it means. */
    isInLiteral: boolean;
    /** Whether `completeByName` has supplied the meanings, which are then guesses. */
    isByName?: boolean;
}

export interface ReadCode {
    styles: Uint32Array;
    /** The mentions are in the order of the text, and do not overlap. */
    mentions: Mention[];
}

export interface Reading {
    lookup: Lookup;
    /** A short cut for the languages with flat names, such as C. */
    loneOf?: LoneFinder;
    palette: Palette;
    options: PageOptions;
}

/**
 * Works out the colours and the names of a file. If the language has a tree-sitter grammar, one parse gives both. TextMate
 * colours the other languages.
 */
export async function readCode(unit: SourceUnit, coloured: ColouredLanguage | undefined, reading: Reading): Promise<ReadCode> {
    const { lookup, palette, options } = reading;
    const { source, language } = unit;
    const [code, wordAt] = await withSharedParses(async () => {
        const parsed = [await unit.code(), language && (await wordTestFor(source, language))] as const;
        await unit.scopesAt(0);
        return parsed;
    });
    const painter = wordAt && new GrammarStyles(code, palette);
    const painted = painter ? { styles: painter.styles, literals: [] } : await byTextMate(source.text, coloured, palette);
    const { styles } = painted;
    const literals = language ? code.literals : painted.literals;
    if (language && isDocument(language)) {
        return { styles, mentions: [] };
    }
    const { family, hasFlatNames } = unit.conventions;
    const loneOf = hasFlatNames ? reading.loneOf : undefined;
    const types = new Set<Span>();
    const names = namesIn(language ? code.text : withoutLiterals(source.text, literals), language).filter(name => {
        const known = wordAt?.(name);
        const word =
            known && loneOf && OFTEN_DEFINED.test(code.slice(name)) && loneOf(code.slice(name), family).plain !== NO_MEANINGS
                ? undefined
                : known;
        if (word?.role === 'type') {
            types.add(name);
        } else if (word) {
            painter?.paintKeyword(word);
        }
        return !word || word.role === 'type';
    });
    const meanings = language ? await new FileMeanings(lookup, unit, code, loneOf).of(names) : [];
    const inCode = names.map((name, index): Mention => {
        const own = meanings[index] ?? NO_MEANINGS;
        painter?.paintName(name, own.items[0]?.candidate, types.has(name));
        return { start: name.start, end: name.end, meanings: own, isInLiteral: false };
    });
    const inLiterals = literals
        .filter(({ kind }) => (kind === 'comment' ? options.linkComments : options.linkStrings))
        .flatMap(({ start, end }) =>
            namesIn(source.text.slice(start, end), language).map((name): Mention => ({
                start: start + name.start,
                end: start + name.end,
                meanings: NO_MEANINGS,
                isInLiteral: true
            }))
        );
    return { styles, mentions: apart((await includesOf(unit, lookup)).concat(inCode, inLiterals)) };
}

async function byTextMate(text: string, language: ColouredLanguage | undefined, palette: Palette): Promise<ColouredText> {
    return language && text.length <= MAX_TEXTMATE_SIZE
        ? colourByTextMate(text, language, palette)
        : { styles: new Uint32Array(text.length), literals: [] };
}

/** Sorts spans and removes overlaps. Of two that overlap, the one that starts first stays, or else the one that came first. */
export function apart<T extends Span>(spans: T[]): T[] {
    let done = 0;
    return spans
        .sort((left, right) => left.start - right.start)
        .filter(({ start, end }) => start >= done && start < end && (done = end));
}

/** The includes that lead to files, among them Rust's `mod a;`. In any other import, each name is linked by itself. */
async function includesOf(unit: SourceUnit, lookup: Lookup): Promise<Mention[]> {
    const mentions: Mention[] = [];
    for (const { selectionRange } of unit.includes) {
        const start = unit.offsetAt(selectionRange.start);
        const end = Math.min(unit.offsetAt(selectionRange.end), unit.source.endOfLine(selectionRange.start.line));
        const meanings = await filesNamedIn(unit, { start, end }, lookup);
        if (meanings) {
            mentions.push({ start, end, meanings, isInLiteral: false });
        }
    }
    for (const tag of unit.tags) {
        const files = tag.kind === 'module' && !tag.children ? lookup.catalog.modules.submoduleOf(unit.path, tag.name) : [];
        const start = unit.nameOffsetOf(tag);
        if (files.length > 0) {
            mentions.push({
                start,
                end: start + tag.name.length,
                meanings: { items: [fileMeaning(tag.name, files)], isClear: true },
                isInLiteral: false
            });
        }
    }
    return mentions;
}

/**
 * The files that the whole name of an include leads to. In Python's `import shop.cart` each name leads to its own module, so the
 * last one decides. In Java's `import shop.Cart` the last name is a class, and the names before it lead to that class's file.
 */
async function filesNamedIn(unit: SourceUnit, { start, end }: Span, lookup: Lookup): Promise<Meanings | undefined> {
    const isFile = ({ items }: Meanings): boolean => items[0]?.candidate.specifier === 'file';
    const last = await lookup.names.at(unit, Math.max(start, end - 1));
    if (isFile(last)) {
        return last;
    }
    const first = await lookup.names.at(unit, start);
    return isFile(first) && first.items[0].candidate.path === last.items[0]?.candidate.path ? first : undefined;
}
