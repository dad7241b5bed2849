import fc from 'fast-check';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { sendInParts } from '../../common/parts';
import { Journal } from '../../common/unsaved/journal';
import { applyEdits, longestChain, readRecords, writeRecords } from '../../common/unsaved/journal-records';
import { ConnectionJournalServer } from './connection-journal-server';

const root = fs.mkdtempSync(path.join(tmpdir(), 'ecb-journals-'));
afterAll(() => fs.rmSync(root, { recursive: true }));

const WORKSPACE = 'file:///shop';
const FACTS = { uri: 'file:///shop/a%22.c', languageId: 'c', base: 'bytes:0' };
const connect = (folder = fs.mkdtempSync(`${root}/`)) =>
    Object.assign(new ConnectionJournalServer(Promise.resolve(folder)), { at: folder });
const filesOf = ({ at }) => fs.readdirSync(at, { recursive: true }).map(name => path.join(at, name));

/** A real store that can be made to refuse a write, or to carry it out and lose the answer. */
function storeOn(server) {
    const store = {
        state: 'up',
        replace: (id, bytes) => attempt(() => sendInParts(bytes(), (piece, part) => server.replace(WORKSPACE, id, piece, part))),
        append: (id, bytes) => attempt(() => server.append(WORKSPACE, id, bytes())),
        remove: id => attempt(() => server.remove(WORKSPACE, id)),
        records: async () => readRecords((await server.read(WORKSPACE, 'id')) ?? Buffer.alloc(0))
    };
    const attempt = async request => {
        await (store.state === 'away' || request());
        if (store.state !== 'up') {
            throw new Error(store.state);
        }
    };
    return store;
}

/** A document with its journal. A second folder plays the browser's store. */
function typist(saved, connection = connect()) {
    const [server, browser] = [storeOn(connection), storeOn(connect())];
    const document = { text: saved };
    const text = { facts: () => FACTS, text: () => document.text, length: () => document.text.length };
    const journal = new Journal('id', text, server, browser, saved.length);
    const type = (place, length, inserted) => {
        const offset = place % (document.text.length + 1);
        document.text = document.text.slice(0, offset) + inserted + document.text.slice(offset + length);
        journal.record([[offset, length, inserted]]);
    };
    const textIn = records => {
        const chain = longestChain(records);
        return chain && applyEdits(chain.start.text ?? saved, chain.edits);
    };
    return { server, browser, document, journal, type, textIn };
}

const someText = fc.string({ unit: fc.constantFrom('a', '\n', '"', '\\', '中', '😀', '\u2028', '\ud800') });
const edit = fc.tuple(fc.nat(), fc.nat(5), someText);
const step = fc.oneof(
    { weight: 4, arbitrary: fc.record({ edit }) },
    { weight: 3, arbitrary: fc.record({ retriesServer: fc.boolean(), meanwhile: fc.option(edit) }) },
    fc.record({ state: fc.constantFrom('up', 'away', 'mute') }),
    fc.record({ replacement: someText })
);

test('whatever the server does, a flush stores the text, and the stores never give a text that the document did not have', async () => {
    await fc.assert(
        fc.asyncProperty(someText, fc.array(step, { maxLength: 25, size: 'max' }), async (saved, steps) => {
            const { server, browser, document, journal, type, textIn } = typist(saved);
            const texts = [undefined, saved];
            for (const { edit, state, replacement, retriesServer, meanwhile } of steps) {
                const before = document.text;
                if (edit) {
                    type(...edit);
                } else if (state) {
                    server.state = state;
                } else if (replacement !== undefined) {
                    document.text = replacement;
                    journal.restart();
                } else {
                    const flush = journal.flush(retriesServer);
                    await (meanwhile && new Promise(setImmediate).then(() => type(...meanwhile)));
                    await flush;
                    const home = await (journal.isOnServer ? server : browser).records();
                    expect([before, document.text]).toContain(textIn(home));
                }
                texts.push(document.text);
                const stored = [await server.records(), await browser.records()];
                stored.forEach(records => expect(texts).toContain(textIn(records)));
                expect(textIn([...stored.flat(), ...journal.tail(1000)])).toBe(document.text);
            }
            server.state = 'up';
            await journal.flush(true);
            expect([textIn(await server.records()), await browser.records()]).toEqual([document.text, []]);
            await journal.drop();
            expect(await server.records()).toEqual([]);
        }),
        { numRuns: Number(process.env.RUNS ?? 40) }
    );
});

test('a journal that is cut short at any byte gives one of its earlier texts', () => {
    const start = { version: 1, n: 0, ...FACTS, length: 1, text: '中' };
    const bytes = writeRecords([start, { n: 1, edits: [[1, 0, '文']] }, { n: 2, edits: [[0, 1, '']] }]);
    const texts = Array.from({ length: bytes.length + 1 }, (_, length) => longestChain(readRecords(bytes.subarray(0, length))));
    expect([...new Set(texts.map(chain => chain && applyEdits(chain.start.text, chain.edits)))]).toEqual([
        undefined,
        '中',
        '中文',
        '文'
    ]);
});

test('a large text is sent once, and a closing page hands over only the edits that the server lacks', async () => {
    const { server, document, journal, type, textIn } = typist('x'.repeat(6_000_000));
    type(5, 1, 'first');
    expect(textIn(journal.tail(1000)) === document.text).toBe(true);
    await journal.flush();
    type(0, 0, 'second');
    await journal.flush();
    type(9, 0, 'third');
    const records = await server.records();
    expect(records.slice(1)).toEqual([{ n: 2, edits: [[0, 0, 'second']] }]);
    expect(journal.tail(1000)).toEqual([{ n: 3, edits: [[9, 0, 'third']] }]);
    expect(textIn([...records, ...journal.tail(1000)]) === document.text).toBe(true);
});

test('an edit does not wait for a large text that is on its way', async () => {
    const { server, document, journal, type, textIn } = typist('x'.repeat(2_000_000));
    const { replace } = server;
    let proceed;
    server.replace = async (id, bytes) => {
        const content = bytes();
        await (content.length > 1000 && new Promise(resolve => (proceed = resolve)));
        return replace(id, () => content);
    };
    const isStored = async () => textIn(await server.records()) === document.text;
    type(0, 0, 'first');
    void journal.flush();
    await expect.poll(() => proceed).toBeDefined();
    type(0, 0, 'second');
    const flush = journal.flush();
    await expect.poll(isStored).toBe(true);
    proceed();
    await flush;
    expect([await isStored(), (await server.records())[0].text.length]).toEqual([true, 2_000_005]);
});

test('after many edits the journal starts afresh', async () => {
    const { server, document, journal, type } = typist('');
    await journal.flush();
    Array.from({ length: 5001 }, (_, index) => type(index, 0, 'a'));
    await journal.flush();
    expect(await server.records()).toMatchObject([{ text: document.text }]);
});

test('a journal is private, and is held only while its page is connected', async () => {
    const first = connect();
    const other = connect(first.at);
    await typist('secret', first).journal.flush();
    expect(filesOf(first).map(file => fs.statSync(file).mode & 0o777)).toEqual([0o700, 0o600, 0o600]);
    expect(await other.list(WORKSPACE)).toMatchObject([{ id: 'id', uri: FACTS.uri, isHeld: true }]);
    expect(await other.list('file:///other/shop')).toEqual([]);

    // The page reconnects before the server has noticed that its first connection is gone.
    const second = connect(first.at);
    await typist('secret', second).journal.flush();
    await first.dispose();
    expect(await other.list(WORKSPACE)).toMatchObject([{ isHeld: true }]);
    await second.dispose();
    expect(await other.list(WORKSPACE)).toMatchObject([{ isHeld: false }]);
});

test('a claim that is not renewed lapses, a newer format is not listed, and an id is no path', async () => {
    const server = connect();
    await typist('x'.repeat(100_000), server).journal.flush();
    const [, journal, holder] = filesOf(server);
    fs.utimesSync(holder, 1, 1);
    expect(await server.list(WORKSPACE)).toMatchObject([{ uri: FACTS.uri, isHeld: false }]);
    fs.writeFileSync(journal, writeRecords([{ version: 2, n: 0, ...FACTS }]));
    expect(await server.list(WORKSPACE)).toEqual([]);
    await expect(server.remove(WORKSPACE, '../id')).rejects.toThrow('not the id of a journal');
});
