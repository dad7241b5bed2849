import { EcbEvents, Settings } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { OutputChannelManager } from '@theia/output/lib/browser/output-channel';
import { HelpConfiguration } from '../../common/help-preferences';
import { RecentLines } from '../../common/recent-lines';

/** ECB's debug mode, which logs each of ECB's events as it happens. */
@injectable()
export class EventLog implements FrontendApplicationContribution {
    @inject(EcbEvents) protected readonly events!: EcbEvents;
    @inject(Settings) protected readonly settings!: Settings<HelpConfiguration>;
    @inject(OutputChannelManager) protected readonly channels!: OutputChannelManager;

    readonly recent = new RecentLines();

    onStart(): void {
        this.events.onAny(({ name, detail }) => {
            if (this.settings.get('ecb.help.logEvents')) {
                const facts = Object.values(detail).filter(value => typeof value === 'string' || value instanceof URI);
                this.recent.add([name, ...facts.map(String)].join(' '));
                this.channels.getChannel('ECB').appendLine(this.recent.all.at(-1)!);
            }
        });
    }
}
