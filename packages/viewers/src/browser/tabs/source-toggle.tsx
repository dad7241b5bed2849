import { CommandContribution, CommandRegistry, isOSX } from '@theia/core';
import {
    ApplicationShell,
    codicon,
    CommonCommands,
    KeybindingContribution,
    KeybindingRegistry,
    Widget
} from '@theia/core/lib/browser';
import { TabBarToolbarContribution, TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { RenderedTab } from './rendered-tab';
import { RenderedTabs } from './rendered-tabs';

const TOGGLE_SOURCE = 'ecb.markdown.toggleSource';

/** The command, the key and the button that switch a tab between its rendering and its source. */
@injectable()
export class SourceToggle implements CommandContribution, KeybindingContribution, TabBarToolbarContribution {
    @inject(RenderedTabs) protected readonly tabs!: RenderedTabs;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(KeybindingRegistry) protected readonly keybindings!: KeybindingRegistry;

    protected get current(): Widget | undefined {
        return [this.shell.activeWidget, this.shell.getCurrentWidget('main')].find(widget => this.tabs.of(widget));
    }

    registerCommands(commands: CommandRegistry): void {
        commands.registerCommand(
            { id: TOGGLE_SOURCE, category: 'ECB', label: 'Toggle Source of Markdown or SVG' },
            { isEnabled: () => this.current !== undefined, execute: () => this.toggle(this.current!) }
        );
        // The browser would select the text of every window.
        const page = (): Element | null | undefined => document.activeElement?.closest('.ecb-markdown-page');
        commands.registerHandler(CommonCommands.SELECT_ALL.id, {
            isEnabled: () => Boolean(page()),
            execute: () => getSelection()?.selectAllChildren(page()!)
        });
    }

    registerKeybindings(keybindings: KeybindingRegistry): void {
        // A terminal pastes with these keys, except on a Mac.
        keybindings.registerKeybinding({
            command: TOGGLE_SOURCE,
            keybinding: 'ctrlcmd+shift+v',
            when: isOSX ? undefined : '!terminalFocus'
        });
    }

    registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
        toolbar.registerItem({
            id: TOGGLE_SOURCE,
            isVisible: widget => this.tabs.of(widget) !== undefined,
            onDidChange: this.tabs.onDidSwitch,
            render: widget => {
                const tab = this.tabs.of(widget);
                return widget && tab && this.renderButton(widget, tab);
            }
        });
    }

    protected renderButton(widget: Widget, { isShown, kind }: RenderedTab): React.ReactNode {
        const label = `Show ${isShown ? 'Source' : kind.name}`;
        const [binding] = this.keybindings.getKeybindingsForCommand(TOGGLE_SOURCE);
        const title = binding ? `${label} (${this.keybindings.acceleratorFor(binding, '+').join(' ')})` : label;
        return (
            <button key={TOGGLE_SOURCE} className="ecb-source-toggle" title={title} onClick={() => void this.toggle(widget)}>
                <span className={codicon(isShown ? 'code' : kind.icon)} aria-hidden />
                {label}
            </button>
        );
    }

    protected async toggle(widget: Widget): Promise<void> {
        const tab = this.tabs.of(widget)!;
        if (tab.isShown) {
            tab.showSource();
        } else {
            tab.show();
        }
        await this.shell.activateWidget(widget.id);
    }
}
