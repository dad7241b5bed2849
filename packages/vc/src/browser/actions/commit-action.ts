import { plainMessage } from '@ecb/core/lib/browser';
import { holdsChanges, listed, Operation, refusalOf } from '@ecb/engine/lib/vc/model/vc-operation';
import { CancellationToken, MessageService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { copyKey, VcServer } from '../../common/vc-protocol';
import { TrackedCopy } from '../states/tracked-copy';
import { VcRequests } from '../vc-requests';
import { Item } from './action-items';
import { byCopy, ChangeRequests, fileStatesOf, saveFirst } from './change-requests';
import { FilesDialog } from './files-dialog';

const ORDINARY = '';
const NOTICE_MS = 5000;

/** Commits files, and continues a merge, a rebase or another operation that has stopped. */
@injectable()
export class CommitAction {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(ChangeRequests) protected readonly changes!: ChangeRequests;
    @inject(MessageService) protected readonly messages!: MessageService;

    /** A message outlasts a dialog that is cancelled. Each stop of an operation has its own. */
    protected readonly drafts = new Map<string, string>();

    async commit(items: Item[]): Promise<void> {
        const copies = [...byCopy(items).keys()];
        const conflicts = copies.flatMap(conflictsIn);
        const paused = copies.find(({ status }) => status?.operation)?.status?.operation;
        const committed = new Set<TrackedCopy>();
        const dialog = new FilesDialog({
            title: `Commit to ${listed(copies.map(nameOf))}`,
            accept: 'Commit',
            files: items,
            draft: this.drafts.get(ORDINARY) ?? '',
            notes: [
                paused && `A ${paused.name} is in progress. This makes a new commit of your own, and does not continue it.`,
                conflicts.length > 0 && `There is a conflict in ${listed(conflicts)}, which is left out.`,
                unsavedNote(items)
            ],
            perform: async (chosen, message, cancelling) => {
                await saveFirst(chosen, 'nothing was committed');
                // After a failure in one of several working copies, the next try takes only the rest.
                for (const [copy, own] of [...byCopy(chosen)].filter(([each]) => !committed.has(each))) {
                    const title = copies.length > 1 ? `Commit to ${nameOf(copy)}` : 'Commit';
                    const sent = await this.changes.send(
                        title,
                        copy,
                        (request, token) => this.server.change(request, 'commit', fileStatesOf(own), message, token),
                        cancelling
                    );
                    if (!sent) {
                        return false;
                    }
                    committed.add(copy);
                }
                return true;
            }
        });
        await this.keepingDraft(ORDINARY, dialog);
    }

    /** `items` are all changed files of the copy. */
    async proceed(copy: TrackedCopy, items: Item[]): Promise<void> {
        const operation = copy.status?.operation;
        if (!operation) {
            throw new Error(`No merge, rebase or other operation is in progress in ${copy.root.path.base}.`);
        }
        const refusal = refusalOf(operation, conflictsIn(copy));
        if (refusal) {
            throw new Error(refusal);
        }
        const { name, step, effect, emptyEffect, draft, abortCommand } = operation;
        const files = holdsChanges(operation) ? withOthersOptional(items, operation) : [];
        const saved = files.filter(({ unsaved }) => !unsaved).map(({ path }) => path);
        // They only add a warning, which must not keep the dialog from opening.
        const markers = await this.server.conflictMarkers(await this.requests.inBackground(copy.info), saved).catch(() => []);
        const key = `${copyKey(copy.info)} ${step}`;
        const dialog = new FilesDialog({
            title: draft === undefined ? `Continue the ${name} in ${nameOf(copy)}` : `Commit to ${nameOf(copy)}`,
            accept: draft === undefined ? 'Continue' : 'Commit',
            files,
            draft: draft === undefined ? undefined : (this.drafts.get(key) ?? draft),
            notes: [
                (files.every(({ isOptional }) => isOptional) && emptyEffect) || effect,
                unsavedNote(files),
                abortCommand && `To give up the ${name} instead, run "${abortCommand}" in a terminal.`
            ],
            warning: markers.length > 0 && `There seem to be conflict markers in ${listed(markers.map(({ path }) => path))}.`,
            perform: (chosen, message, cancelling) => this.finishStep(copy, operation, chosen, message, cancelling)
        });
        await this.keepingDraft(key, dialog);
    }

    protected async finishStep(
        copy: TrackedCopy,
        { name, step, draft }: Operation,
        items: Item[],
        message: string,
        cancelling: CancellationToken
    ): Promise<boolean> {
        await saveFirst(items, `the ${name} has not gone on`);
        const sent = await this.changes.send(
            draft === undefined ? 'Continue' : 'Commit',
            copy,
            (request, token) => this.server.continueOperation(request, step, fileStatesOf(items), message, token),
            cancelling
        );
        if (!sent) {
            return false;
        }
        const [now, conflicts] = [copy.status?.operation, conflictsIn(copy)];
        if (conflicts.length > 0 || sent.answer !== undefined) {
            const why = conflicts.length > 0 ? `There is a conflict in ${listed(conflicts)}.` : sent.answer;
            void this.messages.warn(plainMessage(`This step is done, and the ${name} has stopped again. ${why}`));
        } else if (copy.status && now?.step !== step) {
            // With the same step, the states could not be read anew.
            const news = now?.name === name ? `has stopped at its next step (${now.label})` : 'is finished';
            void this.messages.info(plainMessage(`The ${name} ${news}.`), { timeout: NOTICE_MS });
        }
        return true;
    }

    protected async keepingDraft(key: string, dialog: FilesDialog<Item>): Promise<void> {
        let isDone = false;
        try {
            isDone = (await dialog.ask()) !== undefined;
        } finally {
            this.drafts.delete(key);
            if (!isDone) {
                this.drafts.set(key, dialog.message);
            }
        }
    }
}

/** Work that the user had begun before a merge must not slip into its commit. */
function withOthersOptional(items: Item[], { name, ownPaths }: Operation): Item[] {
    const own = ownPaths && new Set(ownPaths);
    return items.map(item =>
        own?.has(item.path) === false ? { ...item, isOptional: true, remark: `${item.remark}, not part of the ${name}` } : item
    );
}

function nameOf({ root, status }: TrackedCopy): string {
    return root.path.base + (status?.branch ? ` (${status.branch})` : '');
}

function conflictsIn({ states }: TrackedCopy): string[] {
    return (states?.changesBelow('') ?? []).filter(({ state }) => state === 'conflict').map(({ path }) => path);
}

function unsavedNote(items: readonly Item[]): string | false {
    return items.some(({ unsaved }) => unsaved) && 'Unsaved text is saved first.';
}
