import { groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { Include } from '../../model/includes';
import { SurveyedFile } from '../../model/overview';
import { conventionsOf } from '../../resolve/families';
import { isHelper, isStandIn } from '../files/path-roles';
import { TreeFiles } from '../files/tree-files';
import { folderOf, joined, nameOf, upwardsFrom } from '../files/tree-paths';

/** A build puts folders of these names on its search path. */
const SEARCHED_FOLDER = /(?:^|\/)(?:include|inc|src|lib)$/;

type Files = readonly SurveyedFile[];

/** The files whose paths end in the name of an include. */
interface Namesakes {
    /** The files by the folder whose code would find them: `a` for both `a/io.h` and `a/include/io.h`. */
    byHome: Map<string, Files>;
    /** The files by the main folder of the tree that they lie in, whose other code may have them on its search path. */
    byTop: Map<string, Files>;
    /** The files that code elsewhere may mean by a name in quotes, and by one in angle brackets. */
    quoted: Files;
    angled: Files;
}

/**
 * Finds the files that includes mean. `Modules` asks the disk and sorts all namesakes for each directory. This class is
 * asked about every include of a tree, so it looks at the namesakes of each name once, and only in the list of files.
 */
export class HeaderTargets {
    private readonly byFileName: Map<string, SurveyedFile[]>;
    private readonly namesakes = new Map<string, Namesakes>();
    private readonly homes = new Map<string, string[]>();

    constructor(private readonly tree: TreeFiles) {
        this.byFileName = groupedBy(tree.sources, ({ path }) => nameOf(path));
    }

    /** The one file that is meant, or else all among which only a build could choose. */
    of(from: SurveyedFile, { name, isAngled }: Include): Files {
        const folder = folderOf(from.path);
        // Joining takes longer than all the rest, and few names need it.
        const isPlain = folder !== '' && !/\.\/|\\/.test(name);
        const beside = isAngled ? undefined : this.tree.at(isPlain ? `${folder}/${name}` : joined(folder, name));
        if (beside) {
            return [beside];
        }
        const { byHome, byTop, quoted, angled } = remembered(this.namesakes, name, () => this.namesakesOf(from, name));
        const homes = remembered(this.homes, folder, () => upwardsFrom(folder));
        const home = homes.find(each => byHome.has(each));
        const inTop = isAngled && !name.includes('/') ? undefined : byTop.get(homes.at(-2) ?? '');
        return home !== undefined ? byHome.get(home)! : (inTop ?? (isAngled ? angled : quoted));
    }

    private namesakesOf(from: SurveyedFile, written: string): Namesakes {
        const name = written.replaceAll('\\', '/');
        const files = (this.byFileName.get(nameOf(name)) ?? []).filter(({ path }) => `/${path}`.endsWith(`/${name}`));
        const rootOf = ({ path }: SurveyedFile): string => path.slice(0, Math.max(path.length - name.length - 1, 0));
        // A tree that brings its own standard library keeps it in a folder `include` above its sources.
        const isStandard = Boolean(conventionsOf(from.language).standardIncludes?.test(name));
        const meant = isStandard ? files.filter(file => nameOf(rootOf(file)) === 'include') : files;
        // `include/uapi/linux/if.h` is found as `linux/if.h`, but `include/linux/if.h` is not found as `if.h`.
        const includeFolder = name.includes('/') ? /(?:^|\/)include(?:\/.*)?$/ : /(?:^|\/)include$/;
        const isSearched = (file: SurveyedFile): boolean =>
            file.role === 'vendored' || SEARCHED_FOLDER.test(rootOf(file)) || includeFolder.test(rootOf(file));
        const code = isStandard ? [] : meant.filter(({ role }) => !isStandIn(role));
        // Helper programs keep copies and stubs of headers, which are not for the rest of the tree.
        const shared = code.filter(({ path }) => !isHelper(path) || /^utils?\//.test(path));
        return {
            byHome: groupedBy(meant, file => rootOf(file).replace(includeFolder, '')),
            byTop: groupedBy(code, ({ path }) => path.split('/', 1)[0]),
            quoted: shared.some(file => isSearched(file) || !rootOf(file).includes('/')) ? shared : [],
            angled: shared.filter(isSearched)
        };
    }
}
