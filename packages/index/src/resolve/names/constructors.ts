import { LookupContext } from '../lookup-context';
import { certainly, definedOutside, Meaning, Meanings, tagMeaning, Value } from '../meaning';
import { Use } from '../text/use';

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
