import { setFlagsFromString } from 'node:v8';

/** From this much text on, optimizing a grammar pays. */
const MIN_PARSED_BYTES = 1_000_000;

/**
 * Sets V8's flags for the whole process. All cores are busy during an export, so the background work of the compilers and the
 * garbage collector is not free.
 */
export function tuneForExport(sizes: ReadonlyMap<string, number>): void {
    // C files do not count, because they are read almost without their grammar.
    const parsedBytes = [...sizes].reduce((sum, [file, size]) => sum + (/\.[ch]$/.test(file) ? 0 : size), 0);
    const wasm =
        parsedBytes < MIN_PARSED_BYTES ? ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'] : ['--wasm-tiering-budget=20000000'];
    // Later versions of Node lack the second flag, and would print a warning.
    const compiler = ['--no-turbo-inlining', ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=400000'] : [])];
    const heap = [
        '--no-parallel-scavenge',
        '--min-semi-space-size=16',
        '--initial-old-space-size=128',
        '--heap-growing-percent=50'
    ];
    [...wasm, ...compiler, ...heap].forEach(setFlagsFromString);
}
