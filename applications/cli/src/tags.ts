import {
    describeError,
    EntryOptions,
    FORMATS,
    SourceFile,
    TagsFormat,
    tuneForBulkWork,
    Walk,
    walkFolder,
    writeTagsFile
} from '@ecb/index';
import { statSync } from 'node:fs';
import * as path from 'node:path';
import { text } from 'node:stream/consumers';
import { reportError, reportNotice } from './errors';
import { exclusionOf } from './exclusion';

export interface TagsOptions extends EntryOptions {
    format: TagsFormat;
    output?: string;
    append?: boolean;
    exclude?: string[];
}

export async function tags(paths: SourceFile[], options: TagsOptions): Promise<void> {
    const { format, output = FORMATS[format].defaultName, append = false, exclude = [], declarations = false, defines } = options;
    tuneForBulkWork();
    const named = new Set(paths.map(file => file.path));
    const files = await sourceFiles(paths, exclude, output);
    try {
        await writeTagsFile(files, { format, output, append, declarations, defines }, ({ path: file, reason, isSkipped }) => {
            if (!isSkipped) {
                reportError(`${file}: ${reason}`);
            } else if (named.has(file)) {
                reportNotice(`${file}: skipped: ${reason}`);
            }
        });
    } catch (error) {
        reportError(`${output === '-' ? 'no tags were' : `${output} was not`} written: ${describeError(error)}`);
    }
}

/** Lists each source file once, in the order given. The output file itself is left out. */
async function sourceFiles(paths: SourceFile[], excludes: string[], output: string): Promise<SourceFile[]> {
    const isExcluded = exclusionOf(excludes);
    const seen = new Set([path.resolve(output)]);
    const files: SourceFile[] = [];
    const add = (file: SourceFile): void => {
        const absolute = path.resolve(file.path);
        if (!seen.has(absolute) && !isExcluded(absolute)) {
            seen.add(absolute);
            files.push(file);
        }
    };
    for (const { path: given, language } of paths) {
        if (given !== '-' && isFolder(given)) {
            const walk = await walkFolder(given, excludes, process.cwd()).catch((error: unknown): Walk => ({
                files: [],
                problems: [`${given}: ${describeError(error)}`]
            }));
            walk.problems.forEach(reportError);
            if (walk.whyEmpty) {
                reportNotice(walk.whyEmpty);
            }
            walk.files.forEach(file => add({ path: file, language }));
        } else {
            // A list from `find` names folders as well as all that is in them. The folders are skipped when they are read.
            const names = given === '-' ? (await text(process.stdin)).split(/\r?\n|\0/).filter(Boolean) : [given];
            names.forEach(name => add({ path: name, language }));
        }
    }
    return files;
}

/** A path that cannot be examined counts as a file, so that reading it reports the cause. */
function isFolder(name: string): boolean {
    try {
        return statSync(name).isDirectory();
    } catch {
        return false;
    }
}
