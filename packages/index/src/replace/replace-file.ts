import { writeFile } from 'node:fs/promises';
import { LOCAL_VOLUME, statIfAny } from './local-volume';
import { replaceOnVolume, ReplaceOptions } from './replace-on-volume';
import { Content } from './volume';

export { ENDING_SIGNALS, statIfAny } from './local-volume';

/** Replaces a file on this machine, whole or not at all. If the content throws, the old file stays. */
export async function replaceFile(file: string, content: Content, options?: ReplaceOptions): Promise<void> {
    // A device or a pipe can only be written to.
    if ((await statIfAny(file))?.isFile() === false) {
        return writeFile(file, content);
    }
    return LOCAL_VOLUME.guarded(() => replaceOnVolume(LOCAL_VOLUME, file, content, options));
}
