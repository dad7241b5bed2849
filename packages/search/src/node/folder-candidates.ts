import { filesNamedByRipgrep, ripgrepProblem } from '@ecb/index';
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { ripgrepFlags } from './ripgrep-filter';

/** A file with a zero byte may be UTF-16, or a text for ECB. ripgrep gives it up, and says so only in its debugging output. */
const GIVEN_UP = /^rg: DEBUG\|[^|]*\|[^|]*?: ignoring (\.\/.*): found binary data at offset \d+$/;
const SYSTEM_ERROR = /^rg: (?!DEBUG\|).* \(os error \d+\)$/;

export interface FolderOptions {
    /** Files of the first level of subfolders may still come. */
    isShallow?: boolean;
    /** It gets `path: cause` for what cannot be read. */
    problems: string[];
    signal: AbortSignal;
}

/** The files below a folder that may have a match. */
export async function* folderCandidates(
    folder: string,
    regexp: RegExp,
    { isShallow, problems, signal }: FolderOptions
): AsyncGenerator<string> {
    // ripgrep writes its messages in tiny pieces, which through a pipe would make it a fifth slower.
    const log = path.join(tmpdir(), `ecb-search-${randomUUID()}`);
    const descriptor = openSync(log, 'wx+', 0o600);
    try {
        rmSync(log);
        yield* filesNamedByRipgrep(
            folder,
            [...ripgrepFlags(regexp), '--debug', ...(isShallow ? ['--max-depth=1'] : [])],
            signal,
            descriptor
        );
        const messages = Buffer.alloc(fstatSync(descriptor).size);
        readSync(descriptor, messages, { position: 0 });
        for (const line of messages.toString().split(/\r?\n/)) {
            const name = GIVEN_UP.exec(line)?.[1];
            if (name) {
                yield path.join(folder, name);
            } else if (SYSTEM_ERROR.test(line)) {
                problems.push(ripgrepProblem(folder, line));
            }
        }
    } finally {
        closeSync(descriptor);
    }
}
