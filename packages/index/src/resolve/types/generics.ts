// Pairs the type parameters of generic types and functions with the types that they stand for.
import { Tag } from '@ecb/tags';
import { closerIn, shapesOf, splitOutsideBrackets } from '../../model/type-text';
import { SELF_PARAMETER } from '../common-words';
import { LookupContext } from '../lookup-context';
import { Bindings, inferred, isKnown, UNKNOWN, Value, WrittenType } from '../meaning';
import { argumentsOf } from '../names/overloads';
import { SourceUnit } from '../text/source-unit';
import { TRANSPARENT, TYPE_OF_TYPES, UNION_TYPE } from './library-words';

const MAX_NESTING = 4;

/** The names of the type parameters that a type or function declares. */
export async function typeParametersOf(unit: SourceUnit, tag: Tag): Promise<string[]> {
    const { text } = await unit.code();
    const { typeParametersKeyword, typeVariable } = unit.conventions;
    const [start, nameEnd] = [unit.spanOf(tag).start, unit.offsetAt(tag.selectionRange.end)];
    const before = text.slice(start, unit.nameOffsetOf(tag));
    // They stand after the name, or after a keyword or the modifiers before it, or in a parent such as `Generic[T]`.
    const heads = [
        text.slice(nameEnd, nameEnd + 1000).replace(/^\s*=\s*(?=<)/, ''),
        typeParametersKeyword ? before.replace(typeParametersKeyword, '') : before.replace(/^[^<]*?(?:^|\s|\bimpl)(?=<)/, ''),
        typeVariable
            ? (tag.parents?.find(parent => /^(?:\w+\.)?(?:Generic|Protocol)\[/.test(parent))?.replace(/^[^[]*/, '') ?? '')
            : ''
    ];
    const head =
        heads.find((each, index) => (index === 1 ? /^</ : unit.conventions.hasDeclarators ? /^$./ : /^[<[]/).test(each)) ?? '';
    const names = splitOutsideBrackets(head.slice(1, closerIn(head, 0)), ',').filter(each => !each.startsWith("'"));
    return names.map(parameter => /^(?:(?:class|typename|in|out|const|int|size_t|bool)\s+)?(\w*)/.exec(parameter)![1]);
}

/** Pairs the type parameters of a generic tag with type arguments, such as `T` of `List<T>` with `Cart`. */
export async function bindingsFor(
    unit: SourceUnit,
    tag: Tag,
    typeArguments: readonly WrittenType[]
): Promise<Bindings | undefined> {
    const names = typeArguments.length > 0 ? await typeParametersOf(unit, tag) : [];
    const pairs = names.flatMap((name, index) => (name && typeArguments[index] ? [[name, typeArguments[index]] as const] : []));
    return pairs.length > 0 ? new Map(pairs) : undefined;
}

/** What the arguments of a call say about the type parameters of the function. Each is worked out only when it is needed. */
export async function bindingsFromArguments(
    lookup: LookupContext,
    callee: { unit: SourceUnit; tag: Tag; generic?: Tag },
    call: { unit: SourceUnit; opener: number }
): Promise<Bindings> {
    const { unit, tag, generic = tag } = callee;
    const parameters = (tag.parameters ?? []).filter(({ name }) => !SELF_PARAMETER.test(name));
    const names = [...(await typeParametersOf(unit, generic)), ...(await typeVariablesIn(lookup, unit, tag))];
    const bindings = new Map<string, WrittenType>();
    for (const name of names) {
        const mentions = (type = ''): boolean => type.split(/\W+/).includes(name);
        const infer = async (): Promise<Value> => {
            for (const [index, item] of (await argumentsOf(call)).entries()) {
                const { type } = parameters[Math.min(index, parameters.length - 1)];
                const value = mentions(type)
                    ? await partFor(
                          lookup,
                          unit,
                          name,
                          type!.replace(/\.\.\.$/, ''),
                          await lookup.types.ofSpan(call.unit, item),
                          0
                      )
                    : UNKNOWN;
                if (isKnown(value)) {
                    return value;
                }
            }
            return UNKNOWN;
        };
        if (parameters.some(({ type }) => mentions(type))) {
            bindings.set(name, inferred(call.unit, call.opener, `argument for ${name}`, infer));
        }
    }
    return bindings;
}

/** The words in a function's result that are variables which stand for type parameters. */
async function typeVariablesIn(lookup: LookupContext, unit: SourceUnit, tag: Tag): Promise<string[]> {
    const { typeVariable } = unit.conventions;
    const found: string[] = [];
    for (const name of typeVariable ? new Set(tag.type?.match(/\w+/g)) : []) {
        const isInParameters = tag.parameters?.some(({ type }) => type?.includes(name));
        const [first] = isInParameters
            ? (await lookup.names.plain({ unit, path: unit.path, name, at: unit.nameOffsetOf(tag) })).items
            : [];
        const span = first?.tag && first.unit?.spanAfterNameOf(first.tag);
        found.push(...(span && typeVariable!.test(first.unit!.source.text.slice(span.start, span.start + 100)) ? [name] : []));
    }
    return found;
}

/** The part of a value that stands where a type parameter does in a written type, such as the element for `T` in `T[]`. */
async function partFor(
    lookup: LookupContext,
    unit: SourceUnit,
    name: string,
    text: string,
    value: Value,
    depth: number
): Promise<Value> {
    for (const { path, form, typeArguments, result } of depth < MAX_NESTING ? shapesOf(text, unit.conventions) : []) {
        const last = path.at(-1) ?? '';
        if (last === name) {
            return value;
        }
        const isSame =
            TRANSPARENT.test(last) ||
            last === 'Optional' ||
            last === UNION_TYPE ||
            TYPE_OF_TYPES.test(last) ||
            (last === 'Class' && value.isType);
        const givesLast = form === 'function' || (value.result && value.containers.length === 0);
        const own =
            value.items ??
            (value.key
                ? [value.key, value.element]
                : value.typeArguments?.length
                  ? value.typeArguments
                  : [value.element ?? value.content]);
        const pairs = givesLast
            ? [[result ?? typeArguments.at(-1), value.result] as const]
            : typeArguments.map((each, index) => [each, own[index]] as const);
        for (const [inner, part] of pairs.filter(([each]) => each?.split(/\W+/).includes(name))) {
            const isConstructor = givesLast && value.isType;
            const found = await partFor(
                lookup,
                unit,
                name,
                inner!,
                isSame || isConstructor ? { ...value, isType: false } : await lookup.types.ofWritten(part),
                depth + 1
            );
            if (isKnown(found)) {
                return found;
            }
        }
    }
    return UNKNOWN;
}
