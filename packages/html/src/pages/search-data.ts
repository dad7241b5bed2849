import { NameRecord } from '../work/records';
import { Site } from '../work/site';
import { lettersOf } from './name-indexes';
import { inParts } from './parts';

/** One script has this many names at most, so that the first matches show while the others load. */
const NAMES_PER_SCRIPT = 50_000;

/** Writes the list of files, and of which scripts have which names. `resources/site.js` reads it. */
export function writeSearchIndex({ map, writer }: Site, counts: Record<string, number>): void {
    const files = map.files.map(({ path, lines }, id) => [path, map.pageOf(id).url, lines]);
    const folders = map.directories.slice(1).map(({ path, page }) => [path, page.url]);
    const parts = lettersOf(counts).flatMap(letter =>
        Array.from({ length: Math.ceil(counts[letter] / NAMES_PER_SCRIPT) }, (_, number) => [letter, scriptOf(letter, number)])
    );
    const nameCount = Object.values(counts).reduce((sum, count) => sum + count, 0);
    writer.write(map.resource('search/index.js').name, asScript({ files, folders, parts, nameCount }));
}

/** Writes the names under one letter. Each script lists its own files, so a new file changes only the scripts in which it has names. */
export function writeSearchNames({ map, writer }: Site, letter: string, records: NameRecord[]): void {
    inParts(records, NAMES_PER_SCRIPT).forEach((part, number) => {
        const ids = new Map([...new Set(part.map(record => record[3]))].map((file, place) => [file, place]));
        const places = [...ids.keys()].map(id => [map.files[id].path, map.pageOf(id).url]);
        const names = part.map(([name, kind, , file, line, , , owner]) => [
            name,
            kind,
            ids.get(file),
            line + 1,
            ...(owner ? [owner] : [])
        ]);
        writer.write(map.resource(`search/${scriptOf(letter, number)}`).name, asScript({ places, names }));
    });
}

function scriptOf(letter: string, number: number): string {
    return `names-${letter}-${number + 1}.js`;
}

/**
 * Wraps data in a script, because a page from `file://` can load scripts but cannot fetch. The script is ASCII, which reads the
 * same whatever encoding a server claims.
 */
function asScript(data: object): string {
    const json = JSON.stringify(data).replace(
        /[^ -~]|[<>&]/g,
        character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    );
    return `ecbSearchData(${json});\n`;
}
