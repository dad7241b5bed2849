import { groupedBy } from '@ecb/tags/lib/model/maps';
import { Part } from '../../model/overview';
import { TreeFiles } from '../files/tree-files';
import { below, folderOf, isWithin, nameOf, upwardsFrom } from '../files/tree-paths';
import { Packages } from '../manifests/packages';
import { commonest, pathOfRegion, Region } from './region';

type Label = Pick<Part, 'name' | 'kind'>;

const MANY_PARTS = 10;
const JVM_LANGUAGES: Record<string, string | undefined> = { java: 'Java', kotlin: 'Kotlin', scala: 'Scala' };
/** Matches the folders above the outermost package, and captures the path of the package. */
const JVM_SOURCE_FOLDER = /(?:^|\/)src\/[^/]+\/(?:java|kotlin|scala)\/(.+)|(?:^|\/)((?:com|org|net|io)\/.+)/;

/** The names and kinds of the regions within a folder. The names are unique. */
export function labelsOf(regions: readonly Region[], base: string, tree: TreeFiles, packages: Packages): Label[] {
    const home = homeOfMost(regions.filter(({ role, manifest }) => role === 'source' && !manifest));
    const baseOf = ({ role, place }: Region): string => (role === 'source' && home && isWithin(place, home) ? home : base);
    const labels = regions.map(region => labelOf(region, baseOf(region), tree, packages));
    const namesakes = groupedBy(labels, ({ name }) => name);
    return labels.map((label, at) => {
        const where = pathOfRegion(regions[at]).replace(/\/\.$/, '/*');
        return namesakes.get(label.name)!.length > 1 ? { ...label, name: `${label.name} (${where})` } : label;
    });
}

/** The folder that most of many parts lie in. Their names leave it out, since it would not tell them apart. */
function homeOfMost(regions: readonly Region[]): string | undefined {
    const byFolder = groupedBy(regions, ({ shape, place }) => (shape === 'loose' ? place : folderOf(place)));
    return [...byFolder].find(([, { length }]) => length >= MANY_PARTS && length >= 0.75 * regions.length)?.[0];
}

function labelOf(region: Region, base: string, tree: TreeFiles, packages: Packages): Label {
    const { shape, place, files, role, manifest } = region;
    const relative = isWithin(place, base) ? below(place, base) : nameOf(place);
    if (manifest) {
        return { name: manifest.name ?? nameOf(tree.root), kind: manifest.ecosystem.kind };
    }
    if (shape === 'file') {
        const endings = files.map(({ path }) => path.replace(/^.*\./s, ''));
        return { name: files.length > 1 ? relative.replace(/\w+$/, `{${endings.join()}}`) : relative, kind: 'file' };
    }
    const plain =
        shape === 'loose'
            ? { name: relative ? `${relative}/*` : place ? `${nameOf(place)}/*` : 'top-level files', kind: 'files' }
            : { name: relative, kind: 'directory' };
    return (role === 'source' ? packageLabelOf(region, plain, tree, packages) : undefined) ?? plain;
}

/** The name and kind that a folder has in a language whose packages are folders. */
function packageLabelOf({ place, files }: Region, plain: Label, tree: TreeFiles, packages: Packages): Label | undefined {
    const code = files.filter(({ role }) => role === 'source');
    const language = commonest(code, file => file.language);
    const jvmPackage = JVM_LANGUAGES[language] && JVM_SOURCE_FOLDER.exec(place)?.slice(1).find(Boolean);
    if (jvmPackage) {
        return { name: jvmPackage.replaceAll('/', '.'), kind: `${JVM_LANGUAGES[language]} package` };
    }
    if (language === 'go' && code.some(({ path }) => folderOf(path) === place)) {
        const module = packages.at(place)?.name?.replace(/\/v\d+$/, '');
        return { name: place ? plain.name.replace(/\/\*$/, '') : module ? nameOf(module) : plain.name, kind: 'Go package' };
    }
    const isPythonPackage = (folder: string): boolean => folder !== '' && tree.at(`${folder}/__init__.py`) !== undefined;
    // A folder within a package is a package too, even without a file that says so.
    const innermost = language === 'python' ? upwardsFrom(place).find(isPythonPackage) : isPythonPackage(place) && place;
    if (innermost) {
        const above = upwardsFrom(innermost).find(folder => !isPythonPackage(folder))!;
        return { name: below(place, above).replaceAll('/', '.'), kind: 'Python package' };
    }
    return language === 'rust' && (tree.at(`${place}/mod.rs`) ?? tree.at(`${place}.rs`))
        ? { ...plain, kind: 'module' }
        : undefined;
}
