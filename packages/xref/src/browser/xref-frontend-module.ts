import {
    bindTreeTab,
    bindTreeWindow,
    CrossReferences,
    EcbCommandContribution,
    provide,
    provideWidget,
    SymbolFinder,
    WindowContribution
} from '@ecb/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution, KeybindingContribution } from '@theia/core/lib/browser';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { ContainerModule } from '@theia/core/shared/inversify';
import { MonacoEditorServiceFactory } from '@theia/monaco/lib/browser/monaco-editor-service';
import { XREF_PREFERENCES } from '../common/xref-preferences';
import { ANALYSE, AnalyseSource } from './analyse/analyse-source';
import { CallPathCommands } from './call-paths/call-path-commands';
import { CallPathsModel } from './call-paths/call-paths-model';
import { CALL_PATHS, CallPathsSource } from './call-paths/call-paths-source';
import { CursorAnswers } from './cursor-answer';
import { DefinitionJumps } from './definition-jumps';
import { EditorNavigation } from './editor/editor-navigation';
import { IndexProviders } from './editor/index-providers';
import { recordingEditorServiceFactory } from './editor/recording-editor-service';
import { WorkspaceSymbols } from './editor/workspace-symbols';
import { FindCommands } from './find-commands';
import { ImplementationCommands } from './implementations/implementation-commands';
import { ImplementationJumps } from './implementations/implementation-jumps';
import { OverrideGutter } from './implementations/override-gutter';
import { IndexCommands } from './index-commands';
import { IndexKeeper } from './index-keeper';
import { LibraryFiles } from './library-files';
import { ReferenceCommands } from './references/reference-commands';
import { ReferenceLists } from './references/reference-lists';
import { ReferenceProviders } from './references/reference-providers';
import { RenameCommand } from './references/rename-command';
import { UseCounts } from './references/use-counts';
import { GRAPH, GraphWidget } from './relations/graph-widget';
import { HierarchyCommands } from './relations/hierarchy-commands';
import { RELATIONS, RelationsModel } from './relations/relations-model';
import { RelationsSource } from './relations/relations-source';
import { IndexFinder, LanguageServerFinder } from './symboldef/built-in-finders';
import { SYMBOLDEF, SymboldefModel } from './symboldef/symboldef-model';
import { SymboldefWidget } from './symboldef/symboldef-widget';
import { TagPrompt } from './tag-prompt';
import { WindowCommands } from './window-commands';
import '../../src/browser/style/references.css';
import '../../src/browser/style/override-gutter.css';
import '../../src/browser/style/symboldef.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    XREF_PREFERENCES.forEach(schema => bind(PreferenceContribution).toConstantValue({ schema }));
    rebind(MonacoEditorServiceFactory).toFactory(recordingEditorServiceFactory);

    provide(bind, [CursorAnswers, TagPrompt, SymboldefModel, RelationsModel]);
    provide(bind, [IndexKeeper, IndexProviders, WorkspaceSymbols], FrontendApplicationContribution);
    provide(bind, [DefinitionJumps], CrossReferences);
    provide(bind, [IndexFinder, LanguageServerFinder], SymbolFinder);
    provide(bind, [FindCommands], EcbCommandContribution, CommandContribution);
    provide(bind, [ReferenceLists]);
    provide(bind, [ReferenceProviders], FrontendApplicationContribution);
    provide(bind, [ReferenceCommands], EcbCommandContribution, CommandContribution);
    provide(bind, [RenameCommand], EcbCommandContribution, KeybindingContribution, MenuContribution);
    provide(bind, [UseCounts], EcbCommandContribution);
    provide(bind, [ImplementationJumps, CallPathsModel]);
    provide(bind, [LibraryFiles, EditorNavigation, OverrideGutter], FrontendApplicationContribution);
    provide(bind, [ImplementationCommands], EcbCommandContribution, MenuContribution);
    provide(bind, [CallPathCommands], EcbCommandContribution, CommandContribution, MenuContribution, TabBarToolbarContribution);
    provide(bind, [HierarchyCommands], EcbCommandContribution, CommandContribution, MenuContribution);
    provide(bind, [WindowCommands], EcbCommandContribution, CommandContribution, MenuContribution);
    provide(bind, [IndexCommands], EcbCommandContribution);

    bindTreeWindow(bind, { id: ANALYSE, name: 'Analyse', goToCommand: 'ecb.goto.analyse', letter: 'a' }, AnalyseSource);
    bindTreeWindow(bind, { id: RELATIONS, name: 'Relations', goToCommand: 'ecb.goto.relations', letter: 'r' }, RelationsSource);
    bindTreeTab(bind, { id: CALL_PATHS, name: 'Call Paths', icon: 'call-outgoing' }, CallPathsSource);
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
