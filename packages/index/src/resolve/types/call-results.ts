import { splitOutsideBrackets } from '../../model/type-text';
import { SELF_TYPE } from '../common-words';
import { LookupContext } from '../lookup-context';
import { isKnown, Meaning, Meanings, Value } from '../meaning';
import { constructorsOf } from '../names/constructors';
import { bestOverloads } from '../names/overloads';
import { CallExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { bindingsFor, bindingsFromArguments } from './generics';
import { resultOfLibraryCall } from './library-calls';
import { inheriting, receiverOf, specialResultOf } from './value-parts';

/** The type of what a call gives. */
export async function resultOfCall(lookup: LookupContext, unit: SourceUnit, call: CallExpression): Promise<Value> {
    const { callee, typeArguments, start: at, opener } = call;
    const code = await unit.code();
    if (callee.form === 'name' && !callee.object && unit.conventions.parentWords.includes(callee.name)) {
        return lookup.types.parentsAt(unit, at);
    }
    const meanings = callee.form === 'name' ? await lookup.names.of(unit, callee) : undefined;
    const first = meanings?.items[0]?.candidate;
    if (callee.form === 'name' && (code.wordBefore(at) === 'new' || (first?.kind === 'type' && typeArguments))) {
        const name = code.text.slice(at, callee.at + callee.name.length);
        const value = await lookup.types.ofWritten({ text: typeArguments ? `${name}<${typeArguments}>` : name, unit, at });
        return typeArguments ? value : withArguments(lookup, value, { unit, opener });
    }
    if (callee.form === 'name' && meanings?.outside && (!first || first.specifier === 'import' || meanings.doubt === 'guess')) {
        return resultOfLibraryCall(lookup, unit, call, callee, meanings.outside);
    }
    const value = await lookup.types.of(unit, callee);
    if (value.isType || first?.specifier === 'enumerator') {
        return withArguments(lookup, { ...value, isType: false }, { unit, opener });
    }
    if (!value.result) {
        // A conversion such as `[]byte(text)` names a type, and an object can have a method for being called.
        const isLibrary = value.outside && value.containers.length === 0;
        return isLibrary
            ? { containers: [], outside: { ...value.outside!, owner: undefined, certainty: 'possible' } }
            : specialResultOf(lookup, value, 'call');
    }
    const called = meanings && (await signatureFor(lookup, unit, meanings, opener));
    const result = (called?.tag?.prototype && (await lookup.types.ofMeaning(called)).result) || value.result;
    if (SELF_TYPE.test(result.text) && callee.form === 'name' && callee.object) {
        return { ...(await receiverOf(lookup, unit, callee)), isType: false };
    }
    if (!called?.unit || !called.tag || result.infer) {
        const returned = await lookup.types.ofWritten(result);
        const receiver =
            returned.isSelf && callee.form === 'name' && callee.object ? await receiverOf(lookup, unit, callee) : undefined;
        // A call through `super` runs on the own object.
        const object =
            receiver?.otherwise && receiver.text === undefined
                ? { ...(await lookup.types.selfAt(unit, at)), isSelf: true }
                : receiver;
        return inheriting(object?.containers.length ? { ...object, isType: false } : { ...returned, isSelf: false }, value);
    }
    const written = splitOutsideBrackets(typeArguments ?? '', ',').map(text => ({ text, unit, at }));
    const own =
        (await bindingsFor(called.unit, called.tag, written)) ??
        (await bindingsFromArguments(lookup, { unit: called.unit, tag: called.tag }, { unit, opener }));
    const bindings = own.size > 0 ? new Map([...own, ...(result.bindings ?? [])]) : result.bindings;
    const bound = await lookup.types.ofWritten({ ...result, bindings });
    // A type parameter whose argument is unknown still has the members of its bound.
    return inheriting(isKnown(bound) || own.size === 0 ? bound : await lookup.types.ofWritten(result), value);
}

/** The declaration that says what a call returns. Where one function has several, it is the first that takes the arguments. */
async function signatureFor(
    lookup: LookupContext,
    unit: SourceUnit,
    { items }: Meanings,
    opener: number
): Promise<Meaning | undefined> {
    const signatures = unit.conventions.mergesDeclarations ? items.filter(({ tag }) => tag?.prototype) : [];
    const use = { unit, path: unit.path, name: '', at: opener, opener };
    const [first] =
        signatures.length > 1 ? (await bestOverloads(lookup, signatures, use)).items : signatures.length > 0 ? signatures : items;
    return first && lookup.detailed(first);
}

/** A new value of a generic type, with the type arguments that follow from the arguments of its constructor. */
async function withArguments(lookup: LookupContext, value: Value, call: { unit: SourceUnit; opener: number }): Promise<Value> {
    const [own] = value.containers;
    const isGeneric =
        own?.of === 'tag' &&
        !own.bindings &&
        /^[<[]/.test(own.unit.source.text.charAt(own.unit.offsetAt(own.tag.selectionRange.end)));
    const [{ unit, tag } = {} as Meaning] = isGeneric ? await constructorsOf(lookup, value) : [];
    if (!isGeneric || !unit || !tag) {
        return value;
    }
    return {
        ...value,
        containers: [{ ...own, bindings: await bindingsFromArguments(lookup, { unit, tag, generic: own.tag }, call) }]
    };
}
