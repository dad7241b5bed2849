import { provide, StoredValueMerge } from '@ecb/core/lib/browser';
import { bindTabMethods, stopScrollingOnDispose } from '@ecb/core/lib/internals/workbench';
import { MenuModelRegistry, PreferenceContribution } from '@theia/core';
import {
    FrontendApplicationContribution,
    QuickCommandService,
    RECENT_COMMANDS_STORAGE_KEY,
    WidgetStatusBarService
} from '@theia/core/lib/browser';
import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { JsonSchemaDataStore } from '@theia/core/lib/browser/json-schema-store';
import { BrowserMenuNodeFactory } from '@theia/core/lib/browser/menu/browser-menu-node-factory';
import { BrowserMainMenuFactory } from '@theia/core/lib/browser/menu/browser-menu-plugin';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { ContainerModule } from '@theia/core/shared/inversify';
import { KeymapsFrontendContribution } from '@theia/keymaps/lib/browser/keymaps-frontend-contribution';
import { MonacoContextMenuService } from '@theia/monaco/lib/browser/monaco-context-menu';
import { MonacoOutlineContribution } from '@theia/monaco/lib/browser/monaco-outline-contribution';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';
import { PreferencesContribution } from '@theia/preferences/lib/browser/preferences-contribution';
import { SearchInWorkspaceService } from '@theia/search-in-workspace/lib/browser/search-in-workspace-service';
import { SearchInWorkspaceWidget } from '@theia/search-in-workspace/lib/browser/search-in-workspace-widget';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';
import { TerminalContribution } from '@theia/terminal/lib/browser/terminal-widget-impl';
import { TerminalPreferences } from '@theia/terminal/lib/common/terminal-preferences';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { WorkspaceTrustPreferences } from '@theia/workspace/lib/common/workspace-trust-preferences';
import { COLOUR_PREFERENCES, ColourCustomizations } from './colours/colour-customizations';
import { selectionColours } from './colours/selection-colours';
import { RestartNotice } from './connection/restart-notice';
import { DiffAnnotator } from './diff/diff-annotator';
import { EditorStatus } from './editor/editor-status';
import { KeyboardContextMenu } from './editor/keyboard-context-menu';
import { LegacyEncodingService } from './editor/legacy-encoding-service';
import { RECENT_PLACES, RecentPlaces } from './editor/recent-places';
import { SymbolBreadcrumbs } from './editor/symbol-breadcrumbs';
import { KeyedMenuNodes } from './menus/keyed-menu-nodes';
import { PluginMenus } from './menus/plugin-menus';
import { ShownKeys } from './menus/shown-keys';
import { OnDemandMenus } from './on-demand/on-demand-menus';
import { OnDemandSchemas, OnDemandSettings, SettingsScope, settingsScope } from './on-demand/on-demand-settings';
import { OnDemandTerminal } from './on-demand/on-demand-terminal';
import { OnDemandExplorer, OnDemandOutline, OnDemandShortcuts } from './on-demand/on-demand-views';
import { bindPlugins } from './plugins/plugin-bindings';
import { bindSaving } from './saving/saving-bindings';
import { ExactFirstPalette } from './search/exact-first-palette';
import { QuietSearch } from './search/quiet-search';
import { ReportingWorkspaceSearch } from './search/reporting-workspace-search';
import { trustedTerminalPreferences, userTrustPreferences } from './settings/untrusted-settings';
import { SourceControlWelcome } from './start/source-control-welcome';
import { StartFile } from './start/start-file';
import { StartingWorkspaceService } from './start/starting-workspace-service';
import { bindUnsavedText } from './unsaved/unsaved-bindings';
import '../../src/browser/style/branding.css';
import '../../src/browser/style/peek.css';
import '../../src/browser/style/plugin-views.css';

export default new ContainerModule((bind, _unbind, isBound, rebind) => {
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: RECENT_PLACES, depth: 2 });
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: RECENT_COMMANDS_STORAGE_KEY, depth: 2, itemKey: 'id' });
    rebind(FileNavigatorContribution).to(OnDemandExplorer).inSingletonScope();
    rebind(OutlineViewContribution).to(OnDemandOutline).inSingletonScope();
    rebind(KeymapsFrontendContribution).to(OnDemandShortcuts).inSingletonScope();
    provide(bind, [ShownKeys, PluginMenus]);
    rebind(MenuModelRegistry).toService(PluginMenus);
    rebind(BrowserMenuNodeFactory).to(KeyedMenuNodes).inSingletonScope();
    // The desktop application uses the system's menus, and has no such factory.
    if (isBound(BrowserMainMenuFactory)) {
        rebind(BrowserMainMenuFactory).to(OnDemandMenus).inSingletonScope();
    }
    rebind(MonacoOutlineContribution).to(SymbolBreadcrumbs).inSingletonScope();
    rebind(MonacoContextMenuService).to(KeyboardContextMenu).inSingletonScope();
    rebind(QuickCommandService).to(ExactFirstPalette).inSingletonScope();
    rebind(SearchInWorkspaceWidget).to(QuietSearch);
    rebind(SearchInWorkspaceService).to(ReportingWorkspaceSearch).inSingletonScope();
    rebind(TerminalFrontendContribution).to(OnDemandTerminal).inSingletonScope();
    bind<TerminalContribution>(TerminalContribution).toConstantValue({ onCreate: stopScrollingOnDispose });
    rebind(TerminalPreferences).toDynamicValue(trustedTerminalPreferences).inSingletonScope();
    rebind(WorkspaceTrustPreferences).toDynamicValue(userTrustPreferences).inSingletonScope();
    rebind(EncodingService).to(LegacyEncodingService).inSingletonScope();
    bindSaving(bind, rebind);
    bind(SettingsScope).toDynamicValue(settingsScope).inSingletonScope();
    rebind(PreferencesContribution).to(OnDemandSettings).inSingletonScope();
    rebind(JsonSchemaDataStore).to(OnDemandSchemas).inSingletonScope();
    rebind(WorkspaceService).to(StartingWorkspaceService).inSingletonScope();
    bindPlugins(bind, rebind);
    rebind(WidgetStatusBarService).to(EditorStatus).inSingletonScope();

    bind<FrontendApplicationContribution>(FrontendApplicationContribution).toConstantValue({
        onStart: ({ shell }) => bindTabMethods(shell)
    });
    bindUnsavedText(bind);
    provide(bind, [RecentPlaces, RestartNotice, DiffAnnotator], FrontendApplicationContribution);
    provide(bind, [SourceControlWelcome, ColourCustomizations, StartFile], FrontendApplicationContribution);
    bind(ColorContribution).toConstantValue(selectionColours);
    bind(PreferenceContribution).toConstantValue({ schema: COLOUR_PREFERENCES });
});
