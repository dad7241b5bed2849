import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CTAGS, findProgram } from '../../scripts/lib/system-programs.mjs';
import { CORPORA } from './corpora.mjs';
import { debianTree, filesIn } from './debian-trees.mjs';
import { ECB } from './index-runs.mjs';
import { count, printTable, quantile } from './table.mjs';

const RUNS = 5;
const HEADER_SIZE = 25e6;

function secondsOf(program, args, files) {
    const start = performance.now();
    execFileSync(program, args, { input: files.join('\n'), stdio: ['pipe', 'ignore', 'pipe'] });
    return (performance.now() - start) / 1000;
}

/** The kernel's register definitions, joined into one file. */
function hugeHeader(folder) {
    const masks = filesIn(
        path.join(debianTree('linux-source-6.1'), 'linux-source-6.1/drivers/gpu/drm/amd/include'),
        /_sh_mask\.h$/
    );
    let text = '';
    while (text.length < HEADER_SIZE) {
        text += readFileSync(masks.shift(), 'latin1');
    }
    const file = path.join(folder, 'registers.h');
    writeFileSync(file, text.slice(0, text.lastIndexOf('\n', HEADER_SIZE) + 1), 'latin1');
    return file;
}

/** Whole processes on the same list of files, taking turns. Each writes the same format, with its default options. */
export function tagsSpeed() {
    const folder = mkdtempSync(path.join(os.tmpdir(), 'ecb-bench-'));
    const output = path.join(folder, 'out');
    const filesOf = (...trees) => CORPORA.filter(({ tree }) => trees.includes(tree)).flatMap(corpus => corpus.files());
    try {
        const inputs = [
            ['C', filesOf('linux-source-6.1')],
            ['One C header', [hugeHeader(folder)]],
            ['Java', filesOf('openjdk-17-source')],
            ['Python', filesOf('libpython3.11-stdlib', 'python3-django')],
            ['Go', filesOf('golang-1.19-src')]
        ];
        const rows = inputs.flatMap(([name, files]) =>
            ['etags', 'ctags'].map(format => {
                const [ours, theirs] = [[], []];
                for (let run = 0; run < RUNS; run++) {
                    ours.push(secondsOf(process.execPath, [ECB, 'tags', '--format', format, '-o', output, '-'], files));
                    rmSync(output);
                    const formatOption = format === 'etags' ? ['-e'] : [];
                    theirs.push(
                        secondsOf(findProgram(CTAGS), ['--options=NONE', ...formatOption, '-f', output, '-L', '-'], files)
                    );
                    rmSync(output);
                }
                const megabytes = files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6;
                const [ecb, peer] = [quantile(ours, 0.5), quantile(theirs, 0.5)];
                const times = [`${ecb.toFixed(2)} s`, `${peer.toFixed(2)} s`, (ecb / peer).toFixed(2)];
                return [name, count(files.length), `${megabytes.toFixed(0)} MB`, format, ...times];
            })
        );
        printTable(['Input', 'Files', 'Size', 'Format', '`ecb tags`', 'Universal Ctags', 'Ratio'], rows);
    } finally {
        rmSync(folder, { recursive: true });
    }
}
