import { groupedBy, remembered } from '@ecb/tags/lib/model/maps';
import { Include } from '../../model/includes';
import { SurveyedFile } from '../../model/overview';
import { conventionsOf } from '../../resolve/families';
import { withoutCopies } from '../../resolve/modules/modules';
import { TreeFiles } from '../files/tree-files';
import { folderOf, joined, nameOf, upwardsFrom } from '../files/tree-paths';

const NONE: readonly SurveyedFile[] = [];
/** A build puts folders of these names on its search path. */
const SEARCHED_FOLDER = /(?:^|\/)(?:include|inc|src|lib)$/;

/** The files whose paths end in the name of an include. */
interface Namesakes {
    isStandard: boolean;
    /** The files by the folder whose code would find them: `a` for both `a/io.h` and `a/include/io.h`. */
    byHome: Map<string, SurveyedFile[]>;
    /** The files that code elsewhere may mean by a name in quotes, and by one in angle brackets. */
    quoted: readonly SurveyedFile[];
    angled: readonly SurveyedFile[];
}

/**
 * Finds the files that includes mean. `Modules` asks the disk and sorts all namesakes for each directory, which takes too long
 * for the 330,000 includes of a kernel. This class looks at the namesakes of each name once, and only in the list of files.
 */
export class HeaderTargets {
    private readonly byFileName: Map<string, SurveyedFile[]>;
    private readonly namesakes = new Map<string, Namesakes>();
    private readonly homes = new Map<string, string[]>();

    constructor(private readonly tree: TreeFiles) {
        this.byFileName = groupedBy(tree.sources, ({ path }) => nameOf(path));
    }

    /** The one file that is meant, or else all among which only a build could choose. */
    of(from: SurveyedFile, { name, isAngled }: Include): readonly SurveyedFile[] {
        const folder = folderOf(from.path);
        const beside = isAngled
            ? undefined
            : this.tree.at(folder && !/\.\/|\\/.test(name) ? `${folder}/${name}` : joined(folder, name));
        if (beside) {
            return [beside];
        }
        const { byHome, quoted, angled, isStandard } = remembered(this.namesakes, name, () => this.namesakesOf(from, name));
        for (const home of byHome.size > 0 ? remembered(this.homes, folder, () => upwardsFrom(folder)) : []) {
            const files = byHome.get(home);
            if (files) {
                return files;
            }
        }
        return isStandard ? NONE : isAngled ? angled : quoted;
    }

    private namesakesOf(from: SurveyedFile, written: string): Namesakes {
        const name = written.replaceAll('\\', '/');
        const files = (this.byFileName.get(nameOf(name)) ?? []).filter(({ path }) => `/${path}`.endsWith(`/${name}`));
        const rootOf = ({ path }: SurveyedFile): string => path.slice(0, Math.max(path.length - name.length - 1, 0));
        const hasFolder = name.includes('/');
        const isStandard = Boolean(conventionsOf(from.language).standardIncludes?.test(name));
        // A tree that brings its own standard library keeps it in a folder `include`.
        const meant = isStandard ? files.filter(file => nameOf(rootOf(file)) === 'include') : files;
        // `include/uapi/linux/if.h` is found as `linux/if.h`, but `include/linux/if.h` is not found as `if.h`.
        const includeFolder = hasFolder ? /(?:^|\/)include(?:\/.*)?$/ : /(?:^|\/)include$/;
        const originals = new Set(
            meant.length > 1
                ? withoutCopies(
                      this.tree.absolute('-'),
                      meant.map(({ path }) => this.tree.absolute(path))
                  )
                : []
        );
        const quoted = meant.filter(
            ({ path, role }) =>
                (role === 'source' || role === 'vendored' || role === 'generated') &&
                (meant.length === 1 || originals.has(this.tree.absolute(path)))
        );
        return {
            isStandard,
            byHome: groupedBy(meant, file => rootOf(file).replace(includeFolder, '')),
            quoted,
            angled: quoted.filter(file => hasFolder || file.role === 'vendored' || SEARCHED_FOLDER.test(rootOf(file)))
        };
    }
}
