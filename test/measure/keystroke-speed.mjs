import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { debianTree } from './debian-trees.mjs';
import { count, printTable, quantile } from './table.mjs';

const require = createRequire(import.meta.url);
const { languageById, outlineOf, ParsedSource, SourceText } = require('../../packages/tags');
const { parserFor } = require('../../packages/tags/lib/reading/grammars');
const { TreeParser } = require('../../packages/tags/lib/reading/tree-parser');

export const VERIFIER = 'linux-source-6.1/kernel/bpf/verifier.c';
export const TYPED =
    'static int typed_here(struct state *state, const char *name)\n{\n\tif (!state) {\n\t\treturn report("none");\n\t}\n\treturn 0;\n}\n';

/** Types a function into the middle of a real file, so most keystrokes leave it half typed. */
export async function keystrokeSpeed() {
    const text = readFileSync(path.join(debianTree('linux-source-6.1'), VERIFIER), 'utf8');
    const at = text.indexOf('\n}\n\n', text.length / 2) + 4;
    const textAfter = length => text.slice(0, at) + TYPED.slice(0, length) + text.slice(at);
    const c = languageById('c');
    const source = await ParsedSource.parse(text, c);
    source.outline();
    const ours = [...TYPED].map((character, index) => {
        const position = new SourceText(textAfter(index)).positionAt(at + index);
        const start = performance.now();
        source.edit([{ range: { start: position, end: position }, text: character }]);
        source.outline();
        return performance.now() - start;
    });
    assert.deepStrictEqual(source.outline(), await outlineOf(textAfter(TYPED.length), c));

    const parser = new TreeParser(await parserFor(c.grammar));
    let parse = parser.parse(text);
    const theirs = [...TYPED].map((_, index) => {
        const [before, edited] = [parse, textAfter(index + 1)];
        const start = performance.now();
        parse = parser.parse(edited, before);
        before.tree.delete();
        return performance.now() - start;
    });
    const cells = times => [0.5, 0.95, 1].map(share => `${quantile(times, share).toFixed(1)} ms`);
    printTable(
        [
            `${TYPED.length} keystrokes in ${count(new SourceText(text).lineCount)} lines of C`,
            'Median',
            '95th percentile',
            'Slowest'
        ],
        [
            ['ECB: all tags, with docs and regions', ...cells(ours)],
            ['tree-sitter: an incremental parse alone', ...cells(theirs)],
            ['Ratio', ...[0.5, 0.95, 1].map(share => (quantile(ours, share) / quantile(theirs, share)).toFixed(2))]
        ]
    );
}
