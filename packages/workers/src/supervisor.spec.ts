import {
    childProcess,
    inOrder,
    isolatingFaults,
    Supervisor,
    thread,
    TimeLimitError,
    withinSeconds,
    WorkerFailure
} from '@ecb/workers';
import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';

const SCRIPT = path.join(__dirname, 'fixtures/worker.cjs');
/** No test waits for this deadline. A call that is meant to be late has a short one of its own. */
const PATIENT = 50;

function supervisorOf(launcher, options = {}) {
    const supervisor = new Supervisor({ name: 'the worker', launch: launcher(SCRIPT), seconds: PATIENT, ...options });
    onTestFinished(() => supervisor.stop());
    return supervisor;
}

const outcomeOf = call => call.catch(error => (error instanceof WorkerFailure ? `${error.kind}: ${error.message}` : error));

function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    } catch {
        return false;
    }
}

describe.each([
    ['thread', thread],
    ['process', childProcess]
])('a %s', (_, launcher) => {
    test('a call fails with the error of its listener, which gets no further part', async () => {
        const parts = [];
        const onPart = part => {
            parts.push(part);
            throw new Error('no room');
        };
        await expect(supervisorOf(launcher).call('count', 3, { onPart })).rejects.toThrow('no room');
        expect(parts).toEqual([0]);
    });

    test('streams parts before its result, and an ordinary error costs only that call', async () => {
        const supervisor = supervisorOf(launcher);
        const parts = [];
        const id = await supervisor.call('id');
        expect(await supervisor.call('count', 3, { onPart: part => parts.push(part) })).toBe('counted');
        expect(parts).toEqual([0, 1, 2]);
        const error = await supervisor.call('read', '/no/such/file').catch(each => each);
        expect([error instanceof WorkerFailure, error.message]).toEqual([false, 'no such file or directory']);
        expect(await supervisor.call('id')).toBe(id);
    });

    test.each([
        ['exit', /^crashed: the worker failed: it ended/],
        ['breakWasm', /^crashed: the worker failed: out of memory$/],
        ['spin', /^late: the worker gave no answer in 0.05 seconds$/],
        ['wait', /^late: the worker gave no answer in 0.05 seconds$/]
    ])('is replaced after `%s`, and the new one is told the state', async (fault, message) => {
        const supervisor = supervisorOf(launcher, { onStart: () => supervisor.tell('remember', 'state') });
        const id = await supervisor.call('id');
        const seconds = message.source.includes('late') ? 0.05 : undefined;
        expect(await outcomeOf(supervisor.call(fault, undefined, { seconds }))).toMatch(message);
        expect(await supervisor.call('recall')).toBe('state');
        expect(await supervisor.call('id')).not.toBe(id);
    });

    test('that ends while it is idle is replaced for the next call', async () => {
        let onEnded;
        const ended = new Promise(resolve => (onEnded = resolve));
        const watched = script => (onMessage, onEnd) => launcher(script)(onMessage, cause => (onEnd(cause), onEnded()));
        const supervisor = supervisorOf(watched, { size: 1 });
        await supervisor.call('exitSoon');
        await ended;
        expect(await supervisor.call('echo', 1)).toBe(1);
    });

    test('hears of a cancelled call, and a cancelled call that waits never reaches it', async () => {
        const supervisor = supervisorOf(launcher, { size: 1 });
        const [running, waiting] = [new AbortController(), new AbortController()];
        const id = await supervisor.call('id');
        const first = supervisor.call('untilCancelled', undefined, { signal: running.signal });
        const second = supervisor.call('exit', undefined, { signal: waiting.signal });
        waiting.abort('second');
        await expect(second).rejects.toBe('second');
        running.abort('first');
        await expect(first).rejects.toBe('first');
        expect([await supervisor.call('recall'), await supervisor.call('id')]).toEqual(['tidied up', id]);
    });

    test('that is stuck in a cancelled call is replaced, and only calls that have sent parts fail with it', async () => {
        const supervisor = supervisorOf(launcher, { cancelSeconds: 0.05 });
        const controller = new AbortController();
        const calls = [
            supervisor.call('sendAndWait'),
            supervisor.call('sendAndSpin', undefined, { signal: controller.signal, onPart: () => controller.abort('cancelled') }),
            supervisor.call('echoLater', 'made again')
        ];
        expect(await Promise.all(calls.map(outcomeOf))).toEqual([
            'late: the worker was stuck in cancelled work',
            'cancelled',
            'made again'
        ]);
    });

    test('fails the running and the waiting calls when it is stopped', async () => {
        const supervisor = supervisorOf(launcher, { size: 1 });
        const calls = Promise.all([supervisor.call('wait'), supervisor.call('echo')].map(outcomeOf));
        await supervisor.stop();
        expect(await calls).toEqual(Array(2).fill('stopped: the worker was stopped'));
    });

    test('settles every call with its own answer or a failure, while workers are killed and hang at random moments', async () => {
        const step = fc.record({
            delay: fc.nat(15),
            action: fc.oneof(
                { weight: 2, arbitrary: fc.constant('echoLater') },
                fc.constantFrom('kill', 'exit', 'spin', 'wait', 'cancel')
            )
        });
        const property = fc.asyncProperty(
            fc.constantFrom(undefined, 1, 2),
            fc.array(step, { minLength: 6 }),
            async (size, steps) => {
                const peers = [];
                const ends = [];
                const recorded = script => (onMessage, onEnd) => {
                    peers.push(launcher(script)(onMessage, cause => (ends.push(cause), onEnd(cause))));
                    return peers.at(-1);
                };
                const supervisor = supervisorOf(recorded, { size, cancelSeconds: 0.05 });
                await supervisor.call('id');
                const checks = [];
                for (const [index, { delay, action }] of steps.entries()) {
                    await setTimeout(delay);
                    if (action === 'kill') {
                        peers.at(-1).kill();
                        continue;
                    }
                    const signal = action === 'cancel' ? AbortSignal.timeout(delay) : undefined;
                    const seconds = action === 'spin' || action === 'wait' ? 0.1 : undefined;
                    const call = supervisor.call(signal ? 'spin' : action, index, { signal, seconds });
                    checks.push(
                        call.then(
                            value => action === 'echoLater' && value === index,
                            error => error instanceof WorkerFailure || error === signal?.reason
                        )
                    );
                }
                expect(await Promise.all(checks)).not.toContain(false);
                await supervisor.stop();
                expect(ends).toHaveLength(peers.length);
                expect(await supervisor.call('echo', 'again')).toBe('again');
            }
        );
        await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 5) });
    });
});

test('a program ends without stopping its idle workers, and its process ends with it', async () => {
    const program = `const { childProcess, Supervisor, thread } = require(${JSON.stringify(path.join(__dirname, '..'))});
        const idOf = launch => new Supervisor({ name: '', launch: launch(${JSON.stringify(SCRIPT)}), seconds: ${PATIENT} }).call('id');
        idOf(thread).then(() => idOf(childProcess)).then(id => process.stdout.write(String(id)));`;
    const child = spawn(process.execPath, ['-e', program]);
    const [[output], [status]] = await Promise.all([once(child.stdout, 'data'), once(child, 'close')]);
    expect(status).toBe(0);
    await expect.poll(() => isAlive(Number(output)), { timeout: 30_000 }).toBe(false);
});

test('a script that is missing fails the call with the cause', async () => {
    const supervisor = supervisorOf(() => thread('/no/such/script.js'));
    expect(await outcomeOf(supervisor.call('id'))).toMatch(/^crashed: the worker failed: Cannot find module/);
});

test('a thread takes the call that prefers it before one that has waited longer', async () => {
    const supervisor = supervisorOf(thread, { size: 1 });
    const prefers = await supervisor.call('id');
    const order = [];
    const calls = [['first'], ['second'], ['preferring', { prefers }]];
    await Promise.all(calls.map(async ([name, options]) => order.push(await supervisor.call('echo', name, options))));
    expect(order).toEqual(['first', 'preferring', 'second']);
});

test('batches keep their order, and a crash costs only the item that causes it', async () => {
    const supervisor = supervisorOf(thread, { size: 2 });
    const run = items => supervisor.call(items.includes('bad') ? 'exit' : 'echoLater', items.join(''));
    const results = [];
    const batches = [['a', 'b'], ['c', 'bad', 'd'], ['e']];
    for await (const some of inOrder(batches, 2, batch => isolatingFaults(batch, run, (item, { kind }) => [`${item} ${kind}`]))) {
        results.push(...some);
    }
    expect(results).toEqual(['ab', 'c', 'bad crashed', 'd', 'e']);
});

test('a regexp that backtracks without end is interrupted, and other errors pass through', () => {
    expect(withinSeconds(PATIENT, () => /a+/.test('a'))).toBe(true);
    expect(() => withinSeconds(0.05, () => /(a+)+b/.test('a'.repeat(100)))).toThrow(TimeLimitError);
    expect(() => withinSeconds(PATIENT, () => JSON.parse('{'))).toThrow(SyntaxError);
});
