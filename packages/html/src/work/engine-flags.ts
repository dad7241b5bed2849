import { setFlagsFromString } from 'node:v8';

/** From this much text on, optimizing a grammar pays. */
const MIN_PARSED_BYTES = 1_000_000;

/** For the whole process. All cores are busy, so what the compilers and the collector do on the side is not free. */
export function tuneForExport(sizes: ReadonlyMap<string, number>): void {
    // C is read nearly without its grammar.
    const parsedBytes = [...sizes].reduce((sum, [file, size]) => sum + (/\.[ch]$/.test(file) ? 0 : size), 0);
    const wasm =
        parsedBytes < MIN_PARSED_BYTES ? ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'] : ['--wasm-tiering-budget=20000000'];
    // A later Node lacks the second, and would say so.
    const compiler = ['--no-turbo-inlining', ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=400000'] : [])];
    const heap = [
        '--no-parallel-scavenge',
        '--min-semi-space-size=16',
        '--initial-old-space-size=128',
        '--heap-growing-percent=50'
    ];
    [...wasm, ...compiler, ...heap].forEach(setFlagsFromString);
}
