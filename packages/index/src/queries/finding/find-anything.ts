import { Definition } from '../../model/definition';
import { Finding, Findings, FindOptions } from '../../model/finding';
import { Lookup } from '../../resolve/lookup';
import { parseQuery } from './matching/query';
import { ranked, Standpoint } from './matching/ranking';
import { DefinitionSearch } from './searching/definition-search';
import { FileLists } from './searching/file-lists';
import { FileSearch } from './searching/file-search';
import { ShownPaths } from './searching/shown-paths';

const DEFAULT_LIMIT = 100;
/** A search that ends sooner sends no interim results, which would only make the list flicker. */
const INTERIM_MS = 60;

export interface FindCall {
    signal?: AbortSignal;
    /** Gets the best results so far, while a search takes long. Each list replaces the one before. */
    onInterim?: (findings: Findings) => void;
}

/**
 * The files and definitions that match what a user has typed, with the best first. An empty text finds nothing, but reads all that
 * later searches need.
 */
export async function findAnything(
    lookup: Lookup,
    text: string,
    { limit = DEFAULT_LIMIT, ...given }: FindOptions = {},
    { signal, onInterim }: FindCall = {}
): Promise<Findings> {
    if (typeof text !== 'string' || !Number.isInteger(limit) || limit < 1) {
        throw new TypeError('A search needs a text, and the greatest number of results must be at least 1.');
    }
    const { catalog } = lookup;
    const options = { ...given, limit };
    const { listing } = options;
    const query = parseQuery(text);
    const standpoint = new Standpoint(options);
    const paths = new ShownPaths([...new Set([...catalog.trees.map(({ source }) => source), ...(listing?.folders ?? [])])]);
    const lists = listing ? paths.folders.map(folder => FileLists.of(catalog, folder, listing)) : [];
    const files = listing && query.files && new FileSearch({ ...query, files: query.files }, options, standpoint, paths);
    const definitions = query.definitions && new DefinitionSearch(catalog, query.definitions, options, standpoint, paths);
    const remarks = query.refusal ? [query.refusal] : [];

    const results = (): Findings => {
        const all = distinct([...(files?.best.all ?? []), ...(definitions?.findings ?? [])]);
        const findings = ranked(all, ({ definition, path }) => definition?.name ?? path).map(([finding]) => finding);
        const isCut = Boolean(files?.best.isCut || definitions?.best.isCut) || findings.length > limit;
        return { findings: findings.slice(0, limit), isCut, isAboutFiles: !definitions, remarks };
    };
    let sentVersion = 0;
    const sendInterim = (): void => {
        const version = (files?.best.version ?? 0) + (definitions?.best.version ?? 0);
        if (onInterim && !signal?.aborted && version > sentVersion) {
            sentVersion = version;
            onInterim(results());
        }
    };

    if (!query.files && !query.definitions && !query.refusal) {
        await Promise.all([...lists.map(list => list.fresh()), DefinitionSearch.prepare(catalog, paths, signal)]);
        return results();
    }
    const searchFiles = async (search: FileSearch): Promise<void> => {
        search.addKnownFiles();
        const fresh = await Promise.all(lists.map(list => list.soon()));
        signal?.throwIfAborted();
        fresh.forEach((list, index) => search.scan(lists[index].folder, list));
        remarks.push(...fresh.flatMap(list => list.remarks), ...search.remarks);
    };
    const timer = setInterval(sendInterim, INTERIM_MS);
    try {
        await Promise.all([files && searchFiles(files), definitions?.run(signal, sendInterim)]);
        signal?.throwIfAborted();
        await definitions?.addFieldsOfOwner(lookup);
    } finally {
        clearInterval(timer);
    }
    return results();
}

/** The best definitions for a text, as `findAnything` matches and ranks them. */
export async function symbolsLike(
    lookup: Lookup,
    text: string,
    from: string,
    limit: number,
    call?: FindCall
): Promise<Definition[]> {
    if (!Number.isInteger(limit)) {
        throw new TypeError('The last argument must be the greatest number of results.');
    }
    const found = limit > 0 ? await findAnything(lookup, text, { from, limit }, call) : undefined;
    return found?.findings.flatMap(({ definition }) => definition ?? []) ?? [];
}

/** A tags file may repeat what the index of a tree has. */
function distinct(findings: Finding[]): Finding[] {
    const seen = new Set<string>();
    return findings.filter(
        ({ path, definition }) => seen.size < seen.add(`${path}:${definition?.line}:${definition?.name}`).size
    );
}
