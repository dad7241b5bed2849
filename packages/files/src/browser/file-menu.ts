import { Row } from '@ecb/core/lib/browser';
import { MenuContribution, MenuModelRegistry, MenuPath } from '@theia/core';
import { CommonCommands } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { WorkspaceCommands } from '@theia/workspace/lib/browser';

/** The context menu of a file's or directory's row. Its commands get the row's URI. */
export const FILE_MENU: MenuPath = ['ecb-file-menu'];

export function fileMenus(row: Row | undefined): MenuPath[] {
    return row ? [FILE_MENU] : [];
}

@injectable()
export class FileMenuContribution implements MenuContribution {
    registerMenus(menus: MenuModelRegistry): void {
        const groups = {
            '1_new': [WorkspaceCommands.NEW_FILE, WorkspaceCommands.NEW_FOLDER],
            '2_copy': [CommonCommands.COPY_PATH],
            '3_change': [WorkspaceCommands.FILE_RENAME, WorkspaceCommands.FILE_DELETE]
        };
        for (const [group, commands] of Object.entries(groups)) {
            commands.forEach(({ id }, index) =>
                menus.registerMenuAction([...FILE_MENU, group], { commandId: id, order: `${index}` })
            );
        }
    }
}
