import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ROOT } from '../../scripts/lib/run.mjs';
import { filesIn } from './debian-trees.mjs';
import { count, printTable } from './table.mjs';

const { chooseLanguage, ParsedSource } = createRequire(import.meta.url)('../../packages/tags');

const STAGES = [2000, 4000, 8000, 12_000];

/** Opens, edits and closes the fixtures of all languages in turn. Each edit breaks the text at another place. */
export async function memoryGrowth() {
    const samples = filesIn(path.join(ROOT, 'packages/tags/src/languages'), /\/fixtures\/(?!.*\.outline$)/).map(file => {
        const text = readFileSync(file, 'utf8');
        return { text, language: chooseLanguage(file, text), lineCount: text.split('\n').length };
    });
    const sizes = [];
    for (let parses = 0, round = 0; sizes.length < STAGES.length; round++) {
        const { text, language, lineCount } = samples[round % samples.length];
        const position = { line: Math.floor(round / samples.length) % lineCount, character: 0 };
        const source = await ParsedSource.parse(text, language);
        source.outline();
        source.edit([{ range: { start: position, end: position }, text: `name${round}(` }]);
        source.outline();
        source.dispose();
        if (STAGES.includes((parses += 2))) {
            globalThis.gc?.();
            sizes.push(process.memoryUsage().rss / 1e6);
        }
    }
    const rows = STAGES.map((parses, index) => [
        count(parses),
        `${sizes[index].toFixed(0)} MB`,
        (sizes[index] / sizes[0]).toFixed(2)
    ]);
    printTable(['Parses', 'Resident memory', 'Ratio to the first'], rows);
}
