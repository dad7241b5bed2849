import { errorText, Reconnection, ServerAway } from '@ecb/core/lib/browser';
import { CancellationToken } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ChangeFailed, CopyRequest, FileState, NeedsTrust } from '../../common/vc-protocol';
import { stateOf, TrackedCopy } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';
import { Item } from './action-items';
import { UnknownOutcome, VcOutput } from './vc-output';

export const SERVER_AWAY = "ECB's server is away, so nothing was changed. Try again when it is back.";

/** Sends the requests that change a working copy, and tells a failure from an answer that never came. */
@injectable()
export class ChangeRequests {
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;

    /** Gives nothing if the user has cancelled the work. The copy's states are fresh afterwards. */
    send<T>(
        title: string,
        copy: TrackedCopy,
        call: (request: CopyRequest, token: CancellationToken) => Promise<T>,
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
    for (const { unsaved, name } of items) {
        if (unsaved?.dirty) {
            // The editor reports the cause itself.
            await unsaved.save().catch(() => undefined);
        }
        if (unsaved?.dirty) {
            throw new Error(`${name} could not be saved, so ${consequence}. A notification names the cause.`);
        }
    }
}

export function byCopy(items: readonly Item[]): Map<TrackedCopy, Item[]> {
    const groups = new Map(items.map(({ place }) => [place.copy, [] as Item[]]));
    items.forEach(item => groups.get(item.place.copy)!.push(item));
    return groups;
}

export function fileStatesOf(items: readonly Item[]): FileState[] {
    return items.map(item => ({ path: item.path, state: stateOf(item)! }));
}
