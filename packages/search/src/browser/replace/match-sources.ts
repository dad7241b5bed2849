import { fileErrorCause, SearchOrigin } from '@ecb/core/lib/browser';
import { MAX_RESULTS } from '@ecb/engine/lib/model/search';
import { countOf, firstFrom, matchAt } from '@ecb/engine/lib/search/matches';
import { Pattern, Query } from '@ecb/engine/lib/search/pattern';
import { Disposable, Event, Reference, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileAccess } from '@theia/filesystem/lib/common/filesystem';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { confirmedMatches } from '../../common/replace/confirmed-matches';
import { SearchedText, textOf } from '../editor/searched-text';
import { TextSearch } from '../editor/text-search';
import { Predicates } from '../predicates';
import { isShown } from '../../common/results/arrangement';
import { ResultFile } from '../../common/results/result';
import { ResultSet } from '../../common/results/result-set';
import { ResultSets } from '../results/result-sets';
import { ReplacedFile, TrackedMatch } from './replaced-file';

export const CHANGED = 'changed since the search';
const READ_ONLY = 'the file is read-only';

export type Skip = (uri: URI, cause: string, count: number) => void;

/** Gives a query-replace its matches, file by file. */
export interface MatchSource extends Disposable {
    pattern: Pattern | undefined;
    /** Whether the matches may lie in files that have no editor. */
    hasClosedFiles?: boolean;
    /**
     * Returns the matches of the next file that has any, in the order of asking. `skip` is called for those that cannot be
     * replaced.
     */
    next(skip: Skip): Promise<TrackedMatch[] | undefined>;
    didShow?(match: TrackedMatch): void;
    /** A sentence that says why the source may have missed matches. */
    remark?(): string | undefined;
}

@injectable()
export class MatchSources {
    @inject(TextSearch) protected readonly textSearch!: TextSearch;
    @inject(Predicates) protected readonly predicates!: Predicates;
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(FileService) protected readonly files!: FileService;

    /** The matches in an editor. Without selections, they run from the cursor to the end, and then on from the top. */
    ofEditor(editor: MonacoEditor, query: Query, origin: SearchOrigin | undefined, selections?: monaco.Selection[]): MatchSource {
        const text = textOf(editor);
        const parts = selections?.map(selection => text.spanOf(selection)).sort((left, right) => left.start - right.start);
        const cursor = parts ? 0 : text.offsetAt(editor.getControl().getSelection()!.getStartPosition());
        let isRead = false;
        const read = async (skip: Skip): Promise<TrackedMatch[] | undefined> => {
            isRead = true;
            const { matches, groups } = await this.textSearch.find(text, query, { origin, parts, withGroups: true });
            if (countOf(matches) > MAX_RESULTS) {
                throw new Error(`There are more matches than the limit of ${MAX_RESULTS.toLocaleString('en')}.`);
            }
            const cause = (await this.isReadOnly(text.document)) ? READ_ONLY : text.isCurrent ? undefined : CHANGED;
            if (cause || groups.length === 0) {
                return void skip(text.uri, cause ?? '', groups.length);
            }
            const found = groups.map((each, index) => ({ ...matchAt(matches, index)!, groups: each }));
            const all = new ReplacedFile(text, found).matches;
            const first = firstFrom(matches, cursor);
            return [...all.slice(first), ...all.slice(0, first)];
        };
        return { pattern: query, next: async skip => (isRead ? undefined : read(skip)), dispose: () => undefined };
    }

    /**
     * The matches of a search, which may still be running, without those that the list's filters hide. If `isOwn` is set, the search is cancelled when the query-replace
     * ends.
     */
    ofResults(set: ResultSet, isOwn: boolean): MatchSource {
        const visited = new Set<ResultFile>();
        const { view } = set;
        const shownOf = (file: ResultFile): ResultFile => ({
            ...file,
            results: file.results.filter(result => isShown(result, view))
        });
        let isDisposed = false;
        const next = async (skip: Skip): Promise<TrackedMatch[] | undefined> => {
            while (!isDisposed && (set.isRunning || visited.size < set.files.length)) {
                const file = set.files.find(each => !visited.has(each));
                const matches = await (file ? this.read(shownOf(file), set.query, skip) : Event.toPromise(this.sets.onDidChange));
                if (file) {
                    visited.add(file);
                }
                if (matches) {
                    return matches;
                }
            }
            return undefined;
        };
        return {
            pattern: set.query,
            hasClosedFiles: true,
            next,
            didShow: ({ result }) => this.sets.mark(set, result!),
            remark: () => set.remark,
            dispose: () => {
                isDisposed = true;
                return isOwn ? this.sets.cancel(set) : undefined;
            }
        };
    }

    /** Loads a file, and gives those of the results that its present text confirms. The caller must dispose of their `file`. */
    async read({ uri, results }: ResultFile, query: Query | undefined, skip: Skip): Promise<TrackedMatch[] | undefined> {
        if (results.length === 0) {
            return undefined;
        }
        let reference: Reference<MonacoEditorModel> | undefined;
        let file: ReplacedFile | undefined;
        try {
            const document = (reference = await this.models.createModelReference(uri)).object;
            if (await this.isReadOnly(document)) {
                return void skip(uri, READ_ONLY, results.length);
            }
            const text = new SearchedText(document);
            // A predicate with a test of its own is dropped, since the cursor and the folds have changed. One of syntax is
            // checked again.
            const predicate = this.predicates.get(query?.predicate)?.testFor ? undefined : query?.predicate;
            const found = query && (await this.textSearch.find(text, { ...query, predicate }, { withGroups: true }));
            const matches = text.isCurrent ? confirmedMatches(results, text.source, found) : [];
            skip(uri, document.valid ? CHANGED : 'the file cannot be read', results.length - matches.length);
            file = matches.length > 0 ? new ReplacedFile(text, matches, reference) : undefined;
            return file?.matches;
        } catch (error) {
            return void skip(uri, fileErrorCause(error), results.length);
        } finally {
            if (!file) {
                reference?.dispose();
            }
        }
    }

    /** Also asks the file system, because the editor looks only at a file's mode and not at its owner. */
    protected async isReadOnly(document: MonacoEditorModel): Promise<boolean> {
        const uri = new URI(document.uri);
        const isOnDisk = uri.scheme === 'file' && document.valid;
        return Boolean(document.readOnly) || (isOnDisk && !(await this.files.access(uri, FileAccess.Constants.W_OK)));
    }
}
