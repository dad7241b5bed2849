import { definitionsOf, Outline, outlineOf } from '@ecb/tags';
import { describeError, serve } from '@ecb/workers';
import { readFileEntries } from '../store/file-entries';
import { entriesOf } from '../tags-file/entries';
import { FORMATS, nameInTagsFile } from '../tags-file/formats';
import { isFileFault, NotSourceError, readSource } from './source-file';
import { FileEntries, JobResult, SourceFile, SourceJob, SourceProblem, Task } from './source-job';

async function textFor(file: SourceFile, task: Exclude<Task, { type: 'index' }>): Promise<string> {
    const { bytes, text, language } = readSource(file);
    if (task.type === 'outline') {
        const outline: Outline = language ? await outlineOf(text, language) : { language: 'none', tags: [] };
        return `${JSON.stringify({ file: file.path, ...outline })}\n`;
    }
    const name = nameInTagsFile(task.folder, file.path);
    const { source, tags } = language ? await definitionsOf(text, language) : {};
    const entries = language && tags ? entriesOf(tags, language, task.options) : [];
    return FORMATS[task.format].write({ name, bytes, source, entries });
}

async function run({ task, files }: SourceJob): Promise<JobResult> {
    const texts: string[] = [];
    const indexed: FileEntries[] = [];
    const read: string[] = [];
    const problems: SourceProblem[] = [];
    for (const file of files) {
        try {
            if (task.type === 'index') {
                indexed.push(await readFileEntries({ ...file, encoding: task.encoding }));
            } else {
                texts.push(await textFor(file, task));
            }
            read.push(file.path);
        } catch (error) {
            if (!isFileFault(error)) {
                throw error;
            }
            problems.push({ path: file.path, reason: describeError(error), isSkipped: error instanceof NotSourceError });
        }
    }
    const output = Buffer.from(texts.join(''));
    return { output: task.type === 'tags' ? FORMATS[task.format].order(output) : output, read, problems, indexed };
}

// An error that is no fault of a file may have left the memory of WebAssembly broken.
serve({ run }, { isFatal: () => true });
