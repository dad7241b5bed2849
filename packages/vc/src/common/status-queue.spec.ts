import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { trackedCopy } from '../../../../test/support/tracked-copies';
import { StatusQueue } from './status-queue';

const STATUS_MS = 1000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Runs a script on a queue with four working copies, and checks which statuses start at which second. */
async function check(script, expected) {
    const copies = Object.fromEntries([...'abcd'].map(branch => [branch, trackedCopy({}, { branch }).copy]));
    const [starts, begin] = [[], performance.now()];
    const queue = new StatusQueue(({ status }) => {
        starts.push(`${status.branch}${Math.floor((performance.now() - begin) / STATUS_MS)}`);
        return new Promise(resolve => setTimeout(resolve, STATUS_MS));
    });
    script(queue, copies);
    await vi.runAllTimersAsync();
    expect(starts.join(' ')).toBe(expected);
}

test('two statuses run at a time, and urgent ones go first', () =>
    check((queue, { a, b, c, d }) => [a, b, c, d].forEach(copy => queue.request(copy, copy !== c)), 'a0 b0 d1 c1'));

test('the requests that come during a status of their working copy share the next one', () =>
    check((queue, { a }) => [a, a, a].forEach(copy => queue.request(copy)), 'a0 a1'));

test('under a steady stream of changes, a working copy rests for as long as its status took', () =>
    check((queue, { a }) => {
        for (let time = 0; time < 3000; time += 10) {
            setTimeout(() => queue.requestSoon(a), time);
        }
    }, 'a0 a2 a4'));
