import { StartPageSection } from '@ecb/core/lib/browser';
import { CommandRegistry, ContributionProvider } from '@theia/core';
import { ApplicationShell, CommonCommands, FrontendApplicationContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { createRoot } from '@theia/core/shared/react-dom/client';
import { WorkspaceCommands } from '@theia/workspace/lib/browser';
import { StartAction, StartPage } from './start-page';

const ACTIONS: { label: string; command: string; argument?: string }[] = [
    { label: 'Open a file by name', command: 'file-search.openFile' },
    { label: 'Find a definition by name', command: 'ecb.find.tag' },
    { label: 'Search in all files', command: 'search-in-workspace.open' },
    { label: 'Browse with the keyboard', command: 'ecb.goto.directories' },
    { label: 'Show definitions and callers: the reader layout', command: 'ecb.layout.change', argument: 'reader' },
    { label: 'Open a folder', command: WorkspaceCommands.OPEN_FOLDER.id },
    { label: 'Show all commands', command: 'workbench.action.showCommands' },
    { label: 'Change the colour theme', command: CommonCommands.SELECT_COLOR_THEME.id },
    { label: 'Read the manual', command: 'ecb.help.manual' }
];

/** Shows the start page while the edit area is empty. It is no tab, so there is nothing to close. */
@injectable()
export class StartPageContribution implements FrontendApplicationContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(CommandRegistry) protected readonly commands!: CommandRegistry;
    @inject(KeybindingRegistry) protected readonly keybindings!: KeybindingRegistry;
    @inject(ContributionProvider)
    @named(StartPageSection)
    protected readonly sections!: ContributionProvider<StartPageSection>;

    onDidInitializeLayout(): void {
        const { mainPanel } = this.shell;
        const element = mainPanel.node.appendChild(document.createElement('div'));
        element.className = 'ecb-start-page';
        const root = createRoot(element);
        const update = (): void => {
            element.hidden = !mainPanel.isEmpty;
            root.render(
                element.hidden ? undefined : <StartPage actions={this.actions()} sections={this.sections.getContributions()} />
            );
        };
        mainPanel.layoutModified.connect(update);
        this.keybindings.onKeybindingsChanged(update);
        update();
    }

    protected actions(): StartAction[] {
        return ACTIONS.filter(({ command }) => this.commands.getCommand(command)).map(({ label, command, argument }) => {
            const [binding] = argument ? [] : this.keybindings.getKeybindingsForCommand(command);
            return {
                label,
                keys: binding ? this.keybindings.acceleratorFor(binding, '+') : [],
                run: () => void this.commands.executeCommand(command, ...(argument ? [argument] : []))
            };
        });
    }
}
