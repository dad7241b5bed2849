import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProgressReporter, progressText } from './progress';

function reporterAt(pace) {
    const shown = [];
    const clock = { now: 0, reads: 0 };
    const reporter = new ProgressReporter(
        'Reading',
        state => shown.push(progressText(state)),
        pace,
        () => (clock.reads++, clock.now)
    );
    const after = (milliseconds, value) => ((clock.now += milliseconds), reporter.update(value));
    return { reporter, shown, clock, after };
}

test('with a range, an update needs both its time and its percent', () => {
    const { reporter, shown, after } = reporterAt();
    reporter.begin('Reading', { min: 1000, max: 2000 });
    [
        [199, 1500],
        [1, 1500],
        [500, 1509],
        [0, 1510],
        [199, 1900]
    ].forEach(step => after(...step));
    reporter.force(1901, 'Writing');
    reporter.done();
    reporter.done();
    expect(shown).toEqual(['Reading… 50 %', 'Reading… 51 %', 'Writing… 90 %', 'Writing… done']);
});

test('an unknown total needs only the time, which can be set', () => {
    const { shown, after } = reporterAt({ minSeconds: 1 });
    [[999, 5], [1], [1000, 2500]].forEach(step => after(...step));
    expect(shown).toEqual(['Reading… 5', 'Reading… 2,500']);
});

test('quick work shows nothing, and a hot loop seldom reads the clock', () => {
    const { reporter, shown, clock, after } = reporterAt({ minPercent: 50 });
    reporter.begin('Reading', { max: 10_000 });
    Array.from({ length: 4999 }, (_, value) => after(1, value));
    reporter.done();
    expect([shown, clock.reads]).toEqual([[], 1]);
});

test('no updates show more than the time and the range allow', () =>
    fc.assert(
        fc.property(fc.array(fc.tuple(fc.nat(300), fc.nat(30)), { maxLength: 200 }), steps => {
            const { reporter, shown, clock, after } = reporterAt();
            let value = 0;
            reporter.begin('Reading', { max: 6000 });
            steps.forEach(([time, more]) => after(time, (value += more)));
            expect(shown.length).toBeLessThanOrEqual(Math.min(clock.now / 200, value / 60));
        })
    ));
