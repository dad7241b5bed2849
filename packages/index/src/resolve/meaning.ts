import { Local, Span, Tag } from '@ecb/tags';
import { basename } from 'node:path';
import { Candidate, candidateOf, Definition, Reason } from '../model/definition';
import { SourceUnit } from './text/source-unit';

/** A type as it is written in a file. */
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
    /** The type as it is shown to the user. */
    text?: string;
    containers: Container[];
    /** The type that indexing the value or looping over it gives. */
    element?: WrittenType;
    /** The arguments of a generic type. For a function type, they are the types of its parameters. */
    typeArguments?: WrittenType[];
    /** The type that calling the value gives. */
    result?: WrittenType;
    /** The type is known to be defined outside the tree, so no member in the tree belongs to it. */
    isForeign?: boolean;
}

export const UNKNOWN: Value = { containers: [] };

/** One definition that a name may mean, together with what the lookup has read on the way to it. */
export interface Meaning {
    candidate: Candidate;
    unit?: SourceUnit;
    tag?: Tag;
    local?: Local;
    /** For a member that is spelled out in braces, the text after its name. */
    property?: Span & { isType: boolean };
    /** For a module, its files. */
    files?: readonly string[];
    bindings?: Bindings;
    /** For a member, the type that defines it, and how many parents up from the receiver's type that is. */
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
