import {
    bindTreeWindow,
    CrossReferences,
    EcbCommandContribution,
    provide,
    provideWidget,
    SymbolFinder,
    WindowContribution
} from '@ecb/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { MonacoEditorServiceFactory } from '@theia/monaco/lib/browser/monaco-editor-service';
import { XREF_PREFERENCES } from '../common/xref-preferences';
import { ANALYSE, AnalyseSource } from './analyse/analyse-source';
import { CursorAnswers } from './cursor-answer';
import { DefinitionJumps } from './definition-jumps';
import { IndexProviders } from './editor/index-providers';
import { recordingEditorServiceFactory } from './editor/recording-editor-service';
import { WorkspaceSymbols } from './editor/workspace-symbols';
import { FindCommands } from './find-commands';
import { IndexCommands } from './index-commands';
import { IndexKeeper } from './index-keeper';
import { GRAPH, GraphWidget } from './relations/graph-widget';
import { RELATIONS, RelationsModel } from './relations/relations-model';
import { RelationsSource } from './relations/relations-source';
import { IndexFinder, LanguageServerFinder } from './symboldef/built-in-finders';
import { SYMBOLDEF, SymboldefModel } from './symboldef/symboldef-model';
import { SymboldefWidget } from './symboldef/symboldef-widget';
import { TagPrompt } from './tag-prompt';
import { WindowCommands } from './window-commands';
import '../../src/browser/style/graph.css';
import '../../src/browser/style/symboldef.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    XREF_PREFERENCES.forEach(schema => bind(PreferenceContribution).toConstantValue({ schema }));
    rebind(MonacoEditorServiceFactory).toFactory(recordingEditorServiceFactory);

    provide(bind, [CursorAnswers, TagPrompt, SymboldefModel, RelationsModel]);
    provide(bind, [IndexKeeper, IndexProviders, WorkspaceSymbols], FrontendApplicationContribution);
    provide(bind, [DefinitionJumps], CrossReferences);
    provide(bind, [IndexFinder, LanguageServerFinder], SymbolFinder);
    provide(bind, [FindCommands], EcbCommandContribution, CommandContribution);
    provide(bind, [WindowCommands], EcbCommandContribution, CommandContribution, MenuContribution);
    provide(bind, [IndexCommands], EcbCommandContribution);

    bindTreeWindow(bind, { id: ANALYSE, name: 'Analyse', goToCommand: 'ecb.goto.analyse', letter: 'a' }, AnalyseSource);
    bindTreeWindow(bind, { id: RELATIONS, name: 'Relations', goToCommand: 'ecb.goto.relations', letter: 'r' }, RelationsSource);
    bind(WindowContribution).toConstantValue({
        id: SYMBOLDEF,
        name: 'Symboldef',
        goToCommand: 'ecb.goto.symboldef',
        letter: 'y'
    });
    bind(SymboldefWidget).toSelf();
    provideWidget(bind, SYMBOLDEF, container => container.get(SymboldefWidget));
    bind(GraphWidget).toSelf();
    provideWidget(bind, GRAPH, container => container.get(GraphWidget));
});
