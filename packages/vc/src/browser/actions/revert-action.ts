import { takesState } from '@ecb/engine/lib/vc/model/vc-actions';
import { holdsChanges, listed, Operation } from '@ecb/engine/lib/vc/model/vc-operation';
import { hasBase } from '@ecb/engine/lib/vc/model/vc-state';
import { CancellationToken } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileState, KEPT_DAYS, KeptRevert, VcServer } from '../../common/vc-protocol';
import { stateOf, TrackedCopy } from '../states/tracked-copy';
import { Item } from './action-items';
import { BringBackCommand } from './bring-back-command';
import { byCopy, ChangeRequests, fileStatesOf } from './change-requests';
import { FilesDialog } from './files-dialog';

/** Asks before a revert, and drops unsaved text only once the server has a copy of it. */
@injectable()
export class RevertAction {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(ChangeRequests) protected readonly changes!: ChangeRequests;
    @inject(BringBackCommand) protected readonly bringBack!: BringBackCommand;

    async revert(items: Item[]): Promise<void> {
        const dropped = items.filter(losesText);
        const unsaved = dropped.filter(item => item.unsaved).map(({ name }) => name);
        const operation = items.map(({ place }) => place.copy.status?.operation).find(holdsChanges);
        const ofUnsaved = unsaved.length > 0 ? ` That includes the unsaved text of ${listed(unsaved)}.` : '';
        const notes = [
            dropped.length > 0 && `Revert drops the changes to these files.${ofUnsaved}`,
            dropped.length < items.length && 'An added file stays on the disk.',
            dropped.length > 0 && `ECB keeps a copy for ${KEPT_DAYS} days, which the command "Bring Back Reverted Text" restores.`
        ];
        const warning = operation && operationNote(operation, items);
        const kept: KeptRevert[] = [];
        const reverted: string[] = [];
        const perform = async (chosen: Item[], _: string, cancelling: CancellationToken): Promise<boolean> => {
            const groups = [...byCopy(chosen)];
            // One working copy checks for itself. Of several, none may begin unless all can.
            for (const [copy, own] of groups.length > 1 ? groups : []) {
                await this.changes.send('Revert', copy, request => this.server.checkRevert(request, changedOnDisk(own)));
            }
            for (const [copy, own] of groups) {
                if (!(await this.revertIn(copy, own, kept, cancelling))) {
                    return false;
                }
                own.forEach(({ name }) => reverted.push(name));
            }
            return true;
        };
        await new FilesDialog({ title: 'Revert', accept: 'Revert', files: items, notes, warning, perform })
            .ask()
            .finally(() => void this.bringBack.offer(reverted, kept));
    }

    protected async revertIn(
        copy: TrackedCopy,
        items: Item[],
        kept: KeptRevert[],
        cancelling: CancellationToken
    ): Promise<boolean> {
        const files = changedOnDisk(items);
        const dropped = items
            .filter(losesText)
            .flatMap(({ path, unsaved }) => (unsaved?.dirty ? [{ path, document: unsaved, version: unsaved.version }] : []));
        const texts = dropped.map(({ path, document }) => ({ path, text: document.getText() }));
        if (files.length + texts.length === 0) {
            return true;
        }
        const sent = await this.changes.send(
            'Revert',
            copy,
            (request, token) => this.server.revert(request, files, texts, token),
            cancelling
        );
        if (!sent) {
            return false;
        }
        kept.push(...(sent.answer ? [sent.answer] : []));
        // What was typed in the meantime is not in the copy.
        await Promise.all(
            dropped.filter(({ document, version }) => document.version === version).map(({ document }) => document.revert())
        );
        return true;
    }
}

/** An added file is only taken out of version control, and keeps its text. */
function losesText(item: Item): boolean {
    return hasBase(stateOf(item));
}

/** A text that was unsaved when the dialog opened may have been saved since, before its state could follow. */
function changedOnDisk(items: readonly Item[]): FileState[] {
    return fileStatesOf(items.filter(item => takesState('revert', stateOf(item)) || item.unsaved?.dirty === false));
}

function operationNote({ name, abortCommand }: Operation, items: readonly Item[]): string | false {
    const conflicts = items.filter(item => stateOf(item) === 'conflict').map(item => item.name);
    if (!abortCommand) {
        return conflicts.length > 0 && `The conflict in ${listed(conflicts)} ends with the base's text, without the other side.`;
    }
    const files = listed(items.map(item => item.name));
    const dropped = name === 'merge' ? `any changes of the other side in ${files}` : `any changes that it has made to ${files}`;
    return (
        `The ${name} is still in progress, so ${dropped} are dropped too, ` +
        `and the ${name} will end without them. To give up the whole ${name}, run "${abortCommand}" in a terminal.`
    );
}
