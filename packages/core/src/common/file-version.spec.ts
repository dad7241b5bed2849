import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkUnchanged, FILE_HAS_CHANGED, NO_FILE, versionOfBytes } from './file-version';

test('the version depends on the bytes alone, and changes with any one of them or with their order', () => {
    fc.assert(
        fc.property(fc.uint8Array({ minLength: 1, maxLength: 300, size: 'max' }), fc.nat(), fc.nat(), (bytes, place, other) => {
            const version = versionOfBytes(bytes);
            expect(versionOfBytes(Uint8Array.of(7, ...bytes).subarray(1))).toBe(version);
            const [index, second] = [place % bytes.length, other % bytes.length];
            expect(versionOfBytes(bytes.with(index, bytes[index] + 1))).not.toBe(version);
            const swapped = bytes.with(index, bytes[second]).with(second, bytes[index]);
            expect(versionOfBytes(swapped) === version).toBe(bytes[index] === bytes[second]);
        })
    );
});

test('stored journals hold versions, so the hash must stay as it is', () => {
    expect(versionOfBytes(Buffer.from('int main;\n'))).toMatchInlineSnapshot(`"bytes:10:1a288693:627f911b"`);
});

test('a file that has appeared counts as changed, and one that has gone does not', () => {
    expect(() => checkUnchanged(NO_FILE)(Buffer.alloc(0))).toThrow(FILE_HAS_CHANGED);
    expect(() => checkUnchanged(versionOfBytes(Buffer.from('a')))(undefined)).not.toThrow();
});
