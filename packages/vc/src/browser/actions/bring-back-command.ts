import {
    EcbCommand,
    EcbCommandContribution,
    EditWindows,
    locationOf,
    plainLabel,
    plainMessage,
    visibleText
} from '@ecb/core/lib/browser';
import { CommandService, MessageService, QuickInputService, URI } from '@theia/core';
import { DiffUris } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { targetAt } from '../../common/tracked-copy';
import { KEPT_DAYS, KeptRevert, listed, VcServer } from '../../common/vc-protocol';
import { WorkingCopies } from '../states/working-copies';
import { ChangeRequests } from './change-requests';
import { BRING_BACK, VC_SUBMENU } from './vc-menus';

const TITLE = 'Bring Back Reverted Text';
const OFFER_MS = 15_000;
const NOTICE_MS = 5000;

/** Gives back the texts that a revert has dropped. */
@injectable()
export class BringBackCommand implements EcbCommandContribution {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(ChangeRequests) protected readonly changes!: ChangeRequests;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(MonacoWorkspace) protected readonly documents!: MonacoWorkspace;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(CommandService) protected readonly commandService!: CommandService;

    /**
     * For the text of each notification, the reverts that it was last shown for. Theia shows equal notifications only once, and
     * gives the answer to all who wait for it.
     */
    protected readonly lastOffers = new Map<string, readonly KeptRevert[]>();

    commands(): EcbCommand[] {
        return [
            {
                id: BRING_BACK,
                label: `${TITLE}...`,
                keys: 'b u',
                menu: [...VC_SUBMENU, '2_change'],
                execute: async id => {
                    const all = await this.server.keptReverts();
                    const kept = all.find(each => each.id === id) ?? (await this.pick(all));
                    await (kept && this.bringBack(kept));
                }
            }
        ];
    }

    /** Names the files that have just been reverted, and offers to bring back any text that they have lost. */
    async offer(reverted: readonly string[], kept: readonly KeptRevert[]): Promise<void> {
        const text = plainMessage(`Reverted ${listed(reverted)}.`);
        this.lastOffers.set(text, kept);
        const actions = kept.length > 0 ? ['Bring Back'] : [];
        const answer = reverted.length > 0 && (await this.messages.info(text, { timeout: OFFER_MS }, ...actions));
        if (answer && this.lastOffers.get(text) === kept) {
            for (const { id } of kept) {
                await this.commandService.executeCommand(BRING_BACK, id);
            }
        }
    }

    protected async pick(all: readonly KeptRevert[]): Promise<KeptRevert | undefined> {
        if (all.length === 0) {
            throw new Error(`Revert has dropped no text in the last ${KEPT_DAYS} days.`);
        }
        const known = [
            ...this.copies.all.map(({ root }) => root),
            ...this.workspace.tryGetRoots().map(({ resource }) => resource)
        ];
        const isNear = ({ root }: KeptRevert): boolean => known.some(uri => uri.isEqualOrParent(new URI(root)));
        // The reverts of this workspace come first, so that Enter alone does not write into another project.
        const items = [...all.filter(isNear), ...all.filter(kept => !isNear(kept))].map(kept => ({
            label: plainLabel(visibleText(listed(kept.paths))),
            description: plainLabel(`${new Date(kept.date).toLocaleString()}, in ${locationOf(new URI(kept.root))}`),
            kept
        }));
        return (
            await this.quickInput.showQuickPick(items, { title: TITLE, placeholder: 'Choose a revert', matchOnDescription: true })
        )?.kept;
    }

    protected async bringBack({ id, root }: KeptRevert): Promise<void> {
        const dirty = this.documents.textDocuments
            .filter(({ dirty, uri }) => dirty && uri.startsWith('file:'))
            .map(({ uri }) => uri);
        const { inPlace, beside, unsaved, problems } = await this.changes.answerTo(TITLE, () => this.server.bringBack(id, dirty));
        const uriOf = await this.addressesIn(new URI(root));
        const restored = new Set(inPlace);
        for (const { path, text } of unsaved) {
            if (await this.putIntoEditor(uriOf(path), text)) {
                restored.add(path);
            } else {
                problems.push(`The unsaved text of ${path} is not back, since its editor has changed. Run the command again.`);
            }
        }
        void this.copies.recompute(new URI(root));
        if (restored.size > 0) {
            void this.messages.info(plainMessage(`Brought back ${listed([...restored])}.`), { timeout: NOTICE_MS });
        }
        if (beside.length > 0) {
            const names = listed(beside.map(({ newPath }) => newPath));
            void this.messages.warn(plainMessage(`So that no other text is overwritten, the old text is in ${names}.`));
            await this.compare(uriOf(beside[0].newPath), uriOf(beside[0].path));
        }
        if (problems.length > 0) {
            throw new Error(
                problems.slice(0, 3).join(' ') + (problems.length > 3 ? ` ${problems.length - 3} more have failed.` : '')
            );
        }
    }

    /**
     * Replaces the editor's text in one edit that can be undone, and leaves it unsaved. Returns false if the editor has other
     * unsaved text.
     */
    protected async putIntoEditor(uri: URI, text: string): Promise<boolean> {
        await this.editWindows.open(uri, {});
        const reference = await this.models.createModelReference(uri);
        try {
            const document = reference.object;
            await document.sync();
            if (document.dirty) {
                return false;
            }
            const model = document.textEditorModel;
            model.pushStackElement();
            model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
            model.pushStackElement();
            return true;
        } finally {
            reference.dispose();
        }
    }

    protected async compare(old: URI, now: URI): Promise<void> {
        if ((await this.fileService.resolve(now).catch(() => undefined))?.isFile) {
            await this.editWindows.open(DiffUris.encode(old, now, `${old.path.base} ⟷ ${now.path.base}`), {});
        }
    }

    /**
     * Returns a function from a path in the working copy to the URI that its editor has. The two can differ, because `root` has
     * its links resolved, while an editor keeps the address by which the user came.
     */
    protected async addressesIn(root: URI): Promise<(path: string) => URI> {
        const folders = await Promise.all(this.workspace.tryGetRoots().map(({ resource }) => this.copies.target(resource, true)));
        const place = folders.find(folder => folder?.place.copy.root.isEqual(root))?.place;
        return path => (place ? targetAt(place, path).uri : root.resolve(path));
    }
}
