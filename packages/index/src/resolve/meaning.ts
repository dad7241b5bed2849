import { Local, Span, Tag } from '@ecb/tags';
import { basename } from 'node:path';
import { Candidate, candidateOf, Definition, Reason } from '../model/definition';
import { SourceUnit } from './text/source-unit';

/** A type as it stands in a file. */
export interface WrittenType {
    text: string;
    unit: SourceUnit;
    /** The offset at which its names are looked up. */
    at: number;
    bindings?: Bindings;
}

/** What the type parameters of a generic type stand for. */
export type Bindings = ReadonlyMap<string, WrittenType>;

/** A text that tells two sets of bindings apart, for the keys of remembered answers. */
export function keyOfBindings(bindings: Bindings | undefined): string {
    return [...(bindings?.values() ?? [])].map(({ text, at }) => `${text} ${at}`).join();
}

/** Something that has members. */
export type Container =
    | { of: 'tag'; unit: SourceUnit; tag: Tag; bindings?: Bindings }
    /** Braces that spell out an object or its type. */
    | { of: 'braces'; unit: SourceUnit; opener: number; isType: boolean; bindings?: Bindings }
    | { of: 'files'; files: readonly string[] };

/** What is known of the type of an expression. */
export interface Value {
    /** The type, for a reader. */
    text?: string;
    containers: Container[];
    /** What indexing it or looping over it gives. */
    element?: WrittenType;
    /** For a function type, those of its parameters. */
    typeArguments?: WrittenType[];
    /** What calling it gives. */
    result?: WrittenType;
    /** Its type is known, and is not in the tree. So none of the tree's members is its. */
    isForeign?: boolean;
}

export const UNKNOWN: Value = { containers: [] };

/** A candidate, with what has been read on the way to it. */
export interface Meaning {
    candidate: Candidate;
    unit?: SourceUnit;
    tag?: Tag;
    local?: Local;
    /** A member in braces: the text after its name. */
    property?: Span & { isType: boolean };
    /** It stands for these files. */
    files?: readonly string[];
    bindings?: Bindings;
    /** For a member: the type that has it, and how many parents up that is. */
    origin?: { unit: SourceUnit; tag: Tag; depth: number };
}

export interface Meanings {
    /** The likeliest is first. */
    items: Meaning[];
    isClear: boolean;
}

export const NO_MEANINGS: Meanings = { items: [], isClear: false };

export function tagMeaning(unit: SourceUnit, tag: Tag, reason: Reason): Meaning {
    return { candidate: candidateOf(unit.definitionOf(tag), reason), unit, tag };
}

export function localMeaning(unit: SourceUnit, local: Local, reason: Reason = 'local'): Meaning {
    const { name, role, type, at } = local;
    const kind = role === 'type' || role === 'function' ? role : 'variable';
    const specifier = role === 'parameter' || role === 'attribute' ? role : 'local';
    const reach = role === 'attribute' ? 'member' : 'file';
    const { path, line, character } = unit.placeAt(at);
    const definition = { path, line, character, name, kind, specifier, type, reach, language: unit.language?.id } as const;
    return { candidate: candidateOf(definition, reason), unit, local };
}

/** Stands for a whole file where a definition is expected. */
export function fileDefinition(file: string): Definition {
    return { name: basename(file), kind: 'module', specifier: 'file', path: file, line: 0, character: 0 };
}

export function fileMeaning(name: string, files: readonly string[]): Meaning {
    return { candidate: { ...fileDefinition(files[0]), name, reason: 'import' }, files };
}
