import { Local } from '@ecb/tags';
import { TAKES_ELEMENT, VISITS_CONTENT, VISITS_ELEMENTS } from '../common-words';
import { LookupContext } from '../lookup-context';
import { localMeaning, tagMeaning, UNKNOWN, Value } from '../meaning';
import { expressionBefore, typeBeforeBraces } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { callAround, CallSite } from '../text/statement';

/** The type that the surrounding code expects of the value that starts at an offset, such as that of a parameter. */
export async function expectedAt(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Value> {
    const { types } = lookup;
    const code = await unit.code();
    const end = code.skipBack(offset);
    const before = code.text[end - 1];
    const closer = code.text[offset] === '{' ? code.itemsIn(offset).closer : undefined;
    const cast =
        closer === undefined ? undefined : /^\s+(?:as|satisfies) ([\w.]+)/.exec(code.text.slice(closer + 1, closer + 100))?.[1];
    const named = code.text[offset] === '{' ? typeBeforeBraces(code, offset) : undefined;
    if (named || (cast && cast !== 'const')) {
        return types.of(unit, named ?? { form: 'typed', start: offset, type: cast as string });
    }
    if (code.wordBefore(offset) === 'return') {
        const tag = unit.tagsAround(offset).findLast(each => each.kind === 'function');
        return types.ofWritten(tag?.type ? { text: tag.type, unit, at: unit.nameOffsetOf(tag) } : undefined);
    }
    if (before === '=' || before === ':') {
        const declared = before === '=' ? await declaredBefore(lookup, unit, offset) : undefined;
        return declared ?? types.of(unit, expressionBefore(code, end - 1));
    }
    const opener = /[{[(,]/.test(before) ? code.openerAround(offset) : undefined;
    const call = opener !== undefined && code.text[opener] === '(' ? callAround(code, offset) : undefined;
    if (call || opener === undefined || code.text[opener] === '(') {
        return call ? parameterOf(lookup, unit, call) : UNKNOWN;
    }
    return types.after(await types.of(unit, { form: 'initialized', start: opener }), ['element']);
}

/** The type of a parameter that an anonymous function declares without one, as `item` in `items.map(item => …)`. */
export async function parameterOfCallback(
    lookup: LookupContext,
    unit: SourceUnit,
    { start, index }: NonNullable<Local['callback']>
): Promise<Value> {
    const { types } = lookup;
    const code = await unit.code();
    const callee = /[(,]/.test(code.characterBefore(start)) ? callAround(code, start)?.callee : undefined;
    if (callee?.form === 'name' && callee.object) {
        const receiver = await types.of(unit, callee.object);
        const isCompared = /sort/i.test(callee.name);
        if (receiver.element && VISITS_ELEMENTS.test(callee.name) && (index === 0 || isCompared)) {
            return types.ofWritten(receiver.element);
        }
        if (VISITS_CONTENT.test(callee.name) && index === 0) {
            return receiver;
        }
    }
    const expected = await expectedAt(lookup, unit, start);
    // An event is usually a function that takes a listener, and its type argument is the type of what the listener receives.
    const event = callee && expected === UNKNOWN ? await types.of(unit, callee) : undefined;
    return types.ofWritten((event?.result ? undefined : (event ?? expected))?.typeArguments?.[index]);
}

async function parameterOf(lookup: LookupContext, unit: SourceUnit, { callee, index }: CallSite): Promise<Value> {
    const [first] = callee.form === 'name' ? (await lookup.names.of(unit, callee)).items : [];
    const called = first && (await lookup.detailed(first));
    const tag = called?.tag?.kind === 'type' ? called.tag.children?.find(each => each.specifier === 'constructor') : called?.tag;
    const text = tag?.parameters?.at(Math.min(index, tag.parameters.length - 1))?.type;
    if (text && tag && called?.unit) {
        const { unit: home, bindings } = called;
        const value = await lookup.types.ofWritten({ text, unit: home, at: home.nameOffsetOf(tag), bindings });
        return tag.parameters?.at(-1)?.name.startsWith('...') && index >= tag.parameters.length - 1
            ? lookup.types.after(value, ['element'])
            : value;
    }
    const receiver = callee.form === 'name' && callee.object ? await lookup.types.of(unit, callee.object) : UNKNOWN;
    return receiver.element && callee.form === 'name' && TAKES_ELEMENT.test(callee.name)
        ? lookup.types.ofWritten(receiver.element)
        : UNKNOWN;
}

/**
 * The declared type of the variable whose first value starts at an offset. If it has no other type than that value's, the type is
 * unknown.
 */
async function declaredBefore(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Value | undefined> {
    const local = (await unit.scopesAt(offset)).locals.find(each => each.value?.start === offset && !each.steps);
    const tag = unit.tagsAround(offset).findLast(each => unit.nameOffsetOf(each) < offset);
    const isInside = tag?.kind === 'variable' && ((await unit.code()).openerAround(offset) ?? -1) < unit.nameOffsetOf(tag);
    const meaning = local ? localMeaning(unit, local) : isInside ? tagMeaning(unit, tag, 'file') : undefined;
    return meaning && lookup.types.ofMeaning(meaning);
}
