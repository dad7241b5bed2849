import { ReloadStorage } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { ApplicationShell, FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DebugService } from '@theia/debug/lib/common/debug-service';
import { PluginIdentifiers } from '@theia/plugin-ext/lib/common/plugin-identifiers';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { PluginViewRegistry } from '@theia/plugin-ext/lib/main/browser/view/plugin-view-registry';
import { ScmService } from '@theia/scm/lib/browser/scm-service';
import { TestService } from '@theia/test/lib/browser/test-service';
import { HAS_DEBUGGER, HAS_SOURCE_CONTROL, PluginMenus } from '../menus/plugin-menus';

const [SOURCE_CONTROL, DEBUG, TESTING] = ['scm-view-container', 'debug', 'test-view-container'];

/**
 * Shows Source Control, Debug and Testing in the side bar and in the menus only while a plugin fills them. Only their tabs are
 * hidden, so they keep their places, and a key or a layout can still open them.
 */
@injectable()
export class PluginViews implements FrontendApplicationContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(HostedPluginSupport) protected readonly plugins!: HostedPluginSupport;
    @inject(PluginViewRegistry) protected readonly views!: PluginViewRegistry;
    @inject(ScmService) protected readonly sourceControl!: ScmService;
    @inject(DebugService) protected readonly debuggers!: DebugService;
    @inject(TestService) protected readonly tests!: TestService;
    @inject(ContextKeyService) protected readonly contextKeys!: ContextKeyService;
    @inject(PluginMenus) protected readonly menus!: PluginMenus;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;

    protected filled: string[] = [];
    protected hasDebugger = false;

    onDidInitializeLayout(): void {
        // A view that was in use before a reload stays open while its plugin starts again.
        const expected = this.reloadStorage.carry('ecb.plugins.filledViews', 1, () => this.filled) ?? [];
        const open = this.shell.getCurrentWidget('left')?.id ?? '';
        if ([SOURCE_CONTROL, DEBUG, TESTING].includes(open) && !expected.includes(open)) {
            void this.shell.collapsePanel('left');
        }
        const { sourceControl, tests } = this;
        const changes = [sourceControl.onDidAddRepository, sourceControl.onDidRemoveRepository, tests.onControllersChanged];
        Event.any<unknown>(...changes)(() => this.update());
        this.plugins.onDidChangePlugins(() => this.readDebuggers());
        void this.readDebuggers();
    }

    protected async readDebuggers(): Promise<void> {
        // Without a connection, the last answer stands.
        this.hasDebugger = await this.debuggers.debugTypes().then(
            types => types.length > 0,
            () => this.hasDebugger
        );
        this.update();
    }

    /** A plugin may offer to create a repository while there is none. Theia's and ECB's own notes do not fill the view. */
    protected hasWelcomeOfPlugin(): boolean {
        const { plugins } = this;
        const declared = plugins.plugins.flatMap(
            ({ model }) => plugins.getPlugin(PluginIdentifiers.componentsToUnversionedId(model))?.contributes?.viewsWelcome ?? []
        );
        return this.views.getViewWelcomes('scm').some(welcome => declared.includes(welcome));
    }

    protected update(): void {
        const hasViews = (container: string): boolean => this.views.getContainerViews(container).length > 0;
        const isFilled = {
            [SOURCE_CONTROL]: this.sourceControl.repositories.length > 0 || hasViews('scm') || this.hasWelcomeOfPlugin(),
            [DEBUG]: this.hasDebugger || hasViews('debug'),
            [TESTING]: this.tests.getControllers().length > 0 || hasViews('test')
        };
        const filled = Object.keys(isFilled).filter(id => isFilled[id]);
        if (filled.join() !== this.filled.join()) {
            this.filled = filled;
            this.shell.node.dataset.ecbFilledViews = filled.join(' ');
            this.shell.leftPanelHandler.tabBar.update();
            this.contextKeys.setContext(HAS_SOURCE_CONTROL, isFilled[SOURCE_CONTROL]);
            this.contextKeys.setContext(HAS_DEBUGGER, isFilled[DEBUG]);
            this.menus.refresh();
        }
    }
}
