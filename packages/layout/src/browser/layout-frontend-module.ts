import { EcbCommandContribution, StoredValueMerge } from '@ecb/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution } from '@theia/core';
import {
    ApplicationShell,
    FrontendApplicationContribution,
    KeybindingContribution,
    KeybindingRegistry,
    OpenHandler,
    ServiceConnectionProvider,
    WidgetFactory
} from '@theia/core/lib/browser';
import { TabBarToolbarContribution } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { ContainerModule, interfaces } from '@theia/core/shared/inversify';
import { OutputWidget } from '@theia/output/lib/browser/output-widget';
import { TerminalContribution } from '@theia/terminal/lib/browser/terminal-widget-impl';
import { COMPILE_PREFERENCES } from '../common/compile/compile-preferences';
import { COMPILE_SERVER_PATH, CompileServer } from '../common/compile/compile-protocol';
import { LAYOUT_PREFERENCES } from '../common/layout-preferences';
import { SHELL_SERVER_PATH, ShellServer } from '../common/shell/shell-protocol';
import { CompilationWidget } from './compile/compilation-widget';
import { CompileCommands } from './compile/compile-commands';
import { CompileRouting, RoutedEditorOpenHandler } from './compile/compile-routing';
import { CompileWindow } from './compile/compile-window';
import { CurrentDirectory } from './compile/current-directory';
import { EcbShell } from './compile/ecb-shell';
import { FollowingOutputWidget, TerminalFitting } from './compile/following-output';
import { MessageNavigator } from './compile/message-navigator';
import { DesignerCommands } from './designer/designer-commands';
import { EditAreaSnapshots } from './edit-area/edit-area-snapshots';
import { EditSplits } from './edit-area/edit-splits';
import { GoToCommands } from './edit-area/go-to-commands';
import { WindowConfigurations } from './edit-area/window-configurations';
import { LayoutShell } from './frame/layout-shell';
import { SettledFocus } from './frame/settled-focus';
import { WindowCatalog } from './frame/window-catalog';
import { WindowHeadings } from './frame/window-headings';
import { WindowHost } from './frame/window-host';
import { EcbCommands } from './keys/ecb-commands';
import { KeyHint } from './keys/key-hint';
import { PrefixKeybindingRegistry } from './keys/prefix-keybinding-registry';
import { LayoutStart } from './layout-start';
import { Activation } from './layouts/activation';
import { LayoutCatalog } from './layouts/layout-catalog';
import { LayoutChoice } from './layouts/layout-choice';
import { LayoutCommands } from './layouts/layout-commands';
import { LayoutPicker } from './layouts/layout-picker';
import { LayoutQueries } from './layouts/layout-queries';
import { LayoutService } from './layouts/layout-service';
import { LayoutStatus } from './layouts/layout-status';
import { WindowMaximizer } from './layouts/window-maximizer';
import { WindowSizes } from './layouts/window-sizes';
import { WindowVisibility } from './layouts/window-visibility';
import '../../src/browser/style/compile.css';
import '../../src/browser/style/key-hint.css';
import '../../src/browser/style/layout-editor.css';
import '../../src/browser/style/layout.css';

const SERVICES: interfaces.Newable<unknown>[] = [
    CompileRouting,
    CurrentDirectory,
    EcbCommands,
    EditAreaSnapshots,
    KeyHint,
    LayoutCatalog,
    LayoutChoice,
    LayoutPicker,
    LayoutService,
    LayoutShell,
    LayoutStatus,
    MessageNavigator,
    PrefixKeybindingRegistry,
    SettledFocus,
    WindowCatalog,
    WindowHeadings,
    WindowHost,
    WindowSizes
];

/** In the order of the menu. */
const COMMANDS: interfaces.Newable<EcbCommandContribution>[] = [
    LayoutCommands,
    DesignerCommands,
    WindowConfigurations,
    WindowVisibility,
    WindowMaximizer,
    GoToCommands,
    EditSplits,
    CompileCommands,
    EcbShell,
    CompileWindow,
    Activation
];

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.layout.sizes', depth: 3 });
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.layout.configurations', depth: 2, itemKey: 'name' });
    [...SERVICES, ...COMMANDS].forEach(service => bind(service).toSelf().inSingletonScope());
    COMMANDS.forEach(service => bind(EcbCommandContribution).toService(service));
    [CommandContribution, KeybindingContribution, MenuContribution].forEach(contribution =>
        bind(contribution).toService(EcbCommands)
    );
    [KeybindingContribution, TabBarToolbarContribution].forEach(contribution => bind(contribution).toService(CompileCommands));
    [LAYOUT_PREFERENCES, COMPILE_PREFERENCES].forEach(schema => bind(PreferenceContribution).toConstantValue({ schema }));
    bind(FrontendApplicationContribution).to(LayoutStart).inSingletonScope();
    bind(CommandContribution).to(LayoutQueries).inSingletonScope();
    bind(OpenHandler).to(RoutedEditorOpenHandler).inSingletonScope();
    bind(TerminalContribution).to(TerminalFitting).inSingletonScope();

    rebind(ApplicationShell).toService(LayoutShell);
    rebind(KeybindingRegistry).toService(PrefixKeybindingRegistry);
    rebind(OutputWidget).to(FollowingOutputWidget);

    bind(CompilationWidget).toSelf();
    bind<WidgetFactory>(WidgetFactory)
        .toDynamicValue(({ container }) => ({
            id: CompilationWidget.ID,
            createWidget: () => container.get(CompilationWidget).create()
        }))
        .inSingletonScope();
    for (const [server, path] of [
        [CompileServer, COMPILE_SERVER_PATH],
        [ShellServer, SHELL_SERVER_PATH]
    ] as const) {
        bind(server)
            .toDynamicValue(({ container }) => ServiceConnectionProvider.createProxy(container, path))
            .inSingletonScope();
    }
});
