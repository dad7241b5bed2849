import { Tag } from '@ecb/tags';
import { ANY_TYPE } from '../common-words';
import { Conventions } from '../conventions';
import { LookupContext } from '../lookup-context';
import { Container, isKnown, Value } from '../meaning';
import { SourceUnit } from '../text/source-unit';
import { BOXED_NUMBER } from './library-words';

/** The kinds of numbers, each of which fits into those after it. */
const NUMBERS = [
    /^(?:s?byte|u?int8(?:_t)?|[iu]8)$/i,
    /^(?:char(?:acter)?)$/i,
    /^(?:u?short|u?int16(?:_t)?|[iu]16)$/i,
    /^(?:u?int(?:eger|32(?:_t)?)?|(?:un)?signed|[iu]32)$/i,
    /^(?:u?long|u?int64(?:_t)?|s?size_t|[iu](?:64|size))$/i,
    /^(?:float|f32)$/i,
    /^(?:double|decimal|f64)$/i
];
const TEXT = /^(?:str|string|CharSequence|string_view)$/i;
const TRUTH = /^bool(?:ean)?$/i;

/** The costs of conversions. A lower one is preferred, and a subtype costs as much as it is steps away. */
const enum Cost {
    Boxing = 8,
    Unchecked = 10,
    Lossy = 20,
    PerhapsSubtype = 30,
    Constructor = 40,
    Anything = 50,
    /** A boxed number is taken out of its box only if no parameter takes the box itself. */
    Unboxing = 60
}

/** How far an argument is from the type of a parameter. It is `Infinity` if it cannot be passed, and undefined if that is unknown. */
export async function costOfPassing(
    lookup: LookupContext,
    value: Value,
    wanted: Value,
    conventions: Conventions
): Promise<number | undefined> {
    if (!isKnown(wanted) && isKnown(value)) {
        return ANY_TYPE.test(wanted.text ?? '') || /^(?:const )?[A-Z]\w?\b/.test(wanted.text ?? '') ? Cost.Anything : undefined;
    }
    const [from, to] = [nameOf(value), nameOf(wanted)];
    if (!isKnown(value) || value.isGuess || (value.containers.length === 0 && !from && !value.result)) {
        return undefined;
    }
    const isLenient = Boolean(conventions.hasDeclarators);
    const isScalar = (name = ''): boolean => TRUTH.test(name) || NUMBERS.some(each => each.test(name));
    const wantsPointer = (wanted.indirections ?? 0) > 0;
    if (from === 'null' || (value.result && value.containers.length === 0)) {
        const isPlain = isScalar(to) && !wantsPointer && (from !== 'null' || /^[a-z]/.test(to!));
        return isPlain || (from !== 'null' && (TEXT.test(to ?? '') || to === 'array')) ? Infinity : Cost.Unchecked;
    }
    const hasConstructor = isLenient && !wantsPointer && wanted.containers.some(convertsImplicitly);
    const otherwise = hasConstructor ? Cost.Constructor : Infinity;
    if (isLenient && from !== 'chars' && to !== 'chars' && (value.indirections ?? 0) !== (wanted.indirections ?? 0)) {
        return (to === 'void' || TRUTH.test(to ?? '')) && value.indirections
            ? Cost.Lossy
            : from === 'int' && wantsPointer
              ? Cost.Constructor
              : otherwise;
    }
    if (value.containers.length > 0) {
        return costOfSubtype(lookup, value, wanted, isLenient && isScalar(to) ? Cost.Lossy : otherwise);
    }
    if (wanted.containers.length > 0 || !from || !to) {
        return wanted.containers.length > 0 ? otherwise : undefined;
    }
    if (from === 'array' && to === 'array') {
        const inner = await costOfPassing(
            lookup,
            await lookup.types.ofWritten(value.element),
            await lookup.types.ofWritten(wanted.element),
            conventions
        );
        return inner && isScalar((await lookup.types.ofWritten(value.element)).outside?.owner) ? Infinity : inner;
    }
    return costBetween(from, to, isLenient);
}

/** Whether a class has a constructor that turns one value of another type into an object of it. */
function convertsImplicitly(container: Container): boolean {
    const isConverting = (unit: SourceUnit, tag: Tag, name: string): boolean => {
        const text = unit.source.text.slice(unit.spanOf(tag).start, unit.spanOf(tag).end);
        const takesOne = tag.parameters?.length === 1 || (Boolean(tag.parameters?.length) && /^[^,]*,[^,)]*=/.test(text));
        return (
            tag.specifier === 'constructor' &&
            takesOne &&
            !/^[^(]*\bexplicit\b/.test(text) &&
            !tag.parameters![0].type?.split(/\W+/).includes(name)
        );
    };
    return (
        container.of === 'tag' &&
        Boolean(container.tag.children?.some(tag => isConverting(container.unit, tag, container.tag.name)))
    );
}

/** The name of a type from outside the tree. A pointer to characters is a text in its own right. */
function nameOf({ outside, indirections, text }: Value): string | undefined {
    const isChars = (outside?.owner === 'char' && indirections === 1) || (outside?.owner === 'string' && text === 'char *');
    return isChars ? 'chars' : outside?.owner;
}

async function costOfSubtype(lookup: LookupContext, value: Value, wanted: Value, otherwise: number): Promise<number | undefined> {
    const tags = wanted.containers.flatMap(each => (each.of === 'tag' ? each.tag : []));
    const ancestor = (await lookup.members.withAncestors(value.containers)).find(
        ({ container }) => container.of === 'tag' && tags.includes(container.tag)
    );
    const parents = ancestor || tags.length > 0 ? [] : await lookup.members.outsideParentsOf(value);
    const name = wanted.outside?.owner ?? '';
    const mayBeParent = parents.length > 0 && !TEXT.test(name) && /^[A-Z]/.test(name);
    return (
        ancestor?.depth ??
        (parents.some(({ outside }) => outside?.owner === name)
            ? Cost.Boxing
            : mayBeParent || name === 'Enum'
              ? Cost.PerhapsSubtype
              : otherwise)
    );
}

/** The cost between two types that are both built in or from a library. */
function costBetween(from: string, to: string, isLenient: boolean): number | undefined {
    const [fromRank, toRank] = [from, to].map(name => NUMBERS.findIndex(each => each.test(name)));
    const isText = (name: string): boolean => TEXT.test(name) || name === 'chars';
    if (from === to || (TRUTH.test(from) && TRUTH.test(to)) || (isText(from) && /^string$/i.test(to) && from !== 'chars')) {
        return 0;
    }
    if (fromRank >= 0 && toRank >= 0) {
        const boxing = /^[A-Z]/.test(from) === /^[A-Z]/.test(to) ? 0 : BOXED_NUMBER.test(from) ? Cost.Unboxing : Cost.Boxing;
        return isLenient
            ? fromRank === toRank
                ? 1
                : Cost.Lossy
            : toRank >= fromRank && (toRank !== 1 || fromRank === 1)
              ? toRank - fromRank + boxing
              : Infinity;
    }
    if (isText(from) && isText(to)) {
        return to === 'chars' ? Infinity : from === 'chars' ? Cost.Constructor : 1;
    }
    const isSimple = (name: string, rank: number): boolean => rank >= 0 || isText(name) || TRUTH.test(name) || name === 'array';
    if (isSimple(from, fromRank) && isSimple(to, toRank)) {
        return isLenient && (TRUTH.test(to) ? !TEXT.test(from) : TRUTH.test(from) && toRank >= 0) ? Cost.Lossy : Infinity;
    }
    // In C++, a name from a library may be another name for a number.
    const isOpen =
        /^(?:CharSequence|Comparable|Serializable|Number|IEnumerable|IComparable)$/.test(to) ||
        !(isSimple(from, fromRank) || isSimple(to, toRank));
    const mayBeNumber = [from, to].some(
        name =>
            !isSimple(
                name,
                NUMBERS.findIndex(each => each.test(name))
            ) && !/stream$|^(?:vector|list|map|set)$/.test(name)
    );
    return isLenient && mayBeNumber ? undefined : isOpen ? Cost.PerhapsSubtype : Infinity;
}
