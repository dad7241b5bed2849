import type { FileEntryWithStats, SFTPWrapper, Stats } from 'ssh2';
import { addEntry, codeOf, Disk, DiskEntries, DiskStat, diskStatOf } from '../disk';
import { Session } from './ssh-login';

type Callback<T> = (error: Error | null | undefined, result?: T) => void;

/** Maps SFTP's status codes to Node's error codes. */
const CODES: Record<string, string> = { 2: 'ENOENT', 3: 'EACCES' };
export const CONNECTION_LOST = 'ECONNRESET';

/** One SFTP session. Once it has ended, all its requests fail, also those that the library would leave waiting. */
export class SftpDisk implements Disk {
    private readonly pending = new Set<(error: Error) => void>();
    private isLost = false;

    constructor(
        private readonly session: Session,
        onLost: () => void
    ) {
        const lose = (): void => {
            if (!this.isLost) {
                this.isLost = true;
                this.pending.forEach(fail => fail(lostError()));
                session.client.destroy();
                onLost();
            }
        };
        session.client.on('error', lose).on('end', lose).on('close', lose);
        session.sftp.on('error', lose).on('end', lose).on('close', lose);
    }

    request<T = void>(send: (sftp: SFTPWrapper, done: Callback<T>) => void): Promise<T> {
        return new Promise<T>((resolve, reject) => {
            if (this.isLost) {
                throw lostError();
            }
            const fail = (error: Error): void => {
                this.pending.delete(fail);
                const status = codeOf(error);
                reject(status ? Object.assign(error, { code: CODES[status] ?? status }) : lostError());
            };
            send(this.session.sftp, (error, result) => {
                this.pending.delete(fail);
                return error ? fail(error) : resolve(result as T);
            });
            this.pending.add(fail);
        });
    }

    /** Opens a file, runs `use` on it, and closes it again. */
    async withFile<T>(path: string, flags: 'r' | 'r+' | 'wx', use: (handle: Buffer) => Promise<T>, mode?: number): Promise<T> {
        const handle = await this.request<Buffer>((sftp, done) => sftp.open(path, flags, { mode }, done));
        const close = (): Promise<void> => this.request((sftp, done) => sftp.close(handle, done));
        const result = await use(handle).catch(async (error: unknown) => {
            await close().catch(() => undefined);
            throw error;
        });
        await close();
        return result;
    }

    close(): void {
        this.session.client.end();
    }

    async entries(path: string): Promise<DiskEntries> {
        const entries: DiskEntries = { directories: [], files: [], links: [] };
        const listed = await this.request<FileEntryWithStats[]>((sftp, done) => sftp.readdir(path, done));
        // A name with a slash in it would lead out of the directory.
        listed
            .filter(({ filename }) => !filename.includes('/'))
            .forEach(({ filename, attrs }) => addEntry(entries, filename, attrs));
        return entries;
    }

    async stat(path: string): Promise<DiskStat> {
        return diskStatOf(await this.attributes(path));
    }

    attributes(path: string, call: 'stat' | 'lstat' = 'stat'): Promise<Stats> {
        return this.request((sftp, done) => sftp[call](path, done));
    }

    readLink(path: string): Promise<string> {
        return this.request((sftp, done) => sftp.readlink(path, done));
    }

    realPath(path: string): Promise<string> {
        return this.request((sftp, done) => sftp.realpath(path, done));
    }

    read(path: string, position: number, length: number): Promise<Buffer> {
        return this.withFile(path, 'r', async handle => {
            const buffer = Buffer.alloc(length);
            let filled = 0;
            for (let count = 1; count > 0 && filled < length; filled += count) {
                count = await this.request((sftp, done) =>
                    sftp.read(handle, buffer, filled, length - filled, position + filled, done)
                );
            }
            return buffer.subarray(0, filled);
        });
    }

    /** SFTP cannot ask whether a file is writable, so this opens the file for writing, which does not change it. */
    async isReadOnly(path: string): Promise<boolean> {
        try {
            const stats = await this.attributes(path);
            return stats.isFile() && (hasNoWriteBit(stats) || (await this.withFile(path, 'r+', async () => false)));
        } catch (error) {
            return codeOf(error) === 'EACCES';
        }
    }
}

export function hasNoWriteBit({ mode }: Stats): boolean {
    return (mode & 0o222) === 0;
}

function lostError(): Error {
    return Object.assign(new Error('the connection was lost'), { code: CONNECTION_LOST });
}
