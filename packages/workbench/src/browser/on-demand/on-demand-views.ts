import { Event } from '@theia/core';
import { TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { injectable } from '@theia/core/shared/inversify';
import { KeymapsFrontendContribution } from '@theia/keymaps/lib/browser/keymaps-frontend-contribution';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';

/**
 * Keeps the Explorer closed at first, since Directories and Sources do its job. It stays in the View menu, because plugins add
 * their views to it.
 */
@injectable()
export class OnDemandExplorer extends FileNavigatorContribution {
    override async initializeLayout(): Promise<void> {}
}

/** Keeps the Outline view closed at first, since Methods does its job. */
@injectable()
export class OnDemandOutline extends OutlineViewContribution {
    override async initializeLayout(): Promise<void> {}
}

/**
 * Registers the toolbar of the keyboard shortcuts only when their page opens. For that toolbar, Theia would build the page at
 * start-up, and redraw it unseen at each new key binding.
 */
@injectable()
export class OnDemandShortcuts extends KeymapsFrontendContribution {
    override async registerToolbarItems(toolbar: TabBarToolbarRegistry): Promise<void> {
        await Event.toPromise(Event.filter(this.widgetManager.onDidCreateWidget, ({ factoryId }) => factoryId === this.viewId));
        await super.registerToolbarItems(toolbar);
    }
}
