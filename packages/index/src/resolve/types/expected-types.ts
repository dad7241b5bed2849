import { Local } from '@ecb/tags';
import { SELF_PARAMETER } from '../common-words';
import { LookupContext } from '../lookup-context';
import { certainly, isKnown, localMeaning, Meaning, Meanings, tagMeaning, UNKNOWN, Value } from '../meaning';
import { constructorsOf } from '../names/constructors';
import { CodeText } from '../text/code-text';
import { expressionBefore, typeBeforeBraces } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { callAround, callAt, CallSite } from '../text/statement';
import { bindingsFromArguments } from './generics';
import { FOLDS_ELEMENTS, TAKES_ELEMENT, VISITS_ELEMENTS } from './library-words';
import { collectionOf, contentOf, elementOf, loopElementOf, receiverOf } from './value-parts';

/** The answer for a place where the code expects no type, as opposed to one that ECB cannot work out. */
export const UNCONSTRAINED: Value = { containers: [] };

/** The type that the surrounding code expects of the value that starts at an offset, such as that of a parameter. */
export async function expectedAt(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Value> {
    const { types } = lookup;
    const code = await unit.code();
    const end = code.skipBack(offset);
    const before = code.text[end - 1];
    const closer = code.text[offset] === '{' || code.text[offset] === '[' ? code.itemsIn(offset).closer : undefined;
    const cast =
        closer === undefined
            ? undefined
            : /^\s+(?:as|satisfies) (?!const\b)([\w.]+(?:<[^;]*?>)?(?:\[\])?)/.exec(
                  code.text.slice(closer + 1, closer + 200)
              )?.[1];
    const prefixed = code.conventions.hasUntypedLiterals ? code.angleBefore(end) : undefined;
    const named = code.text[offset] === '{' ? typeBeforeBraces(code, offset) : undefined;
    if (named || cast || prefixed !== undefined) {
        const value = await types.of(
            unit,
            named ?? { form: 'typed', start: offset, type: cast ?? code.text.slice(prefixed! + 1, end - 1) }
        );
        // In `Point origin{ .x = 1 }`, the word before the braces is the variable.
        return named && !isKnown(value) && code.conventions.hasDeclarators ? types.of(unit, expressionBefore(code, end)) : value;
    }
    if (code.text[offset] === '{' && code.wordBefore(offset) === 'new') {
        return { containers: [{ of: 'braces', unit, opener: offset, isType: false }] };
    }
    if (code.wordBefore(offset) === 'return' || code.text.endsWith('=>', end)) {
        return expectedResult(lookup, unit, offset);
    }
    const outcome = startOfOutcomes(code, end);
    if (outcome !== undefined) {
        return expectedAt(lookup, unit, outcome);
    }
    if (before === '&' || code.text.endsWith('...', end)) {
        return before === '&' ? expectedAt(lookup, unit, end - 1) : initializedAround(lookup, unit, offset);
    }
    if (before === '=' || before === ':') {
        return (before === '=' ? await declaredBefore(lookup, unit, offset) : undefined) ?? targetBefore(lookup, unit, end - 1);
    }
    const opener = /[{[(,]/.test(before) || code.conventions.hasPreprocessor ? code.openerAround(offset) : undefined;
    if (opener === undefined) {
        return UNKNOWN;
    }
    if (code.text[opener] !== '(') {
        return partExpectedIn(lookup, unit, opener, offset);
    }
    const call = callAt(code, opener, offset);
    return call ? parameterOf(lookup, unit, call) : expectedAt(lookup, unit, opener);
}

/** Where the expression starts of which a value is one outcome, as in `a ? b : value` or `a ?? value`. */
function startOfOutcomes(code: CodeText, end: number): number | undefined {
    let [start, isOutcome] = [undefined as number | undefined, /(?:\?|\|\||&&)$/.test(code.text.slice(end - 2, end))];
    if (isOutcome || code.text[end - 1] === ':') {
        let colons = 0;
        code.walkBack(end, (character, at) => {
            const isConditional = character === '?' && !/[?.:]/.test(code.text[at + 1]) && code.text[at - 1] !== '?';
            isOutcome ||= isConditional;
            colons += character === ':' ? 1 : isConditional ? -1 : 0;
            const isAssignment = character === '=' && !/[=!<>]/.test(code.text[at - 1]) && code.text[at + 1] !== '=';
            const ends =
                /[({[,;]/.test(character) ||
                isAssignment ||
                (character === ':' && isOutcome && colons > 0 && at < end - 1) ||
                (character === 'n' && code.text.endsWith('return ', at + 2));
            start = ends ? code.skipForward(at + (code.text[at + 1] === '>' ? 2 : 1)) : undefined;
            return ends;
        });
    }
    return isOutcome && start !== undefined && start < end ? start : undefined;
}

function initializedAround(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Value> {
    return unit.code().then(code => lookup.types.of(unit, { form: 'initialized', start: code.openerAround(offset) ?? 0 }));
}

/** The type of what stands before the `=` or `:` at an offset: a variable, a member, or a key of the collection around it. */
async function targetBefore(lookup: LookupContext, unit: SourceUnit, sign: number): Promise<Value> {
    const code = await unit.code();
    const target = expressionBefore(code, sign);
    const isKey = code.text[sign] === ':' || target.form === 'list';
    const outer = isKey ? await initializedAround(lookup, unit, sign) : UNKNOWN;
    if (outer === UNCONSTRAINED || (isKey && (outer.element || outer.indirections))) {
        return outer === UNCONSTRAINED ? outer : elementOf(lookup, outer);
    }
    const value = await lookup.types.of(unit, target);
    const isItself = value.containers.some(
        each => each.of === 'braces' && each.unit === unit && each.opener === code.skipForward(sign + 1)
    );
    return isItself ? UNCONSTRAINED : value;
}

/** The type of an item without a key: an element of a collection, or the field of a struct at that position. */
async function partExpectedIn(lookup: LookupContext, unit: SourceUnit, opener: number, offset: number): Promise<Value> {
    const outer = await lookup.types.of(unit, { form: 'initialized', start: opener });
    if (outer === UNCONSTRAINED || outer.element || outer.indirections || !unit.conventions.hasDeclarators) {
        return outer === UNCONSTRAINED ? outer : elementOf(lookup, outer);
    }
    const index = (await unit.code()).itemsIn(opener).items.findIndex(({ end }) => end > offset);
    return lookup.types.after(unit, outer, [{ member: String(index) }]);
}

/** The field that an item without a designator initializes, as `my_read` does in `struct ops mine = { my_open, my_read };`. */
export async function memberAtPosition(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Meanings | undefined> {
    const code = await unit.code();
    const opener = unit.conventions.hasDeclarators ? code.openerAround(offset) : undefined;
    const [own] =
        opener !== undefined && code.text[opener] === '{'
            ? (await lookup.types.of(unit, { form: 'initialized', start: opener })).containers
            : [];
    const index = own?.of === 'tag' ? code.itemsIn(opener!).items.findIndex(({ end }) => end > offset) : -1;
    const field = own?.of === 'tag' ? own.tag.children?.filter(({ kind }) => kind === 'variable')[index] : undefined;
    return own?.of === 'tag' && field ? certainly(tagMeaning(own.unit, field, 'receiver')) : undefined;
}

/** The type that the function around an offset is to return. */
async function expectedResult(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Value> {
    const { returning = [] } = await unit.scopesAt(offset);
    const own = returning.findLast(({ results }) => results.some(({ start, end }) => start <= offset && offset < end));
    const tag = (await unit.allTagsAround(offset)).findLast(each => each.kind === 'function');
    if (tag && (!own || unit.spanOf(tag).end <= own.end + 1)) {
        const at = unit.offsetAt(tag.selectionRange.end);
        return tag.type
            ? contentOf(lookup, await lookup.types.ofWritten({ text: tag.type, unit, at }))
            : unit.parentsOf(tag).at(-1)?.kind === 'variable'
              ? UNKNOWN
              : UNCONSTRAINED;
    }
    const { result } = own ? await lookup.types.ofSpan(unit, own) : UNKNOWN;
    const expected = !own
        ? UNKNOWN
        : result && !result.infer
          ? { ...UNKNOWN, result }
          : await expectedAt(lookup, unit, own.start);
    return expected === UNCONSTRAINED ? expected : contentOf(lookup, await lookup.types.ofWritten(expected.result));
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
    const meanings = callee?.form === 'name' ? await lookup.names.of(unit, callee) : undefined;
    if (callee?.form === 'name' && callee.object && meanings?.outside) {
        const receiver = await collectionOf(lookup, await receiverOf(lookup, unit, callee));
        const position = FOLDS_ELEMENTS.test(callee.name)
            ? 1
            : /sort/i.test(callee.name)
              ? index
              : VISITS_ELEMENTS.test(callee.name)
                ? 0
                : -1;
        if (receiver.key && position === 0 && /^forEach$/.test(callee.name)) {
            // A map passes its value first where arrays pass their element first.
            return types.ofWritten((index === 0) === Boolean(unit.conventions.hasListLiterals) ? receiver.element : receiver.key);
        }
        if (position === index && (receiver.element || receiver.content)) {
            return receiver.content ? contentOf(lookup, receiver) : loopElementOf(lookup, unit, receiver);
        }
    }
    const expected = await expectedAt(lookup, unit, start);
    // An event is usually a function that takes a listener, and its type argument is the type of what the listener receives.
    const event =
        callee && !isKnown(expected) && meanings?.items[0]?.candidate.kind !== 'type' && code.wordBefore(callee.start) !== 'new'
            ? await types.of(unit, callee)
            : undefined;
    const method = expected.result ? undefined : await onlyMethodOf(lookup, expected);
    const value = await types.ofWritten((event?.result ? undefined : (method ?? event ?? expected))?.typeArguments?.[index]);
    const isFromLibrary = !isKnown(value) && meanings?.outside && callee?.form === 'name' && !VISITS_ELEMENTS.test(callee.name);
    return isFromLibrary ? { containers: [], outside: { ...meanings.outside!, owner: undefined, certainty: 'possible' } } : value;
}

/** The one abstract method of an interface, which an anonymous function can stand for. */
async function onlyMethodOf(lookup: LookupContext, { containers: [own] }: Value): Promise<Value | undefined> {
    const methods =
        own?.of === 'tag' && own.tag.specifier === 'interface' && !own.unit.conventions.hasUntypedLiterals
            ? own.tag.children
            : undefined;
    const abstract =
        own?.of === 'tag'
            ? methods?.find(tag => tag.kind === 'function' && own.unit.source.text[own.unit.spanOf(tag).end - 1] === ';')
            : undefined;
    const parameters =
        own?.of === 'tag' && own.tag.specifier === 'delegate' ? { ...own.tag, kind: 'function' as const } : abstract;
    return own?.of === 'tag' && parameters
        ? lookup.types.ofMeaning({
              ...tagMeaning(own.unit, own.tag, 'receiver'),
              candidate: { ...own.unit.definitionOf(parameters), reason: 'receiver' },
              tag: parameters,
              bindings: own.bindings
          })
        : undefined;
}

async function parameterOf(lookup: LookupContext, unit: SourceUnit, { callee, index, opener }: CallSite): Promise<Value> {
    const meanings = callee.form === 'name' ? await lookup.names.of(unit, callee) : undefined;
    if (callee.form === 'name' && meanings?.outside) {
        const receiver = callee.object ? await receiverOf(lookup, unit, callee) : UNKNOWN;
        const isGeneric = (receiver.element || receiver.content) && TAKES_ELEMENT.test(callee.name);
        const keepsArgument = /^(?:freeze|resolve|assign|stringify|log)$/.test(callee.name);
        return isGeneric
            ? lookup.types.ofWritten(receiver.element ?? receiver.content)
            : keepsArgument
              ? UNCONSTRAINED
              : { containers: [], outside: { ...meanings.outside, owner: undefined, certainty: 'possible' } };
    }
    const value = await lookup.types.of(unit, callee);
    const isCalledPlain = meanings?.items[0]?.candidate.kind === 'function' && meanings.doubt !== 'guess';
    const functions: Meaning[] = value.isType ? await constructorsOf(lookup, value) : isCalledPlain ? meanings.items : [];
    const detailed = await lookup.allDetailed(functions);
    const {
        unit: home,
        tag,
        bindings
    } = detailed.find(each => each.tag?.prototype && each.tag.parameters?.[index]?.type) ?? detailed[0] ?? {};
    const parameters = tag?.parameters?.filter(({ name }) => !SELF_PARAMETER.test(name)) ?? [];
    const { name = '', type: text } = parameters[Math.min(index, parameters.length - 1)] ?? {};
    if (!text || !tag || !home) {
        return tag ? UNCONSTRAINED : value.result ? lookup.types.ofWritten(value.typeArguments?.[index]) : UNKNOWN;
    }
    const isCallback = /=>|->|^(?:func|Callable)\b/.test(text) || /[<[]/.test(text);
    const own = isCallback ? await bindingsFromArguments(lookup, { unit: home, tag }, { unit, opener }) : [];
    const type = await lookup.types.ofWritten({
        text,
        unit: home,
        at: home.offsetAt(tag.selectionRange.end),
        bindings: new Map([...own, ...(bindings ?? [])])
    });
    return name.startsWith('...') && index >= parameters.length - 1
        ? elementOf(lookup, type)
        : /^(?:any|unknown|object)$/.test(text)
          ? UNCONSTRAINED
          : type;
}

/** The declared type of the variable whose first value starts at an offset. */
async function declaredBefore(lookup: LookupContext, unit: SourceUnit, offset: number): Promise<Value | undefined> {
    const code = await unit.code();
    const { locals } = await unit.scopesAt(offset);
    const sign = code.skipBack(offset) - 1;
    // The quick reader of locals notes no values, but the name stands right before the sign, or before the brackets of an array.
    const named = unit.conventions.hasDeclarators
        ? /(\w+)\s*(?:\[[^\]]*\]\s*)*$/d.exec(code.text.slice(Math.max(0, sign - 200), sign))
        : undefined;
    const nameAt = named && Math.max(0, sign - 200) + named.indices![1][0];
    const local = locals.find(
        each => (each.value?.start === offset && !each.steps && each.role !== 'attribute') || each.at === nameAt
    );
    const tag = (await unit.allTagsAround(offset)).findLast(each => unit.nameOffsetOf(each) < offset);
    const isInside = tag?.kind === 'variable' && (code.openerAround(offset) ?? -1) < unit.nameOffsetOf(tag);
    const meaning = local ? localMeaning(unit, local) : isInside ? tagMeaning(unit, tag, 'file') : undefined;
    const isTyped = meaning?.candidate.type !== undefined || unit.conventions.hasDeclarators;
    return meaning && (isTyped ? lookup.types.ofMeaning(meaning) : UNCONSTRAINED);
}
