import { execFile } from 'node:child_process';
import { ftruncateSync, rmSync, Stats, writeSync } from 'node:fs';
import { chmod, chown, FileHandle, open, readdir, readFile, readlink, rename, rm, stat, writeFile } from 'node:fs/promises';
import * as path from 'node:path';
import { promisify } from 'node:util';
import { Content, FileFacts, unlessMissing, Volume } from './volume';

/** The signals after which a process still cleans up. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MAX_LINKS = 40;
const PERMISSION_BITS = 0o7777;

export function statIfAny(file: string): Promise<Stats | undefined> {
    return stat(file).catch(unlessMissing);
}

/** This machine's files. A signal that ends the process removes the drafts, and waits for a write in place. */
class LocalVolume implements Volume {
    readonly id = '';

    /** The drafts that have been neither renamed nor removed. */
    private readonly drafts = new Set<string>();
    private guards = 0;

    /** The file that a path leads to. A link is followed, so that it stays a link, even if its file does not exist yet. */
    async target(file: string): Promise<string> {
        let target = file;
        for (let count = 0; count < MAX_LINKS; count++) {
            const next = await readlink(target).catch(() => undefined);
            if (next === undefined) {
                break;
            }
            target = path.isAbsolute(next) ? next : this.beside(target, next);
        }
        return target;
    }

    async facts(file: string): Promise<FileFacts | undefined> {
        const stats = await statIfAny(file);
        return stats && { isRegular: stats.isFile(), mode: stats.mode, uid: stats.uid, gid: stats.gid, links: stats.nlink };
    }

    /** `path.join` would resolve a `..` by its spelling, which is wrong after a link to a directory. */
    beside(file: string, name: string): string {
        return `${path.dirname(file)}${path.sep}${name}`;
    }

    namesBeside(file: string): Promise<string[]> {
        return readdir(path.dirname(file));
    }

    read(file: string): Promise<Uint8Array> {
        return readFile(file);
    }

    create(file: string, content: Content, mode: number | undefined): Promise<void> {
        this.drafts.add(file);
        return writeFile(file, content, { flag: 'wx', flush: true, mode });
    }

    async inherit(draft: string, original: string, { mode, uid, gid }: FileFacts): Promise<boolean> {
        await copyExtendedAttributes(original, draft);
        // The mode comes last, since a change of owner clears the set-user-id bit.
        await chown(draft, uid, gid).catch(() => undefined);
        await chmod(draft, mode & PERMISSION_BITS).catch(() => undefined);
        const made = await stat(draft);
        return made.uid === uid && made.gid === gid && made.mode === mode;
    }

    async rename(from: string, to: string): Promise<void> {
        await rename(from, to);
        this.drafts.delete(from);
        await flushDirectory(path.dirname(to));
    }

    overwrite(file: string, bytes: Uint8Array): Promise<void> {
        return withFile(file, 'r+', handle => {
            // These calls do not yield, so no signal handler can end the process between them.
            for (let written = 0; written < bytes.length;) {
                written += writeSync(handle.fd, bytes, written, bytes.length - written, written);
            }
            ftruncateSync(handle.fd, bytes.length);
            return handle.sync();
        });
    }

    async remove(file: string): Promise<void> {
        await rm(file, { force: true }).finally(() => this.drafts.delete(file));
    }

    /** Runs the work with handlers for the ending signals, which all concurrent work shares. */
    async guarded(work: () => Promise<void>): Promise<void> {
        if (this.guards++ === 0) {
            this.listen('prependListener');
        }
        try {
            await work();
        } finally {
            if (--this.guards === 0) {
                this.listen('off');
            }
        }
    }

    private listen(change: 'prependListener' | 'off'): void {
        const emitter: NodeJS.EventEmitter = process;
        ENDING_SIGNALS.forEach(signal => emitter[change](signal, this.onSignal));
    }

    private readonly onSignal = (signal: NodeJS.Signals): void => {
        this.drafts.forEach(draft => rmSync(draft, { force: true }));
        this.listen('off');
        if (process.listenerCount(signal) === 0) {
            process.kill(process.pid, signal);
        }
    };
}

export const LOCAL_VOLUME = new LocalVolume();

/** Makes the directory's new entries outlast a power cut. Windows and some file systems cannot do that. */
export function flushDirectory(directory: string): Promise<void> {
    return withFile(directory, 'r', handle => handle.sync()).catch(() => undefined);
}

async function withFile(file: string, flags: string, use: (handle: FileHandle) => Promise<void>): Promise<void> {
    const handle = await open(file, flags);
    try {
        await use(handle);
    } finally {
        await handle.close();
    }
}

/** Access control lists and security labels are extended attributes. Node has no call for them, but GNU's `cp` has. */
async function copyExtendedAttributes(from: string, to: string): Promise<void> {
    if (process.platform === 'linux') {
        const args = ['--attributes-only', '--preserve=mode,xattr', '--', from, to];
        await promisify(execFile)('/bin/cp', args).catch(() => undefined);
    }
}
