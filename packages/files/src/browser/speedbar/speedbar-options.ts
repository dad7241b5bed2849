import { EcbCommand, EcbCommandContribution, Settings, StandIns } from '@ecb/core/lib/browser';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { SPEEDBAR } from '../../common/window-ids';
import { LISTINGS_SUBMENU } from '../actions/file-menu';
import { TOGGLE_MODE } from './speedbar-scope';

/** Switches Speedbar's mode, and puts Speedbar in the place of the window that the settings name. */
@injectable()
export class SpeedbarOptions implements EcbCommandContribution, FrontendApplicationContribution {
    @inject(StandIns) protected readonly standIns!: StandIns;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    onStart(): void {
        const update = (): void => {
            const replaced = this.settings.get('ecb.speedbar.standsInFor');
            this.standIns.set(SPEEDBAR, replaced === 'none' ? undefined : `ecb-${replaced}`);
        };
        this.settings.onDidChange(['ecb.speedbar.standsInFor'], update);
        update();
    }

    commands(): EcbCommand[] {
        const isToggled = (): boolean => this.settings.get('ecb.speedbar.mode') === 'editors';
        const execute = (): Promise<void> => this.settings.set('ecb.speedbar.mode', isToggled() ? 'files' : 'editors');
        return [{ id: TOGGLE_MODE, label: 'List Open Editors in Speedbar', menu: LISTINGS_SUBMENU, isToggled, execute }];
    }
}
