import { Tag } from '@ecb/tags';
import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { Outside } from '../../model/definition';
import { indirectionsIn, shapesOf, TypeShape } from '../../model/type-text';
import { ANY_TYPE, PRIMITIVE, SELF_TYPE, STANDARD_NAMESPACE } from '../common-words';
import { LookupContext } from '../lookup-context';
import {
    builtInValue,
    Container,
    definedOutside,
    inferred,
    isKnown,
    keyOfBindings,
    Meanings,
    NO_MEANINGS,
    unionOf,
    UNKNOWN,
    Value,
    WrittenType
} from '../meaning';
import { inNamespace } from '../modules/namespaces';
import { fitsForm } from '../names/name-ranking';
import { Use } from '../text/use';
import { bindingsFor } from './generics';
import {
    FUNCTION_TYPE,
    ITERATOR_TYPE,
    MAP_TYPE,
    TRANSPARENT,
    TUPLE_TYPE,
    TYPE_OF_TYPES,
    UNION_TYPE,
    WRAPPER
} from './library-words';
import { loopElementOf, memberOf } from './value-parts';

/** What the text of a type means at the place where it is written. A union has the members of all its parts. */
export function valueOfWritten(lookup: LookupContext, written: WrittenType): Promise<Value> {
    const { text, unit, at, bindings, infer } = written;
    const key = `type ${unit.path} ${at} ${text} ${keyOfBindings(bindings)}`;
    return lookup.once(
        key,
        UNKNOWN,
        infer ??
            (async () => {
                const values: Value[] = [];
                for (const shape of shapesOf(text, unit.conventions)) {
                    values.push(await valueOfShape(lookup, shape, written));
                }
                const value = unionOf(values);
                const indirections =
                    unit.conventions.hasDeclarators && !value.result
                        ? (value.indirections ?? 0) + indirectionsIn(text)
                        : undefined;
                return { ...value, text: bindings?.has(text) ? value.text : text, indirections };
            })
    );
}

async function valueOfShape(lookup: LookupContext, shape: TypeShape, written: WrittenType): Promise<Value> {
    const typeArguments = shape.typeArguments.map(text => ({ ...written, text }));
    switch (shape.form) {
        case 'object':
            return { containers: await spelledOutIn(written) };
        case 'literal':
            return builtInValue(/^\d/.test(written.text) ? 'int' : 'string');
        case 'list':
            return builtInValue('array', { element: typeArguments[0] });
        case 'map':
            return builtInValue('map', { key: typeArguments[0], element: typeArguments[1] });
        case 'tuple':
            return builtInValue('tuple', { items: typeArguments });
        case 'function':
            return { containers: [], typeArguments, result: { ...written, text: shape.result! } };
    }
    let value = await valueOfNamed(lookup, shape, written, typeArguments);
    for (const name of shape.rest ?? []) {
        value = await nestedIn(lookup, value, name, written);
    }
    return value;
}

async function valueOfNamed(
    lookup: LookupContext,
    shape: TypeShape,
    written: WrittenType,
    typeArguments: WrittenType[]
): Promise<Value> {
    const { unit, at, bindings } = written;
    const { path } = shape;
    const name = path[path.length - 1];
    const bound = bindings?.get(path[0]);
    if (path.length > 1 && (bound || ITERATOR_TYPE.test(name))) {
        return nestedIn(lookup, await valueOfNamed(lookup, { ...shape, path: path.slice(0, -1) }, written, []), name, written);
    }
    if (path.length === 1 && (bound || SELF_TYPE.test(name))) {
        return bound ? valueOfWritten(lookup, bound) : lookup.types.selfAt(unit, at);
    }
    if (path.length === 1 && unit.hasScopes && PRIMITIVE.test(name)) {
        return builtInValue(name);
    }
    const meanings = await typesNamed(lookup, shape, written);
    const [first] = await lookup.allDetailed(meanings.items.slice(0, 1));
    const own = first?.unit && first.tag && (await bindingsFor(first.unit, first.tag, typeArguments));
    const items = own ? meanings.items.map(item => ({ ...item, bindings: own })) : meanings.items;
    const value = { ...(await lookup.types.ofMeanings({ ...meanings, items })), isType: false };
    if (value.containers.length > 0 && first?.local && !first.tag) {
        return value;
    }
    const isAlias = value.containers.length === 0 && first !== undefined && first.candidate.specifier !== 'import';
    if (ANY_TYPE.test(name) && value.containers.length === 0) {
        return UNKNOWN;
    }
    if (meanings.outside && !isAlias) {
        return valueOfLibraryType(lookup, name, typeArguments, meanings.outside, written);
    }
    if (typeArguments.length > 0 && value.containers.length === 0 && TRANSPARENT.test(name)) {
        return valueOfWritten(lookup, typeArguments[0]);
    }
    const content = value.content ?? (WRAPPER.test(name) ? typeArguments[0] : undefined);
    return isAlias
        ? value
        : {
              ...value,
              content,
              element: value.element ?? typeArguments.at(-1),
              typeArguments: value.result ? value.typeArguments : typeArguments
          };
}

/** A type that is declared within another. The iterator of a library's collection is used like a pointer to an element. */
async function nestedIn(lookup: LookupContext, outer: Value, name: string, { unit, at, text }: WrittenType): Promise<Value> {
    return ITERATOR_TYPE.test(name) && outer.containers.length === 0
        ? {
              containers: [],
              outside: outer.outside,
              content: inferred(unit, at, `content of ${text}`, () => loopElementOf(lookup, unit, outer))
          }
        : { ...(await memberOf(lookup, unit, outer, name)), isType: false };
}

/** What the name of a library's type and its type arguments say about its values. */
async function valueOfLibraryType(
    lookup: LookupContext,
    name: string,
    typeArguments: WrittenType[],
    outside: Outside,
    written: WrittenType
): Promise<Value> {
    // Wherever a type comes from that the tree does not define, no member in the tree is its own, unless a macro has made it.
    const certainty = written.unit.conventions.hasPreprocessor ? outside.certainty : 'certain';
    const value: Value = { containers: [], outside: { ...outside, certainty, owner: name }, typeArguments };
    const [first, second] = typeArguments;
    if (!first) {
        return value;
    }
    const isUnion = name === UNION_TYPE || (name === 'Optional' && written.unit.conventions.unionSigns.includes('|'));
    if (isUnion || TRANSPARENT.test(name) || TYPE_OF_TYPES.test(name)) {
        const text = isUnion ? typeArguments.map(each => each.text).join('|') : first.text;
        const inner = await valueOfWritten(lookup, { ...written, text });
        return TYPE_OF_TYPES.test(name) && isKnown(inner) ? { ...inner, isType: true } : inner;
    }
    if (WRAPPER.test(name)) {
        return { ...value, content: first };
    }
    if (FUNCTION_TYPE.test(name)) {
        const listed = /^\[(.*)\]$/s.exec(first.text)?.[1];
        const parameters =
            listed === undefined
                ? typeArguments.slice(0, -1)
                : shapesOf(`(${listed}) => x`, written.unit.conventions)[0].typeArguments.map(text => ({ ...written, text }));
        return { ...value, typeArguments: parameters, result: typeArguments.at(-1) };
    }
    if (TUPLE_TYPE.test(name) && second?.text !== '...') {
        return { ...value, items: typeArguments };
    }
    // An associated type is given by its name, as in `Iterator<Item = Shape>`.
    const element = { ...first, text: first.text.replace(/^\w+ = /, '') };
    return second && MAP_TYPE.test(name) ? { ...value, key: first, element: second } : { ...value, element };
}

/** The definitions of the name that a type is written with. */
export function typesNamed(
    lookup: LookupContext,
    { path, isElaborated }: TypeShape,
    { unit, at }: WrittenType
): Promise<Meanings> {
    const use: Use = { unit, path: unit.path, at, name: path[path.length - 1], form: isElaborated ? 'elaborated' : 'type' };
    return lookup.once(`types ${unit.path} ${at} ${use.form} ${path.join('.')}`, NO_MEANINGS, async () => {
        const meanings = await (path.length === 1 ? lookup.names.plain(use) : qualifiedType(lookup, use, path.slice(0, -1)));
        // In scripting languages a variable can stand for a type, as in `typeof x` or after `Alias = List[int]`.
        return {
            ...meanings,
            items: meanings.items.filter(({ candidate }) => fitsForm(candidate, use) || unit.conventions.needsImports)
        };
    });
}

async function qualifiedType(lookup: LookupContext, use: Use, qualifier: string[]): Promise<Meanings> {
    const { unit, at, name } = use;
    const { needsImports, hasInlineModules } = unit.conventions;
    const named = await lookup.types.ofMeanings(
        await typesNamed(lookup, { path: qualifier, typeArguments: [] }, { text: '', unit, at })
    );
    const isPath =
        hasInlineModules &&
        (named.containers.length === 0 || unit.conventions.moduleWords?.includes(qualifier[0])) &&
        !SELF_TYPE.test(qualifier[0].replace('self', ''));
    const outer = isPath ? await lookup.imports.moduleAt(unit, at, qualifier) : named;
    const members = await lookup.members.named(outer, name);
    const found = members.length > 0 || needsImports ? members : await inNamespace(lookup, use, qualifier.join('.'));
    if (found.length > 0 || !unit.hasScopes) {
        return found.length > 0 ? lookup.names.chosen(found, use) : lookup.names.byName({ ...use, receiver: qualifier.at(-1) });
    }
    const outside =
        qualifier[0] === STANDARD_NAMESPACE ? ({ certainty: 'certain', import: outer.outside?.import } as const) : outer.outside;
    return outside ? definedOutside({ ...outside, isBuiltIn: false }) : NO_MEANINGS;
}

/** Finds a type such as `{ size: number }` or `struct { int size; }` in the file, since the outline has no tags for its members. */
async function spelledOutIn({ text, unit, at, bindings }: WrittenType): Promise<Container[]> {
    if (/\b(?:struct|union|interface)\s*\{/.test(text) && !unit.conventions.hasUntypedLiterals) {
        const inner =
            /\binterface\s*\{\s*\}/.test(text) && !/\bstruct\b/.test(text)
                ? []
                : (await unit.innerTypesAt(at)).filter(({ name }) => name === '_');
        const isBefore = (tag: Tag): boolean => unit.spanOf(tag).end <= at;
        // With declarators, the type stands before the name.
        const tag = unit.conventions.hasDeclarators
            ? inner.findLast(isBefore)
            : inner.find(each => unit.spanOf(each).start >= at);
        return tag ? [{ of: 'tag', unit, tag, bindings }] : [];
    }
    const code = await unit.code();
    const first = /^[^{]*\{\s*(?:readonly\s+)?([\w$]+)/.exec(text)?.[1];
    const found =
        first &&
        new RegExp(`(?:[:=<|&(,>]|\\bas)\\s*\\{(?=\\s*(?:readonly\\s+)?${escapeRegexp(first)}\\??\\s*[:(])`).exec(
            code.text.slice(at, at + 3000)
        );
    return found ? [{ of: 'braces', unit, opener: at + found.index + found[0].length - 1, isType: true, bindings }] : [];
}
