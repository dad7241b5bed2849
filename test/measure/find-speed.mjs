import { Catalog, findAnything, IndexReader, Lookup, Sources } from '@ecb/index';
import { rgPath } from '@vscode/ripgrep';
import { spawnSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/run.mjs';
import { debianTree } from './debian-trees.mjs';
import { FORMS, ranksOf, sampledTargets, summaryOf } from './find-ranks.mjs';
import { ECB, linuxTree, withScratchCache } from './index-runs.mjs';
import { count, ms, printRatios, printTable, quantile } from './table.mjs';

const TARGETS = 100;
const TIMED_TARGETS = 30;

function catalogOf(tree) {
    const catalog = new Catalog(new Sources(), [new IndexReader(tree, console.error)]);
    // The sample must not depend on the libraries that this machine has.
    catalog.libraries = undefined;
    return catalog;
}

/** The times until the first rows and until the last. */
async function timeSearch(catalog, text, from) {
    const start = performance.now();
    let first;
    await findAnything(
        new Lookup(catalog),
        text,
        { listing: {}, from },
        { onInterim: () => (first ??= performance.now() - start) }
    );
    const all = performance.now() - start;
    return { first: first ?? all, all };
}

/** Ripgrep only prints the names that have the typed letters in their order. It neither ranks them nor looks at files. */
function timeRipgrep(namesFile, text) {
    const pattern = [...text.replace(/.*\./, '').replace(/[^a-z\d]/gi, '')].join('.*');
    const start = performance.now();
    spawnSync(rgPath, ['--no-config', '--count', '--ignore-case', pattern, namesFile], { stdio: 'ignore' });
    return performance.now() - start;
}

/** The tree must be indexed. */
export async function printFindTimes(tree, folder) {
    const catalog = catalogOf(tree);
    const memoryBefore = process.memoryUsage.rss();
    const cold = await timeSearch(catalog, 'timer_start');
    const megabytes = (process.memoryUsage.rss() - memoryBefore) / 1e6;
    const { nameRows } = catalog.trees[0];
    const namesFile = path.join(folder, 'names');
    let names = 0;
    for (const part of nameRows.versions().keys()) {
        const { names: bytes = [], files = [] } = nameRows.namesOf(part) ?? {};
        appendFileSync(namesFile, Buffer.concat([Buffer.from(bytes).map(byte => byte || 0x0a), Buffer.from('\n')]));
        names += files.length;
    }
    const targets = await sampledTargets(catalog, tree, TIMED_TARGETS);
    const forms = { ...FORMS, 'First letter': ({ name }) => name.replace(/^_+/, '')[0] };
    const rows = [];
    for (const form of ['First letter', 'First two thirds', 'Last two words', 'First word and initials', 'Type.member']) {
        const times = [];
        for (const { target, from } of targets.filter(each => forms[form](each.target))) {
            const text = forms[form](target);
            times.push({ ...(await timeSearch(catalog, text, from)), peer: timeRipgrep(namesFile, text) });
        }
        const median = key =>
            quantile(
                times.map(time => time[key]),
                0.5
            );
        rows.push([`${form} (first rows after ${ms(median('first'))})`, median('all'), 'ripgrep', median('peer')]);
    }
    printRatios(rows);
    printTable(
        ['Names', 'First search: first rows', 'First search: all rows', 'Memory added'],
        [[count(names), ms(cold.first), ms(cold.all), `${megabytes.toFixed(0)} MB`]]
    );
    catalog.close();
}

/** The trees must be indexed. A cell has the percentages of targets that are first and among the first ten, and their number. */
export async function printFindRanks(trees, wanted = TARGETS) {
    const rows = [];
    for (const [name, tree] of Object.entries(trees)) {
        const catalog = catalogOf(tree);
        const targets = await sampledTargets(catalog, tree, wanted);
        for (const knowsFile of [true, false]) {
            const ranks = await ranksOf(catalog, targets, { knowsFile });
            rows.push([name, knowsFile ? 'yes' : 'no', ...Object.values(ranks).map(summaryOf)]);
        }
        catalog.close();
    }
    printTable(['Tree', 'Current file', ...Object.keys(FORMS)], rows);
}

export function findSpeed() {
    const trees = {
        libuv: debianTree('src:libuv1'),
        jsoup: debianTree('src:jsoup'),
        ECB: path.resolve(ROOT),
        Redis: debianTree('src:redis'),
        Sphinx: debianTree('src:sphinx'),
        esbuild: debianTree('src:golang-github-evanw-esbuild'),
        LevelDB: debianTree('src:leveldb'),
        Linux: linuxTree()
    };
    return withScratchCache(async folder => {
        // Another process indexes, so that its memory does not count.
        Object.values(trees).forEach(cwd => spawnSync(process.execPath, [ECB, 'index'], { cwd, stdio: 'ignore' }));
        await printFindTimes(trees.Linux, folder);
        await printFindRanks(trees);
    });
}
