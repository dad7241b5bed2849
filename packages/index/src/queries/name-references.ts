import { definitionsOf, isDocument, literalAt, literalsOf, SourceError, SourceText, TagLanguage } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import * as path from 'node:path';
import { filesNamedByRipgrep, filesWithWord } from '../listing/source-walker';
import { FileHits } from '../model/answers';
import { isUri } from '../model/definition';
import { Catalog } from '../resolve/catalog';
import { conventionsOf } from '../resolve/families';
import { occurrencesOf } from '../resolve/text/occurrences';
import { hitAt, withEnclosingNames } from './hits';

export interface ReferenceQuery {
    name: string;
    /** The file that the question comes from. It is searched first, and only the files of its family are searched. */
    from?: { path: string; language: TagLanguage | undefined };
    /** The definition is visible in that file alone, so no other file is searched. */
    isPrivate?: boolean;
    /** The definition is no member. In a file with flat names, a name after `.` or `->` is then not a use of it. */
    isPlain?: boolean;
    /** A regexp for ripgrep, which may span lines. If it is given, only the files that match it are searched. */
    pattern?: string;
}

/**
 * The uses of a name, file by file as they are found. ripgrep names the files, and each hit is checked to be a whole name in
 * code.
 */
export async function* referencesTo(catalog: Catalog, query: ReferenceQuery, signal?: AbortSignal): AsyncGenerator<FileHits> {
    for await (const file of candidateFiles(catalog, query, signal)) {
        const found = await hitsIn(catalog, file, query).catch((error: unknown) => {
            if (!(error instanceof SourceError)) {
                throw error;
            }
        });
        if (found) {
            yield found;
        }
    }
}

/** The files that may contain the name, each of them once. */
export async function* candidateFiles(
    catalog: Catalog,
    { name, from, isPrivate, pattern }: ReferenceQuery,
    signal?: AbortSignal
): AsyncGenerator<string> {
    async function* all(): AsyncGenerator<string> {
        yield* from ? [from.path] : [];
        yield* isPrivate ? [] : catalog.sources.editorPaths.filter(file => !isUri(file));
        for (const tree of isPrivate ? [] : catalog.trees) {
            yield* pattern
                ? filesNamedByRipgrep(tree.source, ['--multiline', '--no-unicode', '--binary', `--regexp=${pattern}`], signal)
                : filesWithWord(tree.source, name, signal);
            yield* tree.filesThatEncodeOtherwise(/^[ -~]*$/.test(name));
        }
    }
    const seen = new Set<string>();
    for await (const file of all()) {
        if (signal?.aborted) {
            return;
        }
        if (seen.size < seen.add(file).size) {
            yield file;
        }
    }
}

export function isOfFamily({ from }: ReferenceQuery, file: string, language: TagLanguage | undefined): boolean {
    if (!from) {
        return language !== undefined && !isDocument(language);
    }
    const isSameKind = language !== undefined || path.extname(file) === path.extname(from.path);
    return isSameKind && conventionsOf(language).family === conventionsOf(from.language).family;
}

async function hitsIn(catalog: Catalog, file: string, query: ReferenceQuery): Promise<FileHits | undefined> {
    const { name, isPlain } = query;
    const read = catalog.sources.textOf(file);
    if (!read || !isOfFamily(query, file, read.language)) {
        return undefined;
    }
    const { language } = read;
    const text = normalizeLineEnds(read.text);
    const skipsMembers = isPlain && conventionsOf(language).flatFiles?.test(file);
    const isMember = (offset: number): boolean => /(?:->|[^.]\.)$/.test(text.slice(Math.max(0, offset - 2), offset));
    const offsets = occurrencesOf(text, name, language).filter(offset => !(skipsMembers && isMember(offset)));
    if (offsets.length === 0) {
        return undefined;
    }
    const source = new SourceText(text);
    const literals = language ? await literalsOf(source, language) : [];
    const hits = offsets
        .filter(offset => !literalAt(literals, offset))
        .map(offset => hitAt(source, offset, name.length, literals));
    const { tags = [] } = language && hits.length > 0 ? await definitionsOf(text, language) : {};
    return hits.length > 0 ? { path: file, language: language?.id, hits: withEnclosingNames(hits, tags) } : undefined;
}
