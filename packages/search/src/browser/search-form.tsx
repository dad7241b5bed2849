import { SearchOrigin, Synchronizer } from '@ecb/core/lib/browser';
import { Pattern, Query } from '@ecb/engine/lib/search/pattern';
import { counted } from '@ecb/index/lib/support/wording';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import * as monaco from '@theia/monaco-editor-core';
import { patternFault, replacementFault } from '../common/faults';
import { HistoryWalk } from '../common/history-walk';
import { Choice, Notice, Option } from './bar/controls';
import { Action, isField, Prompt, Sessions } from './bar/prompt';
import { PATTERN_LABEL, QueryControls } from './bar/query-controls';
import { SearchBar } from './bar/search-bar';
import { FileSearches, ScopeSearch } from './files/file-searches';
import { isEmpty, Scopes, THIS_FILE } from './files/scopes';
import { Predicates } from './predicates';
import { MatchSource, MatchSources } from './replace/match-sources';
import { ReplacePrompt } from './replace/replace-prompt';
import { REPLACEMENT_LABEL, ReplacementField } from './replace/replacement-field';
import { ResultSets } from './results/result-sets';
import { SearchHistory } from './search-history';

export const SELECTION = 'selection';
export const RESULT_LIST = 'results';

export interface FormRequest {
    /** What Enter does: list all matches, go to the first, or replace them. */
    purpose: 'list' | 'first' | 'replace';
    query: Query;
    /** The id of the scope to start with. */
    scope?: string;
    directory?: URI;
    origin: SearchOrigin | undefined;
    /** Whether the pattern is complete, so that only the replacement is still to be typed. */
    hasPattern?: boolean;
}

/** Asks what to look for and where, and what to replace it with. */
@injectable()
export class SearchForm implements Prompt {
    @inject(SearchBar) protected readonly bar!: SearchBar;
    @inject(Scopes) protected readonly scopes!: Scopes;
    @inject(Predicates) protected readonly predicates!: Predicates;
    @inject(SearchHistory) protected readonly history!: SearchHistory;
    @inject(FileSearches) protected readonly searches!: FileSearches;
    @inject(ResultSets) protected readonly sets!: ResultSets;
    @inject(MatchSources) protected readonly sources!: MatchSources;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(Sessions) protected readonly create!: Sessions;

    protected request!: FormRequest;
    protected query!: Query;
    protected scope!: string;
    protected replacement: ReplacementField | undefined;
    protected walk!: HistoryWalk<Pattern>;
    /** The reason why the form was not accepted when the user pressed Enter. */
    protected refusal: string | undefined;

    get name(): string {
        return this.replacement ? 'Query-replace' : 'Search files';
    }

    get actions(): Action[] {
        const { purpose } = this.request;
        const submit = (keys: string[], chosen: FormRequest['purpose']): Action => ({
            keys,
            label: { list: 'Find all', first: 'Go to the first match', replace: 'Go on' }[chosen],
            run: () => this.submit(chosen)
        });
        return [
            // Enter in the pattern's field leads to the replacement's field. Otherwise it would start to replace with nothing.
            {
                keys: ['Enter'],
                applies: target => purpose === 'replace' && target.ariaLabel === PATTERN_LABEL,
                run: () => this.bar.focus(REPLACEMENT_LABEL)
            },
            submit(['Enter'], purpose),
            ...(this.replacement?.actions ?? [submit(['Alt+Enter'], purpose === 'list' ? 'first' : 'list')]),
            { keys: ['Up', 'Alt+Up', 'Alt+P'], label: 'History', applies: isField, run: () => this.recall(1) },
            { keys: ['Down', 'Alt+Down', 'Alt+N'], applies: isField, run: () => this.recall(-1) },
            { keys: ['Alt+I'], label: 'Next scope', run: () => this.nextScope() },
            { keys: ['Escape', 'Ctrl+G'], label: 'Close', run: () => this.bar.hide(this) },
            ...(this.scope === RESULT_LIST ? [] : this.controls.actions)
        ];
    }

    start(request: FormRequest): void {
        const isReplacing = request.purpose === 'replace';
        this.request = request;
        this.query = request.query;
        this.walk = new HistoryWalk(this.history.patterns);
        this.replacement = isReplacing ? new ReplacementField('', true, this.history, () => this.change()) : undefined;
        const usable = this.options.filter(({ isDisabled }) => !isDisabled).map(({ id }) => id);
        this.scope = usable.find(id => id === request.scope) ?? usable[0] ?? 'workspace';
        this.searches.prepare();
        this.bar.show(this);
    }

    render(): React.ReactNode {
        const { replacement, refusal } = this;
        const hasList = this.scope === RESULT_LIST;
        const startsInReplacement = hasList || this.request.hasPattern === true;
        const fault = hasList ? undefined : patternFault(this.query);
        const ofReplacement = !fault && replacement ? replacementFault(replacement.text, this.pattern) : undefined;
        const notice = refusal ? { text: refusal } : (fault ?? ofReplacement);
        return (
            <>
                <div className={`ecb-search-form ${replacement ? '' : 'ecb-search-row'}`}>
                    <span className="ecb-search-title">{replacement ? 'Replace' : 'Search'}</span>
                    {hasList ? (
                        <span className="ecb-search-list">{this.listText}</span>
                    ) : (
                        this.controls.renderField(fault, !startsInReplacement)
                    )}
                    {replacement && <span className="ecb-search-title">with</span>}
                    {replacement?.render(ofReplacement, startsInReplacement, this.pattern)}
                    {!hasList && this.controls.renderPredicates()}
                    <Choice label="Scope" value={this.scope} options={this.options} onChange={id => this.setScope(id)} />
                </div>
                <div className="ecb-search-row ecb-search-remarks">
                    <Notice fault={notice ?? replacement?.help(this.pattern)} />
                </div>
            </>
        );
    }

    /** The pattern of the matches that are replaced. A list of references has none. */
    protected get pattern(): Pattern | undefined {
        return this.scope === RESULT_LIST ? this.sets.shown?.query : this.query;
    }

    protected get listText(): string {
        return `the ${counted(this.sets.shown?.arrangement.count ?? 0, 'result')} of ${this.sets.shown?.title}`;
    }

    protected get controls(): QueryControls {
        return new QueryControls(this.query, this.predicates.all, query => this.change(() => (this.query = query)));
    }

    protected get selections(): monaco.Selection[] {
        const all = this.synchronizer.source?.editor?.getControl().getSelections() ?? [];
        return all.filter(selection => !selection.isEmpty());
    }

    protected get options(): Option[] {
        const scopes = this.scopes.all(this.request.directory).map(scope => ({ ...scope, isDisabled: isEmpty(scope) }));
        return this.replacement
            ? [
                  ...scopes.filter(({ id }) => id === THIS_FILE),
                  { id: SELECTION, label: 'Selection', isDisabled: this.selections.length === 0 },
                  ...scopes.filter(({ id }) => id !== THIS_FILE),
                  { id: RESULT_LIST, label: 'Results list', isDisabled: !this.sets.shown?.arrangement.count }
              ]
            : scopes;
    }

    protected change(change?: () => unknown): void {
        const hadList = this.scope === RESULT_LIST;
        const wasInField = isField(document.activeElement!);
        change?.();
        this.refusal = undefined;
        this.bar.update(this);
        if (wasInField && hadList !== (this.scope === RESULT_LIST)) {
            this.bar.focus();
        }
    }

    protected setScope(id: string): void {
        this.change(() => (this.scope = id));
    }

    protected nextScope(): void {
        const ids = this.options.filter(({ isDisabled }) => !isDisabled).map(({ id }) => id);
        this.setScope(ids[(ids.indexOf(this.scope) + 1) % ids.length] ?? this.scope);
    }

    protected recall(direction: 1 | -1): void {
        const pattern = this.walk.step(direction, this.query) ?? this.query;
        this.change(() => (this.query = { ...pattern, predicate: this.query.predicate }));
    }

    protected async submit(purpose: FormRequest['purpose']): Promise<void> {
        const { query, pattern, replacement } = this;
        const option = this.options.find(({ id }) => id === this.scope);
        this.refusal =
            (pattern && (pattern.text ? patternFault(pattern)?.text : 'Type what to look for')) ??
            (replacement && replacementFault(replacement.text, pattern)?.text) ??
            (!option || option.isDisabled ? `${option?.label ?? 'That scope'}: there is nothing to search` : undefined);
        if (this.refusal) {
            return this.bar.update(this);
        }
        if (pattern === query) {
            this.history.addPattern(query);
        }
        if (replacement) {
            this.history.addReplacement(replacement.text);
            return this.create(ReplacePrompt).start(this.source(), replacement.text, replacement.keepsCase);
        }
        const started = this.searches.start(this.search, purpose === 'first');
        this.bar.hide(this);
        await started;
    }

    protected get search(): ScopeSearch {
        const { directory, origin } = this.request;
        return { query: this.query, scope: this.scopes.all(directory).find(({ id }) => id === this.scope)!, origin };
    }

    protected source(): MatchSource {
        const { scope, query, sources } = this;
        const editor = this.synchronizer.source?.editor;
        if (editor && (scope === THIS_FILE || scope === SELECTION)) {
            return sources.ofEditor(editor, query, this.request.origin, scope === SELECTION ? this.selections : undefined);
        }
        return scope === RESULT_LIST
            ? sources.ofResults(this.sets.shown!, false)
            : sources.ofResults(this.searches.list(this.search, true), true);
    }
}
