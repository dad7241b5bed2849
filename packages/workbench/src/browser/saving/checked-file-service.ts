import { errorText, fileErrorCause, ReadOnlyFiles, Reconnection, ServerAway } from '@ecb/core/lib/browser';
import { CheckedWriteOptions, FILE_HAS_CHANGED, isVersionOfBytes, versionOfBytes } from '@ecb/core/lib/common/file-version';
import { Disposable, MessageType, URI } from '@theia/core';
import { BinaryBuffer, BinaryBufferReadableStream } from '@theia/core/lib/common/buffer';
import { MarkdownString } from '@theia/core/lib/common/markdown-rendering';
import { Readable } from '@theia/core/lib/common/stream';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService, WriteTextFileOptions } from '@theia/filesystem/lib/browser/file-service';
import {
    FileContent,
    FileOperationError,
    FileOperationResult,
    FileStatWithMetadata,
    FileStreamContent,
    FileSystemProviderCapabilities,
    hasReadWriteCapability,
    ReadFileOptions
} from '@theia/filesystem/lib/common/files';
import { encodeText, MissingCharacter } from '../../common/saving/encode-text';
import { LastingMessages } from './lasting-messages';
import { isSavedByEcb } from './saving-model';

type Written = FileStatWithMetadata & { encoding: string };

/**
 * Reads and writes text so that nothing is lost. The entity tag of a file that was read stands for its bytes, and a write with that tag
 * is refused if the file has other bytes by then. A write keeps the bytes of all that the user has not edited.
 */
@injectable()
export class CheckedFileService extends FileService {
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(LastingMessages) protected readonly notices!: LastingMessages;
    @inject(ReadOnlyFiles) protected readonly readOnlyFiles!: ReadOnlyFiles;

    /**
     * For each URI, the versions that this page has sent without getting an answer. If the disk has one of them, that does not
     * count as a change from outside.
     */
    protected readonly unconfirmed = new Map<string, { over?: string; sent: string[] }>();
    /** For each URI whose last write has failed, the notification that says so. */
    protected readonly failures = new Map<string, Disposable>();

    /** Theia opens a file read-only if it has such a message, but on its own knows them only for whole file systems. */
    override getReadOnlyMessage(resource: URI): MarkdownString | undefined {
        const value = this.readOnlyFiles.reasonFor(resource);
        return value ? { value } : super.getReadOnlyMessage(resource);
    }

    override async readFile(resource: URI, options?: ReadFileOptions): Promise<FileContent> {
        const content = await this.connection.whileConnected(() => super.readFile(resource, options));
        return this.shouldReadUnbuffered(options) ? { ...content, etag: versionOfBytes(content.value.buffer) } : content;
    }

    override async readFileStream(resource: URI, options?: ReadFileOptions): Promise<FileStreamContent> {
        if (!this.shouldReadUnbuffered(options)) {
            return super.readFileStream(resource, options);
        }
        // Theia's stream never ends if the connection drops, and the editor would then wait with every later save.
        return this.connection.whileConnected(async () => {
            const content = await super.readFileStream(resource, options);
            const bytes = await BinaryBufferReadableStream.toBuffer(content.value);
            return { ...content, etag: versionOfBytes(bytes.buffer), value: BinaryBufferReadableStream.fromBuffer(bytes) };
        });
    }

    override async write(resource: URI, value: string | Readable<string>, options?: WriteTextFileOptions): Promise<Written> {
        const key = resource.toString();
        this.failures.get(key)?.dispose();
        this.failures.delete(key);
        try {
            return await this.writeText(resource, typeof value === 'string' ? value : Readable.toString(value), options ?? {});
        } catch (error) {
            // Theia's editors only log a failure. For the failures left out here, the editor asks what to do, or tries again.
            const hasRemedy = isSavedByEcb(resource) && (error instanceof ServerAway || error instanceof MissingCharacter);
            if (!hasRemedy && !hasResult(error, FileOperationResult.FILE_MODIFIED_SINCE)) {
                const text = `Cannot save ${resource.path.base}: ${fileErrorCause(error)}.`;
                this.failures.set(key, this.notices.showLasting({ type: MessageType.Error, text }));
            }
            throw error;
        }
    }

    /**
     * Makes a rename fail at once while the server is away. During a rename, Theia holds the file's unsaved text outside any
     * editor, and gives it back only when the rename ends or fails.
     */
    protected override doMove(source: URI, target: URI, overwrite?: boolean): Promise<FileStatWithMetadata> {
        return this.connection.whileConnected(() => super.doMove(source, target, overwrite));
    }

    protected async writeText(resource: URI, text: string, options: WriteTextFileOptions): Promise<Written> {
        const base = isVersionOfBytes(options.etag) ? options.etag : undefined;
        const old = await this.readFile(resource).catch((error: unknown) => {
            if (error instanceof ServerAway || (base && !hasResult(error, FileOperationResult.FILE_NOT_FOUND))) {
                throw error;
            }
        });
        const encoding = await this.getEncodingForResource(resource, options.encoding);
        const request = { text, encoding, old: old?.value, isConversion: options.overwriteEncoding };
        const bytes = encodeText(request, this.encodingService);
        const version = versionOfBytes(bytes.buffer);

        const key = resource.toString();
        const earlier = this.unconfirmed.get(key);
        const sent = [version, ...(earlier && earlier.over === base ? earlier.sent : [])];
        if (base && old && old.etag !== base && !sent.includes(old.etag)) {
            throw changedSince();
        }
        this.unconfirmed.set(key, { over: base, sent });
        await this.replace(resource, bytes, base && (old?.etag ?? versionOfBytes(undefined)), !old);
        const stat = await this.connection.whileConnected(() => this.resolve(resource, { resolveMetadata: true }));
        this.unconfirmed.delete(key);
        return { ...stat, etag: version, encoding };
    }

    /** Theia's `writeFile` cannot pass the expected version on to the server, which checks it again at the last moment. */
    protected async replace(resource: URI, bytes: BinaryBuffer, expected: string | undefined, isNew: boolean): Promise<void> {
        const provider = await this.activateProvider(resource.scheme);
        if (!hasReadWriteCapability(provider) || this.hasCapability(resource, FileSystemProviderCapabilities.Readonly)) {
            await this.writeFile(resource, bytes);
            return;
        }
        if (isNew && !(await this.connection.whileConnected(() => this.exists(resource.parent)))) {
            await this.connection.whileConnected(() => this.createFolder(resource.parent, { fromUserGesture: false }));
        }
        // The encoder has its own class of buffer. Theia's transport cannot send that, and the request would never be answered.
        const content = new Uint8Array(bytes.buffer);
        const options: CheckedWriteOptions = { create: true, overwrite: true, expected };
        await this.connection
            .whileConnected(() => provider.writeFile(resource, content, options))
            .catch((error: Error) => Promise.reject(errorText(error).includes(FILE_HAS_CHANGED) ? changedSince() : error));
    }
}

function changedSince(): FileOperationError {
    return new FileOperationError('another program has changed it', FileOperationResult.FILE_MODIFIED_SINCE);
}

function hasResult(error: unknown, result: FileOperationResult): boolean {
    return error instanceof FileOperationError && error.fileOperationResult === result;
}
