import { Protection, Tag } from '@ecb/tags/lib/model/tag';
import { Entry, GROUP } from './entries';
import { CLASS_NAMES, classOf } from './tag-class';

export const FILTER_KINDS = ['regexp', 'protection', 'class', 'type', 'predicate'] as const;
export type FilterKind = (typeof FILTER_KINDS)[number];

/** The protections, from the most open to the most closed. */
export const PROTECTIONS: readonly Protection[] = ['public', 'protected', 'package', 'private'];
export const FILTER_CLASSES = CLASS_NAMES.filter(name => name !== 'parent');

export interface TagFilter {
    by: FilterKind;
    /** A regexp's source, a protection, a tag class, a type's name or a predicate's id. */
    value: string;
    inverse?: boolean;
}

/** The tests that filters cannot do by themselves. */
export interface OutsideTests {
    regexp(source: string): (name: string) => boolean;
    predicate(id: string): (tag: Tag) => boolean;
}

/** `outer` holds the entries around the one that is tested. */
export type EntryTest = (entry: Entry, outer: readonly Entry[]) => boolean;

export function isTagFilter(value: unknown): value is TagFilter {
    const { by, value: text } = (value ?? {}) as Partial<TagFilter>;
    return by !== undefined && FILTER_KINDS.includes(by) && typeof text === 'string';
}

export function checkFilter({ by, value }: TagFilter, predicateIds: readonly string[]): void {
    const allowed: readonly string[] | undefined = { protection: PROTECTIONS, class: FILTER_CLASSES, predicate: predicateIds }[
        by as string
    ];
    if (allowed && !allowed.includes(value)) {
        throw new Error(`There is no ${by} "${value}" to filter by, only ${allowed.join(', ')}.`);
    }
}

export function filterText({ by, value, inverse }: TagFilter): string {
    return `${inverse ? 'not ' : ''}${by === 'regexp' ? `/${value}/` : by === 'type' ? `in ${value}` : value}`;
}

/** Adds a filter. It replaces an equal filter, to which it would add nothing, and its opposite, with which no tag would be left. */
export function withFilter(filters: readonly TagFilter[], added: TagFilter): TagFilter[] {
    return [...filters.filter(({ by, value }) => by !== added.by || value !== added.value), added];
}

export function withLastInverted(filters: readonly TagFilter[]): TagFilter[] {
    const { by, value, inverse } = filters.at(-1)!;
    return filters.with(-1, { by, value, inverse: inverse ? undefined : true });
}

/** The test that lets an entry pass if it passes all filters. Without filters the result is undefined. */
export function entryTest(filters: readonly TagFilter[], outside: OutsideTests): EntryTest | undefined {
    const tests = filters.map(filter => {
        const test = testOf(filter, outside);
        return filter.inverse ? (entry: Entry, outer: readonly Entry[]) => !test(entry, outer) : test;
    });
    return tests.length > 0 ? (entry, outer) => tests.every(test => test(entry, outer)) : undefined;
}

function testOf({ by, value }: TagFilter, outside: OutsideTests): EntryTest {
    switch (by) {
        case 'regexp': {
            const matches = outside.regexp(value);
            return ({ tag }) => matches(tag.name);
        }
        case 'protection':
            return entry => protectionOf(entry) === value;
        case 'class':
            return ({ tag }) => classOf(tag) === value;
        case 'type': {
            const isType = ({ tag }: Entry): boolean =>
                (tag.kind === 'type' && tag.name === value) || lastName(tag.owner) === value;
            return (entry, outer) => isType(entry) || outer.some(isType);
        }
        case 'predicate': {
            const passes = outside.predicate(value);
            return ({ tag }) => passes(tag);
        }
    }
}

/** An entry's protection. A definition that states none is public. */
export function protectionOf({ protection, tag: { kind, specifier } }: Entry): Protection | undefined {
    const isDefinition = ['function', 'variable', 'type', 'macro'].includes(kind) && specifier !== GROUP && specifier !== 'impl';
    return protection ?? (isDefinition ? 'public' : undefined);
}

/** The name of the innermost type among nested tags, or of the type that one of them is a member of. */
export function currentTypeName(path: readonly Tag[]): string | undefined {
    const tag = path.findLast(({ kind, owner }) => kind === 'type' || owner);
    return tag?.kind === 'type' ? tag.name : lastName(tag?.owner);
}

/** The last part of a qualified name without its arguments, such as `Base` for `geo::Base<int>`. */
export function lastName(qualified: string | undefined): string | undefined {
    return qualified
        ?.replace(/[<[(].*/s, '')
        .split(/::|[.\\]/)
        .at(-1)
        ?.trim();
}
