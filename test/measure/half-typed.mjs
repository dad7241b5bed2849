import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { count, percent, printTable } from './table.mjs';

const { chooseLanguage, decodeSource, definitionsOf, languageByName } = createRequire(import.meta.url)('../../packages/tags');

const CASES_PER_TREE = 150;
const MAX_FILE_LENGTH = 60_000;

/** A fixed sequence, so that runs compare. */
function randomIntegers() {
    let state = 1;
    return below => (state = (state * 48271) % 2147483647) % below;
}

function flatten(tags, above = '') {
    return tags.flatMap(tag => [
        { ...tag, path: `${above}/${tag.name}` },
        ...flatten(tag.children ?? [], `${above}/${tag.name}`)
    ]);
}

/** Cuts a function off at some word, as if it were being typed. Gives the text and the tags that should survive. */
function halfTyped(source, tags, random) {
    const isAlone = ({ range }) => source.line(range.start.line).search(/\S/) === range.start.character;
    const functions = tags.filter(tag => tag.kind === 'function' && tag.range.end.line > tag.range.start.line && isAlone(tag));
    if (functions.length < 3) {
        return undefined;
    }
    const { range } = functions[random(functions.length - 1)];
    const start = source.startOfLine(range.start.line) + range.start.character;
    const end = source.endOfLine(range.end.line);
    // Half of the cuts are in the first line.
    const typed = source.text.slice(start, random(2) ? end : source.endOfLine(range.start.line));
    const cuts = [...typed.matchAll(/\w+|[^\w\s]/g)].map(token => start + token.index + token[0].length);
    const cut = cuts[random(cuts.length)];
    const text = source.text.slice(0, cut) + source.text.slice(cut, end).replace(/[^\n]/g, '') + source.text.slice(end);
    const isOutside = ({ selectionRange: { start } }) => start.line < range.start.line || start.line > range.end.line;
    return { text, line: source.lineAt(cut), others: tags.filter(isOutside) };
}

/** With one function half typed, how often do all other tags keep their names, lines and nesting? */
export async function halfTypedSurvival(corpora, showDifferences) {
    const rows = [];
    for (const corpus of corpora.filter(({ id }, index) => corpora.findIndex(other => other.id === id) === index)) {
        const files = corpus.files();
        const random = randomIntegers();
        const totals = { cases: 0, intact: 0, tags: 0, kept: 0 };
        for (let tries = 0; totals.cases < CASES_PER_TREE && tries < CASES_PER_TREE * 10; tries++) {
            const file = files[random(files.length)];
            const text = decodeSource(readFileSync(file));
            const language = chooseLanguage(file, text) ?? languageByName(corpus.id);
            const whole = text.length <= MAX_FILE_LENGTH && (await definitionsOf(text, language));
            const damaged = whole && halfTyped(whole.source, flatten(whole.tags), random);
            if (!damaged) {
                continue;
            }
            const keyOf = tag => `${tag.path} ${tag.selectionRange.start.line}`;
            const found = new Set(flatten((await definitionsOf(damaged.text, language)).tags).map(keyOf));
            const lost = damaged.others.filter(tag => !found.has(keyOf(tag))).length;
            totals.cases++;
            totals.intact += lost === 0 ? 1 : 0;
            totals.tags += damaged.others.length;
            totals.kept += damaged.others.length - lost;
            if (lost > 0 && showDifferences) {
                const lines = damaged.text.split('\n');
                console.log(`half typed\t${file}:${damaged.line + 1}\t${lost} lost\t${lines[damaged.line]}`);
            }
        }
        if (totals.cases > 0) {
            rows.push([corpus.id, count(totals.cases), percent(totals.intact, totals.cases), percent(totals.kept, totals.tags)]);
        }
    }
    printTable(['Language', 'Half-typed functions', 'No other tag changes', 'Other tags unchanged'], rows);
}
