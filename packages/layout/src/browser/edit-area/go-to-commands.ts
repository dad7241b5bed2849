import { CompileWindowControl, EcbCommand, EcbCommandContribution, EditWindows, Settings } from '@ecb/core/lib/browser';
import { QuickInputService } from '@theia/core';
import { Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { otherWindow, ShownWindows } from '../../common/edit-area/other-window';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { windowsOfLayout } from '../../common/model/layout';
import { LayoutShell } from '../frame/layout-shell';
import { WindowCatalog } from '../frame/window-catalog';
import { WindowHost } from '../frame/window-host';
import { LayoutService } from '../layouts/layout-service';
import { EDIT_AREA_MENU, GO_TO_MENU } from '../menus';
import { scrollPage } from './scroll-page';

/** The commands that move the focus among the windows, and that scroll a window which does not have the focus. */
@injectable()
export class GoToCommands implements EcbCommandContribution {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(WindowHost) protected readonly host!: WindowHost;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(CompileWindowControl) protected readonly compileWindow!: CompileWindowControl;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    commands(): EcbCommand[] {
        const [windows, editors, others] = ['1_windows', '2_editors', '3_others'].map(group => [...GO_TO_MENU, group]);
        const scrolling = [...EDIT_AREA_MENU, 'scrolling'];
        const editWindow = (id: string, word: string, key: string, find: () => Widget | undefined): EcbCommand => ({
            id: `ecb.goto.${id}`,
            label: `Go to ${word} Edit Window`,
            keys: `g ${key}`,
            menu: editors,
            isEnabled: () => find() !== undefined,
            execute: () => this.focus(find())
        });
        const scroll = (word: string, direction: 1 | -1): EcbCommand => ({
            id: `ecb.otherWindow.scroll${word}`,
            label: `Scroll Other Window ${word}`,
            keys: `page${word.toLowerCase()}`,
            menu: scrolling,
            execute: () => this.scrollOther(direction)
        });
        const scrollsCompile = (): boolean => this.settings.get('ecb.editArea.scrollCompileWindow');
        return [
            ...this.windows.ecbWindows.map(({ id, name, letter, goToCommand }) => ({
                id: goToCommand,
                label: `Go to ${name}`,
                keys: letter && `g ${letter}`,
                menu: windows,
                execute: () => this.goTo(this.layouts.windowFor(id))
            })),
            {
                id: 'ecb.goto.compile',
                label: 'Go to Compile Window',
                keys: 'g c',
                menu: windows,
                execute: () => this.compileWindow.focus()
            },
            editWindow('firstEditor', 'First', '1', () => this.editWindows.all[0]),
            editWindow('secondEditor', 'Second', '2', () => this.editWindows.all[1]),
            editWindow('lastEditor', 'Last', 'l', () => this.editWindows.lastUsed),
            {
                id: 'ecb.goto.window',
                label: 'Go to Window...',
                keys: 'g w',
                menu: others,
                execute: number => (typeof number === 'number' ? this.focus(this.shownWindows().ecb[number - 1]) : this.pick())
            },
            { id: 'ecb.otherWindow', label: 'Other Window', keys: 'tab', menu: others, execute: () => this.focus(this.other(1)) },
            {
                id: 'ecb.otherWindow.back',
                label: 'Other Window Backwards',
                keys: 'shift+tab',
                menu: others,
                execute: () => this.focus(this.other(-1))
            },
            scroll('Down', 1),
            scroll('Up', -1),
            {
                id: 'ecb.otherWindow.toggleScrollCompile',
                label: 'Toggle Scrolling the Compile Window',
                keys: 'o',
                menu: scrolling,
                isToggled: scrollsCompile,
                execute: () => this.settings.set('ecb.editArea.scrollCompileWindow', !scrollsCompile())
            }
        ];
    }

    protected async goTo(window: string): Promise<void> {
        if (await this.layouts.reveal(window)) {
            await this.focus(this.host.get(window)?.frame.content);
        }
    }

    protected async focus(widget: Widget | undefined): Promise<void> {
        await (widget && this.shell.activateWidget(widget.id));
    }

    protected shownWindows(): ShownWindows<Widget> {
        return {
            edit: this.editWindows.all,
            ecb: windowsOfLayout(this.layouts.shown).flatMap(id => this.host.get(id)?.frame.content ?? []),
            compile: this.compileWindow.isShown ? this.compileWindow.currentTab : undefined,
            lastEdit: this.editWindows.lastUsed
        };
    }

    protected currentOf({ edit, ecb, compile }: ShownWindows<Widget>): Widget | undefined {
        const { currentWidget, currentTabArea } = this.shell;
        return currentTabArea === 'bottom'
            ? compile
            : [...edit, ...ecb].find(window => currentWidget && window.contains(currentWidget));
    }

    protected other(step: 1 | -1): Widget | undefined {
        const shown = this.shownWindows();
        return otherWindow(shown, this.currentOf(shown), this.settings.get('ecb.editArea.otherWindow'), step);
    }

    protected scrollOther(direction: 1 | -1): void {
        const shown = this.shownWindows();
        const compile = this.settings.get('ecb.editArea.scrollCompileWindow') ? shown.compile : undefined;
        const target = compile ?? this.other(1);
        if (!target || (!compile && target === this.currentOf(shown))) {
            throw new Error('There is no other window to scroll.');
        }
        scrollPage(target, direction);
    }

    protected async pick(): Promise<void> {
        const { edit, ecb, compile } = this.shownWindows();
        const isNumbered = this.settings.get('ecb.layout.windowNumbers');
        const numberOf = (index: number): string => (isNumbered ? `${index + 1} ` : '');
        const items = [
            ...edit.map((widget, index) => ({ widget, label: widget.title.label, description: `Edit window ${index + 1}` })),
            ...ecb.map((widget, index) => ({ widget, label: numberOf(index) + widget.title.label })),
            ...(compile ? [{ widget: compile, label: compile.title.label, description: 'Compile window' }] : [])
        ];
        await this.focus((await this.quickInput.showQuickPick(items, { placeholder: 'The window to go to' }))?.widget);
    }
}
