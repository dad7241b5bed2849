// Finds what a member overrides or implements.
import { Tag } from '@ecb/tags';
import { Outside } from '../../model/definition';
import { isBlock } from '../../model/tag-definitions';
import { Lookup } from '../../resolve/lookup';
import { Meaning, TagContainer, tagMeaning, UNKNOWN, Value } from '../../resolve/meaning';
import { isConstMethod, signatureKeyOf } from '../../resolve/names/overloads';
import { SourceUnit } from '../../resolve/text/source-unit';
import { Link } from '../../store/entry';

/** Of the types that have a member of some name, only so many are read to see whether they fit an interface. */
export const MAX_STRUCTURAL = 1000;

/** The type that a member belongs to. */
export async function ownerOfMember(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<Value> {
    const parent = unit.parentsOf(tag).at(-1);
    const holder = tag.owner ? tag : parent?.kind === 'type' || parent?.specifier === 'enumerator' ? parent : undefined;
    return holder?.specifier === 'enumerator'
        ? lookup.types.selfOf(unit, unit.parentsOf(holder).at(-1)!)
        : holder
          ? lookup.types.selfOf(unit, holder)
          : UNKNOWN;
}

/** The members of parents and interfaces that a member overrides or implements, the nearest first. Each has its tag. */
export async function overriddenBy(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<Meaning[]> {
    const parent = unit.parentsOf(tag).at(-1);
    if (!canOverride(unit, tag) || (parent && isBlock(parent) && !parent.parents)) {
        return [];
    }
    const self = await ownerOfMember(lookup, unit, tag);
    const asKey =
        self === UNKNOWN
            ? await lookup.names.asKey(unit, { start: unit.nameOffsetOf(tag), end: unit.offsetAt(tag.selectionRange.end) })
            : undefined;
    const trait =
        parent && isBlock(parent)
            ? await lookup.types.ofWritten({ text: parent.parents![0], unit, at: unit.nameOffsetOf(parent) })
            : undefined;
    const named = asKey ? (asKey.doubt ? [] : asKey.items) : await lookup.members.named(trait ?? self, tag.name);
    const isInherited = ({ origin }: Meaning): boolean =>
        Boolean(trait ?? asKey) || Boolean(origin?.depth) || parent?.specifier === 'enumerator';
    // A method of an embedded type is only hidden, since no call of it ends up in the outer type.
    const inherited = (await lookup.allDetailed(named.filter(isInherited))).filter(
        each =>
            each.tag &&
            each.tag !== tag &&
            each.unit &&
            canOverride(each.unit, each.tag) &&
            !unit.conventions.embedsParents &&
            !(each.tag.owner && unit.conventions.hasHeaders) &&
            fitsSignature(unit, tag, each.tag) &&
            isConstMethod(each) === isConstMethod({ unit, tag }) &&
            (each.origin?.tag.specifier === 'interface' || (unit.conventions.overridingWord?.test(headOf(unit, tag)) ?? true))
    );
    const isVirtual = !unit.conventions.hasHeaders || inherited.some(each => /\bvirtual\b/.test(headOf(each.unit!, each.tag!)));
    return [...(isVirtual ? inherited : []), ...(await inStructuralTypes(lookup, unit, tag, self))];
}

/** Whether a member overrides another, or may do so because its type has a parent outside the tree. */
export async function mayOverride(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<boolean> {
    return (
        (tag.kind === 'function' && Boolean(unit.conventions.rootMembers?.test(tag.name))) ||
        (await overriddenOutside(lookup, unit, tag)) !== undefined ||
        (await overriddenBy(lookup, unit, tag)).length > 0
    );
}

/** The parent outside the tree whose method a member may override. It has no owner if the language itself knows the method. */
export async function overriddenOutside(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<Outside | undefined> {
    const parent = unit.parentsOf(tag).at(-1);
    if (tag.kind !== 'function' || !canOverride(unit, tag) || unit.definitionOf(tag).reach !== 'member') {
        return undefined;
    }
    if (parent && isBlock(parent)) {
        return parent.parents && { certainty: 'certain', owner: parent.parents[0] };
    }
    const [outer] = await lookup.members.outsideParentsOf(await ownerOfMember(lookup, unit, tag));
    const { start, end } = unit.spanOf(tag);
    const isMarked = /\boverride\b/i.test((await unit.code()).text.slice(start, Math.min(end, start + 1000)).split(/[{=]/)[0]);
    const isKnownToLanguage = unit.conventions.rootMembers?.test(tag.name) && (isMarked || !outer || tag.name.startsWith('__'));
    if (isKnownToLanguage) {
        return { certainty: isMarked || tag.name.startsWith('__') ? 'certain' : 'possible', isBuiltIn: true };
    }
    return outer && { certainty: isMarked ? 'certain' : 'possible', owner: outer.outside?.owner ?? outer.text };
}

function headOf(unit: SourceUnit, tag: Tag): string {
    return unit.source.text.slice(unit.spanOf(tag).start, unit.nameOffsetOf(tag));
}

export function canOverride(unit: SourceUnit, tag: Tag): boolean {
    const isMember =
        tag.kind === 'function' ||
        (tag.kind === 'variable' && (unit.conventions.hasDynamicMembers || tag.specifier === 'property'));
    return (
        Boolean(isMember) &&
        tag.specifier !== 'constructor' &&
        (tag.protection !== 'private' || Boolean(unit.conventions.hasHeaders)) &&
        !/\bstatic\b/.test(headOf(unit, tag))
    );
}

/** Whether two methods of one name take the same parameters. A short name in capitals is a type parameter, which fits any type. */
export function fitsSignature(unit: SourceUnit, own: Tag, other: Tag): boolean {
    if (!(unit.conventions.overloads || unit.conventions.embedsParents) || !unit.hasScopes) {
        return true;
    }
    const [types, others] = [own, other].map(({ parameters = [] }) =>
        parameters.map(each => signatureKeyOf({ parameters: [each] }))
    );
    return (
        types.length === others.length &&
        types.every((type, index) => type === others[index] || /^(?:[A-Z]\d?|T[A-Z]\w*)\W*$/.test(others[index]))
    );
}

/** Whether a method needs more arguments than the callers of another give. */
function needsMore({ unit, tag }: Meaning, wanted: Tag): boolean {
    const { start, end } = unit!.spanAfterNameOf(tag!);
    const hasMore = (tag!.parameters?.length ?? 0) > (wanted.parameters?.length ?? 0);
    return hasMore && !/^[^)]*[=*]/.test(unit!.source.text.slice(start, Math.min(end, start + 1000)));
}

/** Whether a type has all the methods of an interface. */
export async function satisfies(lookup: Lookup, type: Value, wanted: TagContainer): Promise<boolean> {
    const methods = (await lookup.members.named({ containers: [wanted] }, undefined)).filter(
        ({ tag }) => tag?.kind === 'function'
    );
    for (const { tag } of methods) {
        const own = await lookup.allDetailed(await lookup.members.named(type, tag!.name));
        if (!own.some(each => each.tag && fitsSignature(wanted.unit, each.tag, tag!) && !needsMore(each, tag!))) {
            return false;
        }
    }
    return methods.length > 0;
}

/** The methods of a name in the interfaces that a type implements without naming them. */
async function inStructuralTypes(lookup: Lookup, unit: SourceUnit, tag: Tag, self: Value): Promise<Meaning[]> {
    const { isStructural, embedsParents } = unit.conventions;
    const [own] = self.containers;
    if (!isStructural || own?.of !== 'tag' || isStructural(own.tag) || tag.kind !== 'function') {
        return [];
    }
    const named = (await lookup.entries(unit, Link.Name, tag.name)).filter(
        ({ reach, kind }) => reach === 'member' && kind === 'function'
    );
    // The index tells which types are worth reading: interfaces by their kind, and protocols by their parent.
    const protocols = embedsParents ? undefined : await lookup.entries(unit, Link.Parent, 'Protocol');
    const found: Meaning[] = [];
    for (const entry of named.slice(0, MAX_STRUCTURAL)) {
        const types =
            protocols ??
            (await lookup.entries(unit, Link.Name, entry.scope?.replace(/^.*\./, '') ?? '')).filter(
                ({ specifier }) => specifier === 'interface'
            );
        const located = types.some(({ path }) => path === entry.path) ? await lookup.locate(entry) : undefined;
        const type = located?.unit.parentsOf(located.tag).at(-1);
        if (
            located &&
            type &&
            isStructural(type) &&
            (await satisfies(lookup, self, { of: 'tag', unit: located.unit, tag: type }))
        ) {
            found.push(tagMeaning(located.unit, located.tag, 'receiver'));
        }
    }
    return found;
}

/** The interfaces that a type implements without naming them. */
export async function structuralParentsOf(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<Meaning[]> {
    const self = await lookup.types.selfOf(unit, tag);
    const members = unit.conventions.isStructural
        ? await lookup.allDetailed(await lookup.members.named(self, undefined), 200)
        : [];
    const found = new Map<Tag, Meaning>();
    for (const member of members.filter(each => each.unit && each.tag?.kind === 'function')) {
        for (const { unit: home, tag: method } of await inStructuralTypes(lookup, member.unit!, member.tag!, self)) {
            const type = home!.parentsOf(method!).at(-1)!;
            found.set(type, tagMeaning(home!, type, 'import'));
        }
    }
    return [...found.values()];
}
