import { EcbCommand, EcbCommandContribution, Synchronizer } from '@ecb/core/lib/browser';
import { ACCESSES } from '@ecb/index/lib/model/answers';
import { QuickInputService } from '@theia/core';
import { KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { GROUPINGS } from '../../common/results/arrangement';
import { Renames } from '../rename/renames';
import { RESULTS, ResultSets } from './result-sets';
import { RESULTS_SUBMENU } from './results-commands';

export const FILTER_BY_ACCESS = 'ecb.results.filterByAccess';
export const TOGGLE_TESTS = 'ecb.results.toggleTests';
export const GROUP_BY = 'ecb.results.groupBy';
export const APPLY_RENAME = 'ecb.rename.apply';
export const DISCARD_RENAME = 'ecb.rename.discard';

/** The commands behind the buttons of a list of uses, and of the preview of a rename. */
@injectable()
export class UsesCommands implements EcbCommandContribution, KeybindingContribution {
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(Renames) protected readonly renames!: Renames;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;

    commands(): EcbCommand[] {
        const { sets } = this;
        const options = (): { listsUses?: boolean; newName?: string } => sets.shown?.options ?? {};
        // A preview has no filters, because it must show all that will change.
        const view = {
            menu: [...RESULTS_SUBMENU, '2_view'],
            isEnabled: () => Boolean(options().listsUses) && !options().newName
        };
        const rename = {
            menu: [...RESULTS_SUBMENU, '3_rename'],
            isEnabled: () => Boolean(sets.shown?.hasTicks) && !this.renames.isBusy
        };
        return [
            {
                ...view,
                id: FILTER_BY_ACCESS,
                label: 'Filter References by Access...',
                keys: 'j f',
                execute: given => this.filter(given)
            },
            {
                ...view,
                id: TOGGLE_TESTS,
                label: 'Leave Out References in Tests',
                isToggled: () => Boolean(sets.shown?.view.leavesOutTests),
                execute: () => sets.changeView({ leavesOutTests: !sets.shown?.view.leavesOutTests })
            },
            {
                ...view,
                id: GROUP_BY,
                label: 'Group References By...',
                isEnabled: () => Boolean(options().listsUses),
                execute: given => this.group(given)
            },
            { ...rename, id: APPLY_RENAME, label: 'Apply Rename', execute: () => this.renames.apply(sets.shown!) },
            { ...rename, id: DISCARD_RENAME, label: 'Discard Rename', execute: () => this.discard() }
        ];
    }

    registerKeybindings(keybindings: KeybindingRegistry): void {
        keybindings.registerKeybinding({ command: APPLY_RENAME, keybinding: 'ctrlcmd+enter', when: `ecbWindow == '${RESULTS}'` });
    }

    protected async filter(given: unknown): Promise<void> {
        const choice = await this.choose(['all', ...ACCESSES], given, 'The access of the references to show');
        if (choice) {
            this.sets.changeView({ access: choice === 'all' ? undefined : choice });
        }
    }

    protected async group(given: unknown): Promise<void> {
        const grouping = await this.choose(GROUPINGS, given, 'What to group the references by');
        if (grouping) {
            this.sets.changeView({ grouping });
        }
    }

    protected async discard(): Promise<void> {
        this.sets.discard(this.sets.shown!);
        await this.synchronizer.activateSource();
    }

    /** Takes the choice that a caller has passed, or else asks the user. */
    protected async choose<Choice extends string>(
        choices: readonly Choice[],
        given: unknown,
        placeholder: string
    ): Promise<Choice | undefined> {
        if (typeof given !== 'string') {
            return (
                await this.quickInput.showQuickPick(
                    choices.map(label => ({ label })),
                    { placeholder }
                )
            )?.label;
        }
        const choice = choices.find(each => each === given);
        if (!choice) {
            throw new Error(`There is no choice ${given}, only ${choices.join(', ')}.`);
        }
        return choice;
    }
}
