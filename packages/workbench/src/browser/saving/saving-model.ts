import { isOnDisk } from '@ecb/core/lib/browser';
import { NO_FILE } from '@ecb/core/lib/common/file-version';
import { baseVersionOf, setBaseVersion } from '@ecb/core/lib/internals/editor-document';
import { CancellationToken, URI } from '@theia/core';
import { Saveable, SaveOptions, SaveReason } from '@theia/core/lib/browser';
import { EncodingMode } from '@theia/editor/lib/browser';
import { FileResourceVersion } from '@theia/filesystem/lib/browser/file-resource';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';

/** The scheme of the user's settings and key map. */
export const USER_STORAGE_SCHEME = 'user-storage';

/** Whether the file's document is a `SavingModel`. The documents of a plugin's file system are Theia's own. */
export function isSavedByEcb(uri: URI): boolean {
    return isOnDisk(uri) || uri.scheme === USER_STORAGE_SCHEME;
}

export interface EcbSaveOptions extends SaveOptions {
    /**
     * Whether the save starts without an action of the user. By default, every save counts as automatic unless its reason is
     * `Manual`.
     */
    isAutomatic?: boolean;
}

export interface WriteRequest {
    /** The version of the file that may be overwritten. */
    over: string;
    /** Converts the file to this encoding. */
    convertTo?: string;
    /** An automatic save must open no dialog, because the user may be typing. */
    isAutomatic?: boolean;
}

/** Takes a save through its questions and messages, and says whether the text was written. `prepare` runs Theia's save participants. */
export type SaveProcedure = (model: SavingModel, request: WriteRequest, prepare: () => Promise<void>) => Promise<boolean>;

/** Theia's snapshot of a document, which reads the text only when it is asked. */
interface LazySnapshot {
    read(): string;
    owner: SavingModel;
    /** What the document had when it gave up its unsaved text, because its file is being renamed. */
    handover?: { text: string; version: FileResourceVersion | undefined; encoding: string | undefined };
}

/** A document that is clean only while its text is what the file had when it was last read or written. */
export class SavingModel extends MonacoEditorModel {
    /** The number of saves that have failed, or that the user has declined. */
    failedSaves = 0;

    protected lastSnapshot: LazySnapshot | undefined;

    constructor(
        protected readonly procedure: SaveProcedure,
        ...rest: ConstructorParameters<typeof MonacoEditorModel>
    ) {
        super(...rest);
    }

    /** The version of the file that the text was read from or last written to. */
    get base(): string {
        return this.fileVersion?.etag ?? NO_FILE;
    }

    get fileVersion(): FileResourceVersion | undefined {
        const version = baseVersionOf(this);
        return FileResourceVersion.is(version) ? version : undefined;
    }

    /** Writes the present text once, and rejects with the cause if that fails. */
    async write({ over, convertTo }: WriteRequest): Promise<void> {
        const encoding = convertTo ?? this.getEncoding();
        const written = this.model.getAlternativeVersionId();
        const version: FileResourceVersion = { etag: over, mtime: 0, encoding: encoding ?? '' };
        await this.resource.saveContents!(this.model.getValue(), { encoding, overwriteEncoding: !!convertTo, version });
        setBaseVersion(this, this.resource.version);
        this.contentChanges.length = 0;
        if (convertTo) {
            this.setPreferredEncoding(convertTo);
        }
        this.updateContentEncoding();
        this.setValid(true);
        if (!this.isDisposed()) {
            // What was typed while the write was under way is not in the file.
            this.bufferSavedVersionId = written;
            this.setDirty(this.model.getAlternativeVersionId() !== written);
            this.fireDidSaveModel();
        }
    }

    /** The encoding changes only once the file is written in it. Theia would keep the new one after a failure too. */
    override setEncoding(encoding: string, mode: EncodingMode): Promise<void> {
        if (mode === EncodingMode.Decode || encoding === this.getEncoding()) {
            return super.setEncoding(encoding, mode);
        }
        const token = this.cancelSave();
        return this.run(() => this.saveThrough(token, { saveReason: SaveReason.Manual }, encoding));
    }

    override createSnapshot(preserveBOM?: boolean): LazySnapshot {
        const snapshot: LazySnapshot = {
            owner: this,
            read: () => snapshot.handover?.text ?? this.model.getValue(undefined, preserveBOM)
        };
        return (this.lastSnapshot = snapshot);
    }

    /**
     * Before a file is renamed, Theia takes a snapshot and reverts softly. The document is then clean and would follow the disk,
     * so the snapshot copies the unsaved text here.
     */
    override revert(options?: Saveable.RevertOptions): Promise<void> {
        if (options?.soft && this.lastSnapshot) {
            this.lastSnapshot.handover ??= { text: this.getText(), version: this.fileVersion, encoding: this.getEncoding() };
            this.lastSnapshot = undefined;
        }
        return super.revert(options);
    }

    override applySnapshot(snapshot: Saveable.Snapshot): void {
        const { owner, handover } = snapshot as Partial<LazySnapshot>;
        if (handover) {
            setBaseVersion(this, handover.version);
            if (handover.encoding) {
                this.setPreferredEncoding(handover.encoding);
            }
        }
        // After a cancelled save, Theia would set the text to itself, which only empties the undo history.
        if (handover || owner !== this) {
            super.applySnapshot(snapshot);
        }
    }

    protected override async doSave(
        token: CancellationToken,
        _overwriteEncoding?: boolean,
        options?: SaveOptions
    ): Promise<void> {
        if (this.dirty || (options?.saveReason === SaveReason.Manual && !this.readOnly)) {
            await this.saveThrough(token, options);
        }
    }

    protected async saveThrough(token: CancellationToken, options?: EcbSaveOptions, convertTo?: string): Promise<void> {
        const isAutomatic = options?.isAutomatic ?? (options?.saveReason ?? SaveReason.Manual) !== SaveReason.Manual;
        const prepare = (): Promise<void> => this.fireWillSaveModel(token, options);
        if (
            !token.isCancellationRequested &&
            !(await this.procedure(this, { over: this.base, convertTo, isAutomatic }, prepare))
        ) {
            this.failedSaves++;
        }
    }

    /**
     * Records a text that was reloaded from the disk as the saved one. Theia would still take the earlier text for the saved one,
     * and call the document clean after an Undo back to it.
     */
    protected override async doSync(token: CancellationToken): Promise<void> {
        await super.doSync(token);
        if (!this.dirty && !this.isDisposed()) {
            this.bufferSavedVersionId = this.model.getAlternativeVersionId();
        }
    }
}
