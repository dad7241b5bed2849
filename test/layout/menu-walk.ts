import { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { keyText } from '../../packages/workbench/src/common/key-text';
import { ROOT } from '../support/command';

/** Opens every menu of the bar and the editor's context menu, with their submenus, and reads what they show. */
export function walkMenus(page: Page) {
    return page.evaluate(() => {
        const { container } = window.theia;
        const having = method => container.get([...container._bindingDictionary._map.keys()].find(id => id.prototype?.[method]));
        const [entries, heights] = [[], {}];
        const walk = (menu, path) => {
            menu.open(0, 0);
            heights[path] = menu.node.scrollHeight;
            const keys = [...menu.node.querySelectorAll('.lm-Menu-itemShortcut')].map(node => node.textContent);
            menu.close();
            menu.items.forEach(({ type, label, command, isEnabled, submenu }, index) => {
                if (type !== 'separator') {
                    entries.push({ path, label, command: command.replace(/:\d+$/, ''), isEnabled, keys: keys[index] });
                }
                if (submenu) {
                    walk(submenu, `${path} > ${label}`);
                }
            });
        };
        for (const menu of having('getAreaFor').topPanel.widgets.find(widget => widget.menus).menus) {
            menu.aboutToShow({});
            walk(menu, menu.title.label);
        }
        const factory = having('createContextMenu');
        const path = ['editor_context_menu'];
        const model = having('linkCompoundMenuNode').getMenu(path);
        walk(factory.createContextMenu(path, model, factory.contextKeyService, [], document.activeElement), 'Editor');
        return { entries, heights };
    });
}

/** The keys that the palette shows for each command. */
export async function paletteKeys(page: Page) {
    const commands = await page.evaluate(() => {
        const { container } = window.theia;
        const palette = container.get([...container._bindingDictionary._map.keys()].find(id => id.prototype?.pushCommandContext));
        return palette.commandRegistry.commands
            .filter(({ label }) => label)
            .map(command => [command.id, palette.toItem(command).keySequence ?? []])
            .map(([id, sequence]) => [id, palette.keybindingRegistry.acceleratorForSequence(sequence, '+')]);
    });
    return commands.map(([command, steps]) => ({ command, keys: keyText(steps) }));
}

/** For each command in the tables of the manual's key map, the keys that a menu has to show. */
export function taughtKeys() {
    const taught = new Map();
    let prefix = '';
    for (const line of readFileSync(`${ROOT}/docs/keys.md`, 'utf8').split('## The key map')[1].split('\n')) {
        const [, keys, action, ids] = line.split('|').map(cell => cell.trim());
        if (keys?.startsWith('Keys')) {
            prefix = keys === 'Keys after the prefix' ? 'Ctrl+; ' : '';
        }
        const id = /^`([\w.:-]+)`/.exec(ids ?? '')?.[1];
        const shorter = /\. `([^`]+)` does the same without the prefix|Its key is `([^`]+)`, without/.exec(action ?? '');
        if (id) {
            taught.set(id, shorter?.[1] ?? shorter?.[2] ?? (keys && prefix + keys.replaceAll('`', '')));
        }
    }
    return taught;
}
