import { spawn } from 'node-pty';
import {
    existsSync,
    mkdirSync,
    mkdtempSync,
    readdirSync,
    readFileSync,
    readlinkSync,
    realpathSync,
    rmSync,
    writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { ShellFollower } from './shell-follower';

/** Several times the follower's own delay. A slow machine can only make a wrong move go unnoticed. */
const LONG_ENOUGH_MS = 700;
const until = (read, expected) => vi.waitFor(() => expect(read()).toEqual(expected), { timeout: 20_000 });

/** A real shell on a real terminal, in a home of its own. */
async function startShell(name, { onTestFinished }, startUp = '', args = []) {
    const home = realpathSync(mkdtempSync(path.join(tmpdir(), 'ecb-home-')));
    // Fish would otherwise start to index the manual pages.
    ['.config/fish', '.local/share/fish/generated_completions', 'other'].forEach(folder =>
        mkdirSync(path.join(home, folder), { recursive: true })
    );
    ['.bashrc', '.zshrc', '.config/fish/config.fish'].forEach(file =>
        writeFileSync(path.join(home, file), `echo ran > ~/started\n${startUp}\n`)
    );

    const follower = new ShellFollower(name, args, keys => terminal.write(keys));
    const env = { PATH: process.env.PATH, HOME: home, TERM: 'xterm', LANG: 'C.UTF-8', ...follower.launch.env };
    const terminal = spawn(name, follower.launch.args, { cwd: home, env });
    let output = '';
    terminal.onData(text => {
        output += text;
        follower.handleOutput(text);
    });
    onTestFinished(async () => {
        await new Promise(resolve => {
            terminal.onExit(resolve);
            terminal.kill('SIGKILL');
        });
        follower.dispose();
        rmSync(home, { recursive: true, maxRetries: 5 });
    });
    await until(() => output, expect.stringContaining(';prompt\x07'));
    return {
        home,
        follower,
        other: path.join(home, 'other'),
        directory: () => readlinkSync(`/proc/${terminal.pid}/cwd`),
        read: file => existsSync(path.join(home, file)) && readFileSync(path.join(home, file), 'utf8'),
        type: keys => {
            follower.handleInput(keys);
            terminal.write(keys);
        }
    };
}

describe.runIf(process.platform === 'linux').concurrent.each(['bash', 'zsh', 'fish'])('%s', name => {
    test("it reads the user's start-up file, and a hostile name stays a name", async context => {
        const shell = await startShell(name, context);
        expect(shell.read('started')).toBe('ran\n');
        for (const hostile of [
            '$(touch ~owned); `touch owned`',
            `'"; touch owned #`,
            'a\ntouch owned\n',
            '-P !! \\ *',
            '\x03\x1b[A\tü '
        ]) {
            const directory = path.join(shell.home, hostile);
            mkdirSync(directory);
            shell.follower.changeDirectory(directory);
            await until(shell.directory, directory);
        }
        expect(readdirSync(shell.home, { recursive: true }).filter(file => /(^|\/)~?owned$/.test(file))).toEqual([]);
    });

    test('a running program gets nothing, and the shell moves when it has ended', async context => {
        const shell = await startShell(name, context);
        shell.type('cat > ~/typed\r');
        shell.follower.changeDirectory(shell.other);
        await until(() => shell.read('typed'), '');
        await sleep(LONG_ENOUGH_MS);
        shell.type('mine\r\x04');
        await until(shell.directory, shell.other);
        expect(shell.read('typed')).toBe('mine\n');
    });

    test.for([
        ['a half-typed line', 'pwd > ~/wh', 'ere\r'],
        ['a line that is partly erased', 'pwd > ~/whx\x7f', 'ere\r'],
        ['an unfinished command', 'pwd &&\r', 'pwd > ~/where\r']
    ])('%s runs where it was begun', async ([, start, rest], context) => {
        const shell = await startShell(name, context);
        shell.type(start);
        shell.follower.changeDirectory(shell.other);
        await sleep(LONG_ENOUGH_MS);
        shell.type(rest);
        await until(shell.directory, shell.other);
        expect(shell.read('where')).toBe(`${shell.home}\n`);
    });

    test('it moves once the line is erased, also with the keys of vi', async context => {
        const shell = await startShell(
            name,
            context,
            { bash: 'set -o vi', zsh: 'bindkey -v', fish: 'fish_vi_key_bindings' }[name]
        );
        shell.type('ls');
        shell.follower.changeDirectory(shell.other);
        await sleep(LONG_ENOUGH_MS);
        expect(shell.directory()).toBe(shell.home);
        shell.type('\x7f\x7f');
        await until(shell.directory, shell.other);
    });

    test('a shell that was started from it is a running program', async context => {
        const shell = await startShell(name, context);
        shell.type(`${name}\r`);
        shell.follower.changeDirectory(shell.other);
        await sleep(LONG_ENOUGH_MS);
        shell.type('pwd > ~/where; exit\r');
        await until(shell.directory, shell.other);
        expect(shell.read('where')).toBe(`${shell.home}\n`);
    });
});

test.runIf(process.platform === 'linux')(
    'bash reads the start-up file that its arguments name, and still follows',
    async context => {
        const shell = await startShell('bash', context, 'echo $BASH_SOURCE > ~/source', ['--rcfile', './.zshrc']);
        shell.follower.changeDirectory(shell.other);
        await until(shell.directory, shell.other);
        expect(shell.read('source')).toBe('./.zshrc\n');
    }
);
