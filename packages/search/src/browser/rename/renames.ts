import { EditWindows, plainMessage, Synchronizer } from '@ecb/core/lib/browser';
import { listed } from '@ecb/index/lib/support/wording';
import { MessageService } from '@theia/core';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { obstacleTo, refusalOf, renamedText, tickedFiles } from '../../common/rename/rename-plan';
import { MAX_NEW_TABS } from '../../common/replace/replace-machine';
import { Skipped } from '../../common/replace/replace-report';
import { ResultSet } from '../../common/results/result-set';
import { canEncode } from '../replace/can-encode';
import { CHANGED, MatchSources, Skip } from '../replace/match-sources';
import { ReplacedFile } from '../replace/replaced-file';
import { ResultSets } from '../results/result-sets';
import { JointEdit } from './joint-edit';

/** Makes the rename that a results list previews. It changes all ticked places or none, since half a rename breaks the code. */
@injectable()
export class Renames {
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(MatchSources) protected readonly sources!: MatchSources;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(EncodingService) protected readonly encodings!: EncodingService;
    @inject(MessageService) protected readonly messages!: MessageService;

    /** Whether a rename is loading its files. The ticks cannot be changed meanwhile. */
    isBusy = false;

    protected last: JointEdit | undefined;

    async apply(set: ResultSet): Promise<void> {
        const obstacle = obstacleTo(set);
        if (obstacle) {
            throw new Error(`Nothing was renamed. ${obstacle}`);
        }
        const files: ReplacedFile[] = [];
        this.sets.update(() => (this.isBusy = true));
        try {
            await this.load(set, files);
            if (await this.openTabs(files)) {
                this.edit(set, [...files]);
                // The edit has taken the files over, so they must not be disposed of below.
                await this.focusOneOf(files.splice(0));
            }
        } finally {
            files.forEach(file => file.dispose());
            this.sets.update(() => (this.isBusy = false));
        }
    }

    /** Adds the files with ticked places to a list, and throws if any of those places cannot be changed. */
    protected async load(set: ResultSet, files: ReplacedFile[]): Promise<void> {
        const skipped: Skipped[] = [];
        const skip: Skip = (uri, cause, count) => void (count > 0 && skipped.push({ uri, cause, count }));
        for (const ticked of tickedFiles(set)) {
            const file = (await this.sources.read(ticked, undefined, skip))?.[0].file;
            if (file) {
                files.push(file);
                const encoding = file.document.getEncoding() ?? 'utf8';
                if (!canEncode(this.encodings, set.options.newName!, encoding)) {
                    skip(file.uri, `${encoding} cannot hold the new name`, file.matches.length);
                }
            }
        }
        refuseIfAny(skipped);
    }

    /** Gives each file a tab, which unsaved text needs. It returns false if the user does not want so many. */
    protected async openTabs(files: readonly ReplacedFile[]): Promise<boolean> {
        const closed = files.filter(({ uri }) => !this.editWindows.hasTab(uri));
        const msg = `The changes stay unsaved until you save them, so ${closed.length.toLocaleString('en')} more tabs will be opened.`;
        if (closed.length > MAX_NEW_TABS && !(await new ConfirmDialog({ title: 'Rename Symbol', msg, ok: 'Rename' }).open())) {
            return false;
        }
        for (const { uri } of closed) {
            await this.editWindows.openBehind(uri);
        }
        return true;
    }

    /** Checks the places once more, since time has passed, and then edits all files without waiting in between. */
    protected edit(set: ResultSet, files: readonly ReplacedFile[]): void {
        const changed = files.flatMap(({ matches }) => matches.filter(({ hasChanged }) => hasChanged));
        refuseIfAny(changed.map(({ file: { uri } }) => ({ uri, cause: CHANGED, count: 1 })));
        const edit = new JointEdit(files, ({ result }) => renamedText(result!.hit, set.options.newName!));
        this.last?.dispose();
        this.last = edit;
        this.sets.update(() => (set.isApplied = true));
        edit.onDidUndoOrRedo(({ isUndo, leftOut }) => {
            this.sets.update(() => (set.isApplied = !isUndo));
            if (isUndo && leftOut.length > 0) {
                const names = listed(
                    leftOut.map(({ uri }) => uri.path.base),
                    10
                );
                const text = `Undo has not taken the rename back in ${names}, because of later changes there.`;
                void this.messages.warn(plainMessage(text));
            }
        });
    }

    /** Puts the focus into a changed file, where Undo takes the rename back. The current editor is preferred. */
    protected async focusOneOf(files: readonly ReplacedFile[]): Promise<void> {
        const current = this.synchronizer.source?.editor?.uri;
        await (files.some(({ uri }) => current?.isEqual(uri))
            ? this.synchronizer.activateSource()
            : this.editWindows.open(files[0].uri, {}));
    }
}

function refuseIfAny(skipped: readonly Skipped[]): void {
    if (skipped.length > 0) {
        throw new Error(refusalOf(skipped));
    }
}
