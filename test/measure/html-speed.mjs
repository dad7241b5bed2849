import { appendFileSync, cpSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { EMACS, findProgram } from '../../scripts/lib/system-programs.mjs';
import { debianTree, filesIn } from './debian-trees.mjs';
import { ECB, linuxTree, measured, sampleOf, withScratchCache } from './index-runs.mjs';
import { printRatios, printTable, quantile } from './table.mjs';

const RUNS = 5;
const C_FILE = /\.[ch]$/;
const seconds = time => `${time.toFixed(2)} s`;

/** Copies files in their order until they have a size. The peers read only C, so the trees have nothing else. */
function treeOf(target, source, files, maxBytes = Infinity) {
    let bytes = 0;
    for (const file of files.filter(each => bytes + statSync(each).size <= maxBytes && (bytes += statSync(each).size))) {
        cpSync(file, path.join(target, path.relative(source, file)));
    }
    return { path: target, bytes, size: `${(bytes / 1e6).toFixed(1)} MB` };
}

/** The programs take turns, and each starts without output. Gives their medians. */
function inTurns(runs, ...programs) {
    const results = Array.from({ length: runs }, () => programs.map(program => program()));
    const median = (index, key) =>
        quantile(
            results.map(result => result[index][key]),
            0.5
        );
    return programs.map((_, index) => ({ seconds: median(index, 'seconds'), megabytes: median(index, 'megabytes') }));
}

export function htmlSpeed() {
    return withScratchCache(async folder => {
        const at = name => path.join(folder, name);
        const clear = (...paths) => paths.forEach(each => rmSync(each, { recursive: true, force: true }));
        const exportOf = tree => measured(folder, folder, process.execPath, [ECB, 'html', tree.path, '-o', at('out')]);
        const ecb = tree => () => (clear(at('out')), exportOf(tree));
        const global = tree => () => {
            const result = measured(folder, tree.path, 'sh', ['-c', 'gtags && htags -s']);
            clear(...['HTML', 'GTAGS', 'GRTAGS', 'GPATH'].map(name => path.join(tree.path, name)));
            return result;
        };
        const emacs = tree => () => {
            clear(at('out'));
            const form = `(htmlfontify-copy-and-link-dir ${JSON.stringify(tree.path)} ${JSON.stringify(at('out'))})`;
            return measured(folder, tree.path, findProgram(EMACS), ['-Q', '--batch', '--eval', form]);
        };

        const linux = linuxTree();
        const inLinux = (...folders) => folders.flatMap(name => filesIn(path.join(linux, name), C_FILE));
        const first = treeOf(at('mm'), linux, inLinux('mm'));
        const tenth = treeOf(at('tenth'), linux, sampleOf(inLinux('mm')), first.bytes / 10);
        const tenfold = treeOf(at('tenfold'), linux, inLinux('mm', 'kernel', 'fs'), 10 * first.bytes);
        const others = ['nethack', 'bash'].map(name => {
            const source = debianTree(`src:${name}`);
            return [name, treeOf(at(name), source, filesIn(source, C_FILE))];
        });

        const rows = [['Linux mm', first], ...others].map(([name, tree]) => {
            const [ours, theirs] = inTurns(RUNS, ecb(tree), global(tree));
            return [`${name}, ${tree.size}`, ours.seconds, '`gtags` and `htags -s`', theirs.seconds, seconds];
        });
        const [small, fontified] = inTurns(3, ecb(tenth), emacs(tenth));
        rows.push([`A tenth of mm, ${tenth.size}`, small.seconds, '`htmlfontify-copy-and-link-dir`', fontified.seconds, seconds]);
        const [large, again] = inTurns(3, ecb(tenfold), ecb(first));
        rows.push([`mm, kernel and most of fs, ${tenfold.size}`, large.seconds, 'ECB on mm', again.seconds, seconds]);
        printRatios(rows);

        const site = () => new Map(filesIn(at('out'), /./).map(file => [file, readFileSync(file)]));
        const before = site();
        [...before.keys()].forEach(file => utimesSync(file, 1, 1));
        appendFileSync(path.join(first.path, 'mm/util.c'), 'void added(void) { kvfree(0); }\n');
        const update = exportOf(first);
        const after = [...site()];
        const changed = after.filter(([file, content]) => !before.get(file)?.equals(content));
        printTable(
            ['What', 'ECB'],
            [
                [`Peak memory on ${tenfold.size}`, `${large.megabytes.toFixed(0)} MB`],
                [
                    'Size of the site of mm',
                    `${(after.reduce((sum, [, { length }]) => sum + length, 0) / 1e6).toFixed(0)} MB in ${after.length} files`
                ],
                [
                    'After a function is added to it',
                    `${changed.length} files differ, ${after.filter(([file]) => statSync(file).mtimeMs > 1000).length} are written, ${seconds(update.seconds)}`
                ]
            ]
        );
    });
}
