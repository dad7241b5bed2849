import { ApplicationShell, TabBar, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditWindowConfiguration } from '../common/edit-window-preferences';
import { Settings } from './settings';
import { Click } from './tree/tree-source';

/** The editor groups of the edit area, each known by the tab that it shows. */
@injectable()
export class EditWindows {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(Settings) protected readonly settings!: Settings<EditWindowConfiguration>;

    /** In reading order. */
    get all(): Widget[] {
        return this.shell.mainAreaTabBars.flatMap(shownBy);
    }

    get lastUsed(): Widget | undefined {
        return shownBy(this.shell.mainPanel.currentTabBar)[0] ?? this.all[0];
    }

    /** Where a click on a row opens its file. A secondary click splits an edit area that has no other window. */
    destination(click: Click): ApplicationShell.WidgetOptions {
        const { all } = this;
        const ref = this.settings.get('ecb.editArea.clickDestination') === 'first' ? all[0] : this.lastUsed;
        if (!ref || click === 'primary') {
            return { area: 'main', ref };
        }
        return all.length > 1
            ? { area: 'main', ref: all[(all.indexOf(ref) + 1) % all.length] }
            : { area: 'main', ref, mode: 'split-right' };
    }
}

function shownBy(tabBar: TabBar<Widget> | undefined): Widget[] {
    return tabBar?.currentTitle ? [tabBar.currentTitle.owner] : [];
}
