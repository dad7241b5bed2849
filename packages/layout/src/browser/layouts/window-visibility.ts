import { EcbCommand, EcbCommandContribution, Settings, Synchronizer } from '@ecb/core/lib/browser';
import { DisposableCollection } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorWidget } from '@theia/editor/lib/browser';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { Side, SIDES, sidesOf } from '../../common/model/layout';
import { hidesWindows } from '../../common/model/layout-state';
import { VISIBILITY_MENU, WINDOWS_GROUP } from '../menus';
import { LayoutService } from './layout-service';

export const HIDE_WINDOWS = 'ecb.windows.hide';
export const SHOW_WINDOWS = 'ecb.windows.show';

/** Hides and shows the windows, by command and by the current file's language. */
@injectable()
export class WindowVisibility implements EcbCommandContribution {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    protected readonly toDisposeOnSwitch = new DisposableCollection();

    start(): void {
        this.synchronizer.onDidChangeSource(() => this.followSource());
        this.settings.onDidChange(['ecb.layout.hideForLanguages', 'ecb.layout.showForLanguages'], () => this.followSource());
        this.followSource();
    }

    commands(): EcbCommand[] {
        const isShown = (): boolean => sidesOf(this.layouts.shown).length > 0;
        return [
            {
                id: 'ecb.windows.toggle',
                label: 'Toggle Windows',
                keys: 'l w',
                menu: WINDOWS_GROUP,
                isToggled: isShown,
                execute: () => this.setHidden(isShown())
            },
            { id: HIDE_WINDOWS, label: 'Hide Windows', menu: VISIBILITY_MENU, execute: () => this.setHidden(true) },
            { id: SHOW_WINDOWS, label: 'Show Windows', menu: VISIBILITY_MENU, execute: () => this.setHidden(false) },
            this.sideCommand('left', 'Left'),
            this.sideCommand('right', 'Right')
        ];
    }

    protected sideCommand(side: Side, word: string): EcbCommand {
        const isShown = (): boolean => this.layouts.shown[side] !== undefined;
        return {
            id: `ecb.windows.toggle${word}`,
            label: `Toggle ${word} Windows`,
            keys: `l ${side}`,
            menu: VISIBILITY_MENU,
            isEnabled: () => this.layouts.layout[side] !== undefined,
            isToggled: isShown,
            execute: () => {
                const others = this.layouts.state.hiddenSides.filter(hidden => hidden !== side);
                return this.layouts.change({ hiddenSides: isShown() ? [...others, side] : others, maximized: undefined });
            }
        };
    }

    protected setHidden(hidden: boolean): Promise<boolean> {
        return this.layouts.change({ hiddenSides: hidden ? SIDES : [] });
    }

    protected followSource(): void {
        this.toDisposeOnSwitch.dispose();
        const widget = this.synchronizer.source?.widget;
        if (widget instanceof EditorWidget) {
            this.toDisposeOnSwitch.push(widget.editor.onLanguageChanged(language => this.followLanguage(language)));
            this.followLanguage(widget.editor.document.languageId);
        }
    }

    protected followLanguage(language: string): void {
        const show = this.settings.get('ecb.layout.showForLanguages');
        const hide = this.settings.get('ecb.layout.hideForLanguages');
        const hides = hidesWindows(language, show, hide);
        if (hides !== undefined && this.layouts.state.active) {
            void this.setHidden(hides);
        }
    }
}
