import {
    bindTreeTab,
    DirectorySearch,
    EcbCommandContribution,
    MatchContextProvider,
    MatchPredicate,
    provide,
    ResultLists,
    ShownResults,
    StoredValueMerge
} from '@ecb/core/lib/browser';
import { FrontendApplicationContribution, KeybindingContribution } from '@theia/core/lib/browser';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { ContainerModule, interfaces } from '@theia/core/shared/inversify';
import { Sessions } from './bar/prompt';
import { SearchBar } from './bar/search-bar';
import { TextSearch } from './editor/text-search';
import { FileSearches } from './files/file-searches';
import { Scopes } from './files/scopes';
import { FollowingFiles } from './isearch/following-files';
import { Isearch } from './isearch/isearch';
import { IsearchPrompt } from './isearch/isearch-prompt';
import { IsearchView } from './isearch/isearch-view';
import { PassedTabs } from './isearch/passed-tabs';
import { EnclosingTagContext, LINK_CONTEXT } from './isearch/match-contexts';
import { CurrentTagPredicate, Predicates, SYNTAX_PREDICATES, VisiblePredicate } from './predicates';
import { Renames } from './rename/renames';
import { MatchSources } from './replace/match-sources';
import { QueryReplace } from './replace/query-replace';
import { ReplacePrompt } from './replace/replace-prompt';
import { RESULTS, ResultSets } from './results/result-sets';
import { ResultsCommands } from './results/results-commands';
import { ResultsSource } from './results/results-source';
import { UsesCommands } from './results/uses-commands';
import { SearchCommands } from './search-commands';
import { SearchForm } from './search-form';
import { SearchHistory } from './search-history';
import '../../src/browser/style/matches.css';
import '../../src/browser/style/results.css';
import '../../src/browser/style/search-bar.css';

const SESSIONS: interfaces.Newable<unknown>[] = [
    FollowingFiles,
    PassedTabs,
    Isearch,
    IsearchView,
    IsearchPrompt,
    SearchForm,
    QueryReplace,
    ReplacePrompt
];

export default new ContainerModule(bind => {
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.search.history', depth: 3, itemKey: 'text' });
    SESSIONS.forEach(type => bind(type).toSelf());
    bind<Sessions>(Sessions).toDynamicValue(
        ({ container }) =>
            type =>
                container.get(type)
    );
    provide(bind, [SearchBar, Predicates, TextSearch, Scopes, FileSearches, MatchSources]);
    provide(bind, [SearchHistory], FrontendApplicationContribution);
    provide(bind, [SearchCommands], EcbCommandContribution, DirectorySearch);

    SYNTAX_PREDICATES.forEach(predicate => bind(MatchPredicate).toConstantValue(predicate));
    provide(bind, [CurrentTagPredicate, VisiblePredicate], MatchPredicate);
    provide(bind, [EnclosingTagContext], MatchContextProvider);
    bind(MatchContextProvider).toConstantValue(LINK_CONTEXT);

    provide(bind, [ResultSets], ResultLists, ShownResults);
    provide(bind, [ResultsCommands], EcbCommandContribution, KeybindingContribution, TabBarToolbarContribution);
    provide(bind, [UsesCommands], EcbCommandContribution, KeybindingContribution);
    provide(bind, [Renames]);
    bindTreeTab(bind, { id: RESULTS, name: 'Results', icon: 'references' }, ResultsSource);
});
