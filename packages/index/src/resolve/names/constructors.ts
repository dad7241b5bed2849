import { Span } from '@ecb/tags';
import { LookupContext } from '../lookup-context';
import { certainly, definedOutside, Meaning, Meanings, tagMeaning, Value } from '../meaning';
import { constructionAt } from '../text/access';
import { nameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { Use, useOf } from '../text/use';

/** The constructors of a type. One that has none gets those of its nearest parent, unless each type must declare its own. */
export async function constructorsOf(lookup: LookupContext, type: Value): Promise<Meaning[]> {
    for (const { container, depth } of await lookup.members.withAncestors(type.containers)) {
        if (container.of === 'tag' && (depth === 0 || !container.unit.conventions.overloads)) {
            const own = container.tag.children?.find(({ specifier }) => specifier === 'constructor');
            const all = own ? await lookup.members.named({ containers: [container] }, own.name) : [];
            const constructors = all.filter(({ candidate, origin }) => candidate.specifier === 'constructor' && !origin?.depth);
            if (constructors.length > 0) {
                return constructors;
            }
        }
    }
    return [];
}

/** What a word such as `this` or `super` means: its type, or that type's constructor if the word is called with its arguments. */
export async function constructorMeanings(lookup: LookupContext, type: Value, use: Use): Promise<Meanings | undefined> {
    const code = await use.unit.code();
    // In `super().save()`, the call only stands for the parent.
    const isCalled = use.opener !== undefined && code.characterAfter((code.itemsIn(use.opener).closer ?? use.opener) + 1) !== '.';
    const constructors = isCalled ? await constructorsOf(lookup, type) : [];
    if (constructors.length > 0) {
        return { ...(await lookup.names.chosen(constructors, use)), dependsOnPlace: true };
    }
    const own = type.containers.find(each => each.of === 'tag');
    return own
        ? { ...certainly(tagMeaning(own.unit, own.tag, 'enclosing')), dependsOnPlace: true }
        : type.outside && definedOutside(type.outside);
}

/** The constructors that the name of a type stands for, if it is called and the type has any. */
export async function constructorsCalledAt(
    lookup: LookupContext,
    unit: SourceUnit,
    span: Span,
    meanings: Meanings
): Promise<Meanings | undefined> {
    const code = await unit.code();
    const use = useOf(unit, code, nameExpression(code, span));
    const opener = use.opener ?? constructionAt(unit, code, span);
    // A word such as `super` means a constructor by itself where it calls one, and a name after `~` is that of a destructor.
    const isCalled =
        opener !== undefined && !unit.conventions.parentWords.includes(use.name) && code.text[span.start - 1] !== '~';
    const constructors = isCalled && !meanings.doubt ? await constructorsOf(lookup, await lookup.types.ofMeanings(meanings)) : [];
    return constructors.length > 0 ? lookup.names.chosen(constructors, { ...use, opener }) : undefined;
}
