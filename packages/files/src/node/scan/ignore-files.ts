import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { decodeSource } from '@ecb/tags/lib/encoding';
import ignore from 'ignore';
import { IGNORE_FILES } from '../../common/scan-protocol';
import { Disk, Place } from '../disk';
import { pathsUpFrom } from './read-directory';

const MAX_IGNORE_FILE_SIZE = 1024 * 1024;

/** All the ignore files that bear on a directory, as if they were one at the top. */
export interface IgnoreRules {
    lines: string[];
    /** The directory, from the top. It is empty or ends in a slash. */
    directory: string;
}

export interface IgnoreTest {
    all: boolean;
    ignores(name: string, isDirectory: boolean): boolean;
}

/** The top is that of the Git repository, or else `root`. */
export async function readIgnoreRules({ disk, path }: Place, root: string): Promise<IgnoreRules> {
    const upwards = pathsUpFrom(path);
    const hasGit = await Promise.all(upwards.map(step => disk.stat(`${step}.git`).catch(() => undefined)));
    const repository = upwards.find((_, index) => hasGit[index]);
    const top = repository ?? upwards.find(step => step === withSlash(root)) ?? upwards[0];
    const linesFrom = async (step: string): Promise<string[]> => {
        const [git, cvs] = await Promise.all(IGNORE_FILES.map(name => readText(disk, step + name)));
        const below = step.slice(top.length).replace(/[\\*?[\]]/g, '\\$&');
        // Debian's kernel ignores all of itself, which means something only in Debian's repository.
        const gitLines = linesOf(git).filter(line => repository || line !== '/*');
        return [...cvsPatterns(cvs).map(pattern => `/${below}${pattern}`), ...gitLines.map(line => rebased(line, below))];
    };
    const lines = await Promise.all([
        repository ? readText(disk, `${repository}.git/info/exclude`).then(linesOf) : [],
        ...upwards
            .slice(0, upwards.indexOf(top) + 1)
            .reverse()
            .map(linesFrom)
    ]);
    return { lines: lines.flat(), directory: upwards[0].slice(top.length) };
}

export function ignoreTest({ lines, directory }: IgnoreRules): IgnoreTest | undefined {
    if (lines.length === 0) {
        return undefined;
    }
    const rules = ignore({ ignorecase: false, allowRelativePaths: true });
    for (const line of lines) {
        try {
            // A line is compiled when it is first used, and Git passes over one that is malformed.
            ignore({ ignorecase: false }).add(line.replace(/^!/, '')).ignores('a');
            rules.add(line);
        } catch {
            continue;
        }
    }
    return {
        all: directory !== '' && rules.ignores(directory),
        ignores: (name, isDirectory) => rules.ignores(directory + name + (isDirectory ? '/' : ''))
    };
}

/** One that cannot be read says nothing, and a pipe of that name would never end. */
async function readText(disk: Disk, path: string): Promise<string> {
    try {
        const { kind, size } = await disk.stat(path);
        return kind === 'file' && size <= MAX_IGNORE_FILE_SIZE ? decodeSource(await disk.read(path, 0, size)) : '';
    } catch {
        return '';
    }
}

function linesOf(text: string): string[] {
    return text
        .split(/\r\n?|\n/)
        .map(line => line.replace(/(?<![\\ ]) +$/, ''))
        .filter(line => !/^(#|!?\/?\s*$)/.test(line));
}

function rebased(line: string, below: string): string {
    const [, negation, pattern] = /^(!?)(.*)$/s.exec(line)!;
    const isAnchored = pattern.slice(0, -1).includes('/');
    return below ? `${negation}/${below}${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}` : line;
}

/** They are separated by white space, hold in their own directory alone, and a `!` drops those before it. */
function cvsPatterns(text: string): string[] {
    const words = text.split(/\s+/).filter(Boolean);
    return words.slice(words.lastIndexOf('!') + 1);
}
