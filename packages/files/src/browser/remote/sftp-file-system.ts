import { SSH_SCHEME } from '@ecb/core/lib/browser';
import { CheckedWriteOptions } from '@ecb/core/lib/common/file-version';
import { Disposable, Emitter, Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService, FileServiceContribution } from '@theia/filesystem/lib/browser/file-service';
import {
    FileChange,
    FileChangeType,
    FileDeleteOptions,
    FileSystemProviderCapabilities,
    FileSystemProviderWithFileReadWriteCapability,
    FileType,
    Stat
} from '@theia/filesystem/lib/common/files';
import { SftpServer } from '../../common/remote/sftp-protocol';

/** Gives Theia's file service access to `ssh:` files. They are not watched, because SFTP cannot do that. */
@injectable()
export class SftpFileSystem implements FileSystemProviderWithFileReadWriteCapability, FileServiceContribution {
    @inject(SftpServer) protected readonly server!: SftpServer;

    readonly capabilities = FileSystemProviderCapabilities.FileReadWrite | FileSystemProviderCapabilities.PathCaseSensitive;
    readonly onDidChangeCapabilities = Event.None;
    protected readonly onDidChangeFileEmitter = new Emitter<readonly FileChange[]>();
    readonly onDidChangeFile = this.onDidChangeFileEmitter.event;
    readonly onFileWatchError = Event.None;

    registerFileSystemProviders(service: FileService): void {
        service.registerProvider(SSH_SCHEME, this);
    }

    /** Makes the editors of these files check whether the files have changed. */
    recheck(files: readonly URI[]): void {
        const changes = files
            .filter(({ scheme }) => scheme === SSH_SCHEME)
            .map(resource => ({ resource, type: FileChangeType.UPDATED }));
        if (changes.length > 0) {
            this.onDidChangeFileEmitter.fire(changes);
        }
    }

    watch(): Disposable {
        return Disposable.NULL;
    }

    stat(uri: URI): Promise<Stat> {
        return this.server.stat(uri.toString());
    }

    readdir(uri: URI): Promise<[string, FileType][]> {
        return this.server.readdir(uri.toString());
    }

    readFile(uri: URI): Promise<Uint8Array> {
        return this.server.readFile(uri.toString());
    }

    writeFile(uri: URI, content: Uint8Array, { expected }: CheckedWriteOptions): Promise<void> {
        return this.server.writeFile(uri.toString(), content, expected);
    }

    mkdir(uri: URI): Promise<void> {
        return this.server.mkdir(uri.toString());
    }

    delete(uri: URI, { recursive }: FileDeleteOptions): Promise<void> {
        return this.server.delete(uri.toString(), recursive);
    }

    rename(from: URI, to: URI): Promise<void> {
        return this.server.rename(from.toString(), to.toString());
    }
}
