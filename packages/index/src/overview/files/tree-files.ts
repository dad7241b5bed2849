import { remembered } from '@ecb/tags/lib/model/maps';
import { SurveyedFile } from '../../model/overview';
import { Lookup } from '../../resolve/lookup';
import { IndexReader } from '../../store/index-reader';
import { Roles } from './roles';

/** The files of a tree, in one state of its index. All paths are relative to the tree, and in order. */
export class TreeFiles {
    readonly sources: SurveyedFile[] = [];
    /** The files that are in no language that ECB reads, among them the manifests. */
    readonly others: string[] = [];

    constructor(
        readonly root: string,
        readonly reader: IndexReader | undefined
    ) {
        const roles = new Roles();
        for (const file of reader?.listedFiles() ?? []) {
            const { path, language, lines } = file;
            if (language === undefined) {
                this.others.push(path);
            } else {
                this.sources.push({ path, language, lines, role: roles.of(file) });
            }
        }
    }
}

/** A catalog replaces its `modules` whenever an index changes, so that object stands for the state of the indexes. */
const byState = new WeakMap<object, Map<string, TreeFiles>>();

/** The same object is given until the index changes. A folder that is not indexed has no files. */
export function treeFilesOf({ catalog }: Lookup, tree: string): TreeFiles {
    const trees = remembered(byState, catalog.modules, () => new Map<string, TreeFiles>());
    const reader = catalog.trees.find(({ source }) => source === tree);
    return remembered(trees, tree, () => new TreeFiles(tree, reader));
}

/** The source files of an indexed folder, in the order of their paths. The list is shared, and must not be changed. */
export function filesOfTree(lookup: Lookup, tree: string): SurveyedFile[] {
    return treeFilesOf(lookup, tree).sources;
}
