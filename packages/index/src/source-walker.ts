import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as path from 'node:path';
import { buffer, text } from 'node:stream/consumers';

const VERSION_CONTROL_FOLDERS = ['.git', '.hg', '.svn', '.bzr', 'CVS', 'RCS', 'SCCS'];

export interface Walk {
    /** Each starts with the folder as it was given. They are sorted. */
    files: string[];
    /** One line for each folder or ignore file that could not be read. */
    problems: string[];
}

/** The regular files below a folder, without those that its ignore files or the patterns name. It follows no link. */
export async function walkFolder(folder: string, excludes: readonly string[]): Promise<Walk> {
    const { rgPath } = await import('@vscode/ripgrep');
    const globs = [...VERSION_CONTROL_FOLDERS.map(name => `${name}/`), ...excludes].map(pattern => `--glob=!${pattern}`);
    const args = ['--no-config', '--files', '--null', '--hidden', '--no-require-git', ...globs];
    const ripgrep = spawn(rgPath, args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'] });
    const [names, errors] = await Promise.all([buffer(ripgrep.stdout), text(ripgrep.stderr), once(ripgrep, 'close')]);
    return {
        files: names
            .toString()
            .split('\0')
            .filter(Boolean)
            .sort()
            .map(name => path.join(folder, name)),
        problems: errors
            .split('\n')
            .filter(Boolean)
            .map(line => line.replace(/^rg: (\.\/)?/, (_, inFolder) => (inFolder ? path.join(folder, path.sep) : '')))
            .map(line =>
                line.replace(
                    /: (?:IO error for operation on .*: )?([^:]*) \(os error \d+\)$/,
                    (_, cause: string) => `: ${cause.toLowerCase()}`
                )
            )
    };
}
