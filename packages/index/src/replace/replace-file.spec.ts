import fc from 'fast-check';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AS_USER } from '../../../../test/support/command';
import { isTorn, recoverFiles, takeRecoveryNotices, writeInPlace } from './in-place';
import { LOCAL_VOLUME } from './local-volume';
import { replaceFile } from './replace-file';

const BUILT = path.resolve(__dirname, '../../lib/replace/replace-file.js');
const isRoot = process.getuid?.() === 0;
const canMount = spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'tmpfs', tmpdir()]).status === 0;
let folder;

const at = name => path.join(folder, 'tree', name);
const read = name => fs.readFileSync(at(name), 'utf8');
const names = () => fs.readdirSync(at(''));
const copies = () => (fs.existsSync(`${folder}/config/recovery`) ? fs.readdirSync(`${folder}/config/recovery`) : []);

/** A command that runs a script in which `replaceFile`, `fs` and the tree's path are defined. */
const script = body => [
    process.execPath,
    '-e',
    `const { replaceFile } = require(process.argv[1]), fs = require('fs'); process.chdir(process.argv[2]); (async () => { ${body} })()`,
    BUILT,
    at('')
];
const run = ([program, ...args]) => execFileSync(program, args, { encoding: 'utf8' }).trim();
const attempt = size =>
    `await replaceFile('file', Buffer.alloc(${size}, 'n')).catch(error => console.log(error.code ?? error.message));`;

beforeEach(() => {
    folder = fs.mkdtempSync(path.join(tmpdir(), 'ecb-replace-'));
    vi.stubEnv('THEIA_CONFIG_DIR', `${folder}/config`);
    fs.mkdirSync(at(''));
    fs.writeFileSync(at('file'), 'old');
});
afterEach(() => {
    fs.chmodSync(at(''), 0o755);
    fs.rmSync(folder, { recursive: true });
});

test('a file keeps its mode, owner and symbolic link, and a new one gets the mode that is asked for', async () => {
    const owner = isRoot ? [1234, 4321] : [process.getuid(), process.getgid()];
    fs.chownSync(at('file'), ...owner);
    fs.chmodSync(at('file'), 0o2754);
    fs.symlinkSync('file', at('link'));
    const before = fs.statSync(at('file'));
    await replaceFile(at('link'), Buffer.from('new'), { mode: 0o600 });
    const after = fs.statSync(at('file'));
    expect([read('file'), after.mode, after.uid, after.gid]).toEqual(['new', before.mode, ...owner]);
    expect(after.ino).not.toBe(before.ino);
    expect(fs.readlinkSync(at('link'))).toBe('file');

    await replaceFile(at('private'), Buffer.from('new'), { mode: 0o600 });
    expect(fs.statSync(at('private')).mode & 0o777).toBe(0o600);
    expect(names()).toEqual(['file', 'link', 'private']);
});

test.runIf(process.platform === 'linux')('a file keeps its access control list', async context => {
    if (spawnSync('setfacl', ['-m', 'u:1234:rw', at('file')]).status !== 0) {
        context.skip('This file system has no access control lists.');
    }
    const before = run(['getfacl', '-p', at('file')]);
    await replaceFile(at('file'), Buffer.from('new'));
    expect([read('file'), run(['getfacl', '-p', at('file')])]).toEqual(['new', before]);
});

test.each(['n', 'much longer'])('a hard link stays one, with the text %j from a stream', async text => {
    fs.linkSync(at('file'), at('twin'));
    await replaceFile(
        at('file'),
        (async function* () {
            yield Buffer.from(text);
        })()
    );
    expect([read('file'), read('twin'), names(), copies()]).toEqual([text, text, ['file', 'twin'], []]);
});

test('a file in a directory that takes no new file is written in place', () => {
    fs.chmodSync(at(''), 0o555);
    expect(run([...AS_USER, ...script(attempt(2))])).toBe('');
    expect([read('file'), copies()]).toEqual(['nn', []]);
});

test.runIf(isRoot)("another user's file is written in place, since a draft could not be given to them", () => {
    fs.chownSync(at('file'), 1234, 1234);
    fs.chmodSync(at('file'), 0o666);
    expect(run(['setpriv', '--bounding-set=-chown', ...script(attempt(2))])).toBe('');
    expect([read('file'), fs.statSync(at('file')).uid, names()]).toEqual(['nn', 1234, ['file']]);
});

test.each([false, true])('a failing stream or check leaves the old file (hard link: %s)', async isLinked => {
    if (isLinked) {
        fs.linkSync(at('file'), `${folder}/twin`);
    }
    async function* failing() {
        yield Buffer.from('half');
        throw new Error('no more');
    }
    await expect(replaceFile(at('file'), failing())).rejects.toThrow('no more');
    const check = current => {
        throw new Error(`it has ${current}`);
    };
    await expect(replaceFile(at('file'), Buffer.from('new'), { check })).rejects.toThrow('it has old');
    expect([read('file'), names(), copies()]).toEqual(['old', ['file'], []]);
});

test('past the limit on the size of a file, the old file stays whole', () => {
    const limited = ['sh', '-c', 'ulimit -f 8; exec "$@"', 'sh', ...script(attempt(100_000))];
    expect(run(limited)).toBe('EFBIG');
    fs.linkSync(at('file'), `${folder}/twin`);
    expect(run(limited)).toMatch(/^it must be written in place, and no copy can be kept in .*: file too large$/);
    expect([read('file'), names(), copies()]).toEqual(['old', ['file'], []]);
});

test.runIf(canMount).each([
    ['a draft', ''],
    ['a write in place', "fs.linkSync('file', 'twin');"]
])('on a full disk, %s leaves the old file whole', (_, setUp) => {
    const body = `fs.writeFileSync('file', 'old'); ${setUp} ${attempt(1_000_000)}
        console.log(fs.readFileSync('file', 'utf8'), fs.readdirSync('.').filter(name => name !== 'twin').join());`;
    const mount = 'mount -t tmpfs -o size=64k tmpfs "$0" && exec "$@"';
    expect(run(['unshare', '-rm', 'sh', '-c', mount, at(''), ...script(body)])).toBe('ENOSPC\nold file');
    expect(copies()).toEqual([]);
});

test.runIf(canMount)('a file that is a mount point is written in place', () => {
    fs.writeFileSync(`${folder}/mounted`, 'old');
    const mount = `mount --bind "$0/../mounted" "$0/file" && exec "$@"`;
    expect(run(['unshare', '-rm', 'sh', '-c', mount, at(''), ...script(attempt(2))])).toBe('');
    expect([fs.readFileSync(`${folder}/mounted`, 'utf8'), names()]).toEqual(['nn', ['file']]);
});

test.each([
    ['renamed', 'SIGKILL'],
    ['written in place', 'SIGKILL'],
    ['written in place', 'SIGTERM']
])('a file that is %s has the old text or the new one after %s at a random moment', async (way, signal) => {
    const texts = [Buffer.alloc(3_000_000, 'a'), Buffer.alloc(1_000_000, 'b')];
    fs.writeFileSync(at('file'), texts[0]);
    if (way !== 'renamed') {
        fs.linkSync(at('file'), `${folder}/twin`);
    }
    const [program, ...args] = script(`const texts = [Buffer.alloc(3e6, 'a'), Buffer.alloc(1e6, 'b')]; console.log();
        for (let round = 1; round < 1000; round++) await replaceFile('file', texts[round % 2]);`);
    for (const moment of fc.sample(fc.nat(60), Number(process.env.RUNS ?? 6))) {
        const child = spawn(program, args);
        await once(child.stdout, 'data');
        await sleep(moment);
        child.kill(signal);
        expect((await once(child, 'exit'))[1]).toBe(signal);
        if (signal === 'SIGKILL' && way !== 'renamed') {
            await recoverFiles(LOCAL_VOLUME);
        }
        const found = fs.readFileSync(at('file'));
        expect(
            texts.some(text => text.equals(found)),
            `after ${moment} ms`
        ).toBe(true);
    }
    await replaceFile(at('file'), Buffer.from('last'));
    await takeRecoveryNotices();
    expect([names(), copies()]).toEqual([['file'], []]);
});

/** Writes only the first bytes, and then behaves like a machine that has gone. */
function cutOffAfter(count) {
    let isGone = false;
    return Object.assign(Object.create(LOCAL_VOLUME), {
        read: file => (isGone ? Promise.reject(new Error('gone')) : LOCAL_VOLUME.read(file)),
        overwrite: async (file, bytes) => {
            fs.writeFileSync(file, bytes.subarray(0, count), { flag: 'r+' });
            isGone = true;
            throw new Error('gone');
        }
    });
}

test('a write in place that was cut off is taken back, and the user is told once', async () => {
    await expect(writeInPlace(cutOffAfter(2), at('file'), Buffer.from('NEW TEXT'))).rejects.toThrow('gone');
    expect(read('file')).toBe('NEd');
    expect(copies().map(name => fs.statSync(`${folder}/config/recovery/${name}`).mode & 0o777)).toEqual([0o600, 0o600, 0o600]);
    await recoverFiles(LOCAL_VOLUME);
    expect(read('file')).toBe('old');
    expect(await takeRecoveryNotices()).toEqual([`Writing ${at('file')} was cut off, so the file has its earlier text again.`]);
    expect([await takeRecoveryNotices(), copies()]).toEqual([[], []]);
});

test('a torn file that someone has changed since is left alone, and the copy is named', async () => {
    await expect(writeInPlace(cutOffAfter(2), at('file'), Buffer.from('NEW TEXT'))).rejects.toThrow('gone');
    fs.writeFileSync(at('file'), 'mine');
    await recoverFiles(LOCAL_VOLUME);
    const [notice] = await takeRecoveryNotices();
    expect([read('file'), fs.readFileSync(/is in (.*)\.$/.exec(notice)[1], 'utf8')]).toEqual(['mine', 'old']);
});

test('every point at which a write can stop is recognized as torn', () => {
    fc.assert(
        fc.property(fc.uint8Array(), fc.uint8Array(), fc.nat(), (old, next, point) => {
            const count = point % (next.length + 1);
            expect(isTorn(Buffer.concat([next.subarray(0, count), old.subarray(count)]), old, next)).toBe(true);
        })
    );
});
