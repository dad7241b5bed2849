import { EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { ChangeAction, MAX_FILES_IN_ACTION } from '@ecb/engine/lib/vc/model/vc-actions';
import { holdsChanges } from '@ecb/engine/lib/vc/model/vc-operation';
import { inject, injectable } from '@theia/core/shared/inversify';
import { VcServer } from '../../common/vc-protocol';
import { isDirectory, stateOf, Target } from '../states/tracked-copy';
import { ActionItems, Item } from './action-items';
import { byCopy, ChangeRequests, fileStatesOf } from './change-requests';
import { CommitAction } from './commit-action';
import { FilesDialog } from './files-dialog';
import { ResolveCheck } from './resolve-check';
import { RevertAction } from './revert-action';
import { CONTINUE, VC_SUBMENU } from './vc-menus';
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
    @inject(VcTargets) protected readonly targets!: VcTargets;
    @inject(ActionItems) protected readonly items!: ActionItems;
    @inject(ChangeRequests) protected readonly changes!: ChangeRequests;
    @inject(CommitAction) protected readonly committing!: CommitAction;
    @inject(RevertAction) protected readonly reverting!: RevertAction;
    @inject(ResolveCheck) protected readonly resolving!: ResolveCheck;

    commands(): EcbCommand[] {
        const menu = [...VC_SUBMENU, '2_change'];
        const changes = (Object.keys(WORDS) as ChangeAction[]).map((action): EcbCommand => ({
            id: `ecb.vc.${action}`,
            label: WORDS[action][1],
            keys: WORDS[action][2],
            menu,
            isVisible: (given, row) => {
                const targets = this.targets.peek(given, row, true);
                // A merge needs its commit even if no file differs.
                return (action === 'commit' && targets.some(isHeld)) || this.items.of(action, targets).length > 0;
            },
            execute: async (given, row) => this.execute(action, await this.targets.all(given, row))
        }));
        const proceed: EcbCommand = {
            id: CONTINUE,
            label: 'Continue Operation...',
            keys: 'b g',
            menu,
            isVisible: (given, row) => this.targets.peek(given, row).some(({ place }) => place.copy.status?.operation),
            execute: async (given, row) => this.proceed(await this.targets.one(given, row))
        };
        return [...changes, proceed];
    }

    protected async proceed(target: Target): Promise<void> {
        await this.committing.proceed(target.place.copy, withinLimit(this.items.of('commit', [target])));
    }

    protected async execute(action: ChangeAction, targets: Target[]): Promise<void> {
        const held = action === 'commit' ? targets.find(isHeld) : undefined;
        if (held && targets.some(({ place }) => place.copy !== held.place.copy)) {
            const { root, status } = held.place.copy;
            throw new Error(
                `The ${status?.operation?.name} in ${root.path.base} is not finished, so that working copy has to be committed alone.`
            );
        }
        if (held) {
            return this.proceed(held);
        }
        const items = withinLimit(this.items.of(action, targets));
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
        if (action === 'commit' || action === 'revert') {
            return action === 'commit' ? this.committing.commit(items) : this.reverting.revert(items);
        }
        const chosen =
            (items.length > 1 ? await new FilesDialog({ title: verb, accept: verb, files: items }).ask() : items) ?? [];
        for (const [copy, own] of byCopy(action === 'resolve' ? await this.resolving.confirmed(chosen) : chosen)) {
            if (
                !(await this.changes.send(verb, copy, (request, token) =>
                    this.server.change(request, action, fileStatesOf(own), '', token)
                ))
            ) {
                return;
            }
        }
    }
}

function isHeld({ place }: Target): boolean {
    return holdsChanges(place.copy.status?.operation);
}

function withinLimit(items: Item[]): Item[] {
    if (items.length > MAX_FILES_IN_ACTION) {
        throw new Error(
            `That would take ${items.length.toLocaleString('en')} files, and the limit is ${MAX_FILES_IN_ACTION.toLocaleString('en')}.`
        );
    }
    return items;
}
