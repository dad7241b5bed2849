// Works out the type of what a declaration declares, from its written type or else from its values.
import { Assigned, Local, Span, Tag } from '@ecb/tags';
import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { splitOutsideBrackets } from '../../model/type-text';
import { LookupContext } from '../lookup-context';
import { Bindings, builtInValue, Container, inferred, isKnown, Meaning, unionOf, UNKNOWN, Value, WrittenType } from '../meaning';
import { SourceUnit } from '../text/source-unit';
import { parameterOfCallback } from './expected-types';
import { inheriting } from './value-parts';

/** Of the values that a variable gets or a function returns, only so many are looked at. */
const MAX_VALUES = 8;

export async function typeDeclaredBy(lookup: LookupContext, meaning: Meaning): Promise<Value> {
    const { candidate, unit, tag, local, property, files, bindings, outside } = meaning;
    if (files || !unit) {
        return files ? { text: candidate.name, containers: [{ of: 'files', files }] } : { containers: [], outside };
    }
    // The type parameters of a function are known only after its name.
    const at = tag?.kind === 'function' ? unit.offsetAt(tag.selectionRange.end) : unit.offsetAt(candidate);
    const text = tag ? tag.type : candidate.type;
    const written = text === undefined ? undefined : { text, unit, at, bindings };
    if (candidate.kind === 'function' || tag?.kind === 'function') {
        const result =
            written ?? (tag && unit.conventions.infersResults ? resultOfFunction(lookup, unit, unit.spanOf(tag)) : undefined);
        const typeArguments = tag?.parameters?.map(({ type = '' }) => ({ text: type, unit, at, bindings }));
        const unknown = inferred(unit, at, 'no result', () => UNKNOWN);
        return tag?.specifier === 'getter'
            ? lookup.types.ofWritten(result)
            : { containers: [], typeArguments, result: result ?? unknown };
    }
    if (tag) {
        return typeOfTag(lookup, unit, tag, written, bindings);
    }
    if (local) {
        return typeOfLocal(lookup, unit, local, bindings);
    }
    return property && !property.isType ? lookup.types.ofSpan(unit, property) : lookup.types.ofWritten(written);
}

/** The type of what the outermost function in a span returns. */
export function resultOfFunction(lookup: LookupContext, unit: SourceUnit, span: Span): WrittenType {
    return inferred(unit, span.start, 'result', async () => {
        const code = await unit.code();
        const own = (await unit.scopesAt(span.start)).returning?.find(
            ({ start, end }) => start >= span.start && start < span.end && end >= code.skipBack(span.end) - 1
        );
        const values: Value[] = [];
        for (const result of own?.results.slice(0, MAX_VALUES) ?? []) {
            values.push(await lookup.types.ofSpan(unit, result));
        }
        const value = unionOf(values);
        const isAsync = own && /^[\w\s]*\basync\b/.test(code.text.slice(own.start, own.start + 40));
        return isAsync ? builtInValue('Promise', { content: inferred(unit, span.start, 'awaited', () => value) }) : value;
    });
}

/** The type of a local. With `usedAt`, only the assignments count that can reach that offset. */
export async function typeOfLocal(
    lookup: LookupContext,
    unit: SourceUnit,
    local: Local,
    bindings?: Bindings,
    usedAt?: number
): Promise<Value> {
    const { name, at, callback, steps, role } = local;
    const all = [local, ...(local.later ?? [])];
    const declared = all.find(({ type }) => type);
    const values: Value[] = [];
    for (const each of declared ? [declared] : reaching(unit, all, usedAt).slice(0, MAX_VALUES)) {
        const whole = each.type
            ? await lookup.types.ofWritten({ text: each.type, unit, at: each.at, bindings })
            : await lookup.types.ofSpan(unit, each.value);
        const isPassed = each === local && callback && !each.type && !each.value;
        const value = await lookup.types.after(
            unit,
            isPassed ? await parameterOfCallback(lookup, unit, callback) : whole,
            each === local ? steps : each.steps
        );
        // A parameter without a type can be given anything, and its default only hints at what is passed.
        const isOpen =
            each === local && role === 'parameter' && !each.type && !isPassed && !unit.conventions.selfWords.includes(name);
        values.push(isOpen && unit.conventions.isUntyped ? { ...value, isGuess: true } : value);
    }
    const value = inheriting(unionOf(values), {
        isGuess: role === 'variable' && (await isAssignedAgain(unit, name, { start: at, end: local.scope.end }))
    });
    if (role === 'type') {
        // The bound of a type parameter may follow later, after `where`.
        const head = local.type ? '' : (await unit.code()).text.slice(at, Math.min(local.scope.end, at + 1000)).split('{')[0];
        const bound = new RegExp(`\\bwhere\\b[^]*?\\b${escapeRegexp(name)}\\s*:([^]*)`).exec(head)?.[1];
        return {
            ...(bound ? await lookup.types.ofWritten({ text: splitOutsideBrackets(bound, ',')[0] ?? '', unit, at }) : value),
            isType: true
        };
    }
    return !isKnown(value) && unit.conventions.selfWords.includes(name) ? lookup.types.selfAt(unit, at) : value;
}

/** Whether a variable gets another value within a span, in a language where that may change its type and the scopes do not record it. */
async function isAssignedAgain(unit: SourceUnit, name: string, { start, end }: Span): Promise<boolean> {
    const { isUntyped, assignsToDeclare } = unit.conventions;
    const text = isUntyped && !assignsToDeclare ? (await unit.code()).text.slice(start + 1, end) : '';
    return text !== '' && new RegExp(`(?<![\\w$.]|\\b(?:let|const|var)\\s+)${escapeRegexp(name)}\\s*=(?![=>])`).test(text);
}

/** The assignments whose values a variable may have at an offset, the last first. The search ends at one that surely comes before. */
function reaching({ source, conventions }: SourceUnit, all: readonly Assigned[], usedAt: number | undefined): Assigned[] {
    if (usedAt === undefined || !conventions.assignsToDeclare) {
        return conventions.assignsToDeclare || conventions.hasAssignedMembers ? [...all] : all.slice(0, 1);
    }
    const found: Assigned[] = [];
    let [line, indent] = [source.lineAt(usedAt), Infinity];
    for (const each of all
        .filter(({ at, value }) => at < usedAt && !(value && value.start <= usedAt && usedAt < value.end))
        .reverse()) {
        const own = source.lineAt(each.at);
        for (; line > own; line--) {
            indent = /\S/.test(source.line(line)) ? Math.min(indent, source.indentOf(line)) : indent;
        }
        found.push(each);
        if (source.indentOf(own) <= indent) {
            break;
        }
    }
    return found.length > 0 ? found : [...all];
}

async function typeOfTag(
    lookup: LookupContext,
    unit: SourceUnit,
    tag: Tag,
    written: WrittenType | undefined,
    bindings: Bindings | undefined
): Promise<Value> {
    const own: Container = { of: 'tag', unit, tag, bindings };
    if (tag.kind === 'module') {
        const files = tag.children ? [] : lookup.catalog.modules.submoduleOf(unit.path, tag.name);
        return written
            ? lookup.types.ofWritten(written)
            : { text: tag.name, containers: [files.length > 0 ? { of: 'files', files } : own] };
    }
    if (tag.kind === 'type') {
        const aliased = tag.children ? UNKNOWN : await lookup.types.ofWritten(written);
        const items = await itemsInParentheses(unit, tag, bindings);
        if (tag.parameters && written && unit.conventions.hasDeclarators) {
            return { containers: [], result: written };
        }
        const isAlias =
            written &&
            !tag.children &&
            !(
                unit.conventions.hasDistinctAliases &&
                !/^\s*=/.test(unit.source.text.slice(unit.offsetAt(tag.selectionRange.end), unit.spanOf(tag).end))
            );
        // A type of its own has the fields of the type that it is made from, and the members of no built-in type.
        const outside = aliased.outside?.isBuiltIn ? undefined : aliased.outside;
        return isAlias
            ? { ...aliased, text: tag.name, isType: true }
            : {
                  ...aliased,
                  outside,
                  items,
                  text: tag.name,
                  containers: [own],
                  isType: true,
                  otherwise: aliased.containers.length > 0 ? aliased : undefined
              };
    }
    if (tag.kind === 'macro') {
        return typeOfMacro(lookup, unit, tag);
    }
    const parent = unit.parentsOf(tag).at(-1);
    if (tag.specifier === 'enumerator' && parent) {
        const value = await lookup.types.selfOf(unit, parent);
        const hasFields = tag.children?.every(({ kind }) => kind === 'variable') && unit.conventions.hasTryOperator;
        return {
            ...value,
            containers: hasFields ? [own] : value.containers,
            otherwise: value,
            items: await itemsInParentheses(unit, tag, bindings)
        };
    }
    const declared = written ? await lookup.types.ofWritten(written) : await typeOfInitializers(lookup, unit, tag, parent);
    // The members of an object are also in its braces, which the outline lists only in part.
    const hasOwn = tag.children && !(declared.containers.length > 0 && (written || !unit.conventions.hasDeclarators));
    return hasOwn ? { ...declared, containers: [own], outside: undefined, otherwise: declared } : declared;
}

/** The types of the fields that are known by their position, as in `struct Meters(f64)`. */
async function itemsInParentheses(
    unit: SourceUnit,
    tag: Tag,
    bindings: Bindings | undefined
): Promise<WrittenType[] | undefined> {
    const code = unit.conventions.hasTryOperator ? await unit.code() : undefined;
    const opener = code?.argumentsAfter(unit.offsetAt(tag.selectionRange.end));
    return opener === undefined
        ? undefined
        : code!
              .itemsIn(opener)
              .items.map(item => ({ text: code!.slice(item).replace(/^pub(?:\(.*?\))? /, ''), unit, at: item.start, bindings }));
}

/** A macro has the type of its body, if that is an expression whose type does not depend on the arguments. */
async function typeOfMacro(lookup: LookupContext, unit: SourceUnit, tag: Tag): Promise<Value> {
    const code = await unit.code();
    const { start, end } = unit.spanAfterNameOf(tag);
    const body = { start: tag.parameters ? (code.itemsIn(start).closer ?? end) + 1 : start, end };
    const value = (): Promise<Value> =>
        unit.conventions.hasPreprocessor && end - start < 500 && !code.slice(body).includes('\\')
            ? lookup.types.ofSpan(unit, body)
            : Promise.resolve(UNKNOWN);
    return tag.parameters ? { containers: [], result: inferred(unit, start, 'body', value) } : value();
}

/** The type of a variable that declares none, from its first value and from what the methods of its class assign to it. */
async function typeOfInitializers(lookup: LookupContext, unit: SourceUnit, tag: Tag, parent: Tag | undefined): Promise<Value> {
    const code = await unit.code();
    const sign = code.skipForward(unit.offsetAt(tag.selectionRange.end));
    const end = code.skipBack(unit.spanOf(tag).end);
    const span = { start: sign + 1, end: end - Number(code.text[end - 1] === ';') };
    const hasValue = code.text[sign] === '=' || (code.text[sign] === ':' && unit.conventions.hasUntypedLiterals);
    const first = hasValue ? await lookup.types.ofSpan(unit, span) : await typeOfEarlierConstant(lookup, unit, tag, parent);
    const isOpen =
        parent?.kind === 'type' && unit.conventions.hasAssignedMembers && (!isKnown(first) || first.outside?.owner === 'null');
    const { start: from, end: to } = unit.spanOf(parent ?? tag);
    const assigned = isOpen
        ? (await unit.scopesAt(0)).locals.find(
              ({ role, name, at }) => role === 'attribute' && name === tag.name && from < at && at < to
          )
        : undefined;
    const isGuess = !parent && (await isAssignedAgain(unit, tag.name, { start: sign, end: code.text.length }));
    const value = assigned ? await typeOfLocal(lookup, unit, assigned) : inheriting(first, { isGuess });
    return value.outside?.owner === 'null' ? UNKNOWN : value;
}

/** In a group of constants, one without a type and a value repeats the one before it. */
async function typeOfEarlierConstant(lookup: LookupContext, unit: SourceUnit, tag: Tag, parent: Tag | undefined): Promise<Value> {
    const siblings = tag.specifier === 'constant' && unit.conventions.hasDistinctAliases ? (parent?.children ?? unit.tags) : [];
    const isWhole = ({ range, selectionRange }: Tag): boolean =>
        range.end.character > selectionRange.end.character || range.end.line > selectionRange.end.line;
    const earlier = siblings.slice(0, Math.max(0, siblings.indexOf(tag))).findLast(isWhole);
    return lookup.types.ofWritten(earlier?.type ? { text: earlier.type, unit, at: unit.nameOffsetOf(earlier) } : undefined);
}
