import { candidateLanguages } from '@ecb/tags/lib/detection/language-choice';
import { readFile } from 'node:fs/promises';
import * as path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { SourceFile, SourceProblem } from '../parsing/source-job';
import { SourcePool } from '../parsing/source-pool';
import { replaceFile, statIfAny } from '../replace/replace-file';
import type { EntryOptions } from './entries';
import { FORMATS, nameInTagsFile, TagsFormat } from './formats';

export interface TagsFileOptions extends EntryOptions {
    format: TagsFormat;
    /** The path of the tags file, or `-` for stdout. */
    output: string;
    append: boolean;
}

/** Throws, and leaves an existing file as it is, if not one source could be read. */
export async function writeTagsFile(
    files: SourceFile[],
    { format, output, append, declarations, defines }: TagsFileOptions,
    onProblem: (problem: SourceProblem) => void
): Promise<void> {
    const isStdout = output === '-';
    const existing = isStdout ? undefined : await statIfAny(output);
    // Where the output is a stream, its folder says nothing of where the tags will be read.
    const isStream = isStdout || /^\/dev\/(std|fd\/)/.test(output) || existing?.isFIFO();
    const folder = path.resolve(isStream ? '' : path.dirname(output));
    if (existing?.isFile() && isSource(output)) {
        throw new Error('it has the name of a source file, which would be lost');
    }
    const old = append && existing?.isFile() ? await readFile(output) : undefined;

    async function* parts(): AsyncGenerator<Uint8Array> {
        const read = new Set<string>();
        const held: Uint8Array[] = [];
        let hasFailed = false;
        for await (const result of new SourcePool().run(
            { type: 'tags', format, folder, options: { declarations, defines } },
            files
        )) {
            result.problems.forEach(onProblem);
            hasFailed ||= result.problems.some(problem => !problem.isSkipped);
            result.read.forEach(file => read.add(nameInTagsFile(folder, file)));
            // New parts wait, because they follow the old content, and which of that stays is known only after the last source.
            if (old) {
                held.push(result.output);
            } else {
                yield result.output;
            }
        }
        if (read.size === 0) {
            throw new Error(hasFailed ? 'no source file could be read' : 'no source file was found');
        }
        if (old) {
            yield FORMATS[format].keep(old, name => read.has(name));
            yield* held;
        }
    }
    const content = FORMATS[format].join(parts());
    await (isStdout ? pipeline(content, process.stdout, { end: false }) : replaceFile(output, content));
}

/** Whether the output is a source file. A slip such as `-o *.c` would otherwise overwrite the first source. */
function isSource(output: string): boolean {
    return candidateLanguages(output).length > 0;
}
