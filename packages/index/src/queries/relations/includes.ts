import { languageById } from '@ecb/tags';
import { RelatedList } from '../../model/answers';
import { Definition } from '../../model/definition';
import { RELATIVE_STEM, stemOfFile, stemsOfInclude } from '../../model/module-names';
import { Lookup } from '../../resolve/lookup';
import { fileDefinition } from '../../resolve/meaning';
import { Link } from '../../store/entry';
import { nearestEntries } from './hierarchy';
import { RelatedGroups } from './related';

export async function includesOf(lookup: Lookup, { path }: Definition): Promise<RelatedList> {
    const unit = await lookup.unitOf(path);
    const groups = new RelatedGroups(lookup);
    for (const include of unit?.includes ?? []) {
        const site = { path, ...include.selectionRange.start };
        const targets = await lookup.imports.targetsOf(unit!, include.name);
        if (targets.length === 0) {
            groups.addMissing(include.name, 'include', site);
        }
        // An import of a directory or a namespace means all its files.
        const isWhole = unit!.conventions.importTarget !== undefined;
        const certainty = lookup.imports.isClear(unit!, include.name, targets) ? 'certain' : 'possible';
        for (const { candidate } of isWhole ? targets : targets.slice(0, 1)) {
            groups.add(fileDefinition(candidate.path), site, { certainty });
        }
    }
    return groups.list();
}

export async function includersOf(lookup: Lookup, definition: Definition): Promise<RelatedList> {
    const unit = await lookup.unitOf(definition.path);
    const target = unit?.conventions.importTarget;
    const namespaces = unit && target === 'namespace' ? unit.tags.filter(tag => tag.kind === 'module').map(tag => tag.name) : [];
    const namespaceStems = namespaces.flatMap(name => stemsOfInclude(name, '', unit?.language));
    const finder = target === 'directory' ? 'filesOf' : 'likeliestOf';
    const groups = new RelatedGroups(lookup);
    for (const stem of new Set([stemOfFile(definition.path), RELATIVE_STEM, ...namespaceStems])) {
        for (const entry of await nearestEntries(lookup, Link.Include, stem, { ...definition, language: unit?.language?.id })) {
            const importer = { path: entry.path, language: languageById(entry.language ?? '') };
            const files = groups.isFull ? [] : lookup.catalog.modules[finder](importer, entry.name);
            if (namespaces.includes(entry.name) || files.includes(definition.path)) {
                groups.add(fileDefinition(entry.path), entry, {
                    certainty: target !== 'directory' && files.length > 1 ? 'possible' : 'certain'
                });
            }
        }
    }
    return groups.list();
}
