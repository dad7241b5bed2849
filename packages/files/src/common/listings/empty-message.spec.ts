import { expect, test } from 'vitest';
import { EMPTY_LISTING } from '../scan-protocol';
import { emptyMessage, hostMessage } from './empty-message';
import { Listing } from './listing';

test.each([
    [undefined, 'Reading src…'],
    [{}, 'src is empty.'],
    [{ problem: 'permission denied' }, 'Cannot read src: permission denied.'],
    [{ files: 'a.c', directories: 'sub' }, 'No file in src passes the filter *.py.'],
    [{ directories: 'sub', hidden: 1 }, 'src has no files of its own. Choose one of its subdirectories.'],
    [{ hidden: 1 }, 'All in src is hidden. The menu has Show Hidden Files.']
])('the listing %j gives %j', (packed, message) => {
    expect(emptyMessage('src', packed && new Listing({ ...EMPTY_LISTING, ...packed }), '*.py')).toBe(message);
});

test.each([
    [{}, 'host is not connected. Click its source path to connect.'],
    [{ isConnecting: true }, 'Connecting to host…'],
    [{ reason: 'The connection has ended.' }, 'The connection has ended.']
])('the host state %j gives %j', (state, message) => {
    expect(hostMessage('host', state)).toBe(message);
});
