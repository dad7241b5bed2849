import { randomBytes } from 'node:crypto';
import { posix } from 'node:path';
import type { Stats } from 'ssh2';
import { causeOf, codeOf } from '../disk';
import { CONNECTION_LOST, SftpDisk } from './sftp-disk';

const PERMISSION_BITS = 0o7777;
const PRIVATE = 0o600;

/** Writes a new file beside the old one and renames it, so that the old one stays whole. Adds what it cannot clear away to `litter`. */
export async function replaceRemoteFile(disk: SftpDisk, path: string, content: Buffer, litter: Set<string>): Promise<void> {
    const old = await disk.attributes(path).catch((error: unknown) => {
        if (codeOf(error) !== 'ENOENT') {
            throw error;
        }
    });
    if (old && (!old.isFile() || (await disk.isReadOnly(path)))) {
        throw Object.assign(new Error('it is read-only'), { code: 'EACCES' });
    }
    // A link stays a link.
    const target = old ? await disk.realPath(path) : path;
    const draft = posix.join(posix.dirname(target), `.ecb-save-${randomBytes(6).toString('hex')}`);
    litter.add(draft);
    try {
        await disk.withFile(draft, 'wx', handle => fill(disk, handle, content, old ?? undefined), old ? PRIVATE : undefined);
        await (old ? renameOver(disk, draft, target) : disk.request((sftp, done) => sftp.rename(draft, target, done)));
        litter.delete(draft);
    } catch (error) {
        await clearAway(disk, litter, [draft]);
        throw old && codeOf(error) === 'EACCES'
            ? new Error(`a safe save needs a new file in its directory: ${causeOf(error)}`)
            : error;
    }
}

export async function clearAway(disk: SftpDisk, litter: Set<string>, drafts = [...litter]): Promise<void> {
    for (const draft of drafts) {
        const failure = await disk.request((sftp, done) => sftp.unlink(draft, done)).catch(codeOf);
        if (failure !== CONNECTION_LOST) {
            litter.delete(draft);
        }
    }
}

async function fill(disk: SftpDisk, handle: Buffer, content: Buffer, old: Stats | undefined): Promise<void> {
    if (content.length > 0) {
        await disk.request((sftp, done) => sftp.write(handle, content, 0, content.length, 0, done));
    }
    if (old) {
        // Only root may give a file away, but anyone may keep its group.
        const { uid } = await disk.request<Stats>((sftp, done) => sftp.fstat(handle, done));
        const chown = (owner: number): Promise<void> => disk.request((sftp, done) => sftp.fchown(handle, owner, old.gid, done));
        await chown(old.uid)
            .catch(() => chown(uid))
            .catch(() => undefined);
        await disk.request((sftp, done) => sftp.fchmod(handle, old.mode & PERMISSION_BITS, done));
    }
    await disk.request((sftp, done) => sftp.ext_openssh_fsync(handle, done)).catch(unlessUnsupported(() => undefined));
}

/** Plain SFTP refuses to rename over a file. Moving the old one aside first would leave none for a moment. */
function renameOver(disk: SftpDisk, from: string, to: string): Promise<void> {
    return disk
        .request((sftp, done) => sftp.ext_openssh_rename(from, to, done))
        .catch(
            unlessUnsupported(() => {
                throw new Error('the server cannot replace a file in one step, as it lacks the posix-rename extension');
            })
        );
}

function unlessUnsupported(instead: () => void): (error: Error) => void {
    return error => {
        if (!/does not support/.test(error.message)) {
            throw error;
        }
        instead();
    };
}
