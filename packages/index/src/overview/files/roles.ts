import { isDocument, languageById } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { ListedFile } from '../../model/file-facts';
import { Role } from '../../model/overview';
import { conventionsOf } from '../../resolve/families';
import { DeclaredRoles } from './declared-roles';
import { roleOfFileName, roleOfFolder } from './path-roles';
import { folderOf, nameOf } from './tree-paths';

/** Tells the roles of the files of one tree. What the tree declares counts first, then a file's folder, its head and its name. */
export class Roles {
    private readonly ofFolders = new Map<string, Role>();
    private readonly isProse = new Map<string, boolean>();

    constructor(private readonly declared: DeclaredRoles) {}

    of(file: ListedFile): Role {
        const declared = this.declared.of(file.path);
        const role = (declared && [...declared].find(([, isSet]) => isSet)?.[0]) ?? this.recognized(file);
        return declared?.get(role) === false ? 'source' : role;
    }

    private recognized({ path, language, isGenerated }: ListedFile): Role {
        const folder = folderOf(path);
        const ofFolder = remembered(this.ofFolders, folder, () => roleOfFolder(folder) ?? 'source');
        // Where a directory is a package, one named `doc` is a package about documents.
        const isPackage = ofFolder === 'docs' && nameOf(folder) === 'doc' && conventionsOf(language).importTarget === 'directory';
        if (ofFolder !== 'source' && !isPackage) {
            return ofFolder;
        }
        if (language && remembered(this.isProse, language, () => isProse(language))) {
            return 'docs';
        }
        return isGenerated ? 'generated' : (roleOfFileName(nameOf(path)) ?? 'source');
    }
}

/** Whether a language is one for documents, such as Markdown. */
export function isProse(language: string): boolean {
    const known = languageById(language);
    return known !== undefined && isDocument(known);
}
