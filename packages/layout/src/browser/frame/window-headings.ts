import { Settings } from '@ecb/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LayoutConfiguration } from '../../common/layout-preferences';
import { windowsOfLayout } from '../../common/model/layout';
import { LayoutService } from '../layouts/layout-service';
import { WindowHost } from './window-host';

/** Puts the user's titles, and the windows' numbers, into their headers. */
@injectable()
export class WindowHeadings {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(WindowHost) protected readonly host!: WindowHost;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    start(): void {
        this.layouts.onDidChange(() => this.update());
        this.settings.onDidChange(['ecb.layout.windowTitles', 'ecb.layout.windowNumbers'], () => this.update());
        this.update();
    }

    protected update(): void {
        const titles = this.settings.get('ecb.layout.windowTitles');
        const isNumbered = this.settings.get('ecb.layout.windowNumbers');
        windowsOfLayout(this.layouts.shown).forEach((id, index) =>
            this.host.get(id)?.frame.showHeading(titles[id], isNumbered ? index + 1 : undefined)
        );
    }
}
