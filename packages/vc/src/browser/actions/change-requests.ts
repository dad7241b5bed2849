import { errorText, Reconnection, ServerAway } from '@ecb/core/lib/browser';
import { CancellationToken } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Item } from '../../common/action-items';
import { TrackedCopy } from '../../common/tracked-copy';
import { ChangeFailed, CopyRequest, NeedsTrust } from '../../common/vc-protocol';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';
import { UnknownOutcome, VcOutput } from './vc-output';

export const SERVER_AWAY = "ECB's server is away, so nothing was changed. Try again when it is back.";

export type ChangeCall<T> = (request: CopyRequest, token: CancellationToken) => Promise<T>;

/** Sends the requests that change a working copy, and tells a failure from an answer that never came. */
@injectable()
export class ChangeRequests {
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;

    /**
     * Runs an action with progress and Cancel, and then reads the working copy's states again. Returns nothing if the user
     * cancels.
     */
    send<T>(
        title: string,
        copy: TrackedCopy,
        call: ChangeCall<T>,
        cancelling?: CancellationToken
    ): Promise<{ answer: T } | undefined> {
        const work = async (token: CancellationToken): Promise<{ answer: T }> => {
            const answer = await this.requests.withTrust(copy.info, request => this.answerTo(title, () => call(request, token)));
            // The action has succeeded, even if the connection breaks before the states are read.
            await this.reconnection.whileConnected(() => this.copies.refresh(copy)).catch(() => undefined);
            return { answer };
        };
        return this.output.run(title, work, cancelling).catch((error: unknown) => {
            void this.copies.refresh(copy);
            throw error;
        });
    }

    async answerTo<T>(title: string, call: () => Promise<T>): Promise<T> {
        try {
            return await this.reconnection.whileConnected(call);
        } catch (error) {
            if (error instanceof ServerAway && !error.wasSent) {
                throw new Error(SERVER_AWAY, { cause: error });
            }
            if (ChangeFailed.is(error as object) || NeedsTrust.is(error as object)) {
                throw error;
            }
            throw new UnknownOutcome(
                `ECB's server has not answered, so it is unknown whether ${title} went through. ` +
                    `Look at the files' states when it is back. (${errorText(error)})`,
                { cause: error }
            );
        }
    }
}

/** Saves the unsaved texts that an action depends on, and throws unless each has reached the disk. */
export async function saveFirst(items: readonly Item[], consequence: string): Promise<void> {
    for (const { unsaved, path } of items) {
        if (unsaved?.dirty) {
            // The editor reports the cause itself.
            await unsaved.save().catch(() => undefined);
        }
        if (unsaved?.dirty) {
            throw new Error(`${path} could not be saved, so ${consequence}. A notification names the cause.`);
        }
    }
}
