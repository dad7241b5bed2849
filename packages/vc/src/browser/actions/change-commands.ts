import { EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ChangeAction, MAX_FILES_IN_ACTION, takesState } from '../../common/vc-actions';
import { VcServer } from '../../common/vc-protocol';
import { hasBase } from '../../common/vc-state';
import { isDirectory, stateOf, Target } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';
import { ActionItems, Item } from './action-items';
import { FilesDialog } from './files-dialog';
import { VC_SUBMENU } from './vc-menus';
import { VcOutput } from './vc-output';
import { VcTargets } from './vc-targets';

const WORDS: Record<ChangeAction, [verb: string, label: string, keys?: string]> = {
    add: ['Add', 'Add to Version Control', 'b n'],
    checkOut: ['Check Out', 'Check Out for Editing', 'b o'],
    lock: ['Lock', 'Lock File'],
    resolve: ['Resolve', 'Mark Conflict as Resolved'],
    commit: ['Commit', 'Commit...', 'b c'],
    revert: ['Revert', 'Revert to Base...', 'b r']
};

/** The commands that change a working copy. */
@injectable()
export class ChangeCommands implements EcbCommandContribution {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcTargets) protected readonly targets!: VcTargets;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(ActionItems) protected readonly items!: ActionItems;

    /** A message outlasts a commit that is cancelled or fails. */
    protected draft = '';

    commands(): EcbCommand[] {
        return (Object.keys(WORDS) as ChangeAction[]).map(action => ({
            id: `ecb.vc.${action}`,
            label: WORDS[action][1],
            keys: WORDS[action][2],
            menu: [...VC_SUBMENU, '2_change'],
            isVisible: (given, row) => this.items.of(action, this.targets.peek(given, row, true)).length > 0,
            execute: async (given, row) => this.execute(action, await this.targets.all(given, row))
        }));
    }

    protected async execute(action: ChangeAction, targets: Target[]): Promise<void> {
        const items = this.items.of(action, targets);
        const [verb] = WORDS[action];
        if (items.length === 0) {
            const [{ place, uri }] = targets;
            const what = targets.length > 1 ? 'the marked files' : uri.path.base;
            throw new Error(
                place.copy.info.actions.includes(action)
                    ? `There is nothing to ${verb.toLowerCase()} in ${what}${targets.length > 1 || isDirectory(targets[0]) ? '' : `, whose state is ${stateOf(targets[0])}`}.`
                    : `${place.copy.info.systemName} has no ${verb}.`
            );
        }
        if (items.length > MAX_FILES_IN_ACTION) {
            throw new Error(
                `That would take ${items.length.toLocaleString('en')} files, and the limit is ${MAX_FILES_IN_ACTION.toLocaleString('en')}.`
            );
        }
        if (action === 'commit' || action === 'revert') {
            return this[action](items);
        }
        const chosen = items.length > 1 ? await new FilesDialog({ title: verb, accept: verb, files: items }).open() : items;
        await this.perform(action, chosen ?? []);
    }

    protected async commit(items: Item[]): Promise<void> {
        const copies = [...new Set(items.map(({ place }) => place.copy))];
        const isMerging = copies.some(({ status }) => status?.isMerging);
        const conflicts = copies
            .flatMap(({ states }) => states?.changesBelow('') ?? [])
            .filter(({ state }) => state === 'conflict')
            .map(({ path }) => path);
        if (isMerging && conflicts.length > 0) {
            throw new Error(`The merge still has a conflict in ${listed(conflicts)}. Edit the text, and choose Mark Resolved.`);
        }
        const warning = [
            isMerging && 'This commits the merge.',
            conflicts.length > 0 && `There is a conflict in ${listed(conflicts)}, which is left out.`,
            items.some(({ unsaved }) => unsaved) && 'Unsaved text is saved first.'
        ]
            .filter(Boolean)
            .join(' ');
        const title = `Commit to ${listed(copies.map(({ root, status }) => root.path.base + (status?.branch ? ` (${status.branch})` : '')))}`;
        const dialog = new FilesDialog({ title, accept: 'Commit', files: items, warning, draft: this.draft });
        const chosen = await dialog.open();
        this.draft = dialog.message;
        for (const { unsaved, name } of chosen ?? []) {
            await unsaved?.save();
            if (unsaved?.dirty) {
                throw new Error(`${name} could not be saved, so nothing is committed.`);
            }
        }
        if (chosen && (await this.perform('commit', chosen, this.draft))) {
            this.draft = '';
        }
    }

    protected async revert(items: Item[]): Promise<void> {
        // An added file is only taken out of version control, and keeps its text.
        const dropped = items.filter(item => hasBase(stateOf(item)));
        const unsaved = dropped.filter(item => item.unsaved).map(({ name }) => name);
        const warning = [
            dropped.length > 0 && 'The changes are dropped, and that cannot be undone.',
            unsaved.length > 0 && `That includes the unsaved text of ${unsaved.join(', ')}.`,
            dropped.length < items.length && 'An added file stays on the disk.'
        ];
        const question = { title: 'Revert', accept: 'Revert', files: items, warning: warning.filter(Boolean).join(' ') };
        const chosen = (await new FilesDialog(question).open()) ?? [];
        const agreed = chosen.flatMap(item =>
            item.unsaved && dropped.includes(item) ? [[item.unsaved, item.unsaved.version] as const] : []
        );
        if (
            await this.perform(
                'revert',
                chosen.filter(item => takesState('revert', stateOf(item)))
            )
        ) {
            // What was typed after the question has not been asked about.
            await Promise.all(
                agreed.filter(([document, version]) => document.version === version).map(([document]) => document.revert())
            );
        }
    }

    /** Returns whether it went through. */
    protected async perform(action: ChangeAction, items: readonly Item[], message = ''): Promise<boolean> {
        for (const copy of new Set(items.map(({ place }) => place.copy))) {
            const files = items
                .filter(({ place }) => place.copy === copy)
                .map(item => ({ path: item.path, state: stateOf(item)! }));
            const isDone = await this.output.run(WORDS[action][0], async token => {
                await this.requests
                    .withTrust(copy.info, request => this.server.change(request, action, files, message, token))
                    .finally(() => this.copies.refresh(copy));
                return true;
            });
            if (!isDone) {
                return false;
            }
        }
        return true;
    }
}

function listed(names: readonly string[]): string {
    return names.length > 3 ? `${names.slice(0, 2).join(', ')} and ${names.length - 2} more` : names.join(', ');
}
