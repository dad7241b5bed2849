import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/run.mjs';
import { findProgram, TIME } from '../../scripts/lib/system-programs.mjs';
import { debianTree } from './debian-trees.mjs';

export const ECB = path.join(ROOT, 'applications', 'cli', 'bin', 'ecb.js');

export function linuxTree() {
    return path.join(debianTree('linux-source-6.1'), 'linux-source-6.1');
}

/** Runs work with an empty folder, in which the indexes of this process and its children lie too. */
export async function withScratchCache(work) {
    const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'ecb-index-')));
    const before = process.env.XDG_CACHE_HOME;
    process.env.XDG_CACHE_HOME = path.join(folder, 'cache');
    try {
        return await work(folder);
    } finally {
        process.env.XDG_CACHE_HOME = before ?? '';
        rmSync(folder, { recursive: true, force: true });
    }
}

/** All items in an order that is random, and the same in every run. */
export function sampleOf(items) {
    let state = 1;
    const random = () => (state = (state * 48271) % 2147483647);
    return items
        .map(item => [random(), item])
        .sort(([left], [right]) => left - right)
        .map(([, item]) => item);
}

/** The time and the peak memory of a whole process. */
export function measured(folder, cwd, program, args, input) {
    const report = path.join(folder, 'peak');
    const start = performance.now();
    const { status, stderr } = spawnSync(findProgram(TIME), ['-q', '-f', '%M', '-o', report, program, ...args], {
        cwd,
        input,
        stdio: ['pipe', 'ignore', 'pipe']
    });
    if (status !== 0) {
        throw new Error(`${program} failed: ${stderr}`);
    }
    return { seconds: (performance.now() - start) / 1000, megabytes: (Number(readFileSync(report, 'utf8')) * 1024) / 1e6 };
}
