import { candidateLanguages, TagKind } from '@ecb/tags';
import { CONDITIONS, Definition, Reach } from '../model/definition';
import { DamagedIndexError } from './database';

/**
 * The first letter of an entry's key. It says how the rest of the key relates to the entry's tag, for example as its name or as
 * its parent.
 */
export const enum Link {
    Name = 'n',
    /** `Owner.name`, for a member that stands outside the body of its type. */
    Member = 'm',
    Parent = 'p',
    /** The stem of a file that the include may mean. */
    Include = 'i',
    /** The name of the type that a block such as `impl Draw for Shape` gives a parent. */
    Block = 'b',
    /** The name of the type that a variable, member or function is declared with, in a language with flat names. */
    Typed = 't',
    /** `Scope.name` for a name that a line such as `using std::swap` brings into a scope. The `specifier` is what it stands for. */
    Alias = 'a'
}

/** A definition as the index stores it. Missing fields at the end are left out, and so is the name if it is the same as the key. */
export type EntryValue = [
    line: number,
    character: number,
    traits: number,
    specifier?: string,
    scope?: string,
    name?: string,
    path?: string,
    lineStart?: string
];

const KINDS: readonly TagKind[] = ['include', 'module', 'type', 'function', 'variable', 'macro', 'section', 'region'];
const REACHES: readonly (Reach | undefined)[] = [undefined, 'member', 'file', 'header'];

export interface IndexedSource {
    path: string;
    language?: string;
    stamp?: string;
}

/** Encodes an entry as a member of a JSON object, which SQLite takes apart faster than it receives the same values one by one. */
export function encodeEntry(link: Link, key: string, definition: Definition): string {
    const { line, character, kind, prototype, reach, condition, specifier = '', scope = '', name, path, lineStart } = definition;
    const sort = CONDITIONS.indexOf(condition) * KINDS.length + KINDS.indexOf(kind);
    const traits = (sort * REACHES.length + REACHES.indexOf(reach)) * 2 + Number(prototype ?? false);
    const more = lineStart !== undefined ? [name, path, lineStart] : link === Link.Name ? [] : [name];
    const texts = scope || more.length > 0 ? [specifier, scope, ...more] : specifier ? [specifier] : undefined;
    return `${JSON.stringify(link + key)}:[${line},${character},${traits}${texts ? `,${JSON.stringify(texts).slice(1)}` : ']'}`;
}

export function decodeEntry(key: string, value: EntryValue, source: IndexedSource | undefined): Definition {
    const sort = Math.floor(value?.[2] / 2 / REACHES.length);
    const kind = KINDS[sort % KINDS.length];
    if (
        !source ||
        !kind ||
        sort >= KINDS.length * CONDITIONS.length ||
        !Number.isInteger(value[0]) ||
        !Number.isInteger(value[1])
    ) {
        throw new DamagedIndexError('an entry is malformed');
    }
    const {
        0: line,
        1: character,
        2: traits,
        3: specifier,
        4: scope,
        5: name = key.slice(1),
        6: path = source.path,
        7: lineStart
    } = value;
    return {
        name,
        kind,
        path,
        line,
        character,
        specifier: specifier || undefined,
        scope: scope || undefined,
        language: lineStart === undefined ? source.language : candidateLanguages(path)[0]?.id,
        prototype: traits % 2 === 1 || undefined,
        reach: REACHES[(traits >> 1) % REACHES.length],
        condition: CONDITIONS[Math.floor(sort / KINDS.length)],
        stamp: source.stamp,
        lineStart
    };
}
