import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { digestOf } from '../../common/tag-protocol';
import { ConnectionTagServer } from './connection-tag-server';
import { TagWorkerClient } from './tag-worker-client';

const worker = new TagWorkerClient(path.join(__dirname, '../../../lib/node/tags/tag-worker.js'));
afterEach(() => worker.dispose());

const source = text => ({ fileName: 'main.c', languageId: 'c', text });
const insertAt = (line, text) => [{ range: { start: { line, character: 0 }, end: { line, character: 0 } }, text }];
const names = result => result.outline.tags.map(tag => tag.name);

test('two pages with the same document id keep their own texts', async () => {
    const [first, second] = [new ConnectionTagServer(worker), new ConnectionTagServer(worker)];
    await Promise.all([first.open('1', source('int a;')), second.open('1', source('int b;'))]);
    expect(names(await first.edit('1', insertAt(0, 'int c;')))).toEqual(['c', 'a']);
});

test.each([
    ['is the same', 'int größe;\n', true],
    ['has a byte order mark and CRLF', '\ufeffint größe;\r\n', true],
    ['has changed', 'int grüße;\n', false],
    ['is in Latin-1', Buffer.from('int größe;\n', 'latin1'), false],
    ['is gone', undefined, false]
])("a saved text's file is read only if it holds that text: one that %s", async (_, content, isUsed) => {
    const folder = mkdtempSync(path.join(tmpdir(), 'ecb-saved-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = path.join(folder, 'a #1.c');
    if (content) {
        writeFileSync(file, content);
    }
    const saved = { uri: pathToFileURL(file).href, languageId: 'c', digest: digestOf('int größe;\n') };
    const result = await new ConnectionTagServer(worker).openSaved('1', saved);
    expect(result && names(result)).toEqual(isUsed ? ['größe'] : undefined);
});

test("a page's documents go with its connection", async () => {
    const server = new ConnectionTagServer(worker);
    await server.open('1', source('int a;'));
    server.dispose();
    expect(await server.edit('1', [])).toBeUndefined();
});

test('a crash fails one request with its cause, and a new worker answers the next', async () => {
    const server = new ConnectionTagServer(worker);
    await server.open('1', source('int a;'));
    const [crashed, lost, reopened] = await Promise.all([
        server.edit('1', insertAt(99, 'x')),
        server.edit('1', []),
        server.open('1', source('int b;'))
    ]);
    expect(crashed).toEqual({ status: 'failed', reason: expect.stringContaining('past the end of the text') });
    expect(lost).toBeUndefined();
    expect(names(reopened)).toEqual(['b']);
});

test('a stuck worker fails one request, and the documents that it held can be opened again', async () => {
    const server = new ConnectionTagServer(worker);
    await server.open('1', source('int a;'));
    const [stuck, lost, reopened] = await Promise.all([
        worker.request({ type: 'regexps', source: source('a'.repeat(100)), patterns: [{ regexp: '(a+)+b' }] }, 0.1),
        server.edit('1', []),
        server.open('1', source('int b;'))
    ]);
    expect(stuck).toEqual({ status: 'failed', reason: expect.stringContaining('it gave no answer in 0.1 seconds') });
    expect(lost).toBeUndefined();
    expect(names(reopened)).toEqual(['b']);
});

test('a limit is reported by name', async () => {
    const text = 'struct a {'.repeat(600) + '};'.repeat(600);
    expect(await new ConnectionTagServer(worker).open('1', source(text))).toEqual({
        status: 'failed',
        reason: 'nested deeper than the limit of 500 levels'
    });
});
