import { FileResults, locationOf, pathOf, SearchOrigin, Serial, SourceRoots, uriOf } from '@ecb/core/lib/browser';
import { Hit } from '@ecb/index/lib/model/answers';
import { listed } from '@ecb/index/lib/support/wording';
import { CancellationToken, CancellationTokenSource, CorePreferences, DisposableCollection, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { patternName, Query } from '../../common/pattern';
import { SearchRequest, SearchServer, UnsavedText } from '../../common/search-protocol';
import { Predicates } from '../predicates';
import { ResultSet } from '../results/result-set';
import { ResultSets } from '../results/result-sets';
import { Scope, SearchedFiles } from './scopes';
import { SearchEvents } from './search-events';

export interface ScopeSearch<Files = Scope> {
    query: Query;
    scope: Files;
    origin: SearchOrigin | undefined;
    isSteppedThrough?: boolean;
    order?: SearchRequest['order'];
}

/** Searches the files of a scope in the backend, which sees the editors' texts as they are now. */
@injectable()
export class FileSearches {
    @inject(SearchServer) protected readonly server!: SearchServer;
    @inject(SearchEvents) protected readonly events!: SearchEvents;
    @inject(Predicates) protected readonly predicates!: Predicates;
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(CorePreferences) protected readonly preferences!: CorePreferences;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;

    protected count = 0;

    prepare(): void {
        void this.server.prepare();
    }

    /** Lists all matches, or goes to the first as soon as there is one. */
    async start(search: ScopeSearch, goesToFirst: boolean): Promise<void> {
        this.list(search, goesToFirst);
        await (goesToFirst && this.sets.step(1, true));
    }

    /** Fills a new result set, which is shown. It gets the focus, unless the user is to step through it in the editor. */
    list(search: ScopeSearch, isSteppedThrough: boolean): ResultSet {
        const { query, scope } = search;
        const restriction = this.predicates.get(query.predicate)?.label.toLowerCase();
        const title = `${patternName(query)} in ${scope.name}${restriction ? `, ${restriction}` : ''}`;
        return this.sets.start(
            { title, run: (add, token) => this.run({ ...search, isSteppedThrough }, add, token) },
            !isSteppedThrough,
            query
        );
    }

    async firstFile(search: ScopeSearch<SearchedFiles>, token: CancellationToken): Promise<URI | undefined> {
        const source = new CancellationTokenSource();
        const listener = token.onCancellationRequested(() => source.cancel());
        let found: URI | undefined;
        const take = ([first]: FileResults[]): void => {
            found = first?.uri;
            if (found) {
                source.cancel();
            }
        };
        await this.run(search, take, token.isCancellationRequested ? token : source.token).finally(() => listener.dispose());
        return found;
    }

    /** Calls `add` once for each file with matches. What it gives says which files were left out. */
    protected async run(
        search: ScopeSearch<SearchedFiles>,
        add: (files: FileResults[]) => void,
        token: CancellationToken
    ): Promise<string | undefined> {
        const id = this.count++;
        const { request, elsewhere } = this.requestOf(search);
        const batches = new Serial();
        let failure: Error | undefined;
        let hits: Hit[] = [];
        const pass = async (files: FileResults[]): Promise<void> => {
            const accepted = await Promise.all(files.map(file => this.accepted(file, search)));
            if (!token.isCancellationRequested) {
                add(accepted.filter(file => file.hits.length > 0));
            }
        };
        const listeners = new DisposableCollection(
            token.onCancellationRequested(() => void this.server.cancel(id)),
            this.events.hits.event(({ searchId, parts }) => {
                const files: FileResults[] = [];
                for (const part of searchId === id ? parts : []) {
                    hits = hits.concat(part.hits);
                    if (!part.continues) {
                        files.push({ uri: uriOf(part.path), language: part.language, hits: hits.splice(0) });
                    }
                }
                batches.run(() => pass(files)).catch((error: Error) => ((failure = error), this.server.cancel(id)));
            })
        );
        try {
            const problems = token.isCancellationRequested ? [] : await this.server.search(id, request);
            await batches.run(() => undefined);
            if (failure) {
                throw failure;
            }
            return this.remarkOn([...elsewhere.map(uri => `${locationOf(uri)}: it is not on this machine`), ...problems]);
        } finally {
            listeners.dispose();
        }
    }

    protected requestOf({ query, scope, origin, isSteppedThrough, order }: ScopeSearch<SearchedFiles>): {
        request: SearchRequest;
        elsewhere: URI[];
    } {
        const { syntax, isLocal } = this.predicates.get(query.predicate) ?? {};
        if (isLocal && !origin) {
            throw new Error('no file is open to begin in');
        }
        const searched: SearchedFiles = isLocal && origin ? { files: [origin.editor.uri] } : scope;
        const { folders = [], files = [], tagsFiles = [], isShallow } = searched;
        const encoding = this.preferences['files.encoding'];
        const unsaved = this.unsavedTexts(files);
        const isReadable = (uri: URI): boolean => uri.scheme === 'file' || unsaved.some(({ path }) => path === pathOf(uri));
        const paths = (uris: URI[]): string[] => uris.filter(isReadable).map(pathOf);
        const request = {
            pattern: query,
            syntax,
            sourcePaths: paths(this.roots.all.map(({ uri }) => uri)),
            folders: paths(folders),
            isShallow,
            files: paths(files),
            tagsFiles: paths(tagsFiles),
            unsaved,
            encoding: encoding.startsWith('utf8') ? undefined : encoding,
            isSteppedThrough,
            order
        };
        return { request, elsewhere: [...folders, ...files].filter(uri => !isReadable(uri)) };
    }

    /** Also those that are asked for by name, and those whose encoding the user may have chosen. */
    protected unsavedTexts(named: URI[]): UnsavedText[] {
        const keys = new Set(named.map(String));
        return this.workspace.textDocuments
            .filter(
                document =>
                    keys.has(document.uri) ||
                    (document.uri.startsWith('file:') && (document.dirty || document.getEncoding() !== 'utf8'))
            )
            .map(document => ({
                path: pathOf(new URI(document.uri)),
                text: document.getText(),
                languageId: document.languageId
            }));
    }

    protected async accepted(file: FileResults, { query, origin }: ScopeSearch<SearchedFiles>): Promise<FileResults> {
        const predicate = this.predicates.get(query.predicate);
        if (!predicate?.testFor) {
            return file;
        }
        const { uri, hits } = file;
        const editor = [origin?.editor, ...this.editors.all.map(widget => MonacoEditor.get(widget))].find(each =>
            each?.uri.isEqual(uri)
        );
        return { ...file, hits: hits.filter(await predicate.testFor({ uri, editor, origin })) };
    }

    protected remarkOn(problems: string[]): string | undefined {
        const roots = this.roots.all.map(({ uri }) => `${pathOf(uri)}/`);
        const short = (line: string): string => line.slice(roots.find(root => line.startsWith(root))?.length);
        return problems.length > 0 ? `Not searched: ${listed(problems.map(short))}.` : undefined;
    }
}
