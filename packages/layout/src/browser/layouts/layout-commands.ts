import { CompileWindowControl, EcbCommand, EcbCommandContribution, EditWindows, Settings } from '@ecb/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { LayoutShell } from '../frame/layout-shell';
import { LAYOUT_GROUP, MORE_LAYOUTS_MENU, SIZES_MENU } from '../menus';
import { LayoutCatalog } from './layout-catalog';
import { LayoutChoice } from './layout-choice';
import { LayoutPicker } from './layout-picker';
import { LayoutService } from './layout-service';
import { WindowSizes } from './window-sizes';

export const CHANGE_LAYOUT = 'ecb.layout.change';

/** The commands that change the layout, and that store and restore its sizes. */
@injectable()
export class LayoutCommands implements EcbCommandContribution {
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
                menu: LAYOUT_GROUP,
                execute: name => (typeof name === 'string' ? this.choice.choose(name) : this.pick())
            },
            { id: 'ecb.layout.toggle', label: 'Toggle Layout', keys: 'l t', menu: LAYOUT_GROUP, execute: () => this.toggle() },
            { id: 'ecb.layout.redraw', label: 'Redraw Layout', keys: 'l r', menu: LAYOUT_GROUP, execute: () => this.redraw() },
            {
                id: 'ecb.layout.previous',
                label: 'Previous Layout',
                keys: 'l p',
                menu: MORE_LAYOUTS_MENU,
                isEnabled: () => this.choice.previous !== undefined,
                execute: () => this.choice.choose(this.choice.previous!)
            },
            { id: 'ecb.layout.storeSizes', label: 'Store Window Sizes', menu: SIZES_MENU, execute: () => this.storeSizes() },
            {
                id: 'ecb.layout.restoreSizes',
                label: 'Restore Window Sizes',
                menu: SIZES_MENU,
                execute: () => this.restoreSizes()
            },
            {
                id: 'ecb.layout.restoreDefaultSizes',
                label: 'Restore Default Window Sizes',
                menu: SIZES_MENU,
                execute: async () => {
                    await this.sizes.forgetStored(this.layouts.layout.name);
                    await this.restoreSizes();
                }
            }
        ];
    }

    protected async pick(): Promise<void> {
        const before = this.layouts.state;
        const name = await this.picker.pick({
            placeholder: 'Choose a layout. Escape keeps the present one.',
            layouts: this.catalog.layouts,
            current: this.layouts.layout.name,
            preview: name => void this.choice.preview(name)
        });
        await (name ? this.choice.choose(name) : this.layouts.change(before));
    }

    protected async toggle(): Promise<void> {
        const listed = [...new Set(this.settings.get('ecb.layout.toggleSequence'))];
        const sequence = listed.filter(name => this.catalog.find(name));
        if (sequence.length === 0) {
            throw new Error(
                `The setting ecb.layout.toggleSequence names no layout. ${listed.map(name => this.catalog.whyMissing(name)).join(' ')}`
            );
        }
        await this.choice.choose(sequence[(sequence.indexOf(this.layouts.state.name) + 1) % sequence.length]);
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
        const { name } = this.layouts.layout;
        await this.sizes.store(name, this.shell.frame.sizes);
    }

    protected async restoreSizes(): Promise<void> {
        this.sizes.forgetDragged(this.layouts.layout.name);
        await this.layouts.applySizes();
    }
}
