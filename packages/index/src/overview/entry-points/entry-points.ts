import * as path from 'node:path';
import { EntryPoint } from '../../model/overview';
import { Catalog } from '../../resolve/catalog';
import { Lookup } from '../../resolve/lookup';
import { fileDefinition } from '../../resolve/meaning';
import { Link } from '../../store/entry';
import { TreeFiles, treeFilesOf } from '../files/tree-files';
import { readManifests } from '../manifests/manifests';
import { Candidate, plainName, Rank } from './candidate';
import { declaredIn } from './declared';
import { namesakeTypes, publicHeaders } from './interfaces';
import { mainFunctions, programsIn } from './programs';

const MAX_ENTRY_POINTS = 20;
/** Minor programs and helpers are listed only up to this number, so that they do not crowd the list. */
const MAX_MINOR = 4;

/** Where to start reading a tree, the best first. `leftOut` counts those that did not fit. */
export async function entryPointsOf(
    lookup: Lookup,
    tree: string,
    signal?: AbortSignal
): Promise<{ entryPoints: EntryPoint[]; leftOut: number }> {
    const { catalog } = lookup;
    const files = treeFilesOf(lookup, tree);
    const names = namesOfProject(files);
    const mains = await mainFunctions(catalog, files);
    const all = [
        ...(await declaredIn(catalog, files, mains, names)),
        ...(await programsIn(catalog, files, mains, names)),
        ...(await namesakeTypes(catalog, files, names)),
        ...(await publicHeaders(catalog, files, names, signal))
    ].sort((left, right) => left.rank - right.rank || right.score - left.score);
    const seen = new Set<string>();
    const distinct = all.filter(({ file, definition, rank }) => {
        // Two programs of a manifest may start at two functions of one file.
        const key = `${file.path}\n${definition?.name}`;
        const isNew = !seen.has(rank === Rank.Program ? key : file.path);
        seen.add(key).add(file.path);
        return isNew;
    });
    const major = distinct.filter(({ rank }) => rank < Rank.Minor);
    const minor = distinct.filter(({ rank }) => rank >= Rank.Minor && (rank < Rank.LastResort || major.length === 0));
    const chosen = [...major, ...minor.slice(0, major.length > 0 ? MAX_MINOR : undefined)].slice(0, MAX_ENTRY_POINTS);
    const entryPoints: EntryPoint[] = [];
    for (const candidate of chosen) {
        entryPoints.push(...(await placed(candidate, files, catalog)));
    }
    return { entryPoints, leftOut: major.length + minor.length - chosen.length };
}

/** What the project may be called, by its folder and its outermost manifests. A folder `libuv-1.44` gives `libuv` and `uv`. */
function namesOfProject(files: TreeFiles): Set<string> {
    const folder = path.basename(files.root).toLowerCase();
    const declared = files.derived(readManifests).manifests.flatMap(({ folder: at, name }) => (at === '' && name) || []);
    const words = folder.split(/[^\p{L}]+/u).filter(word => !/^(?:src|source|main|master|core|tree|build|)$/.test(word));
    return new Set([folder, ...declared, ...words, ...words.map(word => word.replace(/^lib(?=..)/, ''))].map(plainName));
}

async function placed({ file, definition, line, why }: Candidate, files: TreeFiles, catalog: Catalog): Promise<EntryPoint[]> {
    if (!definition) {
        return [{ ...fileDefinition(files.absolute(file.path)), line: line ?? 0, language: file.language, why }];
    }
    const current = await catalog.current(Link.Name, definition.name, [definition]);
    return current.slice(0, 1).map(each => ({ ...each, why }));
}
