import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { chooseLanguage, decodeSource, definitionsOf, languageByName } = createRequire(import.meta.url)('../../packages/tags');

/** Tools disagree on which line a definition is on: that of its name, an annotation or its brace. */
const LINE_TOLERANCE = 2;

/** ECB's tags of each file as a flat list, with one-based lines. A file that it refuses has none. */
export async function ecbDefinitions(files, fallbackId) {
    const definitions = [];
    for (const file of files) {
        try {
            const text = decodeSource(readFileSync(file));
            const { tags } = await definitionsOf(text, chooseLanguage(file, text) ?? languageByName(fallbackId));
            const add = tag => {
                definitions.push({ ...tag, file, line: tag.selectionRange.start.line + 1 });
                tag.children?.forEach(add);
            };
            tags.forEach(add);
        } catch (error) {
            process.stderr.write(`${file}: ${error.message}\n`);
        }
    }
    return definitions;
}

/** The wanted definitions that are not among the found ones. Each found one answers for one at most. */
export function missingFrom(found, wanted, comparableName = name => name) {
    const keyOf = ({ file, name }) => `${file}\0${comparableName(name)}`;
    const lines = new Map();
    for (const definition of found) {
        const key = keyOf(definition);
        lines.set(key, lines.get(key) ?? []);
        lines.get(key).push(definition);
    }
    const take = (definition, matches) => {
        const candidates = lines.get(keyOf(definition)) ?? [];
        const index = candidates.findIndex(candidate => matches(candidate, definition));
        return index >= 0 && candidates.splice(index, 1);
    };
    return wanted.filter(definition => !take(definition, isOnSameLine)).filter(definition => !take(definition, isSamePlace));
}

function isOnSameLine(left, right) {
    return left.line === right.line;
}

function isSamePlace(left, right) {
    const holds = ({ kind, range }, { line }) => kind === 'function' && range.start.line < line && line <= range.end.line + 1;
    return Math.abs(left.line - right.line) <= LINE_TOLERANCE || holds(left, right) || holds(right, left);
}

let lastRead = {};

export function sourceLineOf({ file, line }) {
    lastRead = file === lastRead.file ? lastRead : { file, lines: readFileSync(file, 'utf8').split(/\r\n?|\n/) };
    return lastRead.lines[line - 1] ?? '';
}

export function printDifferences(title, definitions) {
    for (const definition of definitions) {
        const { file, line, name } = definition;
        console.log(`${title}\t${file}:${line}\t${name}\t${sourceLineOf(definition).trim().slice(0, 140)}`);
    }
}
