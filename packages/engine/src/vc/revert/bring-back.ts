import { replaceFile } from '@ecb/index/lib/replace/replace-file';
import { describeError } from '@ecb/workers';
import { chmod, mkdir, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { BroughtBack } from '../model';
import { ABSENT, blockedParentOf, entryAt, fingerprintOf, parentsOf } from './disk-entries';
import { bytesOf, KeptFolder } from './kept-texts';

const SUFFIXES = { file: 'reverted', link: 'reverted', staged: 'staged', unsaved: 'unsaved' };

/**
 * Restores the texts that a revert has dropped, and overwrites only what that revert has written. If a file has any other text,
 * the old one goes into a new file beside it. `unsavedFiles` have newer text in an editor. The kept copy stays, so this can be
 * repeated.
 */
export async function bringBack(folder: KeptFolder, unsavedFiles: readonly string[]): Promise<BroughtBack> {
    if (!(await entryAt(folder.root))?.isDirectory()) {
        throw new Error(`The working copy ${folder.root} is gone. Its reverted texts are in ${folder.directory}.`);
    }
    const result = await folder.result();
    const busy = new Set(await Promise.all(unsavedFiles.map(withRealDirectory)));
    const outcome: BroughtBack = { inPlace: [], beside: [], unsaved: [], problems: [] };
    const restored = new Set<string>();
    // The entries from the disk come first, so unsaved text lands on the text that it was typed over.
    for (const [index, { path, kind }] of folder.entries.entries()) {
        const file = join(folder.root, path);
        try {
            const now = await fingerprintOf(file);
            const isOpen = !busy.has(file) && (await blockedParentOf(folder.root, path)) === undefined;
            const isAsLeft = isOpen && now === result.get(path);
            // A staged text replaces no existing file, because that file may have had its present text before the revert too.
            const mayTakeItsPlace = (isAsLeft && kind !== 'staged') || (isOpen && now === ABSENT);
            if (kind === 'unsaved' && now !== ABSENT && (isAsLeft || (isOpen && restored.has(path)))) {
                outcome.unsaved.push({ path, text: await readFile(folder.fileOf(index), 'utf8') });
            } else if (kind !== 'unsaved' && (mayTakeItsPlace || now === (await folder.fingerprint(index)))) {
                await writeEntry(folder, index, path);
                restored.add(path);
            } else {
                outcome.beside.push({ path, newPath: await writeBeside(folder, index) });
            }
        } catch (error) {
            outcome.problems.push(
                `${path} could not be written (${describeError(error)}). Its text is in ${folder.fileOf(index)}.`
            );
        }
    }
    return { ...outcome, inPlace: [...restored] };
}

/** Puts an entry at a path of its working copy, in place of any file or link there. */
export async function writeEntry(folder: KeptFolder, index: number, path: string): Promise<void> {
    const { kind, mode = 0o600 } = folder.entries[index];
    const file = join(folder.root, path);
    const stats = await entryAt(file);
    await mkdir(dirname(file), { recursive: true });
    if (kind === 'link') {
        const target = await readFile(folder.fileOf(index));
        await rm(file, { force: true });
        return symlink(target, file);
    }
    if ((await fingerprintOf(file)) !== (await folder.fingerprint(index))) {
        if (stats?.isFile()) {
            // RCS and SCCS leave a reverted file read-only.
            await chmod(file, stats.mode | 0o200).catch(() => undefined);
        } else {
            // Writing to a link would change the file that it leads to. The new file is private until it has its own mode.
            await rm(file, { force: true });
            await writeFile(file, '', { flag: 'wx', mode: 0o600 });
        }
        await replaceFile(file, bytesOf(folder.fileOf(index))).catch(async (error: unknown) => {
            await (stats?.isFile() ? undefined : rm(file, { force: true }));
            throw error;
        });
    }
    // Only a file's owner may change its mode, and the text matters more.
    await chmod(file, mode).catch(() => undefined);
}

/**
 * Writes an entry into a new file beside its own, and returns that path. If a directory on the way has become a file, the new
 * file lies beside that one.
 */
async function writeBeside(folder: KeptFolder, index: number): Promise<string> {
    const { path, kind } = folder.entries[index];
    const blocked = await blockedParentOf(folder.root, path);
    const place = blocked === undefined ? path : [...parentsOf(blocked).slice(-1), basename(path)].join('/');
    const wanted = await folder.fingerprint(index);
    for (let count = 1; ; count++) {
        const newPath = `${place}.${SUFFIXES[kind]}${count > 1 ? `-${count}` : ''}`;
        if ([ABSENT, wanted].includes(await fingerprintOf(join(folder.root, newPath)))) {
            await writeEntry(folder, index, newPath);
            return newPath;
        }
    }
}

/** Resolves the links in a file's directory, since the page may have reached the working copy through one. */
async function withRealDirectory(file: string): Promise<string> {
    return join(await realpath(dirname(file)).catch(() => dirname(file)), basename(file));
}
