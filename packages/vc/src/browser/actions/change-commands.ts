import { EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { ChangeAction, MAX_FILES_IN_ACTION, takesState } from '../../common/vc-actions';
import { VcServer } from '../../common/vc-protocol';
import { hasBase } from '../../common/vc-state';
import { isDirectory, stateOf, Target, targetAt } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';
import { FilesDialog, ListedFile } from './files-dialog';
import { VC_SUBMENU } from './vc-menus';
import { VcOutput } from './vc-output';
import { VcTargets } from './vc-targets';

const WORDS: Record<ChangeAction, [verb: string, label: string, keys?: string]> = {
    add: ['Add', 'Add to Version Control', 'b n'],
    checkOut: ['Check Out', 'Check Out for Editing', 'b o'],
    lock: ['Lock', 'Lock File'],
    commit: ['Commit', 'Commit...', 'b c'],
    revert: ['Revert', 'Revert to Base...', 'b r']
};

interface Item extends Target, ListedFile {
    /** Its editor's text, if that is unsaved. */
    unsaved?: MonacoEditorModel;
}

/** The commands that change a working copy. */
@injectable()
export class ChangeCommands implements EcbCommandContribution {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcTargets) protected readonly targets!: VcTargets;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    /** A message outlasts a commit that is cancelled or fails. */
    protected draft = '';

    commands(): EcbCommand[] {
        return (Object.keys(WORDS) as ChangeAction[]).map(action => ({
            id: `ecb.vc.${action}`,
            label: WORDS[action][1],
            keys: WORDS[action][2],
            menu: [...VC_SUBMENU, '2_change'],
            isVisible: (given, row) => this.itemsOf(action, this.targets.peek(given, row, true)).length > 0,
            execute: async (given, row) => this.execute(action, await this.targets.all(given, row))
        }));
    }

    protected async execute(action: ChangeAction, targets: Target[]): Promise<void> {
        const items = this.itemsOf(action, targets);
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
        const warning = items.some(({ unsaved }) => unsaved) ? 'Unsaved text is saved first.' : undefined;
        const dialog = new FilesDialog({ title: 'Commit', accept: 'Commit', files: items, warning, draft: this.draft });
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
            unsaved.length > 0 && `So is the unsaved text of ${unsaved.join(', ')}.`,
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

    /** The files at or below the targets that an action takes. For Commit and Revert, unsaved text counts as a change. */
    protected itemsOf(action: ChangeAction, targets: readonly Target[]): Item[] {
        const unsaved = new Map(
            this.workspace.textDocuments.filter(({ dirty }) => dirty).map(document => [document.uri, document])
        );
        const unsavedTargets = [...unsaved.keys()].flatMap(uri => this.copies.peekTarget(new URI(uri)) ?? []);
        const below = ({ place, path }: Target): Target[] => [
            ...(place.copy.states?.changesBelow(path).map(change => targetAt(place, change.path)) ?? []),
            ...unsavedTargets.filter(other => other.place.copy === place.copy && other.path.startsWith(path))
        ];
        const files = targets
            .filter(({ place }) => place.copy.info.actions.includes(action))
            .flatMap(target =>
                isDirectory(target) && !(target.path && stateOf(target) === 'unknown') ? below(target) : [target]
            );
        const items = [...new Map(files.map(file => [file.uri.toString(), file]))].map(([address, file]): Item => {
            const document = unsaved.get(address);
            return {
                ...file,
                name: file.path,
                unsaved: document,
                remark: [stateOf(file), document && 'unsaved'].filter(Boolean).join(', ')
            };
        });
        const takesUnsaved = (item: Item): boolean =>
            hasBase(stateOf(item)) &&
            (action === 'revert' ||
                (action === 'commit' && stateOf(item) === 'up-to-date' && !item.place.copy.info.perDirectory));
        return items
            .filter(item => takesState(action, stateOf(item)) || (item.unsaved && takesUnsaved(item)))
            .sort((left, right) => (left.path < right.path ? -1 : 1));
    }
}
