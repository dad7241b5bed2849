import {
    CompileWindowControl,
    ECB_GROUPS,
    EcbCommand,
    EcbCommandContribution,
    EditWindows,
    Settings
} from '@ecb/core/lib/browser';
import { CommandContribution, CommandRegistry } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { isBuiltIn } from '../../common/model/built-in-layouts';
import { nextAfter, windowsOfLayout } from '../../common/model/layout';
import { LayoutShell } from '../frame/layout-shell';
import { SIZES_GROUP, SWITCHING_GROUP } from '../menus';
import { LayoutCatalog } from './layout-catalog';
import { LayoutChoice } from './layout-choice';
import { LayoutPicker } from './layout-picker';
import { LayoutService } from './layout-service';
import { WindowSizes } from './window-sizes';

export const CHANGE_LAYOUT = 'ecb.layout.change';

/** The commands that change the layout, and that store and restore its sizes. */
@injectable()
export class LayoutCommands implements EcbCommandContribution, CommandContribution {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(LayoutChoice) protected readonly choice!: LayoutChoice;
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(LayoutPicker) protected readonly picker!: LayoutPicker;
    @inject(WindowSizes) protected readonly sizes!: WindowSizes;
    @inject(CompileWindowControl) protected readonly compileWindow!: CompileWindowControl;
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    commands(): EcbCommand[] {
        return [
            {
                id: CHANGE_LAYOUT,
                label: 'Change Layout...',
                keys: 'l c',
                menu: ECB_GROUPS.page,
                execute: name => (typeof name === 'string' ? this.choice.choose(name) : this.pick())
            },
            { id: 'ecb.layout.toggle', label: 'Toggle Layout', keys: 'l t', menu: SWITCHING_GROUP, execute: () => this.toggle() },
            { id: 'ecb.layout.redraw', label: 'Redraw Layout', keys: 'l r', menu: SWITCHING_GROUP, execute: () => this.redraw() },
            {
                id: 'ecb.layout.previous',
                label: 'Previous Layout',
                keys: 'l p',
                menu: SWITCHING_GROUP,
                isEnabled: () => this.choice.previous !== undefined,
                execute: () => this.choice.choose(this.choice.previous!)
            },
            { id: 'ecb.layout.storeSizes', label: 'Store Window Sizes', menu: SIZES_GROUP, execute: () => this.storeSizes() },
            {
                id: 'ecb.layout.restoreSizes',
                label: 'Restore Window Sizes',
                menu: SIZES_GROUP,
                execute: () => this.restoreSizes()
            },
            {
                id: 'ecb.layout.restoreDefaultSizes',
                label: 'Restore Default Window Sizes',
                menu: SIZES_GROUP,
                execute: () => this.sizes.forgetStored(this.layouts.layout.name).then(() => this.restoreSizes())
            }
        ];
    }

    /** Registers the command with which a VS Code plugin can list the layouts as plain data. It has no label, key or menu. */
    registerCommands(registry: CommandRegistry): void {
        const list = (): object[] =>
            this.catalog.layouts.map(layout => ({
                name: layout.name,
                builtIn: isBuiltIn(layout.name),
                windows: windowsOfLayout(layout),
                current: layout.name === this.layouts.layout.name
            }));
        registry.registerCommand({ id: 'ecb.layout.list' }, { execute: list });
    }

    protected async pick(): Promise<void> {
        const before = this.layouts.state;
        const layout = await this.picker.pick('Choose a layout. Escape keeps the present one.', name =>
            this.choice.preview(name)
        );
        await (layout ? this.choice.choose(layout.name) : this.layouts.change(before));
    }

    protected async toggle(): Promise<void> {
        const listed = [...new Set(this.settings.get('ecb.layout.toggleSequence'))];
        const sequence = listed.filter(name => this.catalog.find(name));
        if (sequence.length === 0) {
            const reasons = listed.map(name => this.catalog.whyMissing(name));
            throw new Error(`The setting ecb.layout.toggleSequence names no layout. ${reasons.join(' ')}`);
        }
        await this.choice.choose(nextAfter(sequence, this.layouts.state.name)!);
    }

    protected async redraw(): Promise<void> {
        this.compileWindow.resetHeight();
        await this.layouts.change({ maximized: undefined });
        await this.restoreSizes();
        const [first] = this.editWindows.all;
        if (first && this.settings.get('ecb.layout.redrawGoesToEditor')) {
            await this.shell.activateWidget(first.id);
        }
    }

    protected async storeSizes(): Promise<void> {
        await this.sizes.store(this.layouts.layout.name, this.shell.frame.sizes);
    }

    protected async restoreSizes(): Promise<void> {
        this.sizes.setDragged(this.layouts.layout.name, {});
        await this.layouts.applySizes();
    }
}
