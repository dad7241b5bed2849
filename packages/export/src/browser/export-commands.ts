import { ECB_GROUPS, EcbCommand, EcbCommandContribution, FILE_MENU, PathChoices, Synchronizer } from '@ecb/core/lib/browser';
import { MenuContribution, MenuModelRegistry, MenuPath } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EDITOR_CONTEXT_MENU } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { copyHtml } from './copy-html';
import { FileExports } from './file-exports';
import { selectionHtml } from './selection-html';

const HTML_SUBMENU = [...ECB_GROUPS.tools, 'html'];
const EDITOR_SUBMENU = [...EDITOR_CONTEXT_MENU, '8_ecb', 'html'];
const EXPORT_FOLDER = 'ecb.html.exportFolder';
const SAVE_PAGE = 'ecb.html.savePage';
const COPY = 'ecb.html.copy';
const COPY_WITH_HIGHLIGHTS = 'ecb.html.copyWithHighlights';

@injectable()
export class ExportCommands implements EcbCommandContribution, MenuContribution {
    @inject(FileExports) protected readonly exports!: FileExports;
    @inject(PathChoices) protected readonly paths!: PathChoices;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    readonly submenus: [MenuPath, string][] = [[HTML_SUBMENU, 'Export as HTML']];

    commands(): EcbCommand[] {
        const ofEditor = (id: string, label: string, keys: string, action: (editor: MonacoEditor) => unknown): EcbCommand => ({
            id,
            label,
            keys,
            menu: HTML_SUBMENU,
            worksWhileInactive: true,
            isEnabled: () => this.synchronizer.source?.editor !== undefined,
            execute: () => action(this.synchronizer.source?.editor as MonacoEditor)
        });
        const copy = (withHighlights: boolean) => (editor: MonacoEditor) =>
            copyHtml(selectionHtml(editor.getControl(), withHighlights));
        return [
            {
                id: EXPORT_FOLDER,
                label: 'Export Folder as HTML...',
                keys: 'h e',
                menu: HTML_SUBMENU,
                execute: async (given, row) => this.exports.exportFolder(await this.paths.directory(given, row))
            },
            ofEditor(SAVE_PAGE, 'Save as HTML Page...', 'h s', editor => this.exports.savePage(editor)),
            ofEditor(COPY, 'Copy as HTML', 'h c', copy(false)),
            ofEditor(COPY_WITH_HIGHLIGHTS, 'Copy as HTML with Highlights', 'h h', copy(true))
        ];
    }

    registerMenus(menus: MenuModelRegistry): void {
        menus.registerMenuAction([...FILE_MENU, '2_copy'], { commandId: EXPORT_FOLDER, order: '8', when: 'ecbRow == directory' });
        menus.registerSubmenu(EDITOR_SUBMENU, 'HTML', { sortString: '999' });
        [COPY, COPY_WITH_HIGHLIGHTS, SAVE_PAGE].forEach((commandId, index) =>
            menus.registerMenuAction(EDITOR_SUBMENU, {
                commandId,
                order: `${index}`,
                when: commandId === SAVE_PAGE ? undefined : 'editorHasSelection'
            })
        );
    }
}
