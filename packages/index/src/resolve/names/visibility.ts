import * as path from 'node:path';
import { Definition, Reason } from '../../model/definition';
import { dotted } from '../../model/tag-definitions';
import { LookupContext } from '../lookup-context';
import { SourceUnit } from '../text/source-unit';

/**
 * Includes are followed only this deep while the index grows, since what is known of the headers is soon outdated. In a kernel,
 * each level has several times as many files as the one before.
 */
const INCLUDE_DEPTH_WHILE_INDEXING = 2;

export function includeDepthOf({ isComplete }: LookupContext): number {
    return isComplete ? Infinity : INCLUDE_DEPTH_WHILE_INDEXING;
}

/**
 * Returns a function that says why one of the definitions is visible at an offset: through an include, its package or a namespace
 * that the file uses. For one that is not visible, only its directory or its name is a reason.
 */
export function reasonsFor(
    lookup: LookupContext,
    unit: SourceUnit,
    offset: number,
    definitions: readonly Definition[]
): (definition: Definition) => Reason {
    const { hasHeaders, hasFlatNames, sharesDirectory, importTarget } = unit.conventions;
    const scopes = hasFlatNames ? new Set<string>() : namespacesAt(unit, offset);
    const isIncluded = includeTest(lookup, unit, definitions);
    const folder = path.join(path.dirname(unit.path), path.sep);
    const isInScope = ({ scope, reach, specifier }: Definition): boolean =>
        hasFlatNames || scope === undefined || reach === 'member' || specifier === 'enumerator' || scopes.has(scope);
    // What an included header declares counts as visible, although it is defined in a file that nothing includes.
    const declared = new Set(definitions.filter(each => each.prototype && isIncluded(each.path)).map(({ scope }) => scope));
    return definition => {
        const { scope, reach, path: file } = definition;
        if (file === unit.path) {
            return 'file';
        }
        const isNear = file.startsWith(folder) && !file.includes(path.sep, folder.length);
        const isSeen = hasHeaders
            ? (isIncluded(file) || (!reach && declared.has(scope))) && isInScope(definition)
            : isIncluded(file) || (sharesDirectory && isNear) || (importTarget !== 'directory' && scopes.has(scope ?? ''));
        return isSeen ? 'import' : isNear ? 'directory' : 'name';
    };
}

function includeTest(lookup: LookupContext, unit: SourceUnit, definitions: readonly Definition[]): (file: string) => boolean {
    if (unit.conventions.hasHeaders) {
        const headers = definitions.flatMap(({ path: file, reach }) => (file === unit.path || reach === 'file' ? [] : file));
        const { seen } = lookup.catalog.closureOf(unit).seenAmong(headers, includeDepthOf(lookup)) ?? {};
        return file => seen?.has(file) ?? false;
    }
    const files = lookup.importedBy(unit);
    return file => files.has(file);
}

/** The namespaces that enclose an offset, and those that the file opens. */
function namespacesAt(unit: SourceUnit, offset: number): Set<string> {
    const around = [...unit.packageLines, ...unit.tagsAround(offset)];
    const own = around.flatMap(tag => [tag.owner, tag.kind === 'module' ? tag.name : undefined]).filter(Boolean);
    const names = dotted(own.join('.')).split('.').filter(Boolean);
    const imported = unit.conventions.hasHeaders ? [] : unit.includes;
    const used = imported.flatMap(({ name }) => [name, name.replace(/[.\\][^.\\]*$/, '')]).map(dotted);
    return new Set([...names.map((_, index) => names.slice(0, index + 1).join('.')), ...used]);
}
