import { buffer } from 'node:stream/consumers';
import { recoverFiles, writeInPlace } from './in-place';
import { Content, errorCode, FileFacts, unlessMissing, Volume } from './volume';
import { isAbandoned, releaseMark, takeMark } from './writer-marks';

const DRAFT = /^\.ecb-(.+)\.tmp$/;
const PRIVATE = 0o600;
/** The errors which mean that no new file can be made in the directory. */
const NO_DRAFT = ['EACCES', 'EPERM', 'EROFS'];
/** The file is a mount point, is open in another program on Windows, or lies on a server that cannot rename over a file. */
const NO_RENAME = ['EACCES', 'EPERM', 'EBUSY', 'EXDEV', 'ENOTSUP'];

export interface ReplaceOptions {
    /** Gets the file's bytes at the last moment before they are replaced, or nothing if there is no file. It throws to refuse. */
    check?(current: Uint8Array | undefined): void;
    /** The mode of a file that is new. An existing one keeps its own. */
    mode?: number;
}

/**
 * Replaces a file whole or not at all, and keeps its mode, owner and links. The content goes into a draft beside the file, which is then
 * renamed over it. Where that is impossible or would change the file's owner or part it from its hard links, it is written in place.
 */
export async function replaceOnVolume<C extends Content>(
    volume: Volume<C | Uint8Array>,
    file: string,
    content: C,
    options: ReplaceOptions = {}
): Promise<void> {
    const target = await volume.target(file);
    const facts = await volume.facts(target);
    if (facts && !facts.isRegular) {
        throw new Error('it is not a regular file');
    }
    const check = async (): Promise<void> => options.check?.(await volume.read(target).catch(unlessMissing));
    const left = facts && facts.links > 1 ? content : await renameDraft(volume, target, content, facts, options.mode, check);
    if (left) {
        const bytes = left instanceof Uint8Array ? left : await buffer(left);
        await recoverFiles(volume);
        await check();
        await writeInPlace(volume, target, bytes);
    }
}

/** Writes a draft and renames it over the file. If the file must be written in place instead, this gives the content back. */
async function renameDraft<C extends Content>(
    volume: Volume<C | Uint8Array>,
    target: string,
    content: C,
    facts: FileFacts | undefined,
    mode: number | undefined,
    check: () => Promise<void>
): Promise<Content | undefined> {
    const succeeds = (step: Promise<void>, excuses: string[]): Promise<boolean> =>
        step.then(
            () => true,
            (error: unknown) => {
                if (!facts || !excuses.includes(errorCode(error))) {
                    throw error;
                }
                return false;
            }
        );
    await removeAbandonedDrafts(volume, target);
    const mark = takeMark();
    const draft = volume.beside(target, `.ecb-${mark}.tmp`);
    let isRenamed = false;
    try {
        if (!(await succeeds(volume.create(draft, content, facts ? PRIVATE : mode), NO_DRAFT))) {
            return content;
        }
        if (!facts || (await volume.inherit(draft, target, facts))) {
            await check();
            isRenamed = await succeeds(volume.rename(draft, target, facts !== undefined), NO_RENAME);
        }
        // A stream can be read only once, and the draft has all of it.
        return isRenamed ? undefined : content instanceof Uint8Array ? content : await volume.read(draft);
    } finally {
        if (!isRenamed) {
            await volume.remove(draft).catch(() => undefined);
        }
        releaseMark(mark);
    }
}

/** A writer that is killed leaves its draft. The next write in that directory removes it. */
async function removeAbandonedDrafts(volume: Volume<Uint8Array>, target: string): Promise<void> {
    for (const name of await volume.namesBeside(target).catch(() => [])) {
        const mark = DRAFT.exec(name)?.[1];
        if (mark && isAbandoned(mark)) {
            await volume.remove(volume.beside(target, name)).catch(() => undefined);
        }
    }
}
