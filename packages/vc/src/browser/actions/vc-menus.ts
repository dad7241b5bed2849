import { ECB_GROUPS, FILE_MENU, HISTORY_MENU, METHODS_MENU } from '@ecb/core/lib/browser';
import { MenuContribution, MenuModelRegistry, MenuPath } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { EDITOR_CONTEXT_MENU } from '@theia/editor/lib/browser';

export const TITLE = 'Version Control';
export const VC_SUBMENU = [...ECB_GROUPS.reading, 'vc'];
export const SHOW_CHANGES = 'ecb.vc.changes';
export const DEFINITION_HISTORY = 'ecb.vc.definitionHistory';
export const CONTINUE = 'ecb.vc.continue';
export const BRING_BACK = 'ecb.vc.bringBack';
export const RECOMPUTE_DIRECTORY = 'ecb.vc.recompute.directory';

const CHANGES = {
    add: 'Add',
    checkOut: 'Check Out',
    lock: 'Lock',
    resolve: 'Mark Resolved',
    commit: 'Commit...',
    continue: 'Continue Operation...',
    revert: 'Revert...'
};
const LOOKS = { diff: 'Diff Against Base', log: 'Log', annotate: 'Annotate' };

/** The context menus, each with its groups of entries. An entry maps a command's id, without `ecb.vc.`, to its label. */
const MENUS: [MenuPath, Record<string, string>[]][] = [
    [
        [...FILE_MENU, '4_marks', 'vc'],
        [
            { ...LOOKS, changes: 'Changed Files...' },
            CHANGES,
            { askServer: 'Ask Server for News', 'recompute.file': 'Recompute File', 'recompute.directory': 'Recompute Directory' }
        ]
    ],
    [
        [...EDITOR_CONTEXT_MENU, '8_ecb', 'vc'],
        [{ diffTag: 'Diff This Tag', ...LOOKS }, CHANGES]
    ]
];

@injectable()
export class VcMenus implements MenuContribution {
    registerMenus(menus: MenuModelRegistry): void {
        const add = (path: MenuPath, items: Record<string, string>, when?: string): void =>
            Object.entries(items).forEach(([name, label], index) =>
                menus.registerMenuAction(path, { commandId: `ecb.vc.${name}`, label, when, order: `8${index}` })
            );
        for (const [path, groups] of MENUS) {
            menus.registerSubmenu(path, TITLE, { sortString: '99' });
            groups.forEach((items, index) => add([...path, `${index}`], items));
        }
        // The editor's own entries have numbers as their order, and this one follows Show Callers.
        menus.registerMenuAction([...EDITOR_CONTEXT_MENU, 'navigation'], { commandId: DEFINITION_HISTORY, order: '1.452' });
        add([...METHODS_MENU, '1_tag'], { diffTag: 'Diff This Tag' }, 'ecbRow == tag');
        add([...METHODS_MENU, '2_file', 'filter', '1_add'], { filterTags: 'Changed Tags' });
        add([...HISTORY_MENU, '1_view', 'all'], { 'recompute.history': 'Recompute States' });
    }
}
