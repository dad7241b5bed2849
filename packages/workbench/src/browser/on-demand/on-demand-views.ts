import { Event } from '@theia/core';
import { TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { injectable } from '@theia/core/shared/inversify';
import { KeymapsFrontendContribution } from '@theia/keymaps/lib/browser/keymaps-frontend-contribution';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';

/** Directories and Sources do its job. It stays in the View menu, since plugins add their views to it. */
@injectable()
export class OnDemandExplorer extends FileNavigatorContribution {
    override async initializeLayout(): Promise<void> {}
}

/** Methods does its job. */
@injectable()
export class OnDemandOutline extends OutlineViewContribution {
    override async initializeLayout(): Promise<void> {}
}

/** For the sake of its toolbar, Theia builds the page of keyboard shortcuts at start-up, and redraws it unseen at each new key. */
@injectable()
export class OnDemandShortcuts extends KeymapsFrontendContribution {
    override async registerToolbarItems(toolbar: TabBarToolbarRegistry): Promise<void> {
        await Event.toPromise(Event.filter(this.widgetManager.onDidCreateWidget, ({ factoryId }) => factoryId === this.viewId));
        await super.registerToolbarItems(toolbar);
    }
}
