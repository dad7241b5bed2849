import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';

/** A home folder for one test, in which neither Git nor ECB sees the settings of the machine. Names start in that folder. */
export function scratchHome() {
    const home = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'ecb-home-')));
    const cache = `${home}-cache`;
    const env = {
        HOME: home,
        XDG_CONFIG_HOME: undefined,
        XDG_CACHE_HOME: cache,
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_CONFIG_GLOBAL: undefined
    };
    Object.entries(env).forEach(([name, value]) => vi.stubEnv(name, value));
    onTestFinished(() => {
        vi.unstubAllEnvs();
        [home, cache].forEach(folder => rmSync(folder, { recursive: true, force: true }));
    });
    const at = (name = '') => path.join(home, name);
    const write = files => {
        for (const [name, content] of Object.entries(files)) {
            mkdirSync(path.dirname(at(name)), { recursive: true });
            writeFileSync(at(name), content);
        }
    };
    /** The words of the command are separated by spaces. */
    const git = (directory, command, input = '') => {
        mkdirSync(at(directory), { recursive: true });
        const settings = ['user.name=Ada', 'user.email=ada@example.org', 'protocol.file.allow=always'].flatMap(each => [
            '-c',
            each
        ]);
        return execFileSync('git', [...settings, ...command.split(' ')], { cwd: at(directory), input, stdio: 'pipe' }).toString();
    };
    /** A repository with one commit of these files, whether they are ignored or not. */
    const commit = (directory, files, init = 'init -q') => {
        write(Object.fromEntries(Object.entries(files).map(([name, content]) => [path.join(directory, name), content])));
        [init, 'add -f .', 'commit -qm first'].forEach(command => git(directory, command));
    };
    return { at, write, git, commit };
}
