import { LookupContext } from '../lookup-context';
import { isKnown, unionOf, UNKNOWN, Value } from '../meaning';
import { NameExpression, nameExpressionAt } from '../text/expression';
import { SourceUnit } from '../text/source-unit';

/** The type of an expression where a test such as `shape instanceof Circle` has shown that it is narrower than declared. */
export async function narrowed(
    lookup: LookupContext,
    unit: SourceUnit,
    { start, at, name }: NameExpression,
    declared: Value
): Promise<Value> {
    const { narrowings = [] } = await unit.scopesAt(at);
    const subject = narrowings.length > 0 ? unit.source.text.slice(start, at + name.length).replace(/[?!]/g, '') : '';
    const applying = narrowings.filter(
        each => each.subject === subject && each.holdsIn.some(span => span.start <= at && at < span.end)
    );
    for (const { test, isPredicate } of applying.reverse()) {
        const value = isPredicate
            ? await typeTestedBy(lookup, unit, test.end)
            : await typesListed(lookup, unit, test.start, test.end);
        const ancestors = await lookup.members.withAncestors(declared.containers.length === 1 ? declared.containers : []);
        const isWider = ancestors.some(
            ({ container }) =>
                container.of === 'tag' && value.containers.some(each => each.of === 'tag' && each.tag === container.tag)
        );
        if (isKnown(value) && !isWider) {
            return {
                ...value,
                element: value.element ?? declared.element,
                key: value.key ?? declared.key,
                otherwise: value.outside ? undefined : declared
            };
        }
    }
    return declared;
}

/** The type in the result of a function such as `isCircle(shape): shape is Circle`, whose name ends at an offset. */
async function typeTestedBy(lookup: LookupContext, unit: SourceUnit, end: number): Promise<Value> {
    const predicate = nameExpressionAt(await unit.code(), end);
    const { result } = predicate ? await lookup.types.of(unit, predicate) : UNKNOWN;
    const text = /^[\w$]+ is (.+)/.exec(result?.text ?? '')?.[1];
    const code = await unit.code();
    const given =
        text && /^[A-Z]$/.test(text) && code.text[end] === '<'
            ? code.text.slice(end + 1, code.argumentsAfter(end)).replace(/>\s*$/, '')
            : undefined;
    if (given) {
        return lookup.types.ofWritten({ text: given, unit, at: end });
    }
    return text ? lookup.types.ofWritten({ ...result!, text }) : UNKNOWN;
}

async function typesListed(lookup: LookupContext, unit: SourceUnit, start: number, end: number): Promise<Value> {
    const code = await unit.code();
    const values: Value[] = [];
    for (const span of code.text[start] === '(' ? code.itemsIn(start).items : [{ start, end }]) {
        values.push(await lookup.types.ofWritten({ text: code.slice(span), unit, at: span.start }));
    }
    return unionOf(values);
}
