import { VersionedStorage, WindowContribution } from '@ecb/core/lib/browser';
import { ContributionProvider, isObject } from '@theia/core';
import { FrontendApplicationContribution, StorageService, Widget, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { DEFAULT_LAYOUT } from '../common/built-in-layouts';
import { PaneSizes, resolveLayout, SIDES, windowsOf } from '../common/layout';
import { LayoutShell } from './layout-shell';

type SizesByLayout = Record<string, PaneSizes | undefined>;

function isSizesByLayout(value: unknown): value is SizesByLayout {
    return isObject(value) && Object.values(value).every(sizes => isObject(sizes) && Object.values(sizes).every(Number.isFinite));
}

/** Draws the layout at start-up, and remembers the sizes that the user drags its windows to. */
@injectable()
export class LayoutService implements FrontendApplicationContribution {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(WidgetManager) protected readonly widgetManager!: WidgetManager;
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(ContributionProvider)
    @named(WindowContribution)
    protected readonly windows!: ContributionProvider<WindowContribution>;

    async onDidInitializeLayout(): Promise<void> {
        const storage = new VersionedStorage(this.storageService, 'ecb.layout.sizes', 1, isSizesByLayout);
        const sizes = (await storage.read()) ?? {};
        const installed = new Set(this.windows.getContributions().map(window => window.id));
        const layout = resolveLayout(DEFAULT_LAYOUT, installed, sizes[DEFAULT_LAYOUT.name] ?? {});

        const widgets = new Map<string, Widget>();
        for (const id of SIDES.flatMap(side => (layout[side] ? windowsOf(layout[side]) : []))) {
            widgets.set(id, await this.widgetManager.getOrCreateWidget(id));
        }
        this.shell.drawLayout(layout, widgets);
        this.shell.frame.onDidResize(dragged => {
            sizes[layout.name] = { ...sizes[layout.name], ...dragged };
            void storage.write(sizes);
        });
    }
}
