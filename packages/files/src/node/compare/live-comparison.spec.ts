import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { localDisk } from '../local-disk';
import { LiveComparison } from './live-comparison';

let root;
const running = [];
beforeEach(() => void (root = realpathSync(mkdtempSync(path.join(tmpdir(), 'ecb-compare-')))));
afterEach(() => {
    running.splice(0).forEach(comparison => comparison.dispose());
    vi.restoreAllMocks();
    rmSync(root, { recursive: true });
});

const at = relative => path.join(root, relative);
const sh = script => execFileSync('sh', ['-c', script], { cwd: root, stdio: 'pipe' });

function write(files) {
    for (const [name, content] of Object.entries(files)) {
        mkdirSync(path.dirname(at(name)), { recursive: true });
        writeFileSync(at(name), content);
    }
}

/** Gathers the reports as the page does. */
async function follow({ left = 'l', right = 'r', disk = localDisk, limits } = {}) {
    const known = new Map();
    const updates = [];
    const places = [
        { disk: localDisk, path: at(left) },
        { disk, path: at(right) }
    ];
    const listener = update => {
        updates.push(update);
        update.gone.forEach(gone => known.delete(gone));
        update.changed.forEach(difference => known.set(difference.path, difference));
    };
    const comparison = new LiveComparison(places, listener, limits);
    running.push(comparison);
    await comparison.start();
    const rows = () =>
        updates.at(-1).problem ??
        [...known.values()].map(each => [each.path, each.kind, each.remark].filter(Boolean).join(', ')).sort();
    const expectRows = expected => expect.poll(rows, { timeout: 20_000, interval: 10 }).toEqual(expected);
    return { comparison, updates, rows, expectRows };
}

test('two directories are compared by their bytes', async () => {
    const large = Buffer.alloc(3_000_000);
    write({
        'l/same': 'x',
        'r/same': 'x',
        'l/d/a': 'x',
        'r/d/a': 'y',
        'l/only/deep/b': '',
        'r/new': '',
        'l/kind': '',
        'r/kind/c': ''
    });
    write({ 'l/large': large, 'r/large': Buffer.from(large).fill(1, large.length - 1), 'l/.git/HEAD': 'a', 'r/.git/HEAD': 'b' });
    sh('mkdir r/empty; ln -s . l/link; ln -s .. r/link');
    expect((await follow()).rows()).toEqual([
        '.git, skipped, records of version control',
        'd/a, differs',
        'empty, right, an empty directory',
        'kind, differs, a file and a directory',
        'large, differs',
        'link, differs, links to . and to ..',
        'new, right',
        'only/deep/b, left'
    ]);
});

test('changes, creations, deletions and renamed directories are followed at any depth', async () => {
    write({ 'l/a/b/f': '1', 'r/a/b/f': '1' });
    const { expectRows } = await follow();
    for (const [script, rows] of [
        ['printf 2 > r/a/b/f; touch -r l/a/b/f r/a/b/f', ['a/b/f, differs']],
        ['mv r/a r/a2', ['a/b/f, left', 'a2/b/f, right']],
        ['touch r/a2/b/g', ['a/b/f, left', 'a2/b/f, right', 'a2/b/g, right']],
        ['mv l/a l/a2', ['a2/b/f, differs', 'a2/b/g, right']],
        ['rm -r r/a2; mkdir -p r/a2/b; cp l/a2/b/f r/a2/b', []],
        ['mkdir -p r/a2/b/c/d', ['a2/b/c/d, right, an empty directory']],
        ['touch r/a2/b/c/d/e', ['a2/b/c/d/e, right']],
        ['rm -r r/a2/b/c; rm l/a2/b/f; mkdir l/a2/b/f', ['a2/b/f, differs, a directory and a file']]
    ]) {
        sh(script);
        await expectRows(rows);
    }
});

test('a compared directory may go and come back, also with the one above it or behind a link', async () => {
    write({ 'l/f': '1', 'one/r/f': '1', 'two/r/f': '2' });
    const { expectRows } = await follow({ right: 'up/r' });
    await expectRows('r does not exist');
    for (const [script, rows] of [
        ['ln -s one up', []],
        ['ln -sfn two up', ['f, differs']],
        ['mv two away', 'r does not exist'],
        ['rm up; mv one up', []],
        ['rm -r l; mkdir l', ['f, right']],
        ['cp up/r/f l', []]
    ]) {
        sh(script);
        await expectRows(rows);
    }
});

test('a change costs the reading of that entry alone, and only its row is reported', async () => {
    for (const side of 'lr') {
        write({ [`${side}/d/a`]: '1', [`${side}/d/b`]: '1', [`${side}/d/deep/c`]: '1', [`${side}/other/e`]: side });
    }
    const { expectRows, updates } = await follow();
    const [entries, read] = [vi.spyOn(localDisk, 'entries'), vi.spyOn(localDisk, 'read')];
    const asked = spy => [...new Set(spy.mock.calls.map(([place]) => path.relative(root, place)))].sort();
    sh('printf 2 > r/d/a');
    await expectRows(['d/a, differs', 'other/e, differs']);
    expect([asked(entries), asked(read)]).toEqual([
        ['l/d', 'r/d'],
        ['l/d/a', 'r/d/a']
    ]);
    expect(updates.slice(1)).toEqual([{ changed: [{ path: 'd/a', kind: 'differs' }], gone: [] }]);
});

test('what cannot be watched is said, and a known change is still compared', async () => {
    write({ 'l/d/f': '1', 'r/d/f': '1' });
    expect((await follow({ limits: { watched: 2 } })).updates[0].whyNotFollowed).toBe('at most 2 directories are watched');

    const disk = { ...localDisk };
    const { comparison, updates, expectRows } = await follow({ disk });
    expect(updates[0].whyNotFollowed).toBe('a remote directory cannot be watched');
    write({ 'r/d/new/g': '' });
    comparison.recheck({ disk, path: at('r/d/new/g') });
    await expectRows(['d/new/g, right']);
});

test('too many differences end the comparison', async () => {
    sh('mkdir l r; touch l/a');
    const { expectRows } = await follow({ limits: { differences: 2 } });
    sh('touch l/b l/c');
    await expectRows('they have more than 2 differences, which is the limit');
});

test('after any changes, the list is that of a fresh comparison', async () => {
    const place = fc.tuple(fc.constantFrom('l', 'r'), fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 }));
    const command = fc.tuple(fc.nat(5), place, place).map(([kind, ...places]) => {
        const [one, other] = places.map(steps => steps.flat().join('/'));
        const within = `mkdir -p ${path.dirname(one)};`;
        return [
            `${within} printf ${other.length} > ${one}`,
            `mkdir -p ${one}`,
            `rm -r ${one}`,
            `mv ${one} ${other}`,
            `mv ${one} moved; mv ${other} ${one}; mv moved ${other}; rm -rf moved`,
            `rm -r ${one}; ${within} cp -r ${other} ${one}`
        ][kind];
    });
    await fc.assert(
        fc.asyncProperty(
            fc.array(fc.array(command, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 3 }),
            async bursts => {
                sh('rm -rf l r; mkdir -p l/a/a l/b r/a/a r/b; echo 1 > l/a/b; echo 1 > r/a/b');
                const live = await follow();
                for (const burst of bursts) {
                    sh(`${burst.join('; ')}; true`);
                    const fresh = await follow();
                    fresh.comparison.dispose();
                    await live.expectRows(fresh.rows());
                }
                live.comparison.dispose();
            }
        ),
        { numRuns: Number(process.env.RUNS ?? 10) }
    );
});
