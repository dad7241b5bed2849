import {
    Catalog,
    definitionsAt,
    definitionsNamed,
    IndexReader,
    Lookup,
    namesLike,
    referencesAt,
    referencesTo,
    Sources
} from '@ecb/index';
import { rgPath } from '@vscode/ripgrep';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { filesIn } from './debian-trees.mjs';
import { ECB, linuxTree, sampleOf, withScratchCache } from './index-runs.mjs';
import { count, printRatios, printTable, quantile } from './table.mjs';

const FILES = 100;
const USES_PER_FILE = 10;
const PAGE = 100;
const RUNS = 5;
const KEYWORD =
    /^(?:if|else|for|while|do|switch|case|default|break|continue|goto|return|sizeof|struct|union|enum|typedef|static|const|inline|extern|void|char|short|int|long|unsigned|include|define|ifdef|endif)$/;

/** Names at random places in the code of random C files. So a name is as likely as it is common. */
async function sampledUses(sources, tree) {
    const uses = [];
    for (const path of sampleOf(filesIn(tree, /\.c$/)).slice(0, FILES)) {
        const unit = await sources.unitOf(path);
        const names = [...(await unit.code()).text.matchAll(/\b[A-Za-z_]\w*/g)].filter(([name]) => !KEYWORD.test(name));
        uses.push(
            ...sampleOf(names)
                .slice(0, USES_PER_FILE)
                .map(match => ({ name: match[0], place: unit.placeAt(match.index) }))
        );
    }
    return uses;
}

const QUESTIONS = {
    'The definitions of the name at a place': (lookup, { place }) => definitionsAt(lookup, place),
    'The definitions of a typed name': (lookup, { name, place }) => definitionsNamed(lookup, name, place.path),
    [`${PAGE} names that start with one to four letters`]: (lookup, { name }, index) =>
        namesLike(lookup, name.slice(0, 1 + (index % 4)), PAGE)
};

/** Each use is asked about once, with nothing read beforehand but its own file, which an editor would have open. */
async function timesOf(tree, uses, indexer) {
    const catalog = new Catalog(new Sources(), [new IndexReader(tree, console.error)]);
    const times = Object.keys(QUESTIONS).map(() => []);
    for (const [index, use] of uses.entries()) {
        await (await catalog.sources.unitOf(use.place.path)).code();
        for (const [row, ask] of Object.values(QUESTIONS).entries()) {
            // The questions are spread over the time of indexing.
            await setTimeout(indexer ? 15 : 0);
            const start = performance.now();
            catalog.refresh();
            await ask(new Lookup(catalog, !indexer), use, index);
            times[row].push(performance.now() - start);
        }
        if (indexer && indexer.exitCode !== null) {
            break;
        }
    }
    catalog.close();
    return times;
}

/** A search for the uses of a name, whatever they mean. */
function byName(name) {
    return { word: name, label: `the name \`${name}\``, search: catalog => referencesTo(catalog, { name }) };
}

/** A search for the uses of the field `flags` of one struct. Thousands of other structs and variables have that name too. */
async function byField(tree, header, struct) {
    const unit = await new Sources().unitOf(join(tree, header));
    const field = unit.tags
        .find(({ name, children }) => name === struct && children)
        .children.find(({ name }) => name === 'flags');
    const place = { path: unit.path, ...field.selectionRange.start };
    return { word: 'flags', label: `\`${struct}.flags\``, search: catalog => referencesAt(new Lookup(catalog), place) };
}

/** The runs share one catalog, as the searches of one user do. */
async function referenceTimes(tree, { word, label, search }, firstOnly) {
    const catalog = new Catalog(new Sources(), [new IndexReader(tree, console.error)]);
    const [ours, theirs] = [[], []];
    let rows = 0;
    for (let run = 0; run < RUNS; run++) {
        let start = performance.now();
        rows = 0;
        for await (const { hits } of search(catalog)) {
            rows += hits.length;
            if (firstOnly) {
                break;
            }
        }
        ours.push(performance.now() - start);
        start = performance.now();
        spawnSync(rgPath, ['--no-config', '--no-ignore', '--line-number', '--word-regexp', word, '.'], {
            cwd: tree,
            stdio: ['ignore', 'pipe', 'ignore'],
            maxBuffer: 1e9
        });
        theirs.push(performance.now() - start);
    }
    catalog.close();
    const what = firstOnly ? `The first references to ${label}` : `All ${count(rows)} references to ${label}`;
    const firstRun = `, ${count(Math.round(ours[0]))} ms in the first run`;
    return [what + firstRun, quantile(ours, 0.5), 'ripgrep, to its end', quantile(theirs, 0.5)];
}

export function lookupSpeed() {
    const tree = linuxTree();
    return withScratchCache(async () => {
        const uses = await sampledUses(new Sources(), tree);
        // The IDE gives its indexer this priority too.
        const indexer = spawn('nice', ['-n', '19', process.execPath, ECB, 'index', tree], { stdio: 'ignore' });
        const indexed = once(indexer, 'exit');
        const busy = await timesOf(tree, uses, indexer);
        await indexed;
        const idle = await timesOf(tree, uses);
        const cells = times => [0.5, 0.95].map(share => `${quantile(times, share).toFixed(1)} ms`);
        const rows = Object.keys(QUESTIONS).map((what, row) => [what, ...cells(idle[row]), ...cells(busy[row])]);
        printTable(
            [
                `In Linux 6.1, ${count(uses.length)} times`,
                'Median',
                '95th percentile',
                'Median while indexing',
                '95th percentile'
            ],
            rows
        );
        const page = await byField(tree, 'include/linux/mm_types.h', 'page');
        printRatios([
            await referenceTimes(tree, byName('kfree'), true),
            await referenceTimes(tree, byName('sched_fork'), false),
            await referenceTimes(tree, page, true),
            await referenceTimes(tree, page, false),
            await referenceTimes(tree, await byField(tree, 'include/linux/netdevice.h', 'net_device'), false),
            await referenceTimes(tree, await byField(tree, 'include/linux/sched.h', 'task_struct'), false)
        ]);
    });
}
