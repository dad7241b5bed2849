import {
    checkRegexp,
    DirectorySearch,
    ECB_GROUPS,
    EcbCommand,
    EcbCommandContribution,
    SearchOrigin,
    Synchronizer
} from '@ecb/core/lib/browser';
import { Query } from '@ecb/engine/lib/search/pattern';
import { MenuPath, URI } from '@theia/core';
import { ApplicationShell } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Step } from '../common/isearch-machine';
import { Sessions } from './bar/prompt';
import { SearchBar } from './bar/search-bar';
import { FileSearches } from './files/file-searches';
import { Scopes } from './files/scopes';
import { IsearchPrompt } from './isearch/isearch-prompt';
import { NAMES_ONLY } from './predicates';
import { ReplacePrompt } from './replace/replace-prompt';
import { RESULTS } from './results/result-sets';
import { FormRequest, RESULT_LIST, SearchForm, SELECTION } from './search-form';

const SEARCH_SUBMENU = [...ECB_GROUPS.reading, 'search'];

@injectable()
export class SearchCommands implements EcbCommandContribution, DirectorySearch {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(SearchBar) protected readonly bar!: SearchBar;
    @inject(Scopes) protected readonly scopes!: Scopes;
    @inject(FileSearches) protected readonly searches!: FileSearches;
    @inject(Sessions) protected readonly create!: Sessions;

    readonly submenus: [MenuPath, string][] = [[SEARCH_SUBMENU, 'Search and Replace']];

    commands(): EcbCommand[] {
        const [inEditor, inFiles] = ['1_editor', '2_files'].map(group => [...SEARCH_SUBMENU, group]);
        const isearch = (id: string, label: string, keys: string, direction: 1 | -1, query?: Partial<Query>): EcbCommand => ({
            id: `ecb.isearch.${id}`,
            label,
            keys,
            menu: inEditor,
            isEnabled: () => this.origin !== undefined,
            execute: () => this.isearch({ direction, query: { text: '', ...query }, runsOn: query?.predicate === NAMES_ONLY })
        });
        const search = (id: string, label: string, keys: string, purpose: 'list' | 'first'): EcbCommand => ({
            id: `ecb.search.${id}`,
            label,
            keys,
            menu: inFiles,
            execute: given => this.search(purpose, given)
        });
        return [
            isearch('forward', 'Incremental Search Forward', 'i s', 1),
            isearch('backward', 'Incremental Search Backward', 'i r', -1),
            isearch('regexpForward', 'Incremental Regexp Search Forward', 'i shift+s', 1, { isRegexp: true }),
            isearch('regexpBackward', 'Incremental Regexp Search Backward', 'i shift+r', -1, { isRegexp: true }),
            isearch('names', 'Incremental Search for Definitions', 'i d', 1, { predicate: NAMES_ONLY }),
            search('findAll', 'Find All in Files...', 'i f', 'list'),
            search('goToFirst', 'Go to First Match in Files...', 'i g', 'first'),
            { id: 'ecb.replace', label: 'Query-Replace...', keys: 'q', menu: inFiles, execute: () => this.replace() }
        ];
    }

    async searchIn(directory: URI, withSubfolders: boolean): Promise<void> {
        this.ask({ purpose: 'list', directory, scope: withSubfolders ? 'directory' : 'shallow' });
    }

    protected get origin(): SearchOrigin | undefined {
        const editor = this.synchronizer.source?.editor;
        return editor && { editor, position: editor.cursor };
    }

    /** Starts an incremental search. If one is running, this goes to its next match instead. */
    protected isearch(first: Omit<Step, 'kind'>): void {
        const { prompt } = this.bar;
        if (prompt instanceof IsearchPrompt) {
            prompt.repeat(first.direction);
        } else {
            this.create(IsearchPrompt).start(this.origin!.editor, first);
        }
    }

    /** Searches files. A caller may pass a text, or a query with the id of a scope. Otherwise the user is asked. */
    protected async search(purpose: 'list' | 'first', given: unknown): Promise<void> {
        const { scope: id = 'workspace', ...query } = (
            typeof given === 'string' ? { text: given } : { ...(given as object) }
        ) as Query & { scope?: string };
        if (typeof query.text !== 'string' || !query.text) {
            return this.ask({ purpose });
        }
        const scopes = this.scopes.all();
        const scope = scopes.find(each => each.id === id);
        if (!scope) {
            throw new Error(`There is no scope ${id}, only ${scopes.map(each => each.id).join(', ')}.`);
        }
        checkRegexp(query.isRegexp ? query.text : '');
        await this.searches.start({ query, scope, origin: this.origin }, purpose === 'first');
    }

    /**
     * Starts a query-replace. Its matches come from where the user is: a search, the results list, a selection of several lines,
     * or the editor.
     */
    protected async replace(): Promise<void> {
        const { prompt } = this.bar;
        if (prompt instanceof IsearchPrompt) {
            return prompt.replace();
        }
        if (prompt instanceof ReplacePrompt) {
            return prompt.resume();
        }
        const selection = this.origin?.editor.getControl().getSelection();
        const hasLines = selection?.startLineNumber !== selection?.endLineNumber;
        const isInResults = this.shell.currentWidget?.id === RESULTS;
        this.ask({ purpose: 'replace', scope: isInResults ? RESULT_LIST : hasLines ? SELECTION : undefined });
    }

    /** Opens the form. If the selection is within one line, it becomes the pattern. */
    protected ask(request: Omit<FormRequest, 'query' | 'origin'>): void {
        const { origin } = this;
        const selection = origin?.editor.getControl().getSelection();
        const selected = selection ? origin!.editor.document.textEditorModel.getValueInRange(selection) : '';
        this.create(SearchForm).start({ ...request, origin, query: { text: selected.includes('\n') ? '' : selected } });
    }
}
