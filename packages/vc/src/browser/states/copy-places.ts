import { Settings } from '@ecb/core/lib/browser';
import { pathTest } from '@ecb/core/lib/common/path-patterns';
import { Emitter, Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Place, TrackedCopy } from '../../common/tracked-copy';
import { VcConfiguration } from '../../common/vc-preferences';
import { copyKey, Location, VcServer } from '../../common/vc-protocol';

interface Known {
    directory: URI;
    place?: Place;
    located: Promise<void>;
}

/** Finds out and remembers which working copy each directory belongs to. */
@injectable()
export class CopyPlaces {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(Settings) protected readonly settings!: Settings<VcConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    readonly copies = new Map<string, TrackedCopy>();
    protected readonly known = new Map<string, Known>();
    protected batch: { wanted: Set<Known>; done: Promise<void> } | undefined;

    /**
     * Returns the directory's place if it is known. Otherwise it asks the backend, and `onDidChange` fires when a place is found.
     */
    peek(directory: URI): Place | undefined {
        return this.entryOf(directory)?.place;
    }

    async locate(directory: URI): Promise<Place | undefined> {
        const entry = this.entryOf(directory);
        await entry?.located;
        return entry?.place;
    }

    /**
     * The place of the nearest known directory above a file, and the file's path in that working copy. It does not ask the
     * backend.
     */
    around(file: URI): { place: Place; path: string } | undefined {
        const address = file.toString();
        for (let end = address.lastIndexOf('/'); end > 0; end = address.lastIndexOf('/', end - 1)) {
            const entry = this.known.get(address.slice(0, end));
            if (entry) {
                return (
                    entry.place && { place: entry.place, path: entry.place.prefix + decodeURIComponent(address.slice(end + 1)) }
                );
            }
        }
        return undefined;
    }

    /** Locates all known directories again, since a working copy may have come or gone. The old answers hold meanwhile. */
    async relocate(): Promise<void> {
        for (const entry of this.known.values()) {
            entry.located = this.ask(entry);
        }
        await this.batch?.done;
        const inUse = new Set([...this.known.values()].map(({ place }) => place?.copy));
        this.copies.forEach((copy, key) => inUse.has(copy) || this.copies.delete(key));
    }

    protected entryOf(directory: URI): Known | undefined {
        let entry = this.known.get(directory.toString());
        if (!entry && directory.scheme === 'file') {
            entry = { directory, located: Promise.resolve() };
            entry.located = this.ask(entry);
            this.known.set(directory.toString(), entry);
        }
        return entry;
    }

    /** Adds a directory to the next request, so that all rows which are drawn together share one request. */
    protected ask(entry: Known): Promise<void> {
        this.batch ??= { wanted: new Set(), done: Promise.resolve().then(() => this.send()) };
        this.batch.wanted.add(entry);
        return this.batch.done;
    }

    protected async send(): Promise<void> {
        const entries = [...this.batch!.wanted];
        this.batch = undefined;
        const isExcluded = pathTest(this.settings.get('ecb.vc.exclude'));
        const asked = entries.filter(
            ({ directory }) =>
                this.settings.get('ecb.vc.enabled') && !directory.allLocations.some(({ path }) => isExcluded(path.toString()))
        );
        const uris = asked.map(({ directory }) => directory.toString());
        // Without a connection the old answers stay. All directories are located again when it is back.
        const locations =
            asked.length > 0 ? await this.server.locate(uris, this.settings.get('ecb.vc.systems')).catch(() => undefined) : [];
        if (!locations) {
            return;
        }
        const found = new Map(asked.map((entry, index) => [entry, locations[index]]));
        if (entries.filter(entry => this.settle(entry, found.get(entry))).length > 0) {
            this.onDidChangeEmitter.fire();
        }
    }

    /** Stores a directory's location, and returns whether its place has changed. */
    protected settle(entry: Known, location: Location | undefined): boolean {
        const before = entry.place;
        const copy = location && (this.copies.get(copyKey(location)) ?? new TrackedCopy(location));
        if (copy) {
            this.copies.set(copyKey(location), copy);
        }
        entry.place = copy ? { copy, prefix: location.prefix, directory: entry.directory } : undefined;
        return before?.copy !== entry.place?.copy || before?.prefix !== entry.place?.prefix;
    }
}
