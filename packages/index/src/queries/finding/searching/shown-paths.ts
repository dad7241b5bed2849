import * as path from 'node:path';
import { roleOfFileName, roleOfFolder } from '../../../overview/files/path-roles';
import { pathInTree } from '../../../store/index-location';
import { RankedFile } from '../matching/ranking';

/** Names files by their paths within some folders. */
export class ShownPaths {
    constructor(readonly folders: readonly string[]) {}

    /** What the shown paths of a folder's files start with. The first folder goes without saying. */
    rootOf(folder: string): string {
        return folder === this.folders[0] ? '' : `${path.basename(folder)}/`;
    }

    /** A file outside all folders is shown with its whole path, which says nothing about its role. */
    fileAt(file: string): RankedFile {
        const folder = this.folders.find(each => file.startsWith(path.join(each, path.sep)));
        if (folder === undefined) {
            return { path: file, shownPath: file.replaceAll(path.sep, '/'), role: 'source' };
        }
        const inTree = pathInTree(folder, file);
        const role = roleOfFolder(path.posix.dirname(inTree)) ?? roleOfFileName(path.posix.basename(inTree)) ?? 'source';
        return { path: file, shownPath: this.rootOf(folder) + inTree, role };
    }
}
