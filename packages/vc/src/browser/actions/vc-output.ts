import { errorText, Progress } from '@ecb/core/lib/browser';
import { CancellationToken, CancellationTokenSource } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { OutputChannel, OutputChannelManager, OutputChannelSeverity } from '@theia/output/lib/browser/output-channel';
import { VcEvents } from '../vc-events';
import { TITLE } from './vc-menus';

/** The error for a request that got no answer, so that it is unknown whether the action went through. */
export class UnknownOutcome extends Error {}

/** Sends the output and the errors of actions to the compile window. */
@injectable()
export class VcOutput {
    @inject(OutputChannelManager) protected readonly channels!: OutputChannelManager;
    @inject(Progress) protected readonly progress!: Progress;
    @inject(VcEvents) protected readonly events!: VcEvents;

    protected get channel(): OutputChannel {
        return this.channels.getChannel(TITLE);
    }

    @postConstruct()
    protected init(): void {
        this.events.output.event(text => {
            this.channel.append(text);
            this.channel.show({ preserveFocus: true });
        });
    }

    /** Runs some work, and shows its title with Cancel if it takes a while. Returns nothing if the user cancels. */
    async run<T>(
        title: string,
        work: (token: CancellationToken) => Promise<T>,
        cancelling?: CancellationToken
    ): Promise<T | undefined> {
        if (cancelling?.isCancellationRequested) {
            return undefined;
        }
        const source = new CancellationTokenSource();
        cancelling?.onCancellationRequested(() => source.cancel());
        try {
            return await this.progress.during(
                title,
                () => source.cancel(),
                () => work(source.token)
            );
        } catch (error) {
            this.channel.appendLine(`${title}: ${errorText(error)}`, OutputChannelSeverity.Error);
            if (error instanceof UnknownOutcome) {
                throw error;
            }
            if (source.token.isCancellationRequested) {
                return undefined;
            }
            this.channel.show({ preserveFocus: true });
            throw new Error(`${title} has failed. ${errorText(error)}`, { cause: error });
        }
    }
}
