import { LookupContext } from '../lookup-context';
import { asGuess, definedOutside, localMeaning, Meaning, Meanings, NO_MEANINGS } from '../meaning';
import { callAround } from '../text/statement';
import { Use } from '../text/use';
import { constructorsOf } from './constructors';
import { localsByName } from './locals';
import { parameterOfTag } from './parameters';

/** The parameter that the name of an argument means, as `size` does in `grow(size=1)`. */
export async function parameterNamed(lookup: LookupContext, { unit, name, at }: Use): Promise<Meanings> {
    const callee = callAround(await unit.code(), at)?.callee;
    if (callee?.form !== 'name') {
        return NO_MEANINGS;
    }
    const called = await lookup.names.of(unit, callee);
    const value = await lookup.types.of(unit, callee);
    const functions = value.isType ? await constructorsOf(lookup, value) : called.items;
    const items: Meaning[] = [];
    for (const each of await lookup.allDetailed(called.doubt === 'guess' && called.outside ? [] : functions)) {
        items.push(...(await parameterOf(each, name)));
    }
    // A class without a constructor of its own, such as a data class, takes its fields as arguments.
    const fields = items.length === 0 && value.isType ? await lookup.members.named(value, name) : [];
    items.push(
        ...fields
            .filter(({ tag }) => tag?.type && (tag.kind === 'variable' || unit.conventions.namesOnlyAnnotationArguments))
            .slice(0, 1)
    );
    const outside =
        called.outside ??
        (value.isType && functions.length === 0 ? (await lookup.members.outsideParentsOf(value))[0]?.outside : undefined);
    if (items.length === 0) {
        // A function that is known and lacks the parameter collects such arguments, which then mean nothing.
        return outside ? definedOutside(outside) : { ...NO_MEANINGS, doubt: called.doubt, dependsOnPlace: true };
    }
    const meanings: Meanings = { items, isClear: called.isClear || items.length === 1, dependsOnPlace: true };
    return called.doubt === 'guess' ? asGuess(meanings) : meanings;
}

async function parameterOf({ unit, tag }: Meaning, name: string): Promise<Meaning[]> {
    if (!unit || !tag?.parameters?.some(each => each.name === name)) {
        return [];
    }
    const { start, end } = unit.spanAfterNameOf(tag);
    const locals = localsByName(await unit.scopesAt(start)).get(name);
    const local = unit.hasScopes
        ? locals?.find(each => start <= each.at && each.at < end)
        : parameterOfTag(unit, await unit.code(), name, end - 1);
    return local ? [localMeaning(unit, local, 'receiver')] : [];
}
