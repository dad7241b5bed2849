import * as Index from '@ecb/index';
import { counted } from '@ecb/index/lib/support/wording';
import { Gap, HitsPart } from '../model/answer';
import type { MapRequest, Treemap } from '../model/treemap';
import { sendHits } from '../support/send-hits';
import { mostChangedIn } from './most-changed';
import { mostUsedIn } from './most-used';
import { treemapOf } from './treemap/treemap';

/** How a question reports back while it runs. */
export interface TreeCall {
    signal: AbortSignal;
    send(parts: HitsPart[]): void;
    /** Adds a reason why the answer may lack something. */
    addGap(gap: Gap): void;
}

/**
 * The questions about the shape of a whole tree, for one request. `tree` is the absolute path of an indexed folder. To add a
 * question, add a member here and its name to `TREE_QUESTIONS`.
 */
export class TreeQuestions {
    constructor(
        protected readonly lookup: Index.Lookup,
        protected readonly call: TreeCall
    ) {}

    /** The types and functions that the tree's own source uses most. */
    async mostUsedIn(tree: string): Promise<Index.MostUsed> {
        const ranking = await mostUsedIn(this.lookup, tree, Index.filesOfTree(this.lookup, tree), this.call.signal);
        if (ranking.sample) {
            const { files, of } = ranking.sample;
            const message = `The uses were counted in a sample of ${files.toLocaleString('en')} of the ${counted(of, 'source file')}.`;
            this.call.addGap({ cause: 'limit', message });
        }
        return ranking;
    }

    /** The source files that the most commits have changed in the last year. */
    async mostChangedIn(tree: string): Promise<Index.MostChanged> {
        // Most questions need no version-control system, so those are loaded only here.
        const history = await (await import('./history.js')).historyOfTree(tree, this.call.signal, 'year');
        const ranking = mostChangedIn(tree, Index.filesOfTree(this.lookup, tree), history);
        if (history.gap && !ranking.absence) {
            this.call.addGap({ cause: 'limit', message: history.gap });
        }
        return ranking;
    }

    /** What the tree is made of: its README, its languages, and how much of it is tests, vendored code and so on. */
    survey(tree: string): Index.Survey {
        this.noteUnreadLanguages(tree);
        return Index.survey(this.lookup, tree);
    }

    /** The directories, files and definitions of all indexed trees by size, as far as they can be seen at one place of a treemap. */
    treemapOf(request: MapRequest): Promise<Treemap> {
        return treemapOf(this.lookup, request, this.call.signal);
    }

    /** The parts of the tree with their dependencies, or those of the part or folder whose path is `within`. */
    async partsOf(tree: string, within?: string): Promise<Index.Parts> {
        const parts = await Index.partsOf(this.lookup, tree, within, this.call.signal);
        this.noteUnreadLanguages(tree);
        if (parts.blindSpot) {
            this.call.addGap({ cause: 'left-out', message: parts.blindSpot });
        }
        return parts;
    }

    /** It streams the imports behind a dependency, or else the line of the manifest that declares it. `from` and `to` are paths of parts. */
    importsBetween(tree: string, from: string, to: string, within?: string): Promise<void> {
        return sendHits(Index.importsBetween(this.lookup, tree, { from, to, within }, this.call.signal), this.call);
    }

    /** Where to start reading the tree, the best first. */
    async entryPointsOf(tree: string): Promise<Index.EntryPoint[]> {
        const { entryPoints, leftOut } = await Index.entryPointsOf(this.lookup, tree, this.call.signal);
        if (leftOut > 0) {
            this.call.addGap({ cause: 'limit', message: `The list leaves out ${counted(leftOut, 'less likely entry point')}.` });
        }
        return entryPoints;
    }

    private noteUnreadLanguages(tree: string): void {
        const unread = Index.unreadLanguagesOf(this.lookup, tree).join(' or ');
        if (unread) {
            const message = `ECB does not read definitions or imports in ${unread}, so the dependencies, the entry points and the most used names leave that code out.`;
            this.call.addGap({ cause: 'left-out', message });
        }
    }
}
