import { Local, Step, Tag } from '@ecb/tags';
import { isByNameAlone, keyOf } from '../../model/definition';
import { isBlock } from '../../model/tag-definitions';
import { shapesOf } from '../../model/type-text';
import { GIVES_ELEMENT, GIVES_RECEIVER, KEEPS_TYPE } from '../common-words';
import { LookupContext } from '../lookup-context';
import { Container, keyOfBindings, Meaning, Meanings, NO_MEANINGS, UNKNOWN, Value, WrittenType } from '../meaning';
import { CallExpression, Expression, expressionIn, NameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { expectedAt, parameterOfCallback } from './expected-types';
import { bindingsFor, typesNamed, valueOfWritten } from './written-types';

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

    private async workedOut(unit: SourceUnit, expression: Expression): Promise<Value> {
        const { start: at } = expression;
        switch (expression.form) {
            case 'name':
                return this.ofName(unit, expression);
            case 'call':
                return this.ofCall(unit, expression);
            case 'element':
                return this.after(await this.of(unit, expression.of), ['element']);
            case 'typed':
                return this.ofWritten({ text: expression.type, unit, at });
            case 'object':
                return { containers: [{ of: 'braces', unit, opener: at, isType: false }] };
            case 'initialized':
                return this.lookup.once(`expected ${unit.path} ${at}`, UNKNOWN, () => expectedAt(this.lookup, unit, at));
            case 'either': {
                const values: Value[] = [];
                for (const option of expression.options) {
                    values.push(await this.of(unit, option));
                }
                return values.find(value => value.containers.length > 0 || value.element) ?? values[0];
            }
            case 'unknown':
                return UNKNOWN;
        }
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
    selfAt(unit: SourceUnit, offset: number): Promise<Value> {
        const isHolder = (tag: Tag): boolean =>
            tag.kind === 'type' || tag.owner !== undefined || (tag.kind === 'variable' && !!tag.children);
        const holder = unit.tagsAround(offset).findLast(isHolder);
        return holder ? this.selfOf(unit, holder) : Promise.resolve(UNKNOWN);
    }

    /** The type that a tag defines. For a member that is defined outside its type, such as `Shape::area`, it is that type. */
    async selfOf(unit: SourceUnit, tag: Tag): Promise<Value> {
        const own: Value = { text: tag.name, containers: [{ of: 'tag', unit, tag }] };
        if (tag.kind === 'type' && !isBlock(tag)) {
            return own;
        }
        const text = tag.owner ?? (isBlock(tag) ? tag.name : undefined);
        const value = text ? await this.ofWritten({ text, unit, at: Math.max(0, unit.spanOf(tag).start - 1) }) : own;
        return isBlock(tag) ? { text, containers: [...value.containers, ...own.containers] } : { ...value, isForeign: false };
    }

    /** The type of a name that has these meanings. For a function, `result` is the type that it returns. */
    async ofMeanings({ items, isClear }: Meanings): Promise<Value> {
        const [first] = items;
        // Among many members of one name the first is only a guess, and no further answer may build on it.
        if (!first || (!isClear && isByNameAlone(first.candidate) && first.candidate.reach === 'member')) {
            return UNKNOWN;
        }
        const isPart = ({ candidate, origin }: Meaning): boolean =>
            candidate.path === first.candidate.path &&
            candidate.scope === first.candidate.scope &&
            origin?.tag === first.origin?.tag;
        const values: Value[] = [];
        for (const meaning of items.filter(isPart).slice(0, 4)) {
            values.push(await this.ofMeaning(await this.lookup.detailed(meaning)));
        }
        const containers = values.flatMap(value => value.containers);
        const value = values.find(each => each.result ?? each.element ?? each.containers.length > 0) ?? values[0];
        return { ...value, containers, isForeign: values.every(each => each.isForeign) };
    }

    ofMeaning(meaning: Meaning): Promise<Value> {
        const key = `value ${keyOf(meaning.candidate)} ${keyOfBindings(meaning.bindings)}`;
        return this.lookup.once(key, UNKNOWN, () => this.declaredBy(meaning));
    }

    /** The type of a part of a value, which the steps reach through its members and elements. */
    async after(start: Value, steps: readonly Step[] = []): Promise<Value> {
        let value = start;
        for (const step of steps) {
            if (step !== 'element') {
                value = await this.ofMeanings({ items: await this.lookup.members.named(value, step.member), isClear: true });
            } else if (value.element) {
                value = await this.ofWritten(value.element);
            } else {
                // With declarators, the type of an array or a pointer is already that of its element.
                value = value.containers.some(each => each.of === 'tag' && each.unit.conventions.hasDeclarators)
                    ? value
                    : UNKNOWN;
            }
        }
        return value;
    }

    private async declaredBy({ candidate, unit, tag, local, property, files, bindings }: Meaning): Promise<Value> {
        if (files || !unit) {
            return files ? { text: candidate.name, containers: [{ of: 'files', files }] } : UNKNOWN;
        }
        const at = unit.offsetAt(candidate);
        const written = candidate.type === undefined ? undefined : { text: candidate.type, unit, at, bindings };
        if (candidate.kind === 'function' && candidate.specifier !== 'getter') {
            return { containers: tag?.children ? [{ of: 'tag', unit, tag }] : [], result: written };
        }
        if (local) {
            return this.ofLocal(unit, local, written);
        }
        if (property && !property.isType) {
            return this.of(unit, expressionIn(await unit.code(), property));
        }
        return tag ? this.ofTag(unit, tag, written) : this.ofWritten(written);
    }

    private async ofLocal(unit: SourceUnit, local: Local, written: WrittenType | undefined): Promise<Value> {
        const { name, at, value, callback, steps, role } = local;
        if (written || value) {
            const whole = written ? await this.ofWritten(written) : await this.of(unit, expressionIn(await unit.code(), value!));
            return this.after(role === 'type' ? { ...whole, isForeign: false } : whole, steps);
        }
        if (callback) {
            return this.after(await parameterOfCallback(this.lookup, unit, callback), steps);
        }
        return unit.conventions.selfWords.includes(name) ? this.selfAt(unit, at) : UNKNOWN;
    }

    private async ofTag(unit: SourceUnit, tag: Tag, written: WrittenType | undefined): Promise<Value> {
        const own: Container = { of: 'tag', unit, tag };
        if (tag.kind === 'module') {
            const files = tag.children ? [] : this.lookup.catalog.modules.submoduleOf(unit.path, tag.name);
            return { text: tag.name, containers: [files.length > 0 ? { of: 'files', files } : own] };
        }
        if (tag.kind === 'type') {
            const aliased = tag.children ? UNKNOWN : await this.ofWritten(written);
            const isAlias = written && !tag.children && !unit.conventions.hasDistinctAliases;
            return isAlias
                ? { ...aliased, text: tag.name }
                : { ...aliased, text: tag.name, containers: [own, ...aliased.containers], isForeign: false };
        }
        if (tag.specifier === 'enumerator' && !tag.children) {
            const parent = unit.parentsOf(tag).at(-1);
            return parent ? this.selfOf(unit, parent) : UNKNOWN;
        }
        const declared = written ? await this.ofWritten(written) : await this.ofInitializer(unit, tag);
        return tag.children ? { ...declared, containers: [own, ...declared.containers], isForeign: false } : declared;
    }

    private async ofInitializer(unit: SourceUnit, tag: Tag): Promise<Value> {
        const code = await unit.code();
        const sign = code.skipForward(unit.offsetAt(tag.selectionRange.end));
        const end = code.skipBack(unit.spanOf(tag).end);
        const span = { start: sign + 1, end: end - Number(code.text[end - 1] === ';') };
        return code.text[sign] === '=' && tag.kind === 'variable' ? this.of(unit, expressionIn(code, span)) : UNKNOWN;
    }

    private async ofName(unit: SourceUnit, expression: NameExpression): Promise<Value> {
        const { name, at, object } = expression;
        const { moduleWords, parentWords, selfWords } = unit.conventions;
        if (moduleWords?.includes(name) && (await unit.code()).text.startsWith('::', at + name.length)) {
            const module = (await unit.code()).text.slice(expression.start, at + name.length);
            const files = this.lookup.catalog.modules.filesOf(unit, module);
            return files.length > 0 ? { text: name, containers: [{ of: 'files', files }] } : UNKNOWN;
        }
        if (!object && parentWords.includes(name)) {
            const all = await this.lookup.members.withAncestors((await this.selfAt(unit, at)).containers);
            const containers = all.filter(({ depth }) => depth === 1).map(({ container }) => container);
            return { text: name, containers, isForeign: containers.length === 0 && all.length > 0 && this.lookup.isComplete };
        }
        const self = !object && selfWords.includes(name) ? await this.selfAt(unit, at) : UNKNOWN;
        if (self.containers.length > 0) {
            return self;
        }
        const meanings = await this.lookup.names.of(unit, expression);
        const [first] = meanings.items;
        if (object && !first?.origin && KEEPS_TYPE.test(name)) {
            return this.of(unit, object);
        }
        return (await this.isFromOutside(unit, expression, meanings))
            ? { containers: [], isForeign: true }
            : this.ofMeanings(meanings);
    }

    /** Whether a name is built into the language or comes from a library. Macros can make any name, but no namespace. */
    private async isFromOutside(unit: SourceUnit, { name, at, object }: NameExpression, { items }: Meanings): Promise<boolean> {
        const { hasPreprocessor, needsImports } = unit.conventions;
        if (!this.lookup.isComplete || !unit.hasScopes) {
            return false;
        }
        if (object) {
            return items.length === 0 && Boolean((await this.of(unit, object)).isForeign);
        }
        const first = items[0]?.candidate;
        if (first?.specifier === 'import') {
            return items.length === 1 || !needsImports;
        }
        if (needsImports) {
            return (!first || isByNameAlone(first)) && (await unit.scopesAt(at)).imports.length > 0;
        }
        return !first && (hasPreprocessor ? (await unit.code()).text.startsWith('::', at + name.length) : /^\p{Lu}/u.test(name));
    }

    private async ofCall(unit: SourceUnit, { callee, typeArguments, start: at }: CallExpression): Promise<Value> {
        if (callee.form === 'name' && callee.name === 'super' && !callee.object) {
            return this.of(unit, callee);
        }
        const [first] = callee.form === 'name' ? (await this.lookup.names.of(unit, callee)).items : [];
        if (callee.form === 'name' && callee.object && first?.candidate.reason !== 'receiver') {
            const receiver = await this.of(unit, callee.object);
            if (receiver.element && GIVES_ELEMENT.test(callee.name)) {
                return this.ofWritten(receiver.element);
            }
            if (KEEPS_TYPE.test(callee.name) || (receiver.containers.length > 0 && GIVES_RECEIVER.test(callee.name))) {
                return receiver;
            }
        }
        const isNew = (await unit.code()).wordBefore(at) === 'new';
        if (callee.form === 'name' && (isNew || first?.candidate.kind === 'type')) {
            const name = (await unit.code()).text.slice(at, callee.at + callee.name.length);
            return this.ofWritten({ text: typeArguments ? `${name}<${typeArguments}>` : name, unit, at });
        }
        const { result } = await this.of(unit, callee);
        const located = first && result && typeArguments ? await this.lookup.detailed(first) : undefined;
        const bindings =
            located?.unit && located.tag && (await bindingsFor(located.unit, located.tag, typeArguments!, { unit, at }));
        const bound = result && bindings && { ...result, bindings: new Map([...(result.bindings ?? []), ...bindings]) };
        return this.ofWritten(bound ?? result);
    }
}
