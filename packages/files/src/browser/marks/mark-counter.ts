import { locationOf, MarkedFiles } from '@ecb/core/lib/browser';
import { CommandContribution, CommandRegistry } from '@theia/core';
import { FrontendApplicationContribution, StatusBar, StatusBarAlignment } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LIST_MARKS } from './mark-commands';

const ID = 'ecb-marks';

/** Shows the number of marks in the status bar, and gives plugins a command that returns the marked paths. */
@injectable()
export class MarkCounter implements FrontendApplicationContribution, CommandContribution {
    @inject(MarkedFiles) protected readonly marks!: MarkedFiles;
    @inject(StatusBar) protected readonly statusBar!: StatusBar;

    onStart(): void {
        this.marks.onDidChange(() => this.update());
    }

    registerCommands(commands: CommandRegistry): void {
        commands.registerCommand({ id: 'ecb.marks.paths' }, { execute: () => this.marks.all.map(({ uri }) => locationOf(uri)) });
    }

    protected update(): Promise<void> {
        const count = this.marks.all.length;
        if (count === 0) {
            return this.statusBar.removeElement(ID);
        }
        return this.statusBar.setElement(ID, {
            text: `$(codicon-check) ${count.toLocaleString('en')} marked`,
            tooltip: 'List, open, compare or clear the marked files',
            command: LIST_MARKS,
            alignment: StatusBarAlignment.LEFT,
            priority: 4
        });
    }
}
