// Finds what a name without a receiver means. It tries the places that a name can come from, from the nearest outwards, and stops
// at the first that has it.
import { comparePositions, Tag } from '@ecb/tags';
import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { isBlock, isPackageLine } from '../../model/tag-definitions';
import { LookupContext } from '../lookup-context';
import { asGuess, certainly, localMeaning, Meaning, Meanings, tagMeaning, Value } from '../meaning';
import { isMemberInitializer } from '../text/access';
import { CodeText } from '../text/code-text';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';
import { INHERITED_METHOD } from '../types/library-words';
import { constructorMeanings } from './constructors';
import { globalMeanings } from './global-names';
import { guessesFor } from './guesses';
import { localAmong, localsByName } from './locals';
import { fitsForm, needsKeyword } from './name-ranking';
import { mayTake } from './overloads';

const TYPE_ARGUMENT = /(?:_of|entry\w*|offsetof\w*|field)\s*\((?:[^;{}]*,)?\s*((?:struct\s+|union\s+)?\w+)\s*,\s*$/i;

export async function plainMeanings(lookup: LookupContext, use: Use): Promise<Meanings> {
    const { unit, name, at } = use;
    const { selfWords, parentWords, hasHeaders, attributeSuffix } = unit.conventions;
    const isGlobal = hasHeaders && use.form !== 'type' && unit.source.text.endsWith('::', at);
    const member = hasHeaders ? await memberAfterType(lookup, use) : [];
    if (member.length > 0) {
        return { ...(await lookup.names.chosen(member, use)), dependsOnPlace: true };
    }
    const local = isGlobal || isMemberInitializer(unit, await unit.code(), at) ? undefined : await localMeaningOf(use);
    if (local && !local.hiddenIn) {
        return certainly(local.meaning);
    }
    if (!local && (selfWords.includes(name) || parentWords.includes(name))) {
        const self = await (selfWords.includes(name) ? lookup.types.selfAt(unit, at) : lookup.types.parentsAt(unit, at));
        const meanings = await constructorMeanings(lookup, self, use);
        if (meanings) {
            return meanings;
        }
    }
    const near = isGlobal ? [] : await inEnclosingTags(lookup, use, local?.hiddenIn);
    if (near.length > 0 || local) {
        const meanings = near.length > 0 ? await lookup.names.chosen(near, use) : certainly(local!.meaning);
        return (await mayBeInheritedInstead(lookup, use, meanings)) ? asGuess(meanings) : meanings;
    }
    const suffixed =
        attributeSuffix && isAttribute(await unit.code(), at)
            ? await inFile(lookup, { ...use, name: name + attributeSuffix })
            : undefined;
    const meanings = suffixed?.isClear && !suffixed.outside ? suffixed : await inFile(lookup, use);
    return (hasHeaders && (meanings.doubt === 'guess' || meanings.outside) && (await ofFixture(lookup, use))) || meanings;
}

/** In the body of `TEST_F(Fixture, Name) {`, a name that means nothing else is likely a member of the class that the macro names. */
async function ofFixture(lookup: LookupContext, use: Use): Promise<Meanings | undefined> {
    const { unit, at, name } = use;
    const head = unit.conventions.hasFlatNames ? undefined : unit.tagsAround(at).findLast(({ kind }) => kind === 'function');
    const start = head && !head.type && /^[A-Z][A-Z_\d]+$/.test(head.name) ? unit.offsetAt(head.selectionRange.end) : at;
    const text = /^\s*\(\s*(\w+)\s*,[^()]*\)/.exec(unit.source.text.slice(start, Math.min(at, start + 300)))?.[1];
    const members = text
        ? await lookup.members.named(await lookup.types.ofWritten({ text, unit, at: unit.spanOf(head!).start }), name)
        : [];
    return members.length > 0
        ? { ...(await lookup.names.chosen(members, use)), isClear: false, doubt: 'overloads', dependsOnPlace: true }
        : undefined;
}

/** Whether a method of an outer type may be hidden by one that the inner type inherits from a collection of a library. */
async function mayBeInheritedInstead(
    lookup: LookupContext,
    { unit, name, at }: Use,
    { items: [{ origin, candidate }] }: Meanings
): Promise<boolean> {
    if (!origin || candidate.kind !== 'function' || !INHERITED_METHOD.test(name)) {
        return false;
    }
    const self = await lookup.types.selfAt(unit, at);
    return (await lookup.members.outsideParentsOf(self)).length > 0 && (await lookup.members.named(self, name)).length === 0;
}

/** Whether a name follows a type among the arguments of a macro, as `size` does in `offsetof(struct box, size)`. It returns that type. */
export function typeArgumentBefore(code: CodeText, at: number): string | undefined {
    const isArgument = code.conventions.hasHeaders && code.characterBefore(at) === ',';
    return isArgument ? TYPE_ARGUMENT.exec(code.text.slice(Math.max(0, at - 200), at))?.[1] : undefined;
}

/** Whether a name stands in a list such as `#[derive(Clone, Debug)]`. */
export function isDerived({ conventions, text }: CodeText, at: number): boolean {
    return conventions.deriveList?.test(text.slice(Math.max(0, at - 200), at)) ?? false;
}

async function memberAfterType(lookup: LookupContext, { unit, name, at, form }: Use): Promise<Meaning[]> {
    const text = form === 'plain' ? typeArgumentBefore(await unit.code(), at) : undefined;
    return text ? lookup.members.named(await lookup.types.ofWritten({ text, unit, at: at - 1 }), name) : [];
}

/** The local that a name means. `hiddenIn` is where the local's scope starts, if a type within it may have a member of the name. */
async function localMeaningOf({
    unit,
    name,
    at,
    form,
    opener
}: Use): Promise<{ meaning: Meaning; hiddenIn?: number } | undefined> {
    const { separatesMethodNames, hasImplicitSelf } = unit.conventions;
    const isMethod =
        opener !== undefined && hasImplicitSelf && separatesMethodNames && (await unit.code()).wordBefore(at) !== 'new';
    const scopes = await unit.scopesAt(at);
    const local = isMethod ? undefined : localAmong(localsByName(scopes).get(name) ?? [], unit, at, form);
    // The parameters are not known in their own list, so `fs fs.FS` names a package.
    if (
        local?.role === 'parameter' &&
        unit.conventions.hasNamedResults &&
        at > local.at &&
        !/\{\s/.test(unit.source.text.slice(local.at, Math.min(at, local.at + 2000)))
    ) {
        return undefined;
    }
    if (!local) {
        // In C, a type that a function declares is named after `struct`, which no other local is.
        const inner = form === 'elaborated' ? (await unit.innerTypesAt(at)).find(tag => tag.name === name) : undefined;
        return inner && { meaning: tagMeaning(unit, inner, 'local') };
    }
    const tag =
        local.role === 'type' || local.role === 'function'
            ? await unit.anyTagNamedAt(unit.source.positionAt(local.at))
            : undefined;
    const isInInnerType =
        hasImplicitSelf && scopes.innerTypes?.some(({ start, end }) => local.at < start && start <= at && at < end);
    return { meaning: { ...localMeaning(unit, local), tag }, hiddenIn: isInInnerType ? local.at : undefined };
}

/** Looks for a name in the enclosing functions and types that start after an offset, from the innermost one outwards. */
async function inEnclosingTags(lookup: LookupContext, use: Use, after = -1): Promise<Meaning[]> {
    const { unit, name, at } = use;
    const { hasImplicitSelf, hasHeaders } = unit.conventions;
    const position = unit.source.positionAt(at);
    const isInside = (tag: Tag): boolean =>
        Boolean(tag.owner) ||
        templateParameterOf(unit, tag, name) !== undefined ||
        comparePositions(tag.selectionRange.end, position) <= 0;
    const around = (await unit.allTagsAround(at)).filter(tag => isInside(tag) && unit.nameOffsetOf(tag) > after);
    // Where the body of a class is run like a function, its own code sees its names, but the code of its methods does not.
    const isInClassBody = (tag: Tag): boolean =>
        Boolean(unit.conventions.assignsToDeclare) &&
        tag === around.findLast(({ kind }) => kind !== 'variable') &&
        tag.children?.some(child => child.name === name && unit.spanOf(child).end <= at) === true;
    for (const tag of around.toReversed()) {
        const parameter = templateParameterOf(unit, tag, name);
        if (parameter) {
            return [parameter];
        }
        // With headers, other files add to a namespace, and so it is searched together with them.
        const isOpen =
            tag.kind === 'module'
                ? !(hasHeaders && unit.hasScopes)
                : tag.kind === 'function' || /^enum/.test(tag.specifier ?? '') || isInClassBody(tag);
        const bodies = !isOpen ? [] : tag.kind === 'module' ? unit.namesakesOf(tag) : [tag];
        const found = bodies.flatMap(body => definedIn(use, body));
        if (tag.kind === 'module' && unit.conventions.hasInlineModules) {
            found.push(...(await lookup.imports.within(unit, tag, name)));
        }
        const selves = hasImplicitSelf && (tag.kind === 'type' || tag.owner) ? await typesSeenFrom(lookup, use, tag) : [];
        for (const self of selves) {
            found.push(...(found.length > 0 ? [] : await membersOf(lookup, self, use)));
        }
        const fitting = found.filter(
            ({ candidate }) => fitsForm(candidate, use) && !needsKeyword(candidate, use) && fitsCall(candidate, use)
        );
        if (fitting.length > 0) {
            return fitting;
        }
    }
    return [];
}

/** The parameter of a template that a name means. Those of a class are in no function's scopes. */
function templateParameterOf(unit: SourceUnit, tag: Tag, name: string): Meaning | undefined {
    const scope = unit.spanOf(tag);
    const head =
        unit.conventions.typeParametersKeyword && !unit.conventions.hasFlatNames
            ? unit.source.text.slice(scope.start, unit.nameOffsetOf(tag))
            : '';
    const index = unit.conventions.typeParametersKeyword?.test(head)
        ? head.search(new RegExp(`(?<=[<,]\\s*[\\w:]+(?:\\.\\.\\.)?\\s+)${escapeRegexp(name)}\\s*[,>=]`))
        : -1;
    return index < 0 ? undefined : localMeaning(unit, { name, role: 'type', at: scope.start + index, scope });
}

/** The members with the name. If none of them takes the arguments, a parent from outside the tree may have an overload that does. */
async function membersOf(lookup: LookupContext, self: Value, use: Use): Promise<Meaning[]> {
    const all = await lookup.members.named(self, use.name, 'enclosing');
    const members = all.filter(({ candidate }) => candidate.specifier !== 'constructor');
    return members.length > 0 &&
        !(await mayTake(lookup, members, use)) &&
        (await lookup.members.outsideParentsOf(self)).length > 0
        ? []
        : members;
}

/** The types whose members need no qualifier in a tag. A type that is defined outside its owner, as `Block::Iter` is, sees the owner's too. */
async function typesSeenFrom(lookup: LookupContext, { unit, at }: Use, tag: Tag): Promise<Value[]> {
    const self = await lookup.types.selfOf(unit, tag);
    if (tag.kind !== 'type' || !tag.owner) {
        return withOuterTypes(self, tag);
    }
    const owner = await lookup.types.ofWritten({ text: tag.owner, unit, at: Math.max(0, unit.spanOf(tag).start - 1) });
    // Its parents are looked up at its name, and they cannot be found among its own members.
    return [...(at > unit.nameOffsetOf(tag) ? [self] : []), ...withOuterTypes(owner, tag)];
}

/** A type, and for a member that is defined outside it also the types around it. */
function withOuterTypes(self: Value, { owner }: Tag): Value[] {
    const [own] = self.containers;
    const outer =
        owner && own?.of === 'tag'
            ? own.unit
                  .parentsOf(own.tag)
                  .filter(({ kind }) => kind === 'type')
                  .reverse()
            : [];
    return [self, ...outer.map((tag): Value => ({ containers: [{ ...own, tag } as typeof own] }))];
}

/** In some languages, a call never means a variable, and a name without a call never means a method. */
function fitsCall({ kind, reach }: Meaning['candidate'], { unit, opener }: Use): boolean {
    const { separatesMethodNames, hasImplicitSelf } = unit.conventions;
    return (
        !separatesMethodNames ||
        !hasImplicitSelf ||
        reach !== 'member' ||
        kind !== (opener === undefined ? 'function' : 'variable')
    );
}

function definedIn({ unit, name }: Use, parent: Tag | undefined): Meaning[] {
    const tags = unit.childrenNamed(parent, name).filter(tag => !isBlock(tag) && !isPackageLine(tag) && !(tag.owner && !parent));
    return tags.map(tag => tagMeaning(unit, tag, parent ? 'enclosing' : 'file'));
}

/** What a name means that nothing around it declares. */
async function inFile(lookup: LookupContext, use: Use): Promise<Meanings> {
    const { unit } = use;
    const { hasHeaders, needsImports } = unit.conventions;
    const own = definedIn(use, undefined).filter(
        ({ candidate }) => fitsForm(candidate, use) || (needsImports && use.form === 'type')
    );
    // With headers, what the file only declares is defined in another, and other files may add overloads.
    const isOnlyPart = hasHeaders && (unit.hasScopes || own.every(({ candidate }) => candidate.prototype));
    const imported = await lookup.imports.named(use);
    const found = [...imported, ...(isOnlyPart ? [] : own)];
    if (found.length === 0) {
        return (needsImports ? await lookup.imports.throughWildcards(use) : undefined) ?? globalMeanings(lookup, use);
    }
    const meanings = await lookup.names.chosen(found, use);
    const [{ candidate, outside }] = meanings.items;
    if (candidate.specifier !== 'import' || outside) {
        return meanings;
    }
    // The module is in the tree but does not show the name, so it may make it in a way that ECB cannot follow.
    const guesses = (await guessesFor(lookup, use)).items.filter(each => each.candidate.reach !== 'member');
    return asGuess({ ...meanings, items: [...meanings.items, ...guesses] });
}

/** Whether a name stands in the square brackets before a declaration. */
function isAttribute(code: CodeText, at: number): boolean {
    const opener = /[[,:]/.test(code.characterBefore(at)) ? code.openerAround(at) : undefined;
    return opener !== undefined && code.text[opener] === '[' && /^[\]{};(,]?$/.test(code.characterBefore(opener));
}
