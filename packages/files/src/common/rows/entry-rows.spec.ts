import { rowLabel } from '@ecb/core/lib/common/tree/row';
import { URI } from '@theia/core';
import { expect, test } from 'vitest';
import { at, originOf } from '../../../../../test/support/file-rows';
import { Listing } from '../listings/listing';
import { EMPTY_LISTING } from '../scan-protocol';
import { DirectoryRow, HiddenDirectoryRow, listsFiles, SourcePathRow } from './directory-rows';
import { checkAddressable, FileRow } from './entry-rows';

const listed = packed => ({ listing: new Listing({ ...EMPTY_LISTING, ...packed }) });
const link = (name, fault) => listed({ links: [[name, { target: 'there', fault }]] });
const summary = (hasDirectories, hasFiles, problem) => ({ findings: { d: { summary: { hasDirectories, hasFiles, problem } } } });
const origin = facts => originOf(at('/shop'), '', facts);

test.each([
    ['a.c', false, {}],
    ['a', false, { showsExtensions: false }],
    ['a.c, ignored', true, listed({ ignored: 'a.c/b.c' })],
    ['a.c, ignored', true, listed({ ignored: true })],
    ['a.c, read-only', false, { findings: { 'a.c': { isReadOnly: true } } }],
    ['a.c, unsaved, marked', false, { unsaved: ['a.c'], marked: ['a.c'] }],
    ['a.c, → there', false, link('a.c')],
    ['a.c, → there, broken link', true, link('a.c', 'dangling')]
])('a file has the label %j, and dimmed is %s', (label, dimmed, facts) => {
    const row = new FileRow(origin(facts), 'a.c');
    expect([rowLabel(row), row.dimmed]).toEqual([label, dimmed]);
});

test.each([
    ['d', true, {}],
    ['d', true, summary(true, false)],
    ['d', false, summary(false, true)],
    ['d, *.c', true, { ...summary(false, true), showsFiles: true, filters: { textOf: () => '*.c' } }],
    ['d, unreadable', false, summary(false, false, 'permission denied')],
    ['d, → there, link loop', false, link('d', 'loop')]
])('a directory has the label %j, and expandable is %s', (label, expandable, facts) => {
    const row = new DirectoryRow(origin({ showsFiles: false, ...facts }), 'd');
    expect([rowLabel(row), row.expandable]).toEqual([label, expandable]);
});

test('a hidden directory says so', () => {
    expect(rowLabel(new HiddenDirectoryRow(origin(), 'd'))).toBe('d, hidden');
});

test.each([
    ['far, me@host', false, {}],
    ['far, me@host, connecting', false, { isConnecting: true, summary: 'connecting' }],
    ['far, me@host, key changed', true, { summary: 'key changed', reason: 'Its key has changed.' }]
])('a remote source path has the label %j, and dimmed is %s', (label, dimmed, state) => {
    const path = { uri: new URI('ssh://me@host/src'), name: 'far', origin: 'workspace' };
    const row = new SourcePathRow(origin({ hosts: { stateOf: () => state } }), path);
    expect([rowLabel(row), row.dimmed, row.description, row.startsExpanded]).toEqual([label, dimmed, state.reason, false]);
});

test('a name with a backslash cannot be reached', () => {
    expect(() => checkAddressable(new FileRow(origin(), 'a\\b'))).toThrow('ECB cannot reach a\\b: its name has a backslash.');
});

test.each([
    [{ name: 'left13', builtIn: true, windows: [] }, ['left13'], true],
    [{ name: 'left8', builtIn: true, windows: [] }, ['left13'], false],
    [{ name: 'left8', builtIn: true, windows: ['ecb-sources'] }, ['*'], true],
    [{ name: 'mine', builtIn: false, windows: ['ecb-directories'] }, [], true],
    [{ name: 'mine', builtIn: false, windows: ['ecb-sources'] }, [], false],
    [{ name: 'mine', builtIn: false, windows: ['ecb-speedbar'] }, [], false]
])('in the layout %j with the setting %j, listing files in Directories is %s', (layout, setting, expected) => {
    expect(listsFiles(layout, setting)).toBe(expected);
});
