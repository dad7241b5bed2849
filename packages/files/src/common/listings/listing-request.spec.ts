import { URI } from '@theia/core';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { at, settingsOf } from '../../../../../test/support/file-rows';
import { runScanJob } from '../../node/scan/scan-job';
import { FILES_PREFERENCES } from '../files-preferences';
import { Listing } from './listing';
import { LISTING_SETTINGS, listingRequest, mayCheck } from './listing-request';

const root = mkdtempSync(path.join(tmpdir(), 'ecb-listing-'));
afterAll(() => rmSync(root, { recursive: true }));
['.cache', 'build'].forEach(name => mkdirSync(path.join(root, 'docs', name), { recursive: true }));
['a10.c', 'a2.h', 'B.c', 'a.o', 'gen.c'].forEach(name => writeFileSync(path.join(root, 'docs', name), ''));
writeFileSync(path.join(root, 'docs', '.gitignore'), 'gen.c\nbuild/\n');

/** The directories and then the files. A tilde marks those that are dimmed. */
async function list(chosen) {
    const request = listingRequest(at(`${root}/docs`), at(root), settingsOf(FILES_PREFERENCES, chosen), {});
    const listing = new Listing(await runScanJob({ request }));
    return [...listing.directories, ...listing.files].map(name => (listing.isIgnored(name) ? `~${name}` : name)).join(' ');
}

test.each([
    [{}, '~build a2.h a10.c B.c ~gen.c'],
    [{ 'ecb.files.ignored': 'hide' }, 'a2.h a10.c B.c'],
    [{ 'ecb.files.ignored': 'show' }, 'build a2.h a10.c B.c gen.c'],
    [{ 'ecb.sources.sortIgnoresCase': false }, '~build B.c a2.h a10.c ~gen.c'],
    [{ 'ecb.sources.sortBy': 'extension' }, '~build a10.c B.c ~gen.c a2.h'],
    [{ 'ecb.sources.exclude': ['.*', '*.{c,o}'], 'ecb.sources.include': ['a1*'] }, '~build a2.h a10.c'],
    [{ 'ecb.sources.patternsByDirectory': [{ directory: 'docs', exclude: ['.*', 'a1*'] }] }, '~build a.o a2.h B.c ~gen.c'],
    [{ 'ecb.directories.exclude': ['build'] }, '.cache a2.h a10.c B.c ~gen.c'],
    [{ 'ecb.files.showHidden': true, 'ecb.files.ignored': 'hide' }, '~build .cache a.o a2.h a10.c B.c ~gen.c .gitignore']
])('with %j a directory lists %s', async (settings, expected) => {
    expect(await list(settings)).toBe(expected);
});

test('the settings that are watched are those that a request reads', () => {
    const read = new Set();
    listingRequest(at(root), at(root), { get: name => void read.add(name) }, {});
    expect(read).toEqual(new Set(LISTING_SETTINGS));
});

test.each([
    ['file:///shop/a.c', 'local', [], true],
    ['file:///shop/a.c', 'off', [], false],
    ['file:///shop/src/a.c', 'all', ['shop'], false],
    ['ssh://host/a.c', 'local', [], false],
    ['ssh://host/a.c', 'all', [], true],
    ['untitled:/a.c', 'all', [], false]
])('checking %s with the scope %s and without %j is %s', (uri, scope, neverCheck, expected) => {
    expect(mayCheck(new URI(uri), scope, neverCheck)).toBe(expected);
});
