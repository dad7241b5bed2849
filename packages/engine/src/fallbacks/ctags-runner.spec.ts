import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CtagsRunner } from './ctags-runner';

const ADA = { fileName: 'a.adb', languageId: 'plaintext', text: 'procedure Push is begin null; end Push;\n' };

let scratch;
beforeEach(() => {
    scratch = mkdtempSync(path.join(tmpdir(), 'ecb-test-'));
});
afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(scratch, { recursive: true });
});

/** Makes a folder with a script named `ctags`. */
function install(folder, script) {
    const full = path.join(scratch, folder);
    mkdirSync(full, { recursive: true });
    writeFileSync(path.join(full, 'ctags'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return full;
}

const universal = rest => `case $2 in --version) echo Universal Ctags 6;; --list-languages) ;; *) ${rest};; esac`;

test.each(['--help.adb', '-o.adb', '../../a.adb', 'a\tb $(c).adb'])(
    '%j is only a name, and no copy stays behind',
    async fileName => {
        vi.stubEnv('TMPDIR', scratch);
        expect(await new CtagsRunner().run({ ...ADA, fileName }, [])).toMatch(/^Push\t/);
        expect(readdirSync(scratch)).toEqual([]);
    }
);

test('no file of options is read', async () => {
    mkdirSync(path.join(scratch, '.ctags.d'));
    writeFileSync(path.join(scratch, '.ctags.d', 'off.ctags'), '--languages=-Ada\n');
    vi.stubEnv('HOME', scratch);
    expect(await new CtagsRunner().run(ADA, [])).toMatch(/^Push\t/);
});

test('other programs named ctags are passed over', async () => {
    const others = [install('exuberant', 'echo Exuberant Ctags 5.8'), install('emacs', 'exit 1')].join(path.delimiter);
    expect(await new CtagsRunner(others).run(ADA, [])).toBeUndefined();
    expect(await new CtagsRunner(others + path.delimiter + process.env.PATH).run(ADA, [])).toMatch(/^Push\t/);
});

test('a program that a tree could have brought is not run', async () => {
    const trace = path.join(scratch, 'ran');
    const [inTree, relative, fromNpm] = ['tree/bin', 'relative', 'node_modules/.bin'].map(folder =>
        install(folder, `: > ${trace}`)
    );
    symlinkSync(path.join(inTree, 'ctags'), path.join(scratch, 'ctags'));
    const searchPath = [inTree, path.relative('.', relative), '', fromNpm, scratch].join(path.delimiter);
    expect(await new CtagsRunner(searchPath).run(ADA, [path.join(scratch, 'tree')])).toBeUndefined();
    expect(existsSync(trace)).toBe(false);
});

test('a failure and a hang are named', async () => {
    await expect(new CtagsRunner(install('broken', universal('echo no luck >&2; exit 1'))).run(ADA, [])).rejects.toThrow(
        'ctags failed: no luck'
    );
    await expect(new CtagsRunner(install('hung', universal('exec sleep 60')), 0.2).run(ADA, [])).rejects.toThrow(
        'ctags ran past the limit of 0.2 seconds'
    );
});
