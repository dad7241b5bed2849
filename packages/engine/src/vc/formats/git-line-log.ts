import { LogEntry, LoggedFile } from '../model';
import { GIT_LOG_FORMAT, parseGitLog } from './git-output';

const FIELD_COUNT = GIT_LOG_FORMAT.split('%x00').length;
const ESCAPES: Record<string, string | undefined> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The format for `git log -L`. Each commit is followed by a patch, which can hold any text, so a random mark starts a commit. */
export function lineLogFormat(mark: string): string {
    return `${mark}${GIT_LOG_FORMAT}%x00`;
}

/** Parses the output of `git log -L` with `lineLogFormat`. Only the patches tell which name the file had in each commit. */
export function parseGitLineLog(output: string, mark: string, path: string): LogEntry[] {
    return output
        .split(mark)
        .slice(1)
        .flatMap(commit => {
            const fields = commit.split('\0');
            const files = [fileOf(fields.slice(FIELD_COUNT).join('\0'), path)];
            return parseGitLog(fields.slice(0, FIELD_COUNT).join('\0')).map(entry => ({ ...entry, files }));
        });
}

function fileOf(patch: string, lastPath: string): LoggedFile {
    const [, before, after, start, body = ''] = /^--- (.*)\n\+\+\+ (.*)\n@@ \S+ \+(\d+).*\n([^]*)/m.exec(patch) ?? [];
    if (!after) {
        return { path: lastPath, change: 'edited' };
    }
    const [oldPath, path] = [before, after].map(name => unquoted(name).slice('a/'.length));
    const line =
        Number(start) +
        Math.max(
            0,
            body.split('\n').findIndex(text => /^[+-]/.test(text))
        );
    return before === '/dev/null'
        ? { path, change: 'added', line }
        : { path, change: 'edited', line, ...(oldPath !== path && { oldPath }) };
}

/** Some versions of Git write an odd name as a string of C, or end a name that has a space with a tab. */
function unquoted(name: string): string {
    const unescape = (_escape: string, code: string): string =>
        code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code);
    return /^"(.*)"\t?$/.exec(name)?.[1].replace(/\\(\d{3}|.)/g, unescape) ?? name.replace(/\t$/, '');
}

/** The number that Git gives a line of a text. An editor also ends a line at a lone carriage return, which Git does not. */
export function gitLineOf(text: string, line: number): number {
    const ends = text.match(/\r\n?|\n/g) ?? [];
    return line - ends.slice(0, line - 1).filter(end => end === '\r').length;
}
