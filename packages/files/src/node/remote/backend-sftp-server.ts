import { checkUnchanged } from '@ecb/core/lib/common/file-version';
import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { replaceOnVolume } from '@ecb/index/lib/replace/replace-on-volume';
import {
    createFileSystemProviderError,
    FilePermission,
    FileSystemProviderErrorCode,
    FileType,
    Stat
} from '@theia/filesystem/lib/common/files';
import { LoginOptions, LoginResult, SftpServer } from '../../common/remote/sftp-protocol';
import { causeOf, codeOf } from '../disk';
import { readDirectory } from '../scan/read-directory';
import { hasNoWriteBit, SftpDisk } from './sftp-disk';
import { SftpVolume } from './sftp-volume';
import { RemotePlace, SshConnections } from './ssh-connections';

const MAX_FILE_MEGABYTES = 64;
const PROVIDER_CODES: Record<string, FileSystemProviderErrorCode> = {
    ENOENT: FileSystemProviderErrorCode.FileNotFound,
    EACCES: FileSystemProviderErrorCode.NoPermissions
};

/** The operations of Theia's file service, over SFTP. */
export class BackendSftpServer implements SftpServer {
    constructor(private readonly connections: SshConnections) {}

    connect(authority: string, options: LoginOptions): Promise<LoginResult> {
        return this.connections.connect(authority, options);
    }

    async disconnect(authority: string): Promise<void> {
        this.connections.disconnect(authority);
    }

    stat(uri: string): Promise<Stat> {
        return this.at(uri, async ({ disk, path }) => {
            const own = await disk.attributes(path, 'lstat');
            const stats = own.isSymbolicLink() ? await disk.attributes(path).catch(() => own) : own;
            const type = stats.isFile() ? FileType.File : stats.isDirectory() ? FileType.Directory : FileType.Unknown;
            return {
                type: type | (own.isSymbolicLink() ? FileType.SymbolicLink : 0),
                size: stats.size,
                mtime: stats.mtime * 1000,
                ctime: stats.mtime * 1000,
                permissions: hasNoWriteBit(stats) ? FilePermission.Readonly : undefined
            };
        });
    }

    readdir(uri: string): Promise<[string, FileType][]> {
        return this.at(uri, async place => {
            const { directories, files } = await readDirectory(place);
            const typed = (names: string[], type: FileType): [string, FileType][] => names.map(name => [name, type]);
            return [...typed(directories, FileType.Directory), ...typed(files, FileType.File)];
        });
    }

    readFile(uri: string): Promise<Uint8Array> {
        return this.at(uri, async ({ disk, path }) => {
            const { kind, size } = await disk.stat(path);
            if (kind !== 'file') {
                throw new Error('it is not a regular file');
            }
            if (size > MAX_FILE_MEGABYTES * 1024 * 1024) {
                throw new Error(`it is larger than ${MAX_FILE_MEGABYTES} MB, the limit for a remote file`);
            }
            return disk.read(path, 0, size);
        });
    }

    writeFile(uri: string, content: Uint8Array, expected?: string): Promise<void> {
        return this.at(uri, async ({ authority, disk, path }) => {
            // This check is needed because replacing a file by a rename would succeed even if the file is read-only.
            if (await disk.isReadOnly(path)) {
                throw Object.assign(new Error('it is read-only'), { code: 'EACCES' });
            }
            await replaceOnVolume(new SftpVolume(authority, disk), path, content, { check: checkUnchanged(expected) });
        });
    }

    mkdir(uri: string): Promise<void> {
        return this.at(uri, ({ disk, path }) => disk.request((sftp, done) => sftp.mkdir(path, done)));
    }

    delete(uri: string, recursive: boolean): Promise<void> {
        return this.at(uri, async ({ disk, path }) =>
            (await disk.attributes(path, 'lstat')).isDirectory() ? removeDirectory(disk, path, recursive) : unlink(disk, path)
        );
    }

    rename(from: string, to: string): Promise<void> {
        return this.at(from, async ({ disk, path }) => {
            const target = await this.connections.placeOf(to);
            if (target.disk !== disk) {
                throw new Error('it cannot be moved to another host');
            }
            await disk.request((sftp, done) => sftp.rename(path, target.path, done));
        });
    }

    private async at<T>(uri: string, action: (place: RemotePlace) => Promise<T>): Promise<T> {
        try {
            return await action(await this.connections.placeOf(uri));
        } catch (error) {
            const code = PROVIDER_CODES[codeOf(error)] ?? FileSystemProviderErrorCode.Unavailable;
            throw createFileSystemProviderError(causeOf(error), code);
        }
    }
}

function unlink(disk: SftpDisk, path: string): Promise<void> {
    return disk.request((sftp, done) => sftp.unlink(path, done));
}

async function removeDirectory(disk: SftpDisk, path: string, recursive: boolean): Promise<void> {
    if (recursive) {
        const { directories, files, links } = await disk.entries(path);
        await Promise.all([...files, ...links].map(name => unlink(disk, withSlash(path) + name)));
        for (const name of directories) {
            await removeDirectory(disk, withSlash(path) + name, true);
        }
    }
    await disk.request((sftp, done) => sftp.rmdir(path, done));
}
