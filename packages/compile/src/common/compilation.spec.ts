import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { CompileRuns } from '../node/compile-runs';
import { Compilation } from './compilation';

/** Starts a real command, which prints these lines and then runs `ending`. */
async function start(lines, ending) {
    const server = new CompileRuns();
    const request = { command: `printf '${lines.join('\\n')}'; ${ending}`, directoryUri: pathToFileURL(tmpdir()).href };
    return new Compilation(server, request, await server.start(request.command, request.directoryUri));
}

const summaryOf = compilation => compilation.summary.replace(/[\d.]+ s/, 'N s');
const MIXED = ['a.c:1: error: x', 'a.c:2: note: x', 'a.c:3: warning: x', 'a.c:4: x'];

test.each([
    [[], 0, 'finished after N s'],
    [MIXED, 2, 'failed with status 2 after N s, 2 errors, 1 warning'],
    [['a.c:1: found'], 0, 'finished after N s, 1 place']
])('%j with the status %i is summed up as: %s', async (lines, status, expected) => {
    const compilation = await start(lines, `exit ${status}`);
    await compilation.follow();
    expect(summaryOf(compilation)).toBe(expected);
});

test('messages count while the command runs, and an unfinished line counts when it has been stopped', async () => {
    const compilation = await start(['a.c:1: x', 'a.c:2: x'], 'sleep 60');
    const followed = compilation.follow();
    await expect.poll(() => compilation.summary).toBe('running, 1 error');
    await compilation.stop();
    await followed;
    expect(summaryOf(compilation)).toBe('stopped after N s, 2 errors');
});

test('a run that the server has forgotten says so', async () => {
    const compilation = new Compilation(new CompileRuns(), { command: 'make', directoryUri: 'file:///' }, 'gone');
    await compilation.follow();
    expect(compilation.summary).toBe('the server no longer has its output');
});

test.each([
    [MIXED, undefined, 1, [1, 3, 4]],
    [MIXED, undefined, -1, [4, 3, 1]],
    [MIXED, 2, 1, [3, 4]],
    [MIXED, 3, -1, [1]],
    [MIXED, 4, 1, []],
    [['a.c:1: note: x', 'a.c:2: note: x'], 1, 1, [2]]
])('case %#: the messages ahead skip notes, unless there is nothing else', async (lines, current, step, expected) => {
    const compilation = await start(lines, 'exit 1');
    await compilation.follow();
    compilation.current = compilation.messages.find(({ line }) => line === current);
    expect(compilation.messagesAhead(step).map(({ line }) => line)).toEqual(expected);
});
