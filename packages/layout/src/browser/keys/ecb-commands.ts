import {
    ECB_MENU,
    EcbCommand,
    EcbCommandContribution,
    errorText,
    plainMessage,
    Settings,
    TREE_MENU
} from '@ecb/core/lib/browser';
import {
    CommandContribution,
    CommandRegistry,
    ContributionProvider,
    DisposableCollection,
    MenuContribution,
    MenuModelRegistry,
    MessageService
} from '@theia/core';
import { Keybinding, KeybindingContribution } from '@theia/core/lib/browser';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { TOGGLE_MAXIMIZED } from '../frame/window-host';
import { LayoutService } from '../layouts/layout-service';
import { HIDE_WINDOWS } from '../layouts/window-visibility';
import { ENTRY_ORDER, HEADER_MENU, SUBMENUS } from '../menus';
import { PrefixKeybindingRegistry } from './prefix-keybinding-registry';

/** Browsers leave this key to the page, and no editing command uses it. */
export const DEFAULT_PREFIX = 'ctrl+;';

/** Registers the commands that the features contribute, with their keys behind the prefix and their places in the ECB menu. */
@injectable()
export class EcbCommands implements CommandContribution, KeybindingContribution, MenuContribution {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;
    @inject(ContributionProvider)
    @named(EcbCommandContribution)
    protected readonly contributions!: ContributionProvider<EcbCommandContribution>;

    protected readonly keys = new DisposableCollection();

    protected get commands(): EcbCommand[] {
        return this.contributions.getContributions().flatMap(contribution => contribution.commands());
    }

    registerCommands(registry: CommandRegistry): void {
        for (const command of this.commands) {
            const isAvailable = (): boolean => this.layouts.state.active || command.worksWhileInactive === true;
            registry.registerCommand(
                { id: command.id, label: command.label, category: 'ECB' },
                {
                    execute: (...args: unknown[]) => this.execute(command, args),
                    isEnabled: () => isAvailable() && (command.isEnabled?.() ?? true),
                    isVisible: (...args: unknown[]) => command.isVisible?.(...args) ?? true,
                    isToggled: (...args: unknown[]) => command.isToggled?.(...args) ?? false
                }
            );
        }
    }

    registerKeybindings(registry: PrefixKeybindingRegistry): void {
        // F6 leads out of a window, because Tab has a meaning of its own in a tree.
        registry.registerKeybindings(
            { command: 'ecb.otherWindow', keybinding: 'f6', when: 'ecbWindow' },
            { command: 'ecb.otherWindow.back', keybinding: 'shift+f6', when: 'ecbWindow' }
        );
        this.bindKeys(registry);
        this.settings.onDidChange(['ecb.keys.prefix'], () => this.bindKeys(registry));
    }

    registerMenus(menus: MenuModelRegistry): void {
        const order = (id: string, index: number): string =>
            String(ENTRY_ORDER.includes(id) ? ENTRY_ORDER.indexOf(id) : ENTRY_ORDER.length + index).padStart(4, '0');
        const { commands } = this;
        menus.registerSubmenu(ECB_MENU, 'ECB');
        [...SUBMENUS, ...this.contributions.getContributions().flatMap(({ submenus = [] }) => submenus)].forEach(
            ([path, label], index) =>
                menus.registerSubmenu(path, label, { sortString: order(path.at(-1)!, commands.length + index) })
        );
        commands.forEach(({ id, menu }, index) => menus.registerMenuAction(menu, { commandId: id, order: order(id, index) }));

        for (const path of [HEADER_MENU, [...TREE_MENU, '2_window']]) {
            menus.registerMenuAction(path, { commandId: TOGGLE_MAXIMIZED, label: 'Maximize or Restore', order: '1' });
        }
        menus.registerMenuAction(HEADER_MENU, { commandId: HIDE_WINDOWS, order: '2' });
        menus.registerMenuAction(HEADER_MENU, { commandId: 'ecb.layout.redraw', order: '3' });
    }

    /** Runs a command and shows its failure. Theia would only log the failure of a command that a key has started. */
    protected async execute(command: EcbCommand, args: unknown[]): Promise<void> {
        try {
            await command.execute(...args);
        } catch (error) {
            void this.messages.error(plainMessage(errorText(error)));
        }
    }

    protected bindKeys(registry: PrefixKeybindingRegistry): void {
        const chosen = this.settings.get('ecb.keys.prefix');
        const bindings = (prefix: string, when?: string): Keybinding[] =>
            this.commands.flatMap(({ id, keys }) => (keys ? { command: id, keybinding: `${prefix} ${keys}`, when } : []));
        // A terminal needs its Ctrl+C, so the default prefix keeps working there.
        const inTerminals = chosen === DEFAULT_PREFIX ? [] : bindings(DEFAULT_PREFIX, 'terminalFocus');
        this.keys.dispose();
        this.keys.push(registry.registerKeybindings(...inTerminals, ...bindings(chosen)));
        registry.setPrefixes([DEFAULT_PREFIX, chosen]);
    }
}
