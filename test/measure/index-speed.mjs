import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { CTAGS, findProgram, GLOBAL } from '../../scripts/lib/system-programs.mjs';
import { CORPORA } from './corpora.mjs';
import { filesIn } from './debian-trees.mjs';
import { ECB, linuxTree, measured, withScratchCache } from './index-runs.mjs';
import { count, printTable, quantile } from './table.mjs';

/** The programs take turns. ECB walks the tree and reads all its languages, while the peers get a list of its C files. */
function compare(name, tree, runs, folder) {
    const files = filesIn(tree, /\.[ch]$/).map(file => path.relative(tree, file));
    const output = path.join(folder, 'out');
    const programs = {
        cold: [process.execPath, [ECB, 'index']],
        unchanged: [process.execPath, [ECB, 'index']],
        ctags: [
            findProgram(CTAGS),
            ['--options=NONE', '--sort=no', '-f', path.join(output, 'tags'), '-L', '-'],
            files.join('\n')
        ],
        global: [findProgram(GLOBAL), ['-f', '-', output], files.join('\n')]
    };
    files.forEach(file => readFileSync(path.join(tree, file)));
    const results = Array.from({ length: runs }, () => {
        [output, process.env.XDG_CACHE_HOME].forEach(each => rmSync(each, { recursive: true, force: true }));
        mkdirSync(output);
        return Object.fromEntries(Object.entries(programs).map(([key, command]) => [key, measured(folder, tree, ...command)]));
    });
    const median = key =>
        quantile(
            results.map(result => result[key].seconds),
            0.5
        );
    const withRatio = key => `${median(key).toFixed(2)} s (${(median(key) / median('ctags')).toFixed(2)})`;
    const peak = Math.max(...results.map(({ cold }) => cold.megabytes));
    return [
        name,
        count(files.length),
        `${median('ctags').toFixed(2)} s`,
        withRatio('cold'),
        `${peak.toFixed(0)} MB`,
        withRatio('unchanged'),
        withRatio('global')
    ];
}

export async function indexSpeed() {
    const rows = await withScratchCache(folder => {
        const part = path.join(folder, 'part');
        CORPORA[0].files().forEach(file => cpSync(file, path.join(part, path.relative(linuxTree(), file))));
        return [compare('51 MB of C', part, 5, folder), compare('Linux 6.1', linuxTree(), 1, folder)];
    });
    printTable(
        [
            'Tree',
            'C files',
            'Universal Ctags',
            '`ecb index` (ratio)',
            'Its peak memory',
            'Unchanged (ratio)',
            'GNU Global (ratio)'
        ],
        rows
    );
}
