import { setTimeout as sleep } from 'node:timers/promises';

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline', '__metadata'];
const SAMPLING = 'disabled-by-default-v8.cpu_profiler';
/** Starting to sample is itself a long task. */
const SETTLE_MS = 3000;

/**
 * The longest task of the page's main thread during an action, in milliseconds, from Chromium's trace.
 * With `methods`, also the longest of those in which the profiler saw a method of one of these names.
 */
export async function longestTasks(page, action, methods) {
    const browser = page.context().browser();
    await browser.startTracing(page, { categories: methods ? [...CATEGORIES, SAMPLING] : CATEGORIES });
    await page.evaluate(() => undefined);
    await sleep(SETTLE_MS);
    await page.evaluate(() => console.timeStamp('start'));
    await action();
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const start = traceEvents.find(({ args }) => args?.data?.message === 'start');
    const main = traceEvents.filter(({ pid, tid }) => pid === start.pid && tid === start.tid);
    const tasks = main
        .filter(({ name, ts, dur }) => name === 'RunTask' && dur && ts > start.ts)
        .sort((left, right) => right.dur - left.dur);
    const times =
        methods &&
        sampleTimes(
            traceEvents,
            main.findLast(({ name }) => name === 'Profile'),
            methods
        );
    const within = times && tasks.find(({ ts, dur }) => times.some(time => time >= ts && time <= ts + dur));
    return { all: tasks[0].dur / 1000, within: within && within.dur / 1000 };
}

function sampleTimes(events, profile, methods) {
    const chunks = events.filter(({ name, id, pid }) => name === 'ProfileChunk' && id === profile.id && pid === profile.pid);
    const inside = new Set();
    const times = [];
    let time = profile.args.data.startTime;
    for (const { cpuProfile = {}, timeDeltas = [] } of chunks.map(({ args }) => args.data)) {
        for (const { id, parent, callFrame } of cpuProfile.nodes ?? []) {
            if (inside.has(parent) || methods.includes(callFrame.functionName)) {
                inside.add(id);
            }
        }
        timeDeltas.forEach((delta, index) => {
            time += delta;
            if (inside.has(cpuProfile.samples[index])) {
                times.push(time);
            }
        });
    }
    return times;
}
