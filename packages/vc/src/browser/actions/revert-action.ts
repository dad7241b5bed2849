import { CancellationToken } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { byCopy, changedOnDisk, Item, losesText } from '../../common/action-items';
import { revertQuestion } from '../../common/action-questions';
import { TrackedCopy } from '../../common/tracked-copy';
import { KeptRevert, VcServer } from '../../common/vc-protocol';
import { BringBackCommand } from './bring-back-command';
import { ChangeRequests } from './change-requests';
import { FilesDialog } from './files-dialog';

/** Asks before a revert, and drops unsaved text only once the server has a copy of it. */
@injectable()
export class RevertAction {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(ChangeRequests) protected readonly changes!: ChangeRequests;
    @inject(BringBackCommand) protected readonly bringBack!: BringBackCommand;

    async revert(items: Item[]): Promise<void> {
        const kept: KeptRevert[] = [];
        const reverted: string[] = [];
        const perform = async (chosen: Item[], _: string, cancelling: CancellationToken): Promise<boolean> => {
            const groups = [...byCopy(chosen)];
            // A single revert checks for obstacles itself. With several working copies, all are checked before any is changed.
            for (const [copy, own] of groups.length > 1 ? groups : []) {
                await this.changes.send('Revert', copy, request => this.server.checkRevert(request, changedOnDisk(own)));
            }
            for (const [copy, own] of groups) {
                if (!(await this.revertIn(copy, own, kept, cancelling))) {
                    return false;
                }
                own.forEach(({ path }) => reverted.push(path));
            }
            return true;
        };
        await new FilesDialog(revertQuestion(items), perform).ask().finally(() => void this.bringBack.offer(reverted, kept));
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
        // A document that was edited in the meantime is not reverted, because the kept copy lacks those edits.
        await Promise.all(
            dropped.filter(({ document, version }) => document.version === version).map(({ document }) => document.revert())
        );
        return true;
    }
}
