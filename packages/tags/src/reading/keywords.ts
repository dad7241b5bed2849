import type { Language } from 'web-tree-sitter';
import { TagLanguage, TreeLanguage } from '../languages/language';
import { checkSourceSize } from '../model/limits';
import { remembered } from '../model/maps';
import { SourceText, Span } from '../model/source-text';
import { parserFor } from './grammars';
import { TreeParser } from './tree-parser';

/** A word whose role the grammar knows. A word with the role `type` is a name, and the others are keywords. */
export interface Word extends Span {
    role: 'keyword' | 'directive' | 'built-in type' | 'type';
}

/** Gives the word that starts where a name does, with its role. */
export type WordTest = (name: Span) => Word | undefined;

// prettier-ignore
const NAMED_KEYWORDS = [
    'true', 'false', 'null', 'nil', 'none', 'undefined', 'null_literal', 'boolean', 'boolean_literal', 'iota', 'this', 'self', 'super',
    'crate', 'mutable_specifier', 'break_statement', 'discard'
];
const BUILT_IN_TYPES = ['primitive_type', 'predefined_type', 'integral_type', 'floating_point_type', 'boolean_type', 'void_type'];
const TYPES = ['type_identifier', 'constant'];
const WORD = /^[@#]?[A-Za-z_]\w*\??$/;

const keywordTypes = new Map<Language, string[]>();

/** Tells which of a text's names are keywords, and which are types. A language without a grammar has no answer. */
export async function wordTestFor(source: SourceText, language: TagLanguage): Promise<WordTest | undefined> {
    checkSourceSize(source.text.length);
    if ('reservedWords' in language) {
        return name => reservedWord(source.text, name, language.reservedWords);
    }
    const words = 'rules' in language ? await parsedWords(source.text, language) : undefined;
    return words && (({ start }) => words.get(start));
}

function reservedWord(text: string, { start, end }: Span, reserved: ReadonlySet<string>): Word | undefined {
    let before = start - 1;
    while (text[before] === ' ' || text[before] === '\t') {
        before--;
    }
    if (text[before] === '#' && /(?:^|\n)[ \t]*$/.test(text.slice(Math.max(0, before - 80), before))) {
        return { role: 'directive', start: before, end };
    }
    const isAtWord = text[start - 1] === '@';
    return isAtWord || reserved.has(text.slice(start, end))
        ? { role: 'keyword', start: start - Number(isAtWord), end }
        : undefined;
}

/** Only the tree tells whether a word such as `type` or `get` is a keyword where it stands. */
async function parsedWords(text: string, { grammar, mask, maskKeepsLiterals }: TreeLanguage): Promise<Map<number, Word>> {
    const parser = await parserFor(grammar);
    const { tree } = new TreeParser(parser).parse(mask && maskKeepsLiterals ? mask(text) : text);
    const words = new Map<number, Word>();
    try {
        const types = [...keywordTypesOf(parser.language as Language), ...NAMED_KEYWORDS, ...BUILT_IN_TYPES, ...TYPES];
        for (const node of tree.rootNode.descendantsOfType(types)) {
            const { type, startIndex: start, endIndex: end } = node;
            const role = TYPES.includes(type) ? 'type' : BUILT_IN_TYPES.includes(type) ? 'built-in type' : 'keyword';
            const first = start + Number(text[start] === '@' || text[start] === '#');
            // A rule of the grammar may have the same name as its keyword, and a name's node may have a keyword as its child.
            const isWord = end - start < 100 && WORD.test(text.slice(start, end)) && !words.has(first);
            if (isWord && (role !== 'keyword' || !isPartOfName(node.type, () => node.parent?.type))) {
                words.set(first, { role, start, end });
            }
        }
    } finally {
        tree.delete();
    }
    return words;
}

/**
 * Whether a keyword is part of a name. Asking for a node's parent is slow, so that is done only for the keywords that C# and
 * Kotlin leave inside names.
 */
function isPartOfName(type: string, parentType: () => string | undefined): boolean {
    return /^(?:file|from|group|on|select|type|value|where)$/.test(type) && Boolean(parentType()?.endsWith('identifier'));
}

function keywordTypesOf(language: Language): string[] {
    return remembered(keywordTypes, language, () =>
        language.types.filter((type, id) => type && !language.nodeTypeIsNamed(id) && WORD.test(type))
    );
}
