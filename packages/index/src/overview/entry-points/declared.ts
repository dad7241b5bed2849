import { Definition } from '../../model/definition';
import { SurveyedFile } from '../../model/overview';
import { Catalog } from '../../resolve/catalog';
import { conventionsOf } from '../../resolve/families';
import { isHelper } from '../files/path-roles';
import { TreeFiles } from '../files/tree-files';
import { isWithin, joined, nameOf } from '../files/tree-paths';
import { Target } from '../manifests/manifest';
import { Manifest, readManifests } from '../manifests/manifests';
import { packagesOf } from '../manifests/packages';
import { commonest, weightOf } from '../parts/region';
import { Candidate, plainName, Rank } from './candidate';
import { functionsNamed } from './programs';

const MIN_SHARE = 0.01;

/** The programs and the interfaces that the manifests name. */
export async function declaredIn(
    catalog: Catalog,
    tree: TreeFiles,
    mains: ReadonlyMap<SurveyedFile, Definition>,
    names: ReadonlySet<string>
): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    const packages = tree.derived(packagesOf);
    const sources = tree.sources.filter(({ role }) => role === 'source');
    const total = weightOf(sources);
    const mainFamily = total > 0 && commonest(sources, ({ language }) => conventionsOf(language).family);
    for (const manifest of tree.derived(readManifests).manifests) {
        const { name = '', folder, ecosystem } = manifest;
        const own = packages.files.get(manifest);
        const score = scoreOfPackage(manifest, own ?? [], names);
        // A tiny package in a language that the tree hardly uses is a wrapper or a fixture.
        const isOfNote = ecosystem.family === mainFamily || weightOf(own ?? []) > MIN_SHARE * total;
        for (const target of manifest.targets) {
            const { program, start } = target;
            const file = fileOf(target, manifest, tree);
            if (file && program) {
                const definition = start ? (await functionsNamed(catalog, tree, start)).get(file) : mains.get(file);
                const rank = isHelper(`${folder}/`) ? Rank.Helper : Rank.Program;
                const why = `program "${program}" in ${nameOf(target.file)}`;
                candidates.push({ file, definition, why, rank, score: score + Number(names.has(plainName(program))) });
            } else if (file && own && isOfNote && !mains.has(file) && file.lines > 0) {
                const rank = isHelper(`${folder}/`) ? Rank.Helper : Rank.Main;
                candidates.push({ file, why: `interface of the ${ecosystem.kind} "${name}"`, rank, score });
            }
        }
    }
    return candidates;
}

/** A package counts for more if it is large, or is named like the whole project. */
export function scoreOfPackage({ name = '' }: Manifest, files: readonly SurveyedFile[], names: ReadonlySet<string>): number {
    return 4 * Number(names.has(plainName(name))) + Math.log10(weightOf(files.filter(({ role }) => role === 'source')) + 1);
}

function fileOf({ files, isAnywhere }: Target, { folder }: Manifest, tree: TreeFiles): SurveyedFile | undefined {
    const isOwn = (file: SurveyedFile | undefined): boolean => file?.role === 'source';
    return isAnywhere
        ? tree.sources.find(
              file => isOwn(file) && isWithin(file.path, folder) && files.some(end => file.path.endsWith(`/${end}`))
          )
        : files.map(file => tree.at(joined(folder, file))).find(isOwn);
}
