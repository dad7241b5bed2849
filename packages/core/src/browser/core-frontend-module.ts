import { bindRootContributionProvider, CommandContribution, MenuContribution, PreferenceContribution, URI } from '@theia/core';
import {
    FrontendApplicationContribution,
    KeybindingContribution,
    NavigatableWidgetOptions,
    noopWidgetStatusBarContribution,
    OpenHandler,
    StorageService,
    WidgetStatusBarContribution
} from '@theia/core/lib/browser';
import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { ContainerModule } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { WorkspaceStorageService } from '@theia/workspace/lib/browser/workspace-storage-service';
import { EDIT_WINDOW_PREFERENCES } from '../common/edit-window-preferences';
import { ENGINE_SERVER_PATH, EngineServer } from '../common/engine-protocol';
import { FALLBACK_PREFERENCES } from '../common/fallbacks/fallback-preferences';
import { PROGRESS_PREFERENCES } from '../common/progress-preferences';
import { STATE_SERVER_PATH, StateServer } from '../common/storage/state-protocol';
import { TAG_PREFERENCES } from '../common/tag-preferences';
import { TREE_PREFERENCES } from '../common/tree/tree-preferences';
import { CodeColours } from './colours/code-colours';
import { ThemeColours } from './colours/theme-colours';
import { SymbolFinder } from './contributions/cross-references';
import { EcbCommandContribution } from './contributions/ecb-command';
import { EcbEvents } from './contributions/ecb-events';
import { LayoutContribution } from './contributions/layout-contribution';
import { MatchContextProvider, MatchPredicate } from './contributions/match-contributions';
import { provide, provideProxy, provideWidget } from './contributions/provide';
import { ReadOnlyFiles } from './contributions/read-only-files';
import { ShownLayout } from './contributions/shown-layout';
import { SourcePathProvider } from './contributions/source-roots';
import { StandIns } from './contributions/stand-ins';
import { StartPageSection } from './contributions/start-page-section';
import { TagPredicate } from './contributions/tag-predicate';
import { WindowContribution } from './contributions/window-contribution';
import { EditWindows } from './editor/edit-windows';
import { EditorTabWidths } from './editor/editor-tab-widths';
import { Narrowing } from './editor/narrowing';
import { PlaceHistory } from './editor/place-history';
import { PlaceJumps } from './editor/place-jumps';
import { RenderedViews } from './editor/rendered-views';
import { TabWidths } from './editor/tab-widths';
import { BinaryFileOpenHandler } from './files/binary-file-open-handler';
import { BinaryFileWidget } from './files/binary-file-widget';
import { FileSniffer } from './files/file-sniffer';
import { ImageFiles } from './files/image-files';
import { MarkedFiles } from './files/marked-files';
import { Finder } from './finding/finder';
import { MarkdownLinks } from './markdown/markdown-links';
import { MarkdownServices } from './markdown/markdown-services';
import { Progress } from './shell/progress';
import { Settings } from './shell/settings';
import { SettledFocus } from './shell/settled-focus';
import { ReloadStorage } from './storage/reload-storage';
import { ServerStorage, StoredValueMerge } from './storage/server-storage';
import { EarlyTags } from './sync/early-tags';
import { EditorDocuments } from './sync/editor-documents';
import { EngineEvents, EngineService } from './sync/engine-service';
import { Reconnection } from './sync/reconnection';
import { Synchronizer } from './sync/synchronizer';
import { TagQueries } from './sync/tag-queries';
import { TagService } from './sync/tag-service';
import { TextModels } from './sync/text-models';
import { WindowSyncs } from './sync/window-sync';
import { TreeCommands } from './tree/tree-commands';
import { TreeMenu } from './tree/tree-menu';
import '../../src/browser/style/binary-file.css';
import '../../src/browser/style/diagram-bar.css';
import '../../src/browser/style/editor.css';
import '../../src/browser/style/graph.css';
import '../../src/browser/style/markdown.css';
import '../../src/browser/style/tree-status.css';
import '../../src/browser/style/tree-window.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bindRootContributionProvider(bind, WindowContribution);
    bindRootContributionProvider(bind, EcbCommandContribution);
    bindRootContributionProvider(bind, TagPredicate);
    bindRootContributionProvider(bind, SymbolFinder);
    bindRootContributionProvider(bind, MatchPredicate);
    bindRootContributionProvider(bind, MatchContextProvider);
    bindRootContributionProvider(bind, LayoutContribution);
    bindRootContributionProvider(bind, SourcePathProvider);
    bindRootContributionProvider(bind, StartPageSection);
    provide(bind, [EcbEvents, Reconnection, Settings, SettledFocus, ShownLayout, StandIns, ReadOnlyFiles, EditWindows]);
    provide(bind, [MarkedFiles], FrontendApplicationContribution);
    bind(PreferenceContribution).toConstantValue({ schema: EDIT_WINDOW_PREFERENCES });
    provide(bind, [ReloadStorage], FrontendApplicationContribution);
    bindRootContributionProvider(bind, StoredValueMerge);
    provideProxy(bind, StateServer, STATE_SERVER_PATH);
    rebind<StorageService>(WorkspaceStorageService).to(ServerStorage).inSingletonScope();

    provideProxy(bind, EngineServer, ENGINE_SERVER_PATH, EngineEvents);
    provide(bind, [EngineEvents, EditorDocuments, EngineService, TextModels, TagService]);
    bind(PreferenceContribution).toConstantValue({ schema: FALLBACK_PREFERENCES });
    bind(PreferenceContribution).toConstantValue({ schema: TAG_PREFERENCES });
    provide(bind, [TagQueries], CommandContribution);
    bind(FrontendApplicationContribution).to(EarlyTags).inSingletonScope();
    provide(bind, [Synchronizer], FrontendApplicationContribution);
    provide(bind, [WindowSyncs, Narrowing, PlaceHistory, PlaceJumps, CodeColours, Progress, TreeMenu, FileSniffer]);
    provide(bind, [Finder]);
    bind(PreferenceContribution).toConstantValue({ schema: PROGRESS_PREFERENCES });

    bind(PreferenceContribution).toConstantValue({ schema: TREE_PREFERENCES });
    bind(ColorContribution).to(ThemeColours).inSingletonScope();
    provide(bind, [TreeCommands], EcbCommandContribution, MenuContribution, KeybindingContribution);

    provide(bind, [TabWidths]);
    provide(bind, [EditorTabWidths], FrontendApplicationContribution);
    provide(bind, [RenderedViews, ImageFiles, MarkdownLinks, MarkdownServices]);
    bind(OpenHandler).to(BinaryFileOpenHandler).inSingletonScope();
    bind(WidgetStatusBarContribution).toConstantValue(noopWidgetStatusBarContribution(BinaryFileWidget));
    provideWidget(bind, BinaryFileWidget.FACTORY_ID, (container, options: NavigatableWidgetOptions) => {
        const uri = new URI(options.uri);
        return new BinaryFileWidget(uri, () => void container.get(EditorManager).open(uri));
    });
});
