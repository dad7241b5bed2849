import { expect, test } from 'vitest';
import { fileErrorCause } from './plain-message';

test.each([
    ["Unable to write file 'a (1).c' (Unavailable (FileSystemError): the connection was lost)", 'the connection was lost'],
    [
        "Unable to write file 'a' (Unknown (FileSystemError): Error: ENOSPC: no space left on device, write)",
        'no space left on device'
    ],
    ["Error: Unable to move 'a' into 'b' (Error: EINVAL: invalid argument, rename '/a' -> '/b/a').", 'invalid argument'],
    ["Unable to write file 'a' (Error: EISDIR: illegal operation on a directory, open '/a')", 'it is a directory'],
    ["Unable to resolve nonexistent file 't/a.c'", 'it does not exist'],
    ['me@host is not connected', 'me@host is not connected']
])('the cause in %s', (message, cause) => {
    expect(fileErrorCause(new Error(message))).toBe(cause);
});
