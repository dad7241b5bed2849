import { Settings } from '@ecb/core/lib/browser';
import { matchesPath } from '@ecb/core/lib/common/path-patterns';
import { Emitter, Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { Listing } from '../../common/listings/listing';
import { ScanServer } from '../../common/scan-protocol';
import { RemoteHosts } from '../remote/remote-hosts';
import { DirectoryReader } from './directory-reader';

/** When either limit is exceeded, the listings that no window shows are dropped together with their watchers. */
const MAX_DIRECTORIES = 1000;
const MAX_NAMES = 2_000_000;
const SWEEP_DELAY_MS = 60_000;

interface Entry {
    uri: URI;
    listing?: Listing;
    /** True if the listing is cached and the directory has changed since it was read. */
    isStale?: boolean;
    reading?: boolean;
    changedWhileReading?: boolean;
    /** True if a window has asked for the listing since the last sweep began. */
    isUsed?: boolean;
}

/** The contents of the directories that a window has asked for. `ListingUpdates` keeps them current. */
@injectable()
export class DirectoryListings {
    @inject(DirectoryReader) protected readonly reader!: DirectoryReader;
    @inject(ScanServer) protected readonly server!: ScanServer;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<URI>();
    readonly onDidChange: Event<URI> = this.onDidChangeEmitter.event;
    protected readonly onDidChangeStalenessEmitter = new Emitter<void>();
    readonly onDidChangeStaleness: Event<void> = this.onDidChangeStalenessEmitter.event;

    protected readonly entries = new Map<string, Entry>();
    protected sweep: number | undefined;

    /** The directory's listing if it has been read. This never starts reading. */
    peek(directory: URI): Listing | undefined {
        return this.entries.get(directory.toString())?.listing;
    }

    /** The directory's listing if it has been read. The first call starts reading, and `onDidChange` fires when that is done. */
    get(directory: URI): Listing | undefined {
        if (!this.hosts.isReachable(directory)) {
            return undefined;
        }
        const entry = this.entries.get(directory.toString()) ?? this.add(directory);
        entry.isUsed = true;
        return entry.listing;
    }

    has(directory: URI): boolean {
        return this.entries.has(directory.toString());
    }

    isStale(directory: URI): boolean {
        return this.entries.get(directory.toString())?.isStale ?? false;
    }

    /** Reads a directory that the user turns to, unless it is cached. Watchers do not report changes on network drives. */
    visit(directory: URI): void {
        const entry = this.entries.get(directory.toString());
        if (!entry) {
            this.get(directory);
        } else if (!entry.reading && !this.isCached(entry)) {
            this.refresh(directory);
        }
    }

    /** Handles a change from outside the IDE. The directory is read again, unless it is cached, in which case it is marked as stale. */
    invalidate(directory: URI): void {
        const entry = this.entries.get(directory.toString());
        if (entry && !this.isCached(entry)) {
            this.refresh(directory);
        } else if (entry && !entry.isStale) {
            entry.isStale = true;
            this.onDidChangeStalenessEmitter.fire();
        }
    }

    /** Reads a directory again if it has been read before, even if it is cached. */
    refresh(directory: URI): void {
        const entry = this.entries.get(directory.toString());
        if (entry?.reading) {
            entry.changedWhileReading = true;
        } else if (entry && this.hosts.isReachable(directory)) {
            void this.load(entry);
        }
    }

    /** Reads a directory and the known directories below it again. Without an argument, it reads all known directories. */
    refreshBelow(directory?: URI): void {
        this.entries.forEach(({ uri }) => (directory?.isEqualOrParent(uri) ?? true) && this.refresh(uri));
    }

    /** Reads the known directories of this machine again. */
    refreshLocal(): void {
        this.entries.forEach(({ uri }) => uri.scheme === 'file' && this.refresh(uri));
    }

    protected add(directory: URI): Entry {
        const entry = { uri: directory, isUsed: true };
        this.entries.set(directory.toString(), entry);
        void this.load(entry);
        return entry;
    }

    protected isCached({ uri, listing }: Entry): boolean {
        const from = this.settings.get('ecb.directories.cacheFrom');
        const isLarge = listing !== undefined && from > 0 && listing.size >= from;
        return isLarge && !matchesPath(this.settings.get('ecb.directories.neverCache'), uri.path.toString());
    }

    protected async load(entry: Entry): Promise<void> {
        entry.reading = true;
        do {
            entry.changedWhileReading = false;
            const packed = await this.reader.read(entry.uri);
            if (entry.isStale) {
                entry.isStale = false;
                this.onDidChangeStalenessEmitter.fire();
            }
            if (!entry.listing?.equals(packed)) {
                entry.listing = new Listing(packed);
                this.onDidChangeEmitter.fire(entry.uri);
            }
        } while (entry.changedWhileReading);
        entry.reading = false;
        this.limitSize();
    }

    /** If there are too many listings, this makes the windows ask again for those that they show, and later drops the others. */
    protected limitSize(): void {
        const all = [...this.entries.values()];
        const names = all.reduce((sum, { listing }) => sum + (listing?.size ?? 0), 0);
        if (this.sweep === undefined && (all.length > MAX_DIRECTORIES || names > MAX_NAMES)) {
            all.forEach(entry => (entry.isUsed = false));
            all.forEach(({ uri }) => void this.onDidChangeEmitter.fire(uri));
            this.sweep = window.setTimeout(() => this.dropUnused(), SWEEP_DELAY_MS);
        }
    }

    protected dropUnused(): void {
        this.sweep = undefined;
        for (const [key, { isUsed, reading }] of this.entries) {
            if (!isUsed && !reading) {
                this.entries.delete(key);
                void this.server.unwatch(key);
            }
        }
    }
}
