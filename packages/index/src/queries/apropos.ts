import { SourceText } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { TimeLimitError, withinSeconds } from '@ecb/workers';
import { FileHits } from '../model/answers';
import { Definition, groupedByFile } from '../model/definition';
import { Catalog } from '../resolve/catalog';
import { Link } from '../store/entry';
import { hitAt } from './hits';

/** For one batch of about 150,000 names. */
const MAX_REGEXP_SECONDS = 3;

/** The definitions whose names match, file by file. A user's regexp can take years, so it is stopped. */
export async function* definitionsMatching(catalog: Catalog, regexp: RegExp): AsyncGenerator<Definition[]> {
    const filter = (names: string[]): string[] => {
        try {
            return withinSeconds(MAX_REGEXP_SECONDS, () => names.filter(name => regexp.test(name)));
        } catch (error) {
            throw error instanceof TimeLimitError ? new Error(`the regexp /${regexp.source}/ ${error.message}`) : error;
        }
    };
    for await (const batch of catalog.entriesChosenBy(filter)) {
        for (const inFile of groupedByFile(batch)) {
            const definitions = await catalog.current(Link.Name, ({ name }) => name, inFile);
            yield definitions.sort((left, right) => left.line - right.line || left.character - right.character);
        }
        // Lets the caller stop between batches in which nothing matches.
        yield [];
    }
}

/** The lines of some definitions of one file. */
export function hitsOfDefinitions(catalog: Catalog, definitions: readonly Definition[]): FileHits | undefined {
    const read = definitions.length > 0 ? catalog.sources.textOf(definitions[0].path) : undefined;
    if (!read) {
        return undefined;
    }
    const source = new SourceText(normalizeLineEnds(read.text));
    const hits = definitions.map(({ line, character, name, scope }) => ({
        ...hitAt(source, Math.min(source.startOfLine(line) + character, source.endOfLine(line)), name.length),
        enclosing: scope
    }));
    return { path: definitions[0].path, language: read.language?.id, hits };
}
