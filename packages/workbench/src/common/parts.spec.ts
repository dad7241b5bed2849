import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { PartJoiner, sendInParts } from './parts';

test('contents that are sent at the same time arrive whole, each once', async () => {
    const joiner = new PartJoiner();
    const contents = [0, 1, 4 * 1024 * 1024, 9_000_000, 10_000_000].map(length => randomBytes(length));
    const arrived = [];
    const send = async (piece, part) => void arrived.push(joiner.add(piece, part));
    await Promise.all(contents.map(content => sendInParts(content, send)));
    expect(arrived.filter(Boolean).map((bytes, index) => contents[index].equals(bytes))).toEqual(contents.map(() => true));
});

test('a piece whose start went to an earlier connection is refused', () => {
    expect(() => new PartJoiner().add(Buffer.alloc(1), { transfer: 0, offset: 1, total: 2 })).toThrow('connection was lost');
});
