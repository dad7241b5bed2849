import { languageById, tagIdsOf } from '@ecb/tags';
import { RelatedList, Relation, Subjects } from '../model/answers';
import { Definition, isByNameAlone, Place } from '../model/definition';
import { RELATIVE_STEM, stemOfFile, stemsOfInclude } from '../model/module-names';
import { distanceBetween } from '../model/path-distance';
import { plainTypeName } from '../model/type-text';
import { conventionsOf } from '../resolve/families';
import { Lookup } from '../resolve/lookup';
import { fileDefinition } from '../resolve/meaning';
import { Link } from '../store/entry';
import { calleesOf, callersOf } from './calls';
import { MAX_RELATED, RelatedGroups } from './related';
import { typeIn } from './type-members';

/** The function and the type that are named at a place, or else those that enclose it. */
export async function subjectsAt(lookup: Lookup, place: Place): Promise<Subjects | undefined> {
    const unit = await lookup.unitOf(place.path);
    if (!unit?.language) {
        return undefined;
    }
    const offset = unit.offsetAt(place);
    const { items, isClear } = await lookup.names.at(unit, offset);
    const first = items[0];
    const isSure = first && !first.local && (isClear || !isByNameAlone(first.candidate));
    const named = isSure ? (await lookup.detailed(first)).candidate : undefined;
    const isCallable = ({ kind, parameters }: Pick<Definition, 'kind' | 'parameters'>): boolean =>
        kind === 'function' || (kind === 'macro' && (parameters !== undefined || !unit.conventions.hasPreprocessor));
    const around = unit.tagsAround(offset).findLast(isCallable);
    const callable = named && isCallable(named) ? named : around && unit.definitionOf(around);
    const type = named?.kind === 'type' ? named : typeIn(await lookup.types.selfAt(unit, offset));
    return {
        function: callable && (await withId(lookup, callable)),
        type: type && (await withId(lookup, type)),
        file: fileDefinition(unit.path),
        hasCalls: unit.hasScopes
    };
}

export async function relatedTo(
    lookup: Lookup,
    definition: Definition,
    relation: Relation,
    signal?: AbortSignal
): Promise<RelatedList> {
    const finders = {
        callers: callersOf,
        callees: calleesOf,
        supertypes: supertypesOf,
        subtypes: subtypesOf,
        includes: includesOf,
        includedBy: includersOf
    };
    if (!Object.hasOwn(finders, relation)) {
        throw new RangeError(`There is no relation ${relation}, only ${Object.keys(finders).join(', ')}.`);
    }
    const list = await finders[relation](lookup, definition, signal);
    for (const item of list.items.filter(each => !each.isMissing && each.definition.specifier !== 'file')) {
        item.definition = await withId(lookup, item.definition);
    }
    return list;
}

/** Adds the id of the definition's tag, so that the caller can ask about the same definition after its file has been edited. */
async function withId(lookup: Lookup, definition: Definition): Promise<Definition> {
    const located = await lookup.locate(definition);
    return { ...definition, id: located && tagIdsOf(located.unit.tags).get(located.tag) };
}

async function supertypesOf(lookup: Lookup, definition: Definition): Promise<RelatedList> {
    const located = await lookup.locate(definition);
    const groups = new RelatedGroups();
    for (const { text, at } of located ? lookup.members.writtenParentsOf(located.unit, located.tag) : []) {
        const { unit } = located!;
        const [first] = (await lookup.types.meaningsOfWritten({ text, unit, at })).items;
        if (first) {
            groups.add(first.candidate, unit.placeAt(at), { isByName: isByNameAlone(first.candidate) });
        } else {
            groups.addMissing(text, 'type', unit.placeAt(at));
        }
    }
    return groups.list();
}

async function subtypesOf(lookup: Lookup, definition: Definition): Promise<RelatedList> {
    const groups = new RelatedGroups();
    for (const entry of await nearestEntries(lookup, Link.Parent, definition.name, definition)) {
        const { unit, tag } = (groups.size <= MAX_RELATED && (await lookup.locate(entry))) || {};
        const text = tag?.parents?.find(each => plainTypeName(each) === definition.name);
        if (!unit || !tag || !text) {
            continue;
        }
        const { items } = await lookup.types.meaningsOfWritten({ text, unit, at: unit.nameOffsetOf(tag) });
        const index = items.findIndex(
            ({ candidate }) => candidate.path === definition.path && candidate.scope === definition.scope
        );
        if (index === 0 || (index > 0 && isByNameAlone(items[0].candidate))) {
            // An `impl` block stands for its type.
            const subtype = typeIn(await lookup.types.selfOf(unit, tag)) ?? entry;
            groups.add(subtype, entry, { isByName: isByNameAlone(items[index].candidate) });
        }
    }
    return groups.list();
}

async function includesOf(lookup: Lookup, { path }: Definition): Promise<RelatedList> {
    const unit = await lookup.unitOf(path);
    const groups = new RelatedGroups();
    for (const include of unit?.includes ?? []) {
        const site = { path, ...include.selectionRange.start };
        const targets = await lookup.imports.targetsOf(unit!, include.name);
        if (targets.length === 0) {
            groups.addMissing(include.name, 'include', site);
        }
        // An import of a directory or a namespace means all its files.
        const isWhole = unit!.conventions.importTarget !== undefined;
        const isByName = !isWhole && !lookup.imports.isClear(unit!, include.name, targets);
        for (const { candidate } of isWhole ? targets : targets.slice(0, 1)) {
            groups.add(fileDefinition(candidate.path), site, { isByName });
        }
    }
    return groups.list();
}

async function includersOf(lookup: Lookup, definition: Definition): Promise<RelatedList> {
    const unit = await lookup.unitOf(definition.path);
    const target = unit?.conventions.importTarget;
    const namespaces = unit && target === 'namespace' ? unit.tags.filter(tag => tag.kind === 'module').map(tag => tag.name) : [];
    const namespaceStems = namespaces.flatMap(name => stemsOfInclude(name, '', unit?.language));
    const finder = target === 'directory' ? 'filesOf' : 'likeliestOf';
    const groups = new RelatedGroups();
    for (const stem of new Set([stemOfFile(definition.path), RELATIVE_STEM, ...namespaceStems])) {
        for (const entry of await nearestEntries(lookup, Link.Include, stem, { ...definition, language: unit?.language?.id })) {
            const importer = { path: entry.path, language: languageById(entry.language ?? '') };
            const files = groups.size > MAX_RELATED ? [] : lookup.catalog.modules[finder](importer, entry.name);
            if (namespaces.includes(entry.name) || files.includes(definition.path)) {
                groups.add(fileDefinition(entry.path), entry, { isByName: target !== 'directory' && files.length > 1 });
            }
        }
    }
    return groups.list();
}

async function nearestEntries(lookup: Lookup, link: Link, key: string, from: Definition): Promise<Definition[]> {
    const { family } = conventionsOf(from.language);
    const entries = (await lookup.catalog.entries(link, key)).filter(each => conventionsOf(each.language).family === family);
    const distances = new Map(entries.map(({ path }) => [path, distanceBetween(from.path, path)]));
    const distanceOf = ({ path }: Definition): number => distances.get(path)!;
    entries.sort(
        (left, right) => distanceOf(left) - distanceOf(right) || left.path.localeCompare(right.path) || left.line - right.line
    );
    return lookup.catalog.current(link, key, entries);
}
