import { UNKNOWN_LANGUAGE } from '@ecb/index/lib/parsing/source-file';
import { SourceFile } from '@ecb/index/lib/parsing/source-job';
import { SourcePool } from '@ecb/index/lib/parsing/source-pool';
import type { Engine } from '../engine';
import { FallbackSettings } from '../model/outline';

/** Either a file's outline as one line of JSON, `{ file, language, tags }`, or the reason why it has none. */
export type OutlinedFile = { path: string } & ({ json: string } | { reason: string });

/**
 * Outlines many files on the disk, on all cores, and gives them in their order. A file in a language without built-in tags goes to
 * the engine's fallbacks, with the settings that `fallbacksFor` gives for that language.
 */
export async function* outlineFiles(
    engine: Engine,
    files: SourceFile[],
    fallbacksFor: (languageId: string) => FallbackSettings
): AsyncGenerator<OutlinedFile> {
    const byFallback = async (path: string): Promise<OutlinedFile> => {
        const languageId = (await engine.ask('textOf', [path]).catch(() => undefined))?.value.languageId;
        const result = languageId ? (await engine.ask('outline', [path, fallbacksFor(languageId)])).value : undefined;
        return result?.status === 'ready'
            ? { path, json: JSON.stringify({ file: path, ...result.outline }) }
            : { path, reason: result?.status === 'failed' ? `${UNKNOWN_LANGUAGE}; ${result.reason}` : UNKNOWN_LANGUAGE };
    };
    let done = 0;
    for await (const { output, read, problems } of new SourcePool().run({ type: 'outline' }, files)) {
        const lines = Buffer.from(output).toString().split('\n');
        for (const { path } of files.slice(done, (done += read.length + problems.length))) {
            const reason = problems[0]?.path === path ? problems.shift()!.reason : undefined;
            yield reason === UNKNOWN_LANGUAGE
                ? await byFallback(path)
                : reason
                  ? { path, reason }
                  : { path, json: lines.shift()! };
        }
    }
}
