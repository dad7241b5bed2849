import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ecbDefinitions, missingFrom, printDifferences } from './comparison.mjs';
import { typescriptDefinitions } from './oracles/typescript.mjs';
import { count, percent, printTable } from './table.mjs';

function definitionsBy(program, script) {
    return files => {
        const args = [fileURLToPath(new URL(`oracles/${script}`, import.meta.url))];
        const output = execFileSync(program, args, { input: files.join('\n'), encoding: 'utf8', maxBuffer: 2 ** 30 });
        const rows = output.trimEnd().split('\n');
        return rows.map(row => row.split('\t')).map(([file, line, name]) => ({ file, line: Number(line), name }));
    };
}

const ORACLES = {
    typescript: { name: '`tsc`', definitionsIn: typescriptDefinitions },
    java: { name: '`javac`', definitionsIn: definitionsBy('java', 'Definitions.java') },
    python: { name: '`ast`', definitionsIn: definitionsBy('python3', 'python.py') }
};

/** Recall and precision of all tags but includes, against the language's own parser. Each oracle says what it counts. */
export async function parserAgreement(corpora, showDifferences) {
    const rows = [];
    for (const corpus of corpora.filter(({ id }) => id in ORACLES)) {
        const oracle = ORACLES[corpus.id];
        const files = corpus.files();
        const ours = (await ecbDefinitions(files, corpus.id)).filter(({ kind }) => kind !== 'include');
        const theirs = oracle.definitionsIn(files);
        const [missed, extra] = [missingFrom(ours, theirs), missingFrom(theirs, ours)];
        if (showDifferences) {
            printDifferences('parser only', missed);
            printDifferences('ECB only', extra);
        }
        const [recall, precision] = [
            percent(theirs.length - missed.length, theirs.length),
            percent(ours.length - extra.length, ours.length)
        ];
        rows.push([corpus.id, corpus.tree, oracle.name, count(theirs.length), recall, precision]);
    }
    printTable(['Language', 'Tree', 'Parser', 'Definitions', 'Recall', 'Precision'], rows);
}
