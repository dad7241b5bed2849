import { Local, Span, Tag } from '@ecb/tags';
import { basename } from 'node:path';
import { Candidate, candidateOf, Definition, Outside, Reason } from '../model/definition';
import { SourceUnit } from './text/source-unit';

/** A type as it is written in a file, or one that is worked out when it is needed. */
export interface WrittenType {
    text: string;
    unit: SourceUnit;
    /** The offset at which its names are looked up. */
    at: number;
    bindings?: Bindings;
    /** For a type that is inferred, this gives its value, and `text` only tells it from others. */
    infer?: () => Promise<Value>;
}

/** What the type parameters of a generic type or function stand for. */
export type Bindings = ReadonlyMap<string, WrittenType>;

/** A text that tells two sets of bindings apart, for the keys of remembered answers. Bindings can nest without end, so it looks only a few levels down. */
export function keyOfBindings(bindings: Bindings | undefined, levels = 3): string {
    const keyOfOne = ({ text, at, bindings: inner }: WrittenType): string => `${text} ${at}(${keyOfBindings(inner, levels - 1)})`;
    return bindings && levels > 0 ? [...bindings.values()].map(keyOfOne).join() : '';
}

/** Something that has members. */
export type Container =
    | { of: 'tag'; unit: SourceUnit; tag: Tag; bindings?: Bindings }
    /** Braces that spell out an object or its type. */
    | { of: 'braces'; unit: SourceUnit; opener: number; isType: boolean; bindings?: Bindings }
    | { of: 'files'; files: readonly string[] };

export type TagContainer = Extract<Container, { of: 'tag' }>;

/** What is known of the type of an expression. */
export interface Value {
    /** The type as it is shown to the user. */
    text?: string;
    containers: Container[];
    /** The type that indexing the value gives. */
    element?: WrittenType;
    /** For a map, the type of its keys. */
    key?: WrittenType;
    /** For a tuple, the types of its items. */
    items?: WrittenType[];
    /** For a wrapper such as a promise or a smart pointer, the type of what it holds. */
    content?: WrittenType;
    /** The arguments of a generic type. For a function type, they are the types of its parameters. */
    typeArguments?: WrittenType[];
    /** The type that calling the value gives. */
    result?: WrittenType;
    /** The type, or a part of a union, is defined outside the tree. The members that the containers lack are then defined there too. */
    outside?: Outside;
    /** How many pointers and arrays lead to the type, in a language with declarators. */
    indirections?: number;
    /** The expression names the type itself, and no value of it. */
    isType?: boolean;
    /** The value is the object of the method that it stands in, and so has the type of that method's receiver. */
    isSelf?: boolean;
    /** The type follows from a guess, so nothing that builds on it is certain. */
    isGuess?: boolean;
    /** After a test has narrowed the type, the declared one, which supplies the members that the narrower one lacks. */
    otherwise?: Value;
}

export const UNKNOWN: Value = { containers: [] };

/** Whether anything is known about a value. */
export function isKnown({ containers, outside, element, result, items }: Value): boolean {
    return containers.length > 0 || (outside ?? element ?? result ?? items) !== undefined;
}

/** A value of a type that the language provides. `owner` says which: `string`, `int`, `array` and so on. */
export function builtInValue(owner: string, parts?: Partial<Value>): Value {
    return { text: owner, containers: [], outside: { certainty: 'certain', owner, isBuiltIn: true }, ...parts };
}

/** The value that is any one of some values. Those about which nothing is known are left out, and so are null values. */
export function unionOf(all: readonly Value[]): Value {
    const values = all.filter(value => isKnown(value) && value.outside?.owner !== 'null');
    const isGuess = all.some(value => value.isGuess);
    if (values.length < 2) {
        const only = values[0] ?? all.find(value => !isKnown(value)) ?? all[0] ?? UNKNOWN;
        return isGuess ? { ...only, isGuess } : only;
    }
    const main =
        values.find(value => value.element ?? value.result ?? value.content) ?? values.find(value => !value.outside) ?? values[0];
    const containers = values.flatMap(value => value.containers);
    const isRepeated = (container: Container, index: number): boolean =>
        container.of === 'tag' && containers.findIndex(each => each.of === 'tag' && each.tag === container.tag) < index;
    return {
        ...main,
        containers: containers.filter((container, index) => !isRepeated(container, index)),
        outside: main.outside ?? values.find(value => value.outside)?.outside,
        isGuess
    };
}

/** A type that is worked out only if it is needed. `label` must tell it from the others that are inferred at the same offset. */
export function inferred(unit: SourceUnit, at: number, label: string, infer: () => Value | Promise<Value>): WrittenType {
    return { text: label, unit, at, infer: async () => infer() };
}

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
    /**
     * For a member, the type that defines it, and how many parents up from the receiver's type that is. `root` tells the parts of a
     * receiver apart that is a union.
     */
    origin?: { unit: SourceUnit; tag: Tag; depth: number; root: number };
    /** For an import that leads out of the tree. */
    outside?: Outside;
}

export interface Meanings {
    /** The likeliest is first. */
    items: Meaning[];
    /** Whether the first is certain. The others are then further declarations of the same thing. */
    isClear: boolean;
    /**
     * Why the first is not certain. With `guess`, only the name speaks for the items, and any other definition of it may be meant.
     * With `overloads`, the arguments do not say which item is meant. Without a doubt, the items are all that the name can mean: they
     * are alternatives for different builds, or members of the parts of a union.
     */
    doubt?: 'guess' | 'overloads';
    outside?: Outside;
    /** Whether the same words would mean something else at another place in the same scope. */
    dependsOnPlace?: boolean;
}

export const NO_MEANINGS: Meanings = { items: [], isClear: false, doubt: 'guess' };

export function certainly(meaning: Meaning): Meanings {
    return { items: [meaning], isClear: true, outside: meaning.outside };
}

export function definedOutside(outside: Outside): Meanings {
    return { items: [], isClear: false, outside, doubt: outside.certainty === 'certain' ? undefined : 'guess' };
}

/**
 * Whether a name surely means each of its items. That also holds for alternatives of which the preprocessor keeps one, since each is
 * meant in its own build. Of the members of a union, any one may be meant.
 */
export function meansEach({ isClear, doubt }: Meanings, { conventions }: SourceUnit): boolean {
    return !doubt && (isClear || Boolean(conventions.hasPreprocessor));
}

export function asGuess(meanings: Meanings): Meanings {
    const outside: Outside | undefined = meanings.outside && { ...meanings.outside, certainty: 'possible' };
    return { ...meanings, isClear: false, doubt: 'guess', outside };
}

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
