import { Span, Step, Tag } from '@ecb/tags';
import { keyOf } from '../../model/definition';
import { isBlock } from '../../model/tag-definitions';
import { closerIn, shapesOf } from '../../model/type-text';
import { LookupContext } from '../lookup-context';
import {
    builtInValue,
    inferred,
    isKnown,
    keyOfBindings,
    Meaning,
    Meanings,
    NO_MEANINGS,
    unionOf,
    UNKNOWN,
    Value,
    WrittenType
} from '../meaning';
import { Expression, itemsOfCollection, NameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { expressionIn } from '../text/whole-expression';
import { resultOfCall } from './call-results';
import { resultOfFunction, typeDeclaredBy, typeOfLocal } from './declared-types';
import { expectedAt } from './expected-types';
import { BOXED_NUMBER, COMPONENT_MEMBERS, HOLDS_ANYTHING } from './library-words';
import { narrowed } from './narrowing';
import { contentOf, elementOf, inheriting, itemOf, memberOf, receiverOf, stepInto } from './value-parts';
import { typesNamed, valueOfWritten } from './written-types';

/** Of the definitions that a name may mean, only so many add to its type. */
const MAX_ALTERNATIVES = 4;

/** Works out the types of expressions from declarations. Where those say nothing, it does not guess. */
export class Typing {
    /** Each call in a chain asks for the type of its receiver several times. Without this cache, that takes exponential time. */
    private readonly known = new WeakMap<Expression, Value>();

    constructor(private readonly lookup: LookupContext) {}

    async of(unit: SourceUnit, expression: Expression): Promise<Value> {
        let value = this.known.get(expression);
        if (!value) {
            this.known.set(expression, (value = await this.workedOut(unit, expression)));
        }
        return value;
    }

    /** The type of the expression that fills a span. */
    async ofSpan(unit: SourceUnit, span: Span | undefined): Promise<Value> {
        const work = async (): Promise<Value> => this.of(unit, expressionIn(await unit.code(), span!));
        return span ? this.lookup.once(`span ${unit.path} ${span.start} ${span.end}`, UNKNOWN, work) : UNKNOWN;
    }

    ofWritten(written: WrittenType | undefined): Promise<Value> {
        return written ? valueOfWritten(this.lookup, written) : Promise.resolve(UNKNOWN);
    }

    /** The definitions of the name that a type is written with. */
    meaningsOfWritten(written: WrittenType): Promise<Meanings> {
        const [shape] = shapesOf(written.text, written.unit.conventions);
        return shape && !shape.form ? typesNamed(this.lookup, shape, written) : Promise.resolve(NO_MEANINGS);
    }

    /** The type of `this` at an offset. */
    async selfAt(unit: SourceUnit, offset: number): Promise<Value> {
        const isHolder = (tag: Tag): boolean =>
            tag.kind === 'type' ||
            tag.owner !== undefined ||
            (tag.kind === 'variable' && !!tag.children && !unit.conventions.hasImplicitSelf);
        const around = await unit.allTagsAround(offset);
        const declared = around.findLast(({ parameters }) => parameters?.[0]?.name === 'this');
        // An arrow function has the `this` of the code around it.
        const isArrow = (tag: Tag | undefined): boolean =>
            tag?.kind === 'function' &&
            /^\s*[:=](?!\s*(?:async\s+)?function\b)/.test(
                unit.source.text.slice(unit.offsetAt(tag.selectionRange.end), unit.offsetAt(tag.selectionRange.end) + 40)
            );
        const isSkipped = (tag: Tag, index: number): boolean =>
            tag.kind !== 'type' &&
            Boolean(unit.conventions.hasUntypedLiterals) &&
            (tag.kind === 'function' ? isArrow(tag) : !around[index + 1] || isArrow(around[index + 1]));
        const holder = around.findLast((tag, index) => isHolder(tag) && !isSkipped(tag, index));
        if (declared?.parameters?.[0].type && (!holder || around.indexOf(declared) > around.indexOf(holder))) {
            return this.ofWritten({ text: declared.parameters[0].type, unit, at: unit.offsetAt(declared.selectionRange.end) });
        }
        return holder ? this.selfOf(unit, holder) : UNKNOWN;
    }

    /** The type that a tag defines. For a member that is defined outside its type, such as `Shape::area`, it is that type. */
    async selfOf(unit: SourceUnit, tag: Tag): Promise<Value> {
        const own: Value = { text: tag.name, containers: [{ of: 'tag', unit, tag }] };
        const text = isBlock(tag) ? tag.name : tag.kind === 'type' ? undefined : tag.owner;
        if (!text) {
            return tag.kind === 'variable'
                ? {
                      ...own,
                      otherwise: await this.ofMeaning({ candidate: { ...unit.definitionOf(tag), reason: 'file' }, unit, tag })
                  }
                : own;
        }
        // In `impl<T: Draw> Frame<T>`, the block's own type parameters say what the type's stand for.
        const nameEnd = unit.offsetAt(tag.selectionRange.end);
        const rest = isBlock(tag) ? unit.source.text.slice(nameEnd, nameEnd + 200) : '';
        const value = await this.ofWritten(
            rest.startsWith('<')
                ? { text: text + rest.slice(0, closerIn(rest, 0) + 1), unit, at: unit.nameOffsetOf(tag) }
                : { text, unit, at: Math.max(0, unit.spanOf(tag).start - 1) }
        );
        return value.containers.length > 0 || !isBlock(tag)
            ? { ...value, outside: undefined }
            : { ...own, outside: value.outside };
    }

    /** The type of `super` at an offset. */
    async parentsAt(unit: SourceUnit, offset: number): Promise<Value> {
        const self = await this.selfAt(unit, offset);
        const parents = (await this.lookup.members.withAncestors(self.containers)).filter(({ depth }) => depth > 0);
        const [outer] = await this.lookup.members.outsideParentsOf(self);
        // The parents are searched one after the other, and are no union.
        const last: Value = {
            containers: [],
            outside: outer?.outside ?? (self.containers.length > 0 ? builtInValue('object').outside : undefined)
        };
        const chain = parents
            .filter(({ depth }) => depth === 1)
            .reduceRight((otherwise: Value, { container }) => ({ containers: [container], otherwise }), last);
        return { ...chain, outside: last.outside };
    }

    /** The type of a name that has these meanings. For a function, `result` is the type that it returns. */
    async ofMeanings({ items, isClear, doubt, outside }: Meanings): Promise<Value> {
        const [first] = items;
        // Among many members of one name the first is only a guess, and no further answer may build on it.
        if (!first || (doubt === 'guess' && (outside || (items.length > 1 && first.candidate.reach === 'member')))) {
            return outside ? { containers: [], outside: { ...outside, owner: undefined } } : UNKNOWN;
        }
        const isPart = ({ candidate }: Meaning): boolean =>
            !doubt &&
            (isClear ? candidate.path === first.candidate.path : true) &&
            (!candidate.prototype || candidate === first.candidate);
        const values: Value[] = [];
        const detailed = await this.lookup.allDetailed(
            items.slice(0, MAX_ALTERNATIVES).filter((each, index) => index === 0 || isPart(each) || doubt === 'overloads')
        );
        for (const meaning of doubt ? detailed.slice(0, 1) : detailed) {
            values.push(await this.ofMeaning(meaning));
        }
        const isAgreed =
            doubt === 'overloads' && detailed.every(({ candidate }) => candidate.type === detailed[0].candidate.type);
        return inheriting(unionOf(values), { isGuess: doubt !== undefined && !isAgreed });
    }

    ofMeaning(meaning: Meaning): Promise<Value> {
        const key = `value ${keyOf(meaning.candidate)} ${keyOfBindings(meaning.bindings)}`;
        return this.lookup.once(key, UNKNOWN, () => typeDeclaredBy(this.lookup, meaning));
    }

    /** The type of a part of a value, which the steps reach through its members and elements. */
    async after(unit: SourceUnit, start: Value, steps: readonly Step[] = []): Promise<Value> {
        let value = start;
        for (const step of steps) {
            value = await stepInto(this.lookup, unit, value, step);
        }
        return value;
    }

    private async workedOut(unit: SourceUnit, expression: Expression): Promise<Value> {
        const { lookup } = this;
        const { start: at } = expression;
        const later = (span: Span | undefined): WrittenType =>
            inferred(unit, span?.start ?? at, `value to ${span?.end}`, () => this.ofSpan(unit, span));
        switch (expression.form) {
            case 'name':
                return narrowed(lookup, unit, expression, await this.ofName(unit, expression));
            case 'call':
                return resultOfCall(lookup, unit, expression);
            case 'element':
                return this.ofElement(unit, await this.of(unit, expression.of), expression.index);
            case 'typed':
                return this.ofWritten({ text: expression.type, unit, at });
            case 'literal':
                return builtInValue(
                    expression.type,
                    expression.type === 'string' && unit.conventions.hasDeclarators ? { text: 'char *' } : undefined
                );
            case 'object':
                return unit.conventions.hasCollectionLiterals
                    ? this.ofDictionary(unit, at, later)
                    : { containers: [{ of: 'braces', unit, opener: at, isType: false }] };
            case 'list':
                return builtInValue('array', {
                    element: inferred(unit, at, 'items', async () => unionOf(await this.ofSpans(unit, expression.items)))
                });
            case 'tuple':
                return builtInValue('tuple', { items: expression.items.map(later) });
            case 'function':
                return { containers: [], result: await this.resultOfLiteral(unit, expression) };
            case 'initialized':
                return lookup.once(`expected ${unit.path} ${at}`, UNKNOWN, () => expectedAt(lookup, unit, at));
            case 'attributes': {
                const component = await this.of(unit, expression.of);
                const [parent] = await lookup.members.outsideParentsOf(component);
                return component.containers.length === 0 && component.outside && !component.typeArguments?.length
                    ? component
                    : this.ofWritten((parent ?? component).typeArguments?.[0]);
            }
            case 'content':
                return contentOf(lookup, await this.of(unit, expression.of));
            case 'address': {
                const value = await this.of(unit, expression.of);
                return unit.conventions.hasDeclarators ? { ...value, indirections: (value.indirections ?? 0) + 1 } : value;
            }
            case 'arithmetic':
                return this.ofArithmetic(await this.ofSpans(unit, expression.operands));
            case 'either':
                return unionOf(await this.ofSpans(unit, expression.options));
            case 'unknown':
                return UNKNOWN;
        }
    }

    private async ofSpans(unit: SourceUnit, spans: readonly Span[]): Promise<Value[]> {
        const values: Value[] = [];
        for (const span of spans.slice(0, 2 * MAX_ALTERNATIVES)) {
            values.push(await this.ofSpan(unit, span));
        }
        return values;
    }

    /** A text or a pointer among the operands decides, and otherwise the widest number. An operator of a class mostly keeps its type. */
    private ofArithmetic(operands: Value[]): Value {
        const named = (pattern: RegExp): Value | undefined => operands.find(({ outside }) => pattern.test(outside?.owner ?? ''));
        const decisive =
            named(/^str(?:ing)?$/i) ??
            operands.find(({ indirections }) => indirections) ??
            named(/^double$/) ??
            named(/^float$/) ??
            named(/^long$/);
        const isSmall = /^(?:char|byte|short)$/.test(operands[0].outside?.owner ?? '');
        return (
            decisive ??
            (isSmall
                ? builtInValue('int')
                : inheriting(operands[0], { isGuess: !operands.every(isKnown) || operands[0].containers.length > 0 }))
        );
    }

    private async ofElement(unit: SourceUnit, value: Value, index: string): Promise<Value> {
        const isSlice = /^[^?]*(?:(?<!:):(?!:)|\.\.)/.test(index);
        if (isSlice || (value.isType && !unit.conventions.hasDeclarators) || (value.result && value.containers.length === 0)) {
            return value;
        }
        return /^\d+$/.test(index) && value.items
            ? itemOf(this.lookup, unit, value, Number(index))
            : elementOf(this.lookup, value);
    }

    private async ofDictionary(unit: SourceUnit, opener: number, later: (span: Span | undefined) => WrittenType): Promise<Value> {
        const code = await unit.code();
        const [first] = itemsOfCollection(code, opener);
        const colon = first ? first.start + code.outerTextOf(first).indexOf(':') : -1;
        return !first || colon < first.start
            ? builtInValue('dict', { element: later(first) })
            : builtInValue('dict', {
                  key: later({ start: first.start, end: colon }),
                  element: later({ start: colon + 1, end: first.end })
              });
    }

    /** The result of an anonymous function: the type that follows its parameters, or else that of what it returns. */
    private async resultOfLiteral(unit: SourceUnit, span: Span): Promise<WrittenType> {
        const code = await unit.code();
        const head = /^[\w\s]*(?:\[ *\])?\( *\)\s*(?:(?::|->)\s*(\S[^]*?)\s*(?:=>|\{ *\}$)|([\w*[(][^]*?)\s*\{ *\}$)/d.exec(
            code.outerTextOf(span)
        );
        const [start, end] = head?.indices?.[1] ?? head?.indices?.[2] ?? [];
        const isWritten = start !== undefined && !(unit.conventions.hasThinLambdas && head?.[1]);
        return isWritten
            ? { text: code.text.slice(span.start + start, span.start + end!), unit, at: span.start + start }
            : resultOfFunction(this.lookup, unit, span);
    }

    private async ofName(unit: SourceUnit, expression: NameExpression): Promise<Value> {
        const { lookup } = this;
        const { name, at, object } = expression;
        const { moduleWords, parentWords, selfWords, hasInlineModules, hasDeclarators } = unit.conventions;
        const { text } = await unit.code();
        const startsPath = hasInlineModules && text.startsWith('::', at + name.length);
        if (startsPath && moduleWords?.includes(name)) {
            return lookup.imports.moduleAt(unit, at, text.slice(expression.start, at + name.length).split(/\s*::\s*/));
        }
        if (!object && parentWords.includes(name)) {
            return this.parentsAt(unit, at);
        }
        const self = !object && selfWords.includes(name) ? await this.selfAt(unit, at) : UNKNOWN;
        if (self.containers.length > 0) {
            const isType =
                /^(?:cls|Self)$/.test(name) ||
                (await unit.allTagsAround(at)).some(
                    tag =>
                        tag.kind === 'function' && /\bstatic\b/.test(text.slice(unit.spanOf(tag).start, unit.nameOffsetOf(tag)))
                );
            return { ...self, isType, isSelf: true, indirections: hasDeclarators ? 1 : undefined };
        }
        if (!object && name === 'this' && selfWords.includes(name)) {
            return self;
        }
        if (object && name === 'class') {
            return builtInValue('Class', {
                typeArguments: [inferred(unit, at, 'class', async () => ({ ...(await this.of(unit, object)), isType: false }))]
            });
        }
        if (object && /^(?:this|__class__|prototype)$/.test(name)) {
            return { ...(await this.of(unit, object)), isType: name === '__class__' };
        }
        const meanings = await lookup.names.of(unit, expression);
        const [first] = meanings.items;
        if (startsPath && !object && !first) {
            return lookup.imports.moduleAt(unit, at, [name]);
        }
        if (object && meanings.outside && (!first || meanings.doubt === 'guess')) {
            return this.ofLibraryMember(unit, expression, meanings);
        }
        if (first?.local?.later && first.local.role !== 'attribute' && first.unit === unit) {
            return lookup.once(`local ${unit.path} ${at}`, UNKNOWN, () => typeOfLocal(lookup, unit, first.local!, undefined, at));
        }
        const value = await this.ofMeanings(meanings);
        // The name of a library's type, as in `Files.exists()`, says which type its members belong to.
        return meanings.outside && value.outside && /^(?:[A-Z]\w*[a-z]|window$)/.test(name)
            ? { ...value, isType: true, outside: { ...value.outside, owner: name } }
            : value;
    }

    private async ofLibraryMember(unit: SourceUnit, expression: NameExpression, { outside }: Meanings): Promise<Value> {
        const receiver = await receiverOf(this.lookup, unit, expression);
        const { name } = expression;
        if (receiver.items || (receiver.content && /^(?:value|Value|Result)$/.test(name))) {
            return receiver.items ? memberOf(this.lookup, unit, receiver, name) : contentOf(this.lookup, receiver);
        }
        if (receiver.element && /^(?:length|Length|Count|Values)$/.test(name)) {
            return name === 'Values' ? builtInValue('List', { element: receiver.element }) : builtInValue('int');
        }
        const [parent] = COMPONENT_MEMBERS.includes(name) ? await this.lookup.members.outsideParentsOf(receiver) : [];
        if (parent?.typeArguments?.[COMPONENT_MEMBERS.indexOf(name)]) {
            return this.ofWritten(parent.typeArguments[COMPONENT_MEMBERS.indexOf(name)]);
        }
        if (receiver.isType && BOXED_NUMBER.test(receiver.outside?.owner ?? '') && /^[A-Z]/.test(name)) {
            return builtInValue(receiver.outside!.owner!.toLowerCase().replace(/eger|acter/, ''));
        }
        const isOpen =
            Boolean(receiver.typeArguments?.length) ||
            (unit.conventions.hasDynamicMembers && (HOLDS_ANYTHING.test(name) || receiver.containers.length > 0));
        return {
            containers: [],
            outside: { ...outside!, owner: undefined, certainty: isOpen ? 'possible' : outside!.certainty }
        };
    }
}
