import { errorText, locationOf, plainMessage } from '@ecb/core/lib/browser';
import { Emitter, Event, MessageService, URI } from '@theia/core';
import { ConnectionStatus, ConnectionStatusService } from '@theia/core/lib/browser/connection-status-service';
import { wait } from '@theia/core/lib/common/promise-util';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { StatusQueue } from '../../common/status-queue';
import { Place, Target, targetAt, TrackedCopy } from '../../common/tracked-copy';
import { copyKey, VcServer } from '../../common/vc-protocol';
import { VcRequests } from '../vc-requests';
import { CopyPlaces } from './copy-places';

const RETRY_MS = 500;

/** The states of the working copies that the user has looked into. */
@injectable()
export class WorkingCopies {
    @inject(CopyPlaces) protected readonly places!: CopyPlaces;
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(ConnectionStatusService) protected readonly backend!: ConnectionStatusService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidReadEmitter = new Emitter<TrackedCopy>();
    /** Fires after each status, even if no state has changed, because a file's base revision may have. */
    readonly onDidRead: Event<TrackedCopy> = this.onDidReadEmitter.event;

    protected readonly queue = new StatusQueue(copy => this.read(copy));
    protected readonly reported = new Set<string>();

    get all(): TrackedCopy[] {
        return [...this.places.copies.values()];
    }

    @postConstruct()
    protected init(): void {
        this.places.onDidChange(() => void this.onDidChangeEmitter.fire());
    }

    /** Returns the directory's place as far as it is known, and starts to locate it or to read its states if that is needed. */
    peek(directory: URI): Place | undefined {
        const place = this.places.peek(directory);
        if (place?.copy.isStale) {
            void this.refresh(place.copy);
        }
        return place;
    }

    peekTarget(uri: URI, isDirectory = false): Target | undefined {
        return targetIn(this.peek(isDirectory ? uri : uri.parent), uri, isDirectory);
    }

    async target(uri: URI, isDirectory = false): Promise<Target | undefined> {
        return targetIn(await this.places.locate(isDirectory ? uri : uri.parent), uri, isDirectory);
    }

    refresh(copy: TrackedCopy, isUrgent = true): Promise<void> {
        copy.isStale = false;
        return this.queue.request(copy, isUrgent);
    }

    refreshSoon(copy: TrackedCopy): void {
        this.queue.requestSoon(copy);
    }

    /**
     * Locates the working copies again, and marks those at or below the directory as stale, or all if no directory is given. A
     * stale copy is read again when one of its rows is drawn.
     */
    async recompute(directory?: URI): Promise<void> {
        await this.places.relocate();
        const own = directory && (await this.target(directory, true));
        const top = own?.place.copy.root.resolve(own.path) ?? directory;
        this.all.forEach(copy => (copy.isStale ||= !top || top.isEqualOrParent(copy.root)));
        const refreshed = own && this.refresh(own.place.copy);
        this.onDidChangeEmitter.fire();
        await refreshed;
    }

    protected async read(copy: TrackedCopy, isRetry = false): Promise<void> {
        try {
            const status = await this.server.status(await this.requests.inBackground(copy.info));
            if (copy.accept(status)) {
                this.onDidChangeEmitter.fire();
            }
            status.nested.forEach(path => void this.readNested(copy, path));
        } catch (error) {
            if (!isRetry) {
                // The working copy may be half made or gone, so it is located again before the second attempt.
                await wait(RETRY_MS);
                await this.places.relocate();
                return this.places.copies.has(copyKey(copy.info)) ? this.read(copy, true) : undefined;
            }
            if (this.backend.currentStatus === ConnectionStatus.ONLINE) {
                this.report(copy, errorText(error));
            }
        }
        this.onDidReadEmitter.fire(copy);
    }

    /** Reads the states of a nested working copy, so that the directories above it show its changes. */
    protected async readNested(outer: TrackedCopy, path: string): Promise<void> {
        const { copy } = (await this.places.locate(outer.root.resolve(path))) ?? {};
        if (copy?.isStale && !copy.status) {
            await this.refresh(copy, false);
        }
    }

    protected report(copy: TrackedCopy, problem: string): void {
        copy.fail(problem);
        this.onDidChangeEmitter.fire();
        // Each cause is reported once, since a missing program would give the same message for every working copy.
        if (!this.reported.has(problem)) {
            this.reported.add(problem);
            void this.messages.warn(
                plainMessage(`There are no ${copy.info.systemName} states for ${locationOf(copy.root)}. ${problem}`)
            );
        }
    }
}

function targetIn(place: Place | undefined, uri: URI, isDirectory: boolean): Target | undefined {
    return place && (isDirectory ? targetAt(place, place.prefix) : { place, path: place.prefix + uri.path.base, uri });
}
