import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { StateFiles } from './state-files';
import { workspaceFileName } from './workspace-file-name';

const WORKSPACE = 'file:///home/me/my%20shop';
let folder, file;
const start = () => new StateFiles(Promise.resolve(folder));

beforeEach(() => {
    folder = fs.mkdtempSync(path.join(tmpdir(), 'ecb-state-'));
    file = path.join(folder, `${workspaceFileName(WORKSPACE)}.json`);
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("servers that share a folder lose none of each other's changes, and workspaces stay apart", async () => {
    const servers = [start(), start(), start()];
    const items = Array.from({ length: 30 }, (_, index) => index);
    await Promise.all(
        items.map(item => servers[item % 3].change(WORKSPACE, [{ key: 'list', value: [item], rule: { depth: 1 } }]))
    );
    expect((await start().read(WORKSPACE)).list.sort((a, b) => a - b)).toEqual(items);
    expect(await start().read('file:///other/my%20shop')).toEqual({});
    expect([fs.readdirSync(folder), fs.statSync(file).mode & 0o777]).toEqual([[path.basename(file)], 0o600]);
});

test('version 1 is read under its name, also after an editor has given it a mark and CRLF', async () => {
    expect(path.basename(file)).toMatchInlineSnapshot(`"myshop-6b56730bbc1a37e8.json"`);
    fs.writeFileSync(file, '\ufeff{ "version": 1,\r\n"values": { "key": "größe" } }\r\n');
    expect(await start().read(WORKSPACE)).toEqual({ key: 'größe' });
});

test('a file of a newer version is neither read nor overwritten', async () => {
    fs.writeFileSync(file, '{ "version": 2 }');
    await expect(start().read(WORKSPACE)).rejects.toThrow('newer version of ECB');
    await expect(start().change(WORKSPACE, [{ key: 'key', value: 1 }])).rejects.toThrow('newer version of ECB');
    expect(fs.readFileSync(file, 'utf8')).toBe('{ "version": 2 }');
});

test('a damaged file is set aside, and an old lock is broken', async () => {
    fs.writeFileSync(file, '{ "version": 1, "val');
    const { message } = await start()
        .read(WORKSPACE)
        .catch(error => error);
    expect(fs.readFileSync(path.join(folder, /renamed to (.*)/.exec(message)[1]), 'utf8')).toBe('{ "version": 1, "val');
    fs.writeFileSync(`${file}.lock`, '');
    fs.utimesSync(`${file}.lock`, 1, 1);
    await start().change(WORKSPACE, [{ key: 'key', value: 1 }]);
    expect(await start().read(WORKSPACE)).toEqual({ key: 1 });
});

test('some values of all workspaces are read, and a damaged file is passed over and left in place', async () => {
    const values = [
        { key: 'wanted', value: 1 },
        { key: 'other', value: 2 }
    ];
    await start().change('file:///other', values);
    fs.writeFileSync(file, '{ "version": 1, "val');
    expect(await start().readInAll(['wanted', 'absent'])).toEqual([{ wanted: 1 }]);
    expect(fs.existsSync(file)).toBe(true);
    expect(await new StateFiles(Promise.resolve(path.join(folder, 'absent'))).readInAll(['wanted'])).toEqual([]);
});
