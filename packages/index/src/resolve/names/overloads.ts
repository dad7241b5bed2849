// Chooses among the overloads of a function, by the number of the arguments and by their types where those are known.
import { Parameter, Span } from '@ecb/tags';
import { groupedBy } from '@ecb/tags/lib/model/maps';
import { SELF_PARAMETER } from '../common-words';
import { LookupContext } from '../lookup-context';
import { Meaning, Value } from '../meaning';
import { nameExpressionAt } from '../text/expression';
import { Use } from '../text/use';
import { costOfPassing } from '../types/conversions';
import { localsByName } from './locals';

const MAX_OVERLOADS = 60;
const VARIADIC = /\.\.\.|^\*|^params /;

/** One function, with its prototypes and the inherited methods that it overrides. */
interface Overload {
    meanings: Meaning[];
    parameters: Parameter[];
    least: number;
    isVariadic: boolean;
    isConst: boolean;
    /** For each argument, how far it is from its parameter's type. It is undefined if that is unknown. */
    costs: (number | undefined)[];
}

/** The overloads that a call may mean, the best first. `isOpen` says that more than one is left. */
export async function bestOverloads(
    lookup: LookupContext,
    meanings: readonly Meaning[],
    use: Use
): Promise<{ items: Meaning[]; isOpen: boolean }> {
    const all = await overloadsAmong(lookup, meanings);
    const items = all.length > 1 && use.opener !== undefined ? await argumentsOf(use) : undefined;
    const keep = (overloads: Overload[], test: (overload: Overload) => boolean): Overload[] =>
        overloads.some(test) ? overloads.filter(test) : overloads;
    let left = items ? keep(all, overload => takes(overload, items.length)) : all;
    if (items && left.length > 1) {
        const values: Value[] = [];
        for (const item of items) {
            values.push(await lookup.types.ofSpan(use.unit, item));
        }
        for (const overload of left) {
            overload.costs = await costsOf(lookup, overload, values);
        }
        const isViable = (overload: Overload): boolean => takes(overload, items.length) && !overload.costs.includes(Infinity);
        const viable = keep(left, isViable);
        const isConst = viable.some(each => each.isConst) ? await isCalledOnConstant(use) : undefined;
        const best = left.some(isViable)
            ? viable.filter(overload => !viable.some(other => beats(other, overload, isConst)))
            : left;
        const total = ({ costs, isVariadic }: Overload): number =>
            costs.reduce((sum: number, cost) => sum + Math.min(cost ?? 25, 1000), Number(isVariadic));
        left = (best.length > 0 ? best : viable).sort((first, second) => total(first) - total(second));
    }
    const isOpen = left.length > 1;
    return { items: left.flatMap(({ meanings: own }) => own), isOpen };
}

/** Whether one of some members can take the arguments of a use, as far as their number tells. */
export async function mayTake(lookup: LookupContext, meanings: readonly Meaning[], use: Use): Promise<boolean> {
    const { overloads, hidesOverloads } = use.unit.conventions;
    if (
        !overloads ||
        hidesOverloads ||
        use.opener === undefined ||
        !use.unit.hasScopes ||
        meanings.some(({ candidate }) => candidate.kind !== 'function')
    ) {
        return true;
    }
    const { length } = await argumentsOf(use);
    return (await overloadsAmong(lookup, meanings)).some(overload => takes(overload, length));
}

/** The types of a function's parameters, in a spelling that is the same in its prototype and its definition. */
export function signatureKeyOf({ parameters = [] }: { parameters?: Parameter[] }): string {
    return parameters
        .map(({ type = '' }) => type.replace(/\b(?:const|final|struct|class)\b|\w+(?:::|\.(?!\.))|<.*>|\s/g, ''))
        .join();
}

/** Whether a method promises not to change its object, which makes it another overload. */
export function isConstMethod({ unit, tag }: Pick<Meaning, 'unit' | 'tag'>): boolean {
    const { start, end } = unit && tag && unit.conventions.hasDeclarators ? unit.spanAfterNameOf(tag) : { start: 0, end: 0 };
    return /^[^{;]*\)\s*const\b[^()]*(?:[{;]|$)/.test(unit?.source.text.slice(start, Math.min(end, start + 1000)) ?? '');
}

async function overloadsAmong(lookup: LookupContext, meanings: readonly Meaning[]): Promise<Overload[]> {
    const detailed = await lookup.allDetailed(meanings.slice(0, MAX_OVERLOADS), MAX_OVERLOADS);
    const keyOf = (meaning: Meaning): string => {
        const bound = meaning.candidate.parameters?.map(({ name, type = '' }) => ({
            name,
            type: meaning.bindings?.get(type)?.text ?? type
        }));
        return `${signatureKeyOf({ parameters: bound })} ${isConstMethod(meaning)}`;
    };
    const overloads: Overload[] = [];
    for (const group of groupedBy(detailed, keyOf).values()) {
        const own = group.filter(
            ({ origin }) => !origin || origin.tag === group.find(each => each.origin?.root === origin.root)?.origin?.tag
        );
        // An extension method takes its receiver as the first parameter.
        const parameters = (own[0].candidate.parameters ?? []).filter(
            ({ name, type }, index) => index > 0 || !(SELF_PARAMETER.test(name) || type?.startsWith('this '))
        );
        const isVariadic = VARIADIC.test(`${parameters.at(-1)?.type ?? ''} ${parameters.at(-1)?.name}`.trim());
        let optional = 0;
        for (const meaning of own) {
            optional = Math.max(optional, await countOfDefaults(meaning));
        }
        overloads.push({
            meanings: own,
            parameters,
            least: parameters.length - optional - Number(isVariadic),
            isVariadic,
            isConst: isConstMethod(own[0]),
            costs: []
        });
    }
    return withSpellingsJoined(overloads);
}

/** A prototype and a definition that spell a type differently are one function, if they are the only such pair of their length. */
function withSpellingsJoined(overloads: Overload[]): Overload[] {
    const isOnly = (prototype: boolean) => (overload: Overload) =>
        overload.meanings.every(({ candidate }) => Boolean(candidate.prototype) === prototype);
    const alike = groupedBy(overloads, ({ parameters, isConst }) => `${parameters.length} ${isConst}`);
    return [...alike.values()].flatMap(group => {
        const [declared, defined] = [group.filter(isOnly(true)), group.filter(isOnly(false))];
        return declared.length === 1 && defined.length === 1
            ? group
                  .filter(each => each !== defined[0])
                  .map(each => (each === declared[0] ? { ...each, meanings: [...defined[0].meanings, ...each.meanings] } : each))
            : group;
    });
}

async function countOfDefaults({ unit, tag }: Meaning): Promise<number> {
    const code = await unit?.code();
    const opener = unit && tag ? code?.argumentsAfter(unit.offsetAt(tag.selectionRange.end)) : undefined;
    return opener === undefined ? 0 : code!.itemsIn(opener).items.filter(item => code!.outerTextOf(item).includes('=')).length;
}

/** The arguments of a call. A comma between the brackets of type arguments separates none. */
export async function argumentsOf({ unit, opener }: Pick<Use, 'unit' | 'opener'>): Promise<Span[]> {
    const code = await unit.code();
    const items: Span[] = [];
    let open = 0;
    for (const item of code.itemsIn(opener!).items) {
        items.push(open > 0 ? { start: items.pop()!.start, end: item.end } : item);
        const outer = code.outerTextOf(item);
        open = Math.max(0, open + (outer.match(/\w<(?![<= ])/g)?.length ?? 0) - (outer.match(/(?<![-= ])>/g)?.length ?? 0));
    }
    return items;
}

function takes({ least, parameters, isVariadic }: Overload, count: number): boolean {
    return count >= least && (isVariadic || count <= parameters.length);
}

async function costsOf(
    lookup: LookupContext,
    { meanings, parameters, isVariadic }: Overload,
    values: readonly Value[]
): Promise<Overload['costs']> {
    const [{ unit, tag, bindings }] = meanings;
    const costs: Overload['costs'] = [];
    for (const [index, value] of values.entries()) {
        const text = parameters[Math.min(index, parameters.length - 1)]?.type;
        const type =
            unit && tag && text
                ? await lookup.types.ofWritten({ text, unit, at: unit.offsetAt(tag.selectionRange.end), bindings })
                : undefined;
        const isRest = isVariadic && index >= parameters.length - 1 && value.outside?.owner !== 'array';
        const wanted = type && isRest ? await lookup.types.ofWritten(type.element) : type;
        costs.push(wanted && (await costOfPassing(lookup, value, wanted, unit!.conventions)));
    }
    return costs;
}

/** Whether one overload is surely a better match than another. */
function beats(one: Overload, other: Overload, isConst: boolean | undefined): boolean {
    const typeAt = ({ parameters }: Overload, index: number): string =>
        signatureKeyOf({ parameters: parameters.slice(0, index + 1).slice(-1) });
    const isSure = one.costs.every(cost => cost !== undefined);
    if (
        one.isVariadic !== other.isVariadic &&
        (isSure || one.costs.every((_, index) => other.parameters[index] && typeAt(other, index).startsWith(typeAt(one, index))))
    ) {
        return other.isVariadic;
    }
    const differences = one.costs.map((cost, index) => {
        const otherCost = other.costs[index];
        // Two conversions of the same cost to different types cannot be compared, and nothing beats an exact match.
        return typeAt(one, index) === typeAt(other, index)
            ? 0
            : cost === 0 && otherCost !== 0
              ? -1
              : (cost ?? NaN) - (otherCost ?? NaN) || NaN;
    });
    const isAsGood = differences.every(difference => difference <= 0);
    return isAsGood && (differences.some(difference => difference < 0) || (one.isConst === isConst && other.isConst !== isConst));
}

/** Whether the object of a call is constant. It is undefined if that is unknown. */
async function isCalledOnConstant({ unit, at, receiverType }: Use): Promise<boolean | undefined> {
    const code = await unit.code();
    const { object, operator } = nameExpressionAt(code, at) ?? {};
    const isLocal = object?.form === 'name' && localsByName(await unit.scopesAt(at)).has(object.name);
    // The fields of a constant object are constant, but not what they point to.
    const isOwn =
        !object || (object.form === 'name' && !object.object && (object.name === 'this' || (!isLocal && operator === '.')));
    if (isOwn && isConstMethod({ unit, tag: (await unit.allTagsAround(at)).findLast(({ kind }) => kind === 'function') })) {
        return true;
    }
    return object && receiverType === undefined ? undefined : /\bconst\b/.test(receiverType?.replace(/<.*>/, '') ?? '');
}
