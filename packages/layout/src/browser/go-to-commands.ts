import { Synchronizer, WindowContribution } from '@ecb/core/lib/browser';
import { CommandContribution, CommandRegistry, ContributionProvider } from '@theia/core';
import { ApplicationShell, KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { inject, injectable, named } from '@theia/core/shared/inversify';

const CATEGORY = 'ECB';
const GO_TO_EDITOR = 'ecb.goto.lastEditor';
/** Browsers leave it to the page, and no editing command has it. */
const KEY_PREFIX = 'ctrl+;';

/** The commands and keys that move the focus among the windows. */
@injectable()
export class GoToCommands implements CommandContribution, KeybindingContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(ContributionProvider)
    @named(WindowContribution)
    protected readonly windows!: ContributionProvider<WindowContribution>;

    registerCommands(commands: CommandRegistry): void {
        for (const { id, name, goToCommand } of this.windows.getContributions()) {
            commands.registerCommand(
                { id: goToCommand, category: CATEGORY, label: `Go to ${name}` },
                { execute: () => this.shell.activateWidget(id) }
            );
        }
        commands.registerCommand(
            { id: GO_TO_EDITOR, category: CATEGORY, label: 'Go to Last Edit Window' },
            { execute: () => this.synchronizer.activateSource() }
        );
    }

    registerKeybindings(keybindings: KeybindingRegistry): void {
        for (const { goToCommand, letter } of [...this.windows.getContributions(), { goToCommand: GO_TO_EDITOR, letter: 'l' }]) {
            keybindings.registerKeybinding({ command: goToCommand, keybinding: `${KEY_PREFIX} g ${letter}` });
        }
    }
}
