import { writeFile } from 'node:fs/promises';
import { LOCAL_VOLUME, statIfAny } from './replace/local-volume';
import { replaceOnVolume, ReplaceOptions } from './replace/replace-on-volume';
import { Content } from './replace/volume';

export { ENDING_SIGNALS, statIfAny } from './replace/local-volume';

/** Replaces a file on this machine, whole or not at all. If the content throws, the old file stays. */
export async function replaceFile(file: string, content: Content, options?: ReplaceOptions): Promise<void> {
    // A device or a pipe can only be written to.
    if ((await statIfAny(file))?.isFile() === false) {
        return writeFile(file, content);
    }
    return LOCAL_VOLUME.guarded(() => replaceOnVolume(LOCAL_VOLUME, file, content, options));
}
