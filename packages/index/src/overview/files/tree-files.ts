import { remembered } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { Role, SurveyedFile } from '../../model/overview';
import { Lookup } from '../../resolve/lookup';
import { pathInTree } from '../../store/index-location';
import { IndexReader } from '../../store/index-reader';
import { DeclaredRoles } from './declared-roles';
import { Roles } from './roles';
import { withUnreadLanguage } from './unread-languages';

/** The files of a tree, in one state of its index. All paths are relative to the tree, and in order. */
export class TreeFiles {
    readonly sources: SurveyedFile[] = [];
    /** The files that are in no programming language that ECB knows, among them most manifests. */
    readonly others: string[] = [];
    /** The `startLine` of each file that has one. */
    readonly startLines = new Map<SurveyedFile, number>();

    private readonly roles: Roles;
    private readonly kept = new Map<unknown, unknown>();
    private byPath: Map<string, SurveyedFile> | undefined;

    constructor(
        readonly root: string,
        readonly reader: IndexReader | undefined
    ) {
        const listed = reader?.listedFiles().map(file => withUnreadLanguage(root, file)) ?? [];
        this.others = listed.flatMap(file => (file.language === undefined ? file.path : []));
        this.roles = new Roles(new DeclaredRoles(root, this.others));
        for (const file of listed) {
            const { language, lines, startLine } = file;
            if (language !== undefined) {
                const source = { path: file.path, language, lines, role: this.roles.of(file) };
                this.sources.push(source);
                if (startLine !== undefined) {
                    this.startLines.set(source, startLine);
                }
            }
        }
    }

    /** The source file at a path within the tree. */
    at(file: string): SurveyedFile | undefined {
        return (this.byPath ??= new Map(this.sources.map(each => [each.path, each]))).get(file);
    }

    atAbsolute(file: string): SurveyedFile | undefined {
        return this.at(pathInTree(this.root, file));
    }

    absolute(file: string): string {
        return path.join(this.root, file);
    }

    /** The role that a file has by its path alone. */
    roleOfPath(file: string): Role {
        return this.roles.of({ path: file, lines: 0, isGenerated: false });
    }

    /** Works something out once for this state of the index. `make` is also its key. */
    derived<Value>(make: (files: TreeFiles) => Value): Value {
        return remembered(this.kept, make, () => make(this)) as Value;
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
