// Follows functions into the fields that they are stored in, as in `.read = my_read`, and back.
import { Span, Tag } from '@ecb/tags';
import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { Access } from '../../model/answers';
import { Certainty, Definition, keyOf } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';
import { certainly, Meaning, Meanings, NO_MEANINGS, tagMeaning } from '../../resolve/meaning';
import { CodeText } from '../../resolve/text/code-text';
import { expressionBefore } from '../../resolve/text/expression';
import { occurrencesOf } from '../../resolve/text/occurrences';
import { SourceUnit } from '../../resolve/text/source-unit';
import { CallSite } from '../../resolve/text/statement';
import { memberAtPosition } from '../../resolve/types/expected-types';
import { Link } from '../../store/entry';
import { symbolOf } from '../uses/sought-symbol';
import { UseSearch, UseSearchOptions } from '../uses/use-search';
import { RelatedGroups } from './related';

/** Matches what may stand between the sign of an assignment and a function's name: a cast, `&`, or the start of a choice. */
const BEFORE_STORED =
    /(?<![=!<>])([=:])\s*(?:\([^()]*(?:\([^()]*\)[^()]*)*\)\s*)?&?\s*(?:[^;,=?]*\?\s*(?:&?\w+\s*:\s*)?&?)?(?:\w+(?:\.|::))*$/;

/** Each parameter that is followed to its arguments takes a search of the whole tree. */
const MAX_PARAMETERS = 8;

/** Whether a tag is a field or a variable that can be called. */
export async function holdsFunction(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<boolean> {
    const value = tag.kind === 'variable' && tag.type ? await lookup.types.ofMeaning(tagMeaning(unit, tag, 'file')) : undefined;
    return value?.result !== undefined;
}

/** The field or variable that the function whose name starts at an offset is stored in. */
export async function fieldStoredAt(lookup: Lookup, unit: SourceUnit, start: number): Promise<Meanings | undefined> {
    const code = await unit.code();
    const from = Math.max(0, start - 200);
    const stored = BEFORE_STORED.exec(code.text.slice(from, start));
    const target = stored ? expressionBefore(code, from + stored.index) : undefined;
    const named = target?.form === 'element' ? target.of : target;
    const meanings = named?.form === 'name' ? await lookup.names.of(unit, named) : await memberAtPosition(lookup, unit, start);
    const [first] = meanings?.items ?? [];
    return first?.candidate.kind === 'variable' && !first.local && !meanings!.doubt ? meanings : undefined;
}

/** The fields that a function stores an argument in, as `watch(w, on_ready)` does with `w->callback = callback`. */
export async function fieldsStoredBy(lookup: Lookup, unit: SourceUnit, { callee, index }: CallSite): Promise<Meaning[]> {
    const { items, doubt } = callee.form === 'name' ? await lookup.names.of(unit, callee) : NO_MEANINGS;
    const { unit: home, tag } = doubt || items.length === 0 ? {} : await lookup.detailed(items[0]);
    const name = tag?.kind === 'function' ? tag.parameters?.[index]?.name : undefined;
    if (!home || !tag || !name) {
        return [];
    }
    const body = home.spanAfterNameOf(tag);
    const fields: Meaning[] = [];
    for (const offset of occurrencesOf((await home.code()).slice(body), name, home.language)) {
        fields.push(...((await fieldStoredAt(lookup, home, body.start + offset))?.items.slice(0, 1) ?? []));
    }
    return fields;
}

/** Collects the functions that are stored in a field anywhere: by an initializer, by an assignment, or through a parameter. */
export class StoredFunctions {
    private readonly followed = new Set<string>();

    constructor(
        private readonly lookup: Lookup,
        private readonly groups: RelatedGroups,
        private readonly signal?: AbortSignal
    ) {}

    async addAllIn(field: Meaning): Promise<void> {
        const mayMatter = (text: string, { end }: Span): boolean =>
            /^\s*(?:\[[^\]]*\]\s*)?(?:=(?!=)|[:,}(])/.test(text.slice(end, end + 80));
        await this.addFromUses(field, 'write', mayMatter, namesStoredAfter, 'certain');
        await this.addByPosition(field);
    }

    /** Adds the functions at the offsets that `offsetsOf` gives for each use of a symbol with some access. */
    private async addFromUses(
        meaning: Meaning,
        access: Access,
        mayMatter: UseSearchOptions['mayMatter'],
        offsetsOf: (code: CodeText, use: Span) => number[],
        certainty: Certainty
    ): Promise<void> {
        const { lookup, signal } = this;
        const symbol = await symbolOf(lookup, meaning.unit!, meaning.candidate.name, certainly(meaning));
        for await (const found of new UseSearch(lookup, symbol, { signal, mayMatter, isNearestFirst: true }).all()) {
            signal?.throwIfAborted();
            for (const use of found?.uses.filter(each => each.access === access) ?? []) {
                for (const offset of offsetsOf(await found!.unit.code(), use)) {
                    await this.addAt(found!.lookup, found!.unit, offset, certainty === 'certain' ? use.certainty : certainty);
                }
            }
            if (this.groups.isFull) {
                return;
            }
        }
    }

    private async addAt(lookup: Lookup, unit: SourceUnit, offset: number, certainty: Certainty): Promise<void> {
        const { items, doubt, outside } = await lookup.names.at(unit, offset);
        for (const [index, { candidate }] of outside ? [] : items.entries()) {
            if (candidate.kind === 'function' && (index === 0 || !candidate.prototype)) {
                this.groups.add(candidate, unit.placeAt(offset), { certainty: doubt ? 'possible' : certainty });
            }
        }
        const tag =
            items[0]?.local?.role === 'parameter'
                ? unit.tagsAround(offset).findLast(({ kind }) => kind === 'function')
                : undefined;
        const position = tag?.parameters?.findIndex(({ name }) => name === items[0].candidate.name) ?? -1;
        const isNew =
            position >= 0 &&
            this.followed.size < MAX_PARAMETERS &&
            this.followed.size < this.followed.add(keyOf(items[0].candidate)).size;
        if (isNew) {
            const argumentOf = (code: CodeText, { end }: Span): number[] => {
                const item = code.itemsIn(code.argumentsAfter(end) ?? end).items[position];
                return item && /\w$/.test(code.slice(item)) ? [item.end - 1] : [];
            };
            await this.addFromUses(tagMeaning(unit, tag!, 'file'), 'call', undefined, argumentOf, certainty);
        }
    }

    /** Adds the functions in initializers that name no fields, as in `struct ops mine = { my_open, my_read };`. */
    private async addByPosition({ unit, tag }: Meaning): Promise<void> {
        const { lookup } = this;
        const type = unit?.conventions.hasDeclarators && tag ? unit.parentsOf(tag).at(-1) : undefined;
        const index = type?.children?.filter(({ kind }) => kind === 'variable').indexOf(tag!) ?? -1;
        for (const variable of type && index >= 0 && !this.groups.isFull ? await variablesOfType(lookup, unit!, type) : []) {
            this.signal?.throwIfAborted();
            const located = await lookup.locate(variable);
            for (const item of located ? await itemsAtPosition(located.unit, located.tag, index) : []) {
                if ((await memberAtPosition(lookup, located!.unit, item.start))?.items[0].tag === tag) {
                    await this.addAt(lookup, located!.unit, item.end - 1, 'certain');
                }
            }
        }
    }
}

/** The offsets of the names that are not called in the value after a field's name. A method or a shorthand is its own value. */
function namesStoredAfter(code: CodeText, { start, end }: Span): number[] {
    const sign = /^\s*(?:\[[^\]]*\]\s*)?[=:]/.exec(code.text.slice(end, end + 80))?.[0].length;
    const outer = sign ? code.outerTextOf({ start: end + sign, end: end + sign + 300 }).split(/[;,}]/)[0] : '';
    const names = /=>|\bfunc/.test(outer) ? [] : [...outer.matchAll(/\b[A-Za-z_]\w*\b(?!\s*(?:[(?.]|->|::))/g)];
    return [...(sign && !/=>|\bfunc/.test(outer) ? [] : [start]), ...names.map(({ index }) => end + sign! + index)];
}

/** The names at a position in the initializer of a struct, or in that of each struct in an array, if no designator comes before. */
async function itemsAtPosition(unit: SourceUnit, variable: Tag, index: number): Promise<Span[]> {
    const code = await unit.code();
    const { start, end } = unit.spanAfterNameOf(variable);
    const opener = code.text.indexOf('{', start);
    const outer = opener >= 0 && opener < end ? code.itemsIn(opener).items : [];
    const inner = (): Span[][] => outer.filter(item => code.text[item.start] === '{').map(item => code.itemsIn(item.start).items);
    return (variable.type?.includes('[') ? inner() : [outer])
        .filter(items => items.length > index && items.slice(0, index + 1).every(item => code.text[item.start] !== '.'))
        .map(items => items[index])
        .filter(item => /\w$/.test(code.slice(item)));
}

/** The variables of a struct whose definitions may have an initializer without designators. */
async function variablesOfType(lookup: Lookup, unit: SourceUnit, type: Tag): Promise<Definition[]> {
    const typed = await lookup.entries(unit, Link.Typed, type.name);
    for (const alias of typed.filter(({ kind, name }) => kind === 'type' && name !== type.name)) {
        typed.push(...(await lookup.entries(unit, Link.Typed, alias.name)));
    }
    const mayBePositional = ({ path, name }: Definition): boolean =>
        new RegExp(`\\b${escapeRegexp(name)}\\b[^;=(]*=\\s*\\{(?!\\s*(?:\\{\\s*)?\\.)`).test(
            lookup.catalog.sources.textOf(path)?.text ?? ''
        );
    return typed.filter(each => each.kind === 'variable' && each.reach !== 'member' && !each.prototype && mayBePositional(each));
}
