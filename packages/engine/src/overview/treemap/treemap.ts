import { filesOfTree, Lookup, nameOfLanguage, Role, SurveyedFile } from '@ecb/index';
import { withSlashes } from '@ecb/platform/lib/paths';
import { remembered } from '@ecb/tags/lib/model/maps';
import { basename, join } from 'node:path';
import { MapRequest, Treemap } from '../../model/treemap';
import type { TreeHistory } from '../history';
import { SizeEntry, sizeTreeOf } from './size-tree';
import { VisibleMap } from './visible-map';

interface IndexedTree {
    /** The tree's path as the system writes it, and as the map does. */
    source: string;
    path: string;
    files: readonly SurveyedFile[];
}

/** What follows from one state of the indexes. It is kept, so that zooming costs no more than the part that is shown. */
interface Sizes extends Pick<Treemap, 'languages' | 'roles'> {
    trees: IndexedTree[];
    /** The top of the map, by whether only source is shown. */
    tops: Map<boolean, SizeEntry | undefined>;
}

let kept: Sizes | undefined;
/** Going through the commits of a large repository takes too long to be done at each zoom. */
const histories = new Map<string, TreeHistory>();

/** The part of the map of all indexed trees that can be seen at a place. */
export async function treemapOf(lookup: Lookup, request: MapRequest, signal: AbortSignal): Promise<Treemap> {
    const { trees, tops, languages, roles } = sizesOf(lookup);
    const { isSourceOnly = false } = request;
    const top = remembered(tops, isSourceOnly, () =>
        sizeTreeOf(
            trees.map(({ path, files }) => ({ path, files: files.filter(({ role }) => !isSourceOnly || role === 'source') }))
        )
    );
    const historyNotes = request.history ? await readHistories(trees, request.history, signal) : [];
    if (!top) {
        return { trail: [], isFound: request.place.path === '', languages, roles, historyNotes, isRough: false };
    }
    const sources = new Map(trees.map(({ path, source }) => [path, source]));
    const map = new VisibleMap(request, {
        tagsOf: async ({ tree, file }) => {
            signal.throwIfAborted();
            return (await lookup.unitOf(join(sources.get(tree!)!, file!.path)))?.tags ?? [];
        },
        historyOf: request.history && (({ tree, file }) => histories.get(tree!)?.files.get(file!.path))
    });
    return { ...(await map.below(top)), languages, roles, historyNotes };
}

function sizesOf(lookup: Lookup): Sizes {
    const trees = lookup.catalog.trees.map(({ source }) => ({
        source,
        path: withSlashes(source, process.platform),
        files: filesOfTree(lookup, source)
    }));
    if (kept?.trees.length === trees.length && kept.trees.every(({ files }, index) => files === trees[index].files)) {
        return kept;
    }
    const [sizes, roles] = [new Map<string, number>(), new Set<Role>()];
    for (const { language, lines, role } of trees.flatMap(({ files }) => files)) {
        // The overview ranks the languages without this code too, and a language has its colour from its rank in both.
        const counts = role !== 'vendored' && role !== 'generated';
        sizes.set(language, (sizes.get(language) ?? 0) + (counts ? lines : 0));
        roles.add(role);
    }
    roles.delete('source');
    const languages = [...sizes].sort((left, right) => right[1] - left[1]).map(([id]) => ({ id, name: nameOfLanguage(id) }));
    return (kept = { trees, tops: new Map(), languages, roles: [...roles].sort() });
}

/** Returns the sentences that say why a history is missing or incomplete. */
async function readHistories(trees: IndexedTree[], age: 'known' | 'fresh', signal: AbortSignal): Promise<string[]> {
    const { historyOfTree } = await import('../history.js');
    const notes: string[] = [];
    for (const { source, path } of trees) {
        const history = (age === 'known' && histories.get(path)) || (await historyOfTree(source, signal));
        histories.set(path, history);
        const note = history.absence ?? history.gap;
        notes.push(...(note ? [trees.length > 1 ? `${basename(source)}: ${note}` : note] : []));
    }
    return notes;
}
