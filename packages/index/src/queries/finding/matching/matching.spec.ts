import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PackedNames } from '../searching/packed-names';
import { matchName, termOf } from './name-match';
import { parseQuery } from './query';
import { pointsOfTraits, pointsOfUse, ranked, Standpoint } from './ranking';

const match = (text, name) => matchName(text.split(' ').map(termOf), name);

/** The name with brackets around the letters that have matched. */
function marked(text, name) {
    return match(text, name)?.stretches.reduceRight(
        (shown, [start, end]) => `${shown.slice(0, start)}[${shown.slice(start, end)}]${shown.slice(end)}`,
        name
    );
}

describe('a name', () => {
    test.each([
        ['uvts', '[uv_t]imer_[s]tart'],
        ['timer_st', 'uv_[timer_st]art'],
        ['timer start', 'uv_[timer_start]'],
        ['start timer', 'uv_[timer_start]'],
        ['timerStart', 'uv_[timer_start]'],
        ['uv_start', '[uv]_timer_[start]'],
        ['NPE', '[N]ull[P]ointer[E]xception'],
        ['nulpoiex', '[Nul]l[Poi]nter[Ex]ception'],
        ['hs2', '[H]TTP[S]erver[2]'],
        ['timer_st', 'new[TimerSt]ate'],
        ['alloc', 'km[alloc]'],
        ['op+', '[op]erator[+]'],
        ['cafe', 'le_[café]'],
        ['café', 'le_[cafe\u0301]'],
        ['ПРИВ', '[прив]ет'],
        ['$el', '[$el]ement']
    ])('is matched by %s as %s', (text, expected) => expect(marked(text, expected.replace(/[[\]]/g, ''))).toBe(expected));

    test.each([
        ['uvtr', 'uv_timer_start'],
        ['al', 'kmalloc'],
        ['time_r', 'timer'],
        ['timer timer', 'uv_timer'],
        ['__', 'a_b'],
        ['%', 'name']
    ])('is not matched by %s if it is %s', (text, name) => expect(match(text, name)).toBeUndefined());

    test.each([
        ['timer', 'timer Timer _timer_ timers timer_start uv_timer uv_timer_start hrtimer_start'],
        ['npe', 'npe NullPointerException NullSafePointerException'],
        ['uv__io', 'uv__io_a uv_io_a UV_IO_A'],
        ['timer start', 'timer_start start_timer uv_timer_start'],
        ['MAX_L', 'MAX_LEN max_len']
    ])('is ranked for %s in the order %s', (text, order) => {
        const qualities = order.split(' ').map(name => match(text, name).quality);
        expect(qualities).toEqual([...new Set(qualities)].sort((left, right) => right - left));
    });

    test('that matches is never passed over by a scan, nor by its estimate of the quality', () => {
        const strings = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), minLength: 1, maxLength });
        const names = fc.array(
            fc.oneof(
                strings('aabbAB_1+', 9),
                strings('abA_é', 5),
                strings('a', 3).map(a => a.repeat(120))
            ),
            {
                maxLength: 60,
                size: 'max'
            }
        );
        fc.assert(
            fc.property(names, fc.array(strings('abA_1', 4), { minLength: 1, maxLength: 3 }), (unsorted, texts) => {
                const [sorted, terms] = [unsorted.toSorted(), texts.map(termOf)];
                const typed = terms.reduce((sum, { codes }) => sum + codes.length, 0);
                const seen = new Map();
                new PackedNames(Buffer.from(sorted.join('\0')), sorted.length).scan(terms, false, name => {
                    expect(name.text).toBe(sorted[name.index]);
                    seen.set(name.index, [name.terms, name.bestQuality(typed)]);
                });
                sorted.forEach((name, index) => {
                    const [bits, bound] = seen.get(index) ?? [0, -Infinity];
                    terms.forEach((term, at) => expect(!matchName([term], name) || (bits & (1 << at)) > 0).toBe(true));
                    expect(matchName(terms, name)?.quality ?? -Infinity).toBeLessThanOrEqual(bound + 1e-9);
                });
            })
        );
    });
});

describe('a query', () => {
    test.each([
        ['core.c:12', 'core.c 12:1'],
        ['src/core.c:12:5', 'src/core.c 12:5'],
        ['core.c(12)', 'core.c 12:1'],
        ['C:\\work\\a.cs(12,5): error CS1002: ; expected', 'C:/work/a.cs 12:5'],
        ['../src/a.c:3:9: warning: unused variable at b.c:4', '../src/a.c 3:9'],
        ['In file included from inc/a.h:7,', 'inc/a.h 7:1'],
        ['  File "/my app/run.py", line 8, in main', '/my app/run.py 8:1'],
        ['\tat org.jsoup.Jsoup.parse(Jsoup.java:58)', 'Jsoup.java 58:1'],
        ['at run (file:///my%20app/run.js:3:14)', '/my app/run.js 3:14'],
        [' --> src/main.rs:2:5', 'src/main.rs 2:5'],
        ['[ERROR] /app/A.java:[4,17] cannot find symbol', '/app/A.java 4:17'],
        ['2024-01-02T10:15:30 failed in main.go:44 +0x1d', 'main.go 44:1'],
        ['src/a.ts#L20', 'src/a.ts 20:1'],
        ['Died at lib/A.pm line 6.', 'lib/A.pm 6:1'],
        ['Makefile:0', 'Makefile 1:1']
    ])('%s has the place %s', (text, expected) => {
        const { files, position, definitions } = parseQuery(text);
        expect(`${files.text} ${position.line + 1}:${position.character + 1}`).toBe(expected);
        expect(definitions).toBeUndefined();
    });

    test.each([
        ['Shape.area', 'Shape area'],
        ['geo::Shape::area', 'geo Shape area'],
        ['shape->area(x, 3)', 'shape area'],
        ['Shape#area', 'Shape area'],
        ['Vec<T>::push', 'Vec push'],
        ['Shape::', 'Shape '],
        ['Shape:', 'Shape'],
        ['Ptr::operator->', 'Ptr operator->'],
        [' `area` ', 'area']
    ])('%s has the terms %s', (text, expected) => {
        expect(parseQuery(text).definitions.terms.map(term => term.text)).toEqual(expected.split(' '));
    });

    test('that is too long is refused, and any text can be read', () => {
        expect(parseQuery('a '.repeat(11)).refusal).toMatch('at most 10 words');
        expect(parseQuery('('.repeat(1e6)).refusal).toMatch('300 characters');
        fc.assert(
            fc.property(fc.string({ unit: fc.constantFrom(...'a1 .:/\\(),"#->%') }), text => {
                const { files, definitions, position } = parseQuery(text);
                expect([files, definitions].some(pattern => pattern?.terms.length === 0)).toBe(false);
                expect(position?.line ?? 0).toBeGreaterThanOrEqual(0);
            })
        );
    });
});

describe('the ranking', () => {
    const pointsOf = (whereabouts, shownPath, more = {}) =>
        new Standpoint(whereabouts).pointsOfFile({ path: `/tree/${shownPath}`, shownPath, role: 'source', ...more });
    const expectFalling = points => expect(points).toEqual([...new Set(points)].sort((left, right) => right - left));

    test('prefers near files', () => {
        const files = ['a/b/here.c', 'a/b/beside.c', 'a/above.c', 'a/c/cousin.c', 'd/e/far.c'];
        expectFalling(files.map(file => pointsOf({ from: '/tree/a/b/here.c' }, file)));
    });

    test('prefers what was visited or chosen last', () => {
        expectFalling(['b.c', 'a.c', 'c.c'].map(file => pointsOf({ visited: ['/tree/b.c', '/tree/a.c'] }, file)));
        const chosen = ['f', 'g', 'h'].map(name => ({ path: '/a.c', name }));
        expectFalling(chosen.map(each => new Standpoint({ chosen: chosen.slice(0, 2) }).pointsOfChoice(each)));
    });

    test('prefers code to tests and tables, definitions to prototypes, and used names to others', () => {
        expectFalling([{}, { role: 'vendored' }, { role: 'test' }, { size: 100_000 }].map(more => pointsOf({}, 'a.c', more)));
        expectFalling(
            [{}, { kind: 'variable', reach: 'member' }, { prototype: true }, { scope: 'tests' }].map(more =>
                pointsOfTraits({ kind: 'function', ...more })
            )
        );
        expectFalling([30, 3, 1].map(files => pointsOfUse(files, { kind: 'function' })));
    });

    test('lets other names in after four namesakes', () => {
        const results = [...'aaaaaab'].map((name, index) => ({ name, score: 50 - index }));
        expect(ranked(results, ({ name }) => name).map(([{ name }]) => name)).toEqual([...'aaaabaa']);
    });
});
