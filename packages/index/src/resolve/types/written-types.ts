import { Tag } from '@ecb/tags';
import { isByNameAlone } from '../../model/definition';
import { shapesOf, splitOutsideBrackets, TypeShape } from '../../model/type-text';
import { ANY_TYPE, SELF_TYPE, STANDARD_NAMESPACE, UNION_TYPE, WRAPPER } from '../common-words';
import { LookupContext } from '../lookup-context';
import { Bindings, Container, keyOfBindings, Meanings, NO_MEANINGS, UNKNOWN, Value, WrittenType } from '../meaning';
import { fitsForm } from '../names/name-ranking';
import { SourceUnit } from '../text/source-unit';

/** What the text of a type means at the place where it is written. A union has the members of all its parts. */
export function valueOfWritten(lookup: LookupContext, written: WrittenType): Promise<Value> {
    const { text, unit, at, bindings } = written;
    return lookup.once(`type ${unit.path} ${at} ${text} ${keyOfBindings(bindings)}`, UNKNOWN, async () => {
        const values: Value[] = [];
        for (const shape of shapesOf(text, unit.conventions)) {
            values.push(await valueOfShape(lookup, shape, written));
        }
        const main = values.find(value => value.element ?? value.result) ?? values[0];
        const isForeign = values.length > 0 && values.every(value => value.isForeign);
        const containers = values.flatMap(value => value.containers);
        return { ...main, text: bindings?.get(text)?.text ?? text, containers, isForeign };
    });
}

/** Pairs the type parameters of a generic tag with type arguments, such as `T` of `List<T>` with `Cart`. */
export async function bindingsFor(
    unit: SourceUnit,
    tag: Tag,
    typeArguments: string,
    where: Omit<WrittenType, 'text'>
): Promise<Bindings | undefined> {
    const { text } = await unit.code();
    const nameEnd = unit.offsetAt(tag.selectionRange.end);
    const keyword = unit.conventions.typeParametersKeyword;
    const head = keyword ? text.slice(unit.spanOf(tag).start, nameEnd).replace(keyword, '') : text.slice(nameEnd, nameEnd + 300);
    const list = /^[<[]/.test(head) ? splitOutsideBrackets(head.slice(1), '>]')[0] : undefined;
    const given = splitOutsideBrackets(typeArguments, ',');
    const pairs = splitOutsideBrackets(list ?? '', ',').flatMap((parameter, index) => {
        const name = /^(?:(?:class|typename|in|out|const)\s+)?(\w+)/.exec(parameter)?.[1];
        return name && given[index] ? [[name, { ...where, text: given[index] }] as const] : [];
    });
    return pairs.length > 0 ? new Map(pairs) : undefined;
}

async function valueOfShape(lookup: LookupContext, shape: TypeShape, written: WrittenType): Promise<Value> {
    const { unit, at, bindings } = written;
    const { path, form, result } = shape;
    const { extendsForeignTypes, hasPreprocessor } = unit.conventions;
    const typeArguments = shape.typeArguments.map(text => ({ ...written, text }));
    const name = path[path.length - 1];
    if (form === 'object') {
        return { containers: await bracesOf(written) };
    }
    if (form) {
        return form === 'list'
            ? { containers: [], element: typeArguments[0], isForeign: !extendsForeignTypes }
            : { containers: [], typeArguments, result: { ...written, text: result as string } };
    }
    const bound = path.length === 1 ? bindings?.get(name) : undefined;
    if (bound || (path.length === 1 && SELF_TYPE.test(name))) {
        return bound ? valueOfWritten(lookup, bound) : lookup.types.selfAt(unit, at);
    }
    const meanings = await typesNamed(lookup, shape, written);
    const value = await lookup.types.ofMeanings(meanings);
    const containers: Container[] = [];
    for (const each of value.containers) {
        const own = each.of === 'tag' && (await bindingsFor(each.unit, each.tag, shape.typeArguments.join(), written));
        containers.push(own ? { ...each, bindings: own } : each);
    }
    if (typeArguments.length > 0 && (WRAPPER.test(name) || name === UNION_TYPE)) {
        const text = name === UNION_TYPE ? shape.typeArguments.join('|') : shape.typeArguments[0];
        const inner = await valueOfWritten(lookup, { ...written, text });
        return { ...inner, containers: [...containers, ...inner.containers], isForeign: false };
    }
    // A type that is not found has none of the tree's members, unless a macro made it or the tree can add methods to it.
    const isClosed = hasPreprocessor ? path[0] === STANDARD_NAMESPACE : !extendsForeignTypes && lookup.isComplete;
    const isForeign = meanings.items.length === 0 ? isClosed && !ANY_TYPE.test(name) : value.isForeign;
    const element = value.element ?? typeArguments.at(-1);
    return { ...value, containers, element, typeArguments: value.result ? value.typeArguments : typeArguments, isForeign };
}

export function typesNamed(
    lookup: LookupContext,
    { path, isElaborated }: TypeShape,
    { unit, at }: WrittenType
): Promise<Meanings> {
    const { needsImports } = unit.conventions;
    const usage = { unit, path: unit.path, at, form: isElaborated ? 'elaborated' : 'type' } as const;
    const key = `types ${unit.path} ${at} ${usage.form} ${path.join('.')}`;
    return lookup.once(key, NO_MEANINGS, async () => {
        let meanings = await lookup.names.plain({ ...usage, name: path[0] });
        for (const name of path.slice(1)) {
            const members = await lookup.members.named(await lookup.types.ofMeanings(meanings), name);
            meanings = await lookup.names.ranked(members, { ...usage, name });
        }
        if (path.length > 1 && meanings.items.length === 0 && !needsImports && path[0] !== STANDARD_NAMESPACE) {
            meanings = await lookup.names.byName({ ...usage, name: path[path.length - 1], receiver: path[path.length - 2] });
        }
        const isStrict = needsImports && (await unit.scopesAt(at)).imports.length > 0;
        const items = meanings.items.filter(
            // In scripting languages a variable can stand for a type, as in `typeof x` or after `Alias = List[int]`.
            ({ candidate }) =>
                (fitsForm(candidate, usage) || (needsImports && candidate.kind !== 'include')) &&
                !(isStrict && isByNameAlone(candidate))
        );
        return { ...meanings, items };
    });
}

/** Finds the braces of a type such as `{ size: number }` in the file, since its members are no tags. */
async function bracesOf({ text, unit, at, bindings }: WrittenType): Promise<Container[]> {
    const code = await unit.code();
    const first = /^[^{]*\{\s*(?:readonly\s+)?([\w$]+)/.exec(text)?.[1].replaceAll('$', '\\$');
    const found =
        first && new RegExp(`[:=<|&(]\\s*\\{(?=\\s*(?:readonly\\s+)?${first}\\??\\s*[:(])`).exec(code.text.slice(at, at + 1000));
    return found ? [{ of: 'braces', unit, opener: at + found.index + found[0].length - 1, isType: true, bindings }] : [];
}
