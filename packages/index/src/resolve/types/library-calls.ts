// Works out what a function or method of a library returns, from its name and from what its receiver and arguments hold.
import { Outside } from '../../model/definition';
import { LookupContext } from '../lookup-context';
import { builtInValue, inferred, isKnown, UNKNOWN, Value, WrittenType } from '../meaning';
import { argumentsOf } from '../names/overloads';
import { CallExpression, NameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import * as Words from './library-words';
import { collectionOf, contentOf, inheriting, loopElementOf, memberOf, receiverOf } from './value-parts';

class LibraryCall {
    private readonly name: string;

    constructor(
        private readonly lookup: LookupContext,
        private readonly unit: SourceUnit,
        private readonly call: CallExpression,
        private readonly callee: NameExpression,
        private readonly outside: Outside
    ) {
        this.name = callee.name;
    }

    async result(): Promise<Value> {
        const { lookup, unit, callee, name } = this;
        const receiver = callee.object ? await receiverOf(lookup, unit, callee) : undefined;
        const collection = receiver && (await collectionOf(lookup, receiver));
        const ofReceiver = receiver?.content
            ? await this.ofWrapper(receiver)
            : collection?.element
              ? await this.ofCollection(collection)
              : undefined;
        const isPair = receiver?.items && Words.PAIR_MEMBERS.some(each => each.test(name));
        const isStatic =
            !receiver ||
            (!receiver.element &&
                !receiver.content &&
                receiver.containers.length === 0 &&
                (receiver.isType || !receiver.outside?.owner));
        const known =
            ofReceiver ??
            (isPair ? await memberOf(lookup, unit, receiver, name) : isStatic ? await this.ofFunction() : undefined);
        return inheriting(known ?? this.otherwise(receiver), receiver ?? {});
    }

    private async ofWrapper(wrapper: Value): Promise<Value | undefined> {
        const { name } = this;
        if (Words.GIVES_CONTENT.test(name)) {
            const content = await contentOf(this.lookup, wrapper);
            return this.unit.conventions.hasDeclarators && /^(?:get|release)$/.test(name)
                ? { ...content, indirections: 1 }
                : content;
        }
        return Words.KEEPS_TYPE.test(name)
            ? wrapper
            : Words.MAPS_ELEMENTS.test(name)
              ? { ...wrapper, content: this.resultOfCallback() }
              : undefined;
    }

    private async ofCollection(collection: Value): Promise<Value | undefined> {
        const { lookup, unit, name } = this;
        const { key, element } = collection;
        const looped = this.inferred('each', () => loopElementOf(lookup, unit, collection));
        if (unit.conventions.hasDeclarators && Words.GIVES_ITERATOR.test(name)) {
            return builtInValue('iterator', { content: looped });
        }
        if (Words.GIVES_ELEMENT.test(name)) {
            const isOptional =
                (unit.conventions.hasTryOperator && !/^or_|^remove$/.test(name)) || /^find(?:First|Any)$/.test(name);
            return isOptional ? builtInValue('Option', { content: element }) : lookup.types.ofWritten(element);
        }
        if (Words.GIVES_PAIRS.test(name) || name === 'enumerate') {
            const items = [key ?? this.inferred('position', () => builtInValue('int')), element!];
            return listOf(this.inferred('pair', () => builtInValue('pair', { items })));
        }
        if (Words.GIVES_KEYS.test(name) || Words.GIVES_VALUES.test(name)) {
            return listOf(Words.GIVES_KEYS.test(name) ? key : element);
        }
        return Words.MAPS_ELEMENTS.test(name)
            ? listOf(this.resultOfCallback())
            : Words.KEEPS_TYPE.test(name)
              ? collection
              : undefined;
    }

    private async ofFunction(): Promise<Value | undefined> {
        const { lookup, unit, call, callee, name } = this;
        const items = await argumentsOf({ unit, opener: call.opener });
        const argument = (index: number): WrittenType =>
            this.inferred(`argument ${index}`, () => lookup.types.ofSpan(unit, items[index]));
        const looped = (index: number): WrittenType =>
            this.inferred(`each of ${index}`, async () =>
                loopElementOf(lookup, unit, await lookup.types.ofSpan(unit, items[index]))
            );
        const owner = callee.object?.form === 'name' ? callee.object.name : '';
        if (Words.KEEPS_ARGUMENT.test(name) || (name === 'new' && Words.TRANSPARENT.test(owner))) {
            return lookup.types.ofWritten(argument(0));
        }
        if (Words.WRAPS_ARGUMENT.test(name) || (/^(?:new|of)$/.test(name) && Words.WRAPPER.test(owner))) {
            const content = call.typeArguments ? { text: call.typeArguments, unit, at: call.start } : argument(0);
            return builtInValue(owner || name, { content });
        }
        if (Words.COLLECTS_ARGUMENT.test(name) || Words.LISTS_ARGUMENTS.test(name)) {
            return listOf(Words.COLLECTS_ARGUMENT.test(name) ? looped(0) : argument(0));
        }
        switch (name) {
            case 'enumerate':
            case 'zip': {
                const parts =
                    name === 'zip'
                        ? items.map((_, index) => looped(index))
                        : [this.inferred('position', () => builtInValue('int')), looped(0)];
                return listOf(this.inferred('pair', () => builtInValue('tuple', { items: parts })));
            }
            case 'values':
                return listOf((await lookup.types.ofWritten(argument(0))).element);
            case 'next':
                return lookup.types.ofWritten(looped(0));
            case 'cast':
                return lookup.types.ofWritten({
                    text: (await unit.code()).source.slice(items[0]?.start, items[0]?.end ?? 0),
                    unit,
                    at: call.start
                });
            case 'type':
                return { ...(await lookup.types.ofWritten(argument(0))), isType: true };
            default:
                return undefined;
        }
    }

    /** A library cannot name the tree's types, so its result is its own, unless it hands back something that it was given. */
    private otherwise(receiver: Value | undefined): Value {
        const { name, unit, outside } = this;
        const { hasDynamicMembers, hasNamedResults, hasFlatNames } = unit.conventions;
        const type = Words.PLAIN_RESULTS.find(([pattern]) => pattern.test(name))?.[1];
        if (type) {
            return builtInValue(type);
        }
        if (receiver && receiver.containers.length > 0 && /^(?:clone|to_owned|default|valueOf|_replace)$/.test(name)) {
            return { ...receiver, isType: false };
        }
        if (receiver?.isType && name === 'values' && receiver.containers.length > 0) {
            return listOf(this.inferred('each', () => ({ ...receiver, isType: false })));
        }
        if (hasDynamicMembers && (Words.GIVES_ANYTHING.test(name) || (receiver && Words.GIVES_ELEMENT.test(name)))) {
            return UNKNOWN;
        }
        const isConstructor = /^[A-Z]/.test(name) && hasDynamicMembers;
        const isOwn =
            hasNamedResults ||
            hasFlatNames ||
            isConstructor ||
            (!receiver && outside.isBuiltIn && hasDynamicMembers) ||
            (receiver?.outside?.owner && !receiver.typeArguments?.length && !receiver.element && !hasDynamicMembers);
        const isText = /^str(?:ing)?$/i.test(receiver?.outside?.owner ?? '');
        const owner = isConstructor ? name : isText && Words.KEEPS_TEXT.test(name) ? 'string' : undefined;
        return { containers: [], outside: { ...outside, owner, certainty: isOwn || isText ? outside.certainty : 'possible' } };
    }

    private resultOfCallback(): WrittenType {
        const { lookup, unit, call } = this;
        return this.inferred('callback', async () => {
            const [first] = await argumentsOf({ unit, opener: call.opener });
            const callback = await lookup.types.ofSpan(unit, first);
            return callback.isType
                ? { ...callback, isType: false }
                : contentOf(lookup, await lookup.types.ofWritten(callback.result));
        });
    }

    private inferred(label: string, infer: () => Value | Promise<Value>): WrittenType {
        return inferred(this.unit, this.call.opener, label, infer);
    }
}

function listOf(element: WrittenType | undefined): Value {
    return builtInValue('List', { element });
}

/** The result of a call whose callee is defined outside the tree. */
export async function resultOfLibraryCall(
    lookup: LookupContext,
    unit: SourceUnit,
    call: CallExpression,
    callee: NameExpression,
    outside: Outside
): Promise<Value> {
    const result = await new LibraryCall(lookup, unit, call, callee, outside).result();
    return isKnown(result) ? result : UNKNOWN;
}
