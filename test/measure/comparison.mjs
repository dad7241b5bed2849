import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { chooseLanguage, decodeSource, definitionsOf, languageByName } = createRequire(import.meta.url)('../../packages/tags');

/** Tools disagree on which line of a header a definition is on. */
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
        lines.get(key).push(definition.line);
    }
    const take = (definition, tolerance) => {
        const candidates = lines.get(keyOf(definition)) ?? [];
        const index = candidates.findIndex(line => Math.abs(line - definition.line) <= tolerance);
        return index >= 0 && candidates.splice(index, 1);
    };
    return wanted.filter(definition => !take(definition, 0)).filter(definition => !take(definition, LINE_TOLERANCE));
}

export function printDifferences(title, definitions) {
    let [shownFile, lines] = [];
    for (const { file, line, name } of definitions) {
        lines = file === shownFile ? lines : readFileSync(file, 'utf8').split(/\r\n?|\n/);
        shownFile = file;
        console.log(`${title}\t${file}:${line}\t${name}\t${lines[line - 1]?.trim().slice(0, 140)}`);
    }
}
