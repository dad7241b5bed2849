import { FileFacts, unlessMissing, Volume } from '@ecb/index/lib/replace/volume';
import { posix } from 'node:path';
import type { FileEntryWithStats } from 'ssh2';
import { SftpDisk } from './sftp-disk';

const PERMISSION_BITS = 0o7777;
const MAX_LINKS = 40;

/** The steps of replacing a file over SFTP. Use an instance for one replacement only, because it caches the directory's listing. */
export class SftpVolume implements Volume<Uint8Array> {
    private listing: Promise<FileEntryWithStats[]> | undefined;

    constructor(
        readonly id: string,
        private readonly disk: SftpDisk
    ) {}

    async target(path: string): Promise<string> {
        let target = path;
        for (let count = 0; count < MAX_LINKS; count++) {
            if (!(await this.disk.attributes(target, 'lstat').catch(unlessMissing))?.isSymbolicLink()) {
                break;
            }
            const next = await this.disk.readLink(target);
            target = posix.isAbsolute(next) ? next : this.beside(target, next);
        }
        return target;
    }

    async facts(path: string): Promise<FileFacts | undefined> {
        const stats = await this.disk.attributes(path).catch(unlessMissing);
        if (!stats) {
            return undefined;
        }
        // SFTP tells the number of links only in a directory's listing, as the second column of a line in the style of `ls -l`.
        const entry = (await this.entriesBeside(path)).find(({ filename }) => filename === posix.basename(path));
        const links = Number(/^\S+\s+(\d+)\s/.exec(entry?.longname ?? '')?.[1] ?? 1);
        return { isRegular: stats.isFile(), mode: stats.mode, uid: stats.uid, gid: stats.gid, links };
    }

    beside(path: string, name: string): string {
        return `${posix.dirname(path)}/${name}`;
    }

    async namesBeside(path: string): Promise<string[]> {
        return (await this.entriesBeside(path)).map(({ filename }) => filename).filter(name => !name.includes('/'));
    }

    async read(path: string): Promise<Uint8Array> {
        return this.disk.read(path, 0, (await this.disk.stat(path)).size);
    }

    create(path: string, bytes: Uint8Array, mode: number | undefined): Promise<void> {
        return this.disk.withFile(path, 'wx', handle => this.write(handle, bytes).then(() => this.flush(handle)), mode);
    }

    async inherit(draft: string, _original: string, { mode, uid, gid }: FileFacts): Promise<boolean> {
        await this.disk.request((sftp, done) => sftp.chown(draft, uid, gid, done)).catch(() => undefined);
        await this.disk.request((sftp, done) => sftp.chmod(draft, mode & PERMISSION_BITS, done)).catch(() => undefined);
        const made = await this.disk.attributes(draft);
        return made.uid === uid && made.gid === gid && made.mode === mode;
    }

    /**
     * Plain SFTP refuses to rename over a file, so this uses OpenSSH's extension. Moving the old file aside first would leave a
     * moment without any file.
     */
    rename(from: string, to: string, overwrites: boolean): Promise<void> {
        return this.disk
            .request((sftp, done) => (overwrites ? sftp.ext_openssh_rename(from, to, done) : sftp.rename(from, to, done)))
            .catch((error: Error) => Promise.reject(isUnsupported(error) ? Object.assign(error, { code: 'ENOTSUP' }) : error));
    }

    overwrite(path: string, bytes: Uint8Array): Promise<void> {
        return this.disk.withFile(path, 'r+', async handle => {
            await this.write(handle, bytes);
            await this.disk.request((sftp, done) => sftp.fsetstat(handle, { size: bytes.length }, done));
            await this.flush(handle);
        });
    }

    remove(path: string): Promise<void> {
        return this.disk.request((sftp, done) => sftp.unlink(path, done));
    }

    private entriesBeside(path: string): Promise<FileEntryWithStats[]> {
        return (this.listing ??= this.disk
            .request<FileEntryWithStats[]>((sftp, done) => sftp.readdir(posix.dirname(path), done))
            .catch(() => []));
    }

    private async write(handle: Buffer, bytes: Uint8Array): Promise<void> {
        if (bytes.length > 0) {
            await this.disk.request((sftp, done) => sftp.write(handle, Buffer.from(bytes), 0, bytes.length, 0, done));
        }
    }

    private flush(handle: Buffer): Promise<void> {
        return this.disk
            .request((sftp, done) => sftp.ext_openssh_fsync(handle, done))
            .catch((error: Error) => (isUnsupported(error) ? undefined : Promise.reject(error)));
    }
}

function isUnsupported({ message }: Error): boolean {
    return message.includes('does not support');
}
