import { MenuContribution, MenuModelRegistry, MenuPath, QuickInputService } from '@theia/core';
import { ApplicationShell, KeybindingContribution, KeybindingRegistry, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ALL_LEVELS } from '../../common/tree/expansion';
import { ECB_GROUPS, EcbCommand, EcbCommandContribution } from '../contributions/ecb-command';
import { WindowSyncs } from '../sync/window-sync';
import { SYNCHRONIZE } from './tree-display';
import { TREE_MENU } from './tree-menu';
import { TOGGLE_STAY, TreeWindow } from './tree-window';

const TREES_MENU = [...ECB_GROUPS.windowOptions, 'trees'];
const EXPAND_TREE = 'ecb.tree.expandToLevel';
const EXPAND_ROW = 'ecb.tree.expandRowToLevel';
const OFFERED_LEVELS = 4;
/** The window on which the tree commands act while no tree has the focus. */
const USUAL_WINDOW = 'ecb-methods';

@injectable()
export class TreeCommands implements EcbCommandContribution, MenuContribution, KeybindingContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;

    readonly submenus: [MenuPath, string][] = [[TREES_MENU, 'All Trees']];

    commands(): EcbCommand[] {
        const [expanding, other] = ['1_expanding', '2_other'].map(group => [...TREES_MENU, group]);
        const isEnabled = (): boolean => (this.tree()?.maxLevels ?? 0) > 0;
        const hasBranch = (): boolean => this.tree()?.model.selected?.expandable ?? false;
        const expand = (levels: number) => () => this.tree()?.expandToLevel(levels, 'tree');
        return [
            { id: 'ecb.tree.collapseAll', label: 'Collapse All', menu: expanding, isEnabled, execute: expand(0) },
            {
                id: EXPAND_TREE,
                label: 'Expand to Level...',
                keys: 'x',
                menu: expanding,
                isEnabled,
                execute: levels => this.expand(levels, 'tree')
            },
            {
                id: EXPAND_ROW,
                label: 'Expand Row to Level...',
                menu: expanding,
                isEnabled: hasBranch,
                execute: levels => this.expand(levels, 'row')
            },
            {
                id: TOGGLE_STAY,
                label: 'Stay in Window After Selecting',
                keys: 'k',
                menu: other,
                isEnabled: () => this.tree() !== undefined,
                isToggled: () => this.tree()?.stays ?? false,
                execute: id => this.tree(id)?.toggleStay()
            },
            { id: SYNCHRONIZE, label: 'Synchronize Windows', keys: 's', menu: other, execute: id => this.syncs.synchronize(id) },
            {
                id: 'ecb.sync.toggle',
                label: 'Toggle Synchronization',
                menu: other,
                isToggled: () => !this.syncs.paused,
                execute: () => this.syncs.togglePaused()
            }
        ];
    }

    registerMenus(menus: MenuModelRegistry): void {
        const groups = {
            '1_expanding': [EXPAND_ROW, EXPAND_TREE, 'ecb.tree.collapseAll'],
            '2_window': [TOGGLE_STAY]
        };
        for (const [group, ids] of Object.entries(groups)) {
            ids.forEach((commandId, index) => {
                const when =
                    commandId === TOGGLE_STAY ? undefined : `ecbWindowHasLevels${commandId === EXPAND_ROW ? ' && ecbRow' : ''}`;
                menus.registerMenuAction([...TREE_MENU, group], { commandId, when, order: `${index}` });
            });
        }
    }

    registerKeybindings(keybindings: KeybindingRegistry): void {
        keybindings.registerKeybinding({ command: TOGGLE_STAY, keybinding: 'alt+t', when: 'ecbWindow' });
    }

    protected tree(id?: unknown): TreeWindow | undefined {
        const named = typeof id === 'string' ? this.widgets.tryGetWidget(id) : undefined;
        return [named, this.shell.currentWidget, this.widgets.tryGetWidget(USUAL_WINDOW)].find(
            (widget): widget is TreeWindow => widget instanceof TreeWindow && widget.isVisible
        );
    }

    protected async expand(given: unknown, scope: 'tree' | 'row'): Promise<void> {
        const tree = this.tree();
        const isGiven = typeof given === 'number' || typeof given === 'string';
        const levels = isGiven ? Number(given === 'all' ? ALL_LEVELS : given) : tree && (await this.pickLevels(tree));
        if (levels !== undefined && !(Number.isInteger(levels) && levels >= 0)) {
            throw new Error(`A level is a whole number from 0 up, or "all", and not ${JSON.stringify(given)}.`);
        }
        if (levels !== undefined) {
            tree?.expandToLevel(levels, scope);
        }
    }

    protected async pickLevels({ maxLevels, title }: TreeWindow): Promise<number | undefined> {
        const items = Array.from({ length: Math.min(OFFERED_LEVELS, maxLevels) + 1 }, (_, levels) => ({
            levels,
            label: `${levels}`,
            description: levels === 0 ? 'Collapse all' : undefined
        }));
        const all = maxLevels === ALL_LEVELS ? [{ levels: ALL_LEVELS, label: 'All', description: undefined }] : [];
        const placeholder = `How many levels to expand in ${title.label}`;
        return (await this.quickInput.showQuickPick([...items, ...all], { placeholder }))?.levels;
    }
}
