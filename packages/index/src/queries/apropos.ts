import { SourceText } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { createContext, Script } from 'node:vm';
import { FileHits } from '../model/answers';
import { Definition, groupedByFile } from '../model/definition';
import { Catalog } from '../resolve/catalog';
import { Link } from '../store/entry';
import { hitAt } from './hits';

/** For one batch of about 150,000 names. */
const MAX_REGEXP_SECONDS = 3;

/** The definitions whose names match, file by file. A user's regexp can take years, so it is stopped. */
export async function* definitionsMatching(catalog: Catalog, regexp: RegExp): AsyncGenerator<Definition[]> {
    const script = new Script('names.filter(name => regexp.test(name))');
    const context = createContext({ regexp });
    const filter = (names: string[]): string[] => {
        try {
            return script.runInContext(Object.assign(context, { names }), { timeout: MAX_REGEXP_SECONDS * 1000 }) as string[];
        } catch (error) {
            const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
            throw isLate ? new Error(`the regexp /${regexp.source}/ ran past the limit of ${MAX_REGEXP_SECONDS} seconds`) : error;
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
