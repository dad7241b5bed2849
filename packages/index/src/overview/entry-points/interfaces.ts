// The interfaces of the libraries whose manifests name none.
import { groupedBy } from '@ecb/tags/lib/model/maps';
import { SurveyedFile } from '../../model/overview';
import { Catalog } from '../../resolve/catalog';
import { conventionsOf } from '../../resolve/families';
import { Link } from '../../store/entry';
import { pause } from '../../support/pause';
import { isHelper } from '../files/path-roles';
import { TreeFiles } from '../files/tree-files';
import { depthOf, stemOf } from '../files/tree-paths';
import { importGraphOf } from '../imports/import-graph';
import { packagesOf } from '../manifests/packages';
import { Candidate, plainName, Rank } from './candidate';
import { scoreOfPackage } from './declared';

const MAX_HEADERS = 5;
/** An `include` folder with more headers than this serves the tree itself, as a kernel's does. */
const MAX_HEADERS_OF_LIBRARY = 1000;
/** Captures the folder `include` at the top of the tree or of one of its main folders. */
const PUBLIC_FOLDER = /^((?:(?:libs?|src|packages|modules)\/)?(?:[^/]+\/)?include)\//;

/** The headers nearest to the top of an `include` folder, or else one that is named like the project. The most included come first. */
export async function publicHeaders(
    catalog: Catalog,
    tree: TreeFiles,
    names: ReadonlySet<string>,
    signal: AbortSignal | undefined
): Promise<Candidate[]> {
    const headers = tree.sources.filter(
        ({ path, language, role }) => role === 'source' && conventionsOf(language).headerFiles?.test(path) && !isHelper(path)
    );
    const isNamedSo = ({ path }: SurveyedFile): boolean => names.has(plainName(stemOf(path)));
    const inFolders = headers.filter(({ path }) => PUBLIC_FOLDER.test(path));
    if (inFolders.length > MAX_HEADERS_OF_LIBRARY) {
        return [];
    }
    const outermost = [...groupedBy(inFolders, ({ path }) => PUBLIC_FOLDER.exec(path)![1]).values()].flatMap(files => {
        const least = Math.min(...files.map(({ path }) => depthOf(path)));
        return files.filter(({ path }) => depthOf(path) === least);
    });
    const chosen = outermost.length > 0 ? outermost : headers.filter(file => isNamedSo(file) && depthOf(file.path) <= 1);
    const includers = new Map(chosen.map(file => [file, 0]));
    for (const file of chosen.length > 1 ? tree.sources : []) {
        // Tests, examples and documents use a library as its users do, and so show best what its interface is.
        const weight = file.role === 'source' ? 0.2 : 1;
        for (const { targets } of await importGraphOf(tree, catalog).importsOf(file)) {
            targets.filter(each => includers.has(each)).forEach(each => includers.set(each, includers.get(each)! + weight));
        }
        await pause(signal);
    }
    const why = outermost.length > 0 ? 'public header, in a folder "include"' : 'header named after the project';
    return chosen
        .map(file => ({
            file,
            why,
            rank: Rank.Main,
            score: 6 + 4 * Number(isNamedSo(file)) + Math.log10(includers.get(file)! + 1)
        }))
        .sort((left, right) => right.score - left.score)
        .slice(0, MAX_HEADERS);
}

/** Where a package has no main file, the class that is named like it is usually its front door, as `Gson` is for `gson`. */
export async function namesakeTypes(catalog: Catalog, tree: TreeFiles, names: ReadonlySet<string>): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const [manifest, files] of tree.derived(packagesOf).files) {
        const name = manifest.name ?? '';
        const wanted = new Set([plainName(name), `${plainName(name)}client`]);
        const named = files.filter(({ role, path }) => role === 'source' && wanted.has(plainName(stemOf(path))));
        for (const file of named.sort((left, right) => right.lines - left.lines).slice(0, 1)) {
            const types = conventionsOf(file.language).importsQualifiedNames
                ? await catalog.entries(Link.Name, stemOf(file.path))
                : [];
            const definition = types.find(({ kind, path }) => kind === 'type' && tree.atAbsolute(path) === file);
            if (definition) {
                const why = `type named after the ${manifest.ecosystem.kind} "${name}"`;
                candidates.push({ file, definition, why, rank: Rank.Main, score: scoreOfPackage(manifest, files, names) });
            }
        }
    }
    return candidates;
}
