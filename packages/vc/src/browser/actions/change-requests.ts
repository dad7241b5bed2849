import { errorText } from '@ecb/core/lib/browser';
import { CancellationToken } from '@theia/core';
import { ConnectionStatus, ConnectionStatusService } from '@theia/core/lib/browser/connection-status-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ChangeFailed, CopyRequest, FileState, NeedsTrust } from '../../common/vc-protocol';
import { stateOf, TrackedCopy } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';
import { Item } from './action-items';
import { UnknownOutcome, VcOutput } from './vc-output';

/** Sends the requests that change a working copy, and tells a failure from an answer that never came. */
@injectable()
export class ChangeRequests {
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(ConnectionStatusService) protected readonly backend!: ConnectionStatusService;

    /** Gives nothing if the user has cancelled the work. The copy's states are fresh afterwards. */
    send<T>(
        title: string,
        copy: TrackedCopy,
        call: (request: CopyRequest, token: CancellationToken) => Promise<T>,
        cancelling?: CancellationToken
    ): Promise<{ answer: T } | undefined> {
        const work = async (token: CancellationToken): Promise<{ answer: T }> => {
            const answer = await this.requests.withTrust(copy.info, request => this.answerTo(title, () => call(request, token)));
            await this.copies.refresh(copy);
            return { answer };
        };
        return this.output.run(title, work, cancelling).catch((error: unknown) => {
            void this.copies.refresh(copy);
            throw error;
        });
    }

    async answerTo<T>(title: string, call: () => Promise<T>): Promise<T> {
        if (this.backend.currentStatus === ConnectionStatus.OFFLINE) {
            throw new Error("ECB's server is away, so nothing was changed. Try again when it is back.");
        }
        try {
            return await call();
        } catch (error) {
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
            throw new Error(`${name} could not be saved, so ${consequence}.`);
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
