import { bindTreeTab, EcbCommandContribution, ResultLists } from '@ecb/core/lib/browser';
import { KeybindingContribution } from '@theia/core/lib/browser';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { ContainerModule } from '@theia/core/shared/inversify';
import { RESULTS, ResultSets } from './result-sets';
import { ResultsCommands } from './results-commands';
import { ResultsSource } from './results-source';
import '../../src/browser/style/results.css';

export default new ContainerModule(bind => {
    bind(ResultSets).toSelf().inSingletonScope();
    bind(ResultLists).toService(ResultSets);
    bind(ResultsCommands).toSelf().inSingletonScope();
    for (const contribution of [EcbCommandContribution, KeybindingContribution, TabBarToolbarContribution]) {
        bind(contribution).toService(ResultsCommands);
    }
    bindTreeTab(bind, { id: RESULTS, name: 'Results', icon: 'references' }, ResultsSource);
});
