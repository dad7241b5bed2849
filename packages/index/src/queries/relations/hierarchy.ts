// The parents and the descendants of types.
import { Tag } from '@ecb/tags';
import { RelatedList } from '../../model/answers';
import { Certainty, Definition, keyOf } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
import { plainTypeName } from '../../model/type-text';
import { conventionsOf } from '../../resolve/families';
import { Lookup } from '../../resolve/lookup';
import { TagContainer } from '../../resolve/meaning';
import { SourceUnit } from '../../resolve/text/source-unit';
import { Link } from '../../store/entry';
import { candidateFiles } from '../name-references';
import { MAX_STRUCTURAL, ownerOfMember, satisfies, structuralParentsOf } from './overriding';
import { maxRelated, RelatedGroups } from './related';
import { isBlock } from '../../model/tag-definitions';

/** The search for types without a name reads at most so many files. */
const MAX_FILES_READ = 500;

export interface Subtype {
    type: TagContainer;
    /** The tag that names the parent, which may be a block such as `impl Draw for Shape`. */
    site: Definition;
    certainty: Certainty;
}

export interface SubtypeOptions {
    signal?: AbortSignal;
    /** Also the types that are declared in functions, which the index lacks and a search of the tree must find. */
    withInnerTypes?: boolean;
}

export async function supertypesOf(lookup: Lookup, definition: Definition): Promise<RelatedList> {
    const located = await lookup.locate(definition);
    const groups = new RelatedGroups(lookup);
    for (const written of located ? await lookup.members.writtenParentsOf(located.unit, located.tag) : []) {
        const { items, isClear, outside } = await lookup.types.meaningsOfWritten(written);
        const site = written.unit.placeAt(written.at);
        if (items.length > 0 && !outside && items[0].candidate.specifier !== 'import') {
            groups.add(items[0].candidate, site, { certainty: isClear ? 'certain' : 'possible' });
        } else {
            groups.addMissing(written.text, 'type', site);
        }
    }
    for (const { candidate } of located ? await structuralParentsOf(lookup, located.unit, located.tag) : []) {
        groups.add(candidate, definition);
    }
    return groups.list();
}

export async function subtypesOf(lookup: Lookup, definition: Definition, signal?: AbortSignal): Promise<RelatedList> {
    const located = await lookup.locate(definition);
    return listOf(
        lookup,
        located ? await directSubtypesOf(lookup, { of: 'tag', ...located }, { signal, withInnerTypes: true }) : []
    );
}

export function listOf(lookup: Lookup, subtypes: readonly Subtype[]): RelatedList {
    const groups = new RelatedGroups(lookup);
    subtypes.forEach(({ type: { unit, tag }, site, certainty }) => groups.add(namedDefinition(unit, tag), site, { certainty }));
    return groups.list();
}

/** The definition of a tag. A type without a name is called after its parent. */
function namedDefinition(unit: SourceUnit, tag: Tag): Definition {
    return {
        ...unit.definitionOf(tag),
        name: tag.name === '_' ? `anonymous ${plainTypeName(tag.parents?.[0] ?? '')}` : tag.name
    };
}

/** The subtypes of a type, their subtypes and so on. The list is cut soon after `maxRelated`. */
export function descendantsOf(lookup: Lookup, type: TagContainer, options: SubtypeOptions): Promise<Subtype[]> {
    return lookup.once(
        `descendants ${type.unit.path} ${type.unit.nameOffsetOf(type.tag)} ${options.withInnerTypes}`,
        [],
        async () => {
            const found = new Map<Tag, Subtype>([
                [type.tag, { type, site: type.unit.definitionOf(type.tag), certainty: 'certain' }]
            ]);
            for (const parent of found.values()) {
                const isOpen = found.size <= maxRelated(lookup) + 1 && parent.type.tag.name !== '_';
                const withInnerTypes = options.withInnerTypes && (parent.type === type || found.size < 20);
                for (const child of isOpen ? await directSubtypesOf(lookup, parent.type, { ...options, withInnerTypes }) : []) {
                    found.set(
                        child.type.tag,
                        found.get(child.type.tag) ?? {
                            ...child,
                            certainty: parent.certainty === 'certain' ? child.certainty : 'possible'
                        }
                    );
                }
            }
            return [...found.values()].slice(1);
        }
    );
}

async function directSubtypesOf(
    lookup: Lookup,
    type: TagContainer,
    { signal, withInnerTypes }: SubtypeOptions
): Promise<Subtype[]> {
    const definition = type.unit.definitionOf(type.tag);
    const keys = type.unit.namesakesOf(type.tag).map(each => keyOf(type.unit.definitionOf(each)));
    const found: Subtype[] = [];
    const consider = async (unit: SourceUnit, tag: Tag): Promise<void> => {
        for (const text of tag.parents?.filter(each => plainTypeName(each) === definition.name) ?? []) {
            const { items, doubt } = await lookup.types.meaningsOfWritten({ text, unit, at: unit.nameOffsetOf(tag) });
            // A block such as `impl Draw for Shape` stands for its type. One for `T` or `Box<T>` has no type but itself.
            const self = await lookup.types.selfOf(unit, tag);
            const named = self.containers.find(each => each.of === 'tag');
            const isAlone =
                isBlock(tag) &&
                named?.tag.name !== tag.name &&
                (self.content ?? self.element ?? named?.tag.specifier === 'trait');
            const own: TagContainer | undefined = isAlone ? { of: 'tag', unit, tag } : named;
            if (own && items.some(({ candidate }) => keys.includes(keyOf(candidate)) || keyOf(candidate) === keyOf(definition))) {
                found.push({ type: own, site: unit.definitionOf(tag), certainty: doubt ? 'possible' : 'certain' });
            }
        }
    };
    for (const entry of await nearestEntries(lookup, Link.Parent, definition.name, definition)) {
        signal?.throwIfAborted();
        const located = found.length <= maxRelated(lookup) ? await lookup.locate(entry) : undefined;
        await (located && consider(located.unit, located.tag));
    }
    let count = 0;
    const hasInner = withInnerTypes && type.unit.conventions.hasThinLambdas && /^\w+$/.test(definition.name);
    for await (const file of hasInner ? candidateFiles(lookup.catalog, { name: definition.name, from: type.unit }, signal) : []) {
        const mayHave = new RegExp(`\\b(?:new|extends|implements)\\s[\\w.\\s,]*\\b${definition.name}\\b[^;]*\\{`).test(
            lookup.catalog.sources.textOf(file)?.text ?? ''
        );
        const unit = mayHave && count++ < MAX_FILES_READ ? await lookup.unitOf(file) : undefined;
        for (const tag of unit?.sharesFamilyWith(definition) ? await unit.innerTypesAt(0) : []) {
            await consider(unit!, tag);
        }
    }
    return [
        ...found,
        ...(await structuralSubtypesOf(lookup, type, signal)).filter(
            each => !found.some(other => other.type.tag === each.type.tag)
        )
    ];
}

/** The types that have all methods of an interface without naming it. Only those with its rarest method need to be read. */
async function structuralSubtypesOf(lookup: Lookup, type: TagContainer, signal: AbortSignal | undefined): Promise<Subtype[]> {
    const { isStructural } = type.unit.conventions;
    let rarest: Definition[] | undefined;
    for (const { candidate } of isStructural?.(type.tag) ? await lookup.members.named({ containers: [type] }, undefined) : []) {
        const named =
            candidate.kind === 'function'
                ? (await lookup.entries(type.unit, Link.Name, candidate.name)).filter(({ reach }) => reach === 'member')
                : undefined;
        rarest = named && (!rarest || named.length < rarest.length) ? named : rarest;
    }
    const found: Subtype[] = [];
    const tried = new Set<Tag>();
    const waiting: TagContainer[] = [];
    for (const entry of rarest?.slice(0, MAX_STRUCTURAL) ?? []) {
        const located = await lookup.locate(entry);
        waiting.push(
            ...(located
                ? (await ownerOfMember(lookup, located.unit, located.tag)).containers.filter(each => each.of === 'tag')
                : [])
        );
    }
    for (const own of waiting) {
        signal?.throwIfAborted();
        if (tried.size === tried.add(own.tag).size || isStructural!(own.tag) || tried.size > MAX_STRUCTURAL) {
            continue;
        }
        const fits = await satisfies(lookup, { containers: [own] }, type);
        if (fits) {
            found.push({ type: own, site: own.unit.definitionOf(own.tag), certainty: 'certain' });
        }
        // A type that inherits the method may have the others itself. One that embeds a fitting type is no subtype of that one.
        if (!fits || own.unit.conventions.embedsParents) {
            waiting.push(...(await directSubtypesOf(lookup, own, { signal })).map(each => each.type));
        }
    }
    return found;
}

/** The entries of a family under a key, the nearest to a definition first. */
export async function nearestEntries(lookup: Lookup, link: Link, key: string, from: Definition): Promise<Definition[]> {
    const { family } = conventionsOf(from.language);
    const entries = [...(await lookup.catalog.entriesOfFamily(link, key, family))];
    const distances = new Map(entries.map(({ path }) => [path, distanceBetween(from.path, path)]));
    const distanceOf = ({ path }: Definition): number => distances.get(path)!;
    entries.sort(
        (left, right) => distanceOf(left) - distanceOf(right) || left.path.localeCompare(right.path) || left.line - right.line
    );
    return lookup.catalog.current(link, key, entries);
}
