import { Outline, SourceError } from '@ecb/tags';
import { TagResult } from '../../common/tag-protocol';

/** Any error but a `SourceError` may have left wasm memory broken, so it goes on to end the worker. */
export async function tagResult(read: () => Outline | Promise<Outline>): Promise<TagResult> {
    try {
        return { status: 'ready', outline: await read() };
    } catch (error) {
        if (error instanceof SourceError) {
            return { status: 'failed', reason: error.message };
        }
        throw error;
    }
}
