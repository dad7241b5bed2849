import { isDocument, languageById } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { ListedFile } from '../../model/file-facts';
import { Role } from '../../model/overview';
import { roleOfFileName, roleOfFolder } from './path-roles';

/** Tells the roles of the files of one tree. */
export class Roles {
    private readonly ofFolders = new Map<string, Role>();
    private readonly isProse = new Map<string, boolean>();

    of({ path, language = '', isGenerated }: ListedFile): Role {
        const at = path.lastIndexOf('/');
        const folder = path.slice(0, Math.max(at, 0));
        const ofFolder = remembered(this.ofFolders, folder, () => roleOfFolder(folder) ?? 'source');
        if (ofFolder !== 'source') {
            return ofFolder;
        }
        const isProse = remembered(this.isProse, language, () => isDocument(languageById(language)!));
        return isProse ? 'docs' : isGenerated ? 'generated' : (roleOfFileName(path.slice(at + 1)) ?? 'source');
    }
}
