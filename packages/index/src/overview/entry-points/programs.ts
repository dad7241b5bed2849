import { Definition } from '../../model/definition';
import { SurveyedFile } from '../../model/overview';
import { Catalog } from '../../resolve/catalog';
import { conventionsOf } from '../../resolve/families';
import { Link } from '../../store/entry';
import { isHelper } from '../files/path-roles';
import { TreeFiles } from '../files/tree-files';
import { depthOf, folderOf, nameOf, stemOf } from '../files/tree-paths';
import { isManifest } from '../manifests/manifests';
import { Candidate, plainName, Rank } from './candidate';

const MAIN_NAMES = ['main', 'Main', 'wmain', 'WinMain', 'wWinMain'];
/** Code that runs without an operating system has no `main`. By custom, it starts at a function with one of these names. */
const BOOT_NAMES = ['start_kernel', 'kernel_main', 'kmain', 'mi_startup', 'app_main'];
const BUILD_SCRIPT = /^(?:build|configure|autogen|bootstrap|install|release)$/;
/** Where more modules than this can be run, they do so only to show or to test themselves. */
const FEW_SCRIPTS = 5;
const MAIN_FILE = /^(?:(?:.*[-_])?main|__main__|cli|app|program|server|manage)$/i;

/** The functions of a name in the tree's own code. */
export async function functionsNamed(catalog: Catalog, tree: TreeFiles, name: string): Promise<Map<SurveyedFile, Definition>> {
    const found = new Map<SurveyedFile, Definition>();
    for (const definition of await catalog.entries(Link.Name, name)) {
        const file = definition.kind === 'function' && !definition.prototype ? tree.atAbsolute(definition.path) : undefined;
        if (file?.role === 'source' && (!found.has(file) || (found.get(file)!.condition && !definition.condition))) {
            found.set(file, definition);
        }
    }
    return found;
}

/** The `main` function of each file that has one. */
export async function mainFunctions(catalog: Catalog, tree: TreeFiles): Promise<Map<SurveyedFile, Definition>> {
    const mains = new Map<SurveyedFile, Definition>();
    for (const name of MAIN_NAMES) {
        for (const [file, definition] of await functionsNamed(catalog, tree, name)) {
            const { isMain = ({ reach }) => name === 'main' && reach !== 'member' } = conventionsOf(file.language);
            if (!mains.has(file) && isMain(definition)) {
                mains.set(file, definition);
            }
        }
    }
    return mains;
}

/** The places at which a program of the tree starts, as its code shows them. `names` are those of the project. */
export async function programsIn(
    catalog: Catalog,
    tree: TreeFiles,
    mains: ReadonlyMap<SurveyedFile, Definition>,
    names: ReadonlySet<string>
): Promise<Candidate[]> {
    const boots: Candidate[] = [];
    for (const name of BOOT_NAMES) {
        for (const [file, definition] of await functionsNamed(catalog, tree, name)) {
            if (!conventionsOf(file.language).isUntyped && definition.reach === undefined && !isHelper(file.path)) {
                boots.push({
                    file,
                    definition,
                    why: 'where the system starts after booting',
                    rank: Rank.Boot,
                    score: -depthOf(file.path)
                });
            }
        }
    }
    const [boot] = boots.sort((left, right) => right.score - left.score);
    const runnable = tree.sources.filter(
        file => file.role === 'source' && (mains.has(file) || tree.startLines.has(file) || file.path.endsWith('__main__.py'))
    );
    const hasManyScripts =
        runnable.filter(file => !mains.has(file) && tree.startLines.get(file) && !isHelper(file.path)).length > FEW_SCRIPTS;
    const programs = runnable
        .filter(({ path }) => !isManifest(path))
        .map(file => programIn({ file, definition: mains.get(file), line: tree.startLines.get(file) }, hasManyScripts, names));
    // Beside a kernel, a program with a `main` is a tool or a stage of booting.
    const demoted = (program: Candidate): Candidate =>
        program.rank === Rank.Main ? { ...program, rank: Rank.Minor, why: `${program.why} of a separate program` } : program;
    return boot ? [boot, ...programs.map(demoted)] : programs;
}

function programIn(
    place: Pick<Candidate, 'file' | 'definition' | 'line'>,
    hasManyScripts: boolean,
    names: ReadonlySet<string>
): Candidate {
    const { file, definition: main, line } = place;
    const { path, language, lines } = file;
    const isNamedSo = [stemOf(path), nameOf(folderOf(path))].some(name => names.has(plainName(name)));
    const isMainFile = MAIN_FILE.test(stemOf(path));
    const isPackageMain = nameOf(path) === '__main__.py';
    // Where the runtime calls `main` by itself, the function is proof enough. One that needs an option is mostly a self-test.
    const isSelfTest = main?.condition === 'option' && !isMainFile;
    const isCalled = main !== undefined && !isSelfTest && conventionsOf(language).isMain !== undefined;
    const isInPlace =
        isMainFile || /(?:^|\/)(?:bin|exe)\//.test(path) || (!path.includes('/') && (isNamedSo || main !== undefined));
    const isMeant = isCalled || isPackageMain || (line !== undefined && isInPlace);
    const isBuilding = isHelper(path) || BUILD_SCRIPT.test(stemOf(path));
    const isPlausible = main ? !isSelfTest : Boolean(line) && !hasManyScripts && !isBuilding;
    const rank = !isMeant && !isPlausible ? Rank.LastResort : isBuilding ? Rank.Helper : isMeant ? Rank.Main : Rank.Minor;
    const asHelper = main ? 'main function of a helper program' : 'helper script';
    const why = isBuilding ? asHelper : isPackageMain ? 'what "python -m" runs' : main ? 'main function' : 'script';
    const evidence =
        4 * Number(isNamedSo) + 3 * Number(isMainFile) + 3 * Number(isCalled) + 2 * Number(/^main$/i.test(main?.name ?? ''));
    return { ...place, why, rank, score: evidence + Math.log10(lines + 1) - depthOf(path) / 2 };
}
