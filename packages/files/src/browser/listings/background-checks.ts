import { FileEntry, Settings } from '@ecb/core/lib/browser';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Emitter, Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { mayCheck } from '../../common/listings/listing-request';
import { Finding } from '../../common/rows/entry-rows';
import { ScanServer } from '../../common/scan-protocol';
import { RemoteHosts } from '../remote/remote-hosts';
import { DirectoryListings } from './directory-listings';
import { DirectoryReader } from './directory-reader';

const CHECKS_AT_ONCE = 4;

/** Finds out which directories are empty and which files are read-only, for the rows that are on the screen. */
@injectable()
export class BackgroundChecks {
    @inject(ScanServer) protected readonly server!: ScanServer;
    @inject(DirectoryReader) protected readonly reader!: DirectoryReader;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** The findings by directory and then by name, so that a row need not build its URI to look up its finding. */
    protected readonly findings = new Map<string, Map<string, Finding>>();
    /** The entries that each window has drawn, with the most urgent first. */
    protected readonly wanted = new Map<string, readonly FileEntry[]>();
    protected running = 0;

    @postConstruct()
    protected init(): void {
        this.listings.onDidChange(directory => {
            const listing = this.listings.peek(directory);
            if (listing) {
                const { directories, files, problem } = listing;
                this.record(directory, {
                    summary: { hasDirectories: directories.length > 0, hasFiles: files.length > 0, problem }
                });
            }
        });
        this.settings.onDidChange(['ecb.directories.checkEmpty', 'ecb.sources.checkReadOnly', 'ecb.files.neverCheck'], () =>
            this.invalidateBelow(undefined)
        );
    }

    /** The findings for a directory's entries, by name. Later findings are added to the same map. */
    in(directory: URI): Map<string, Finding> {
        return remembered(this.findings, directory.toString(), () => new Map<string, Finding>());
    }

    /**
     * Asks for checks of a window's entries. This replaces its earlier request, so rows that have been scrolled away are not
     * checked.
     */
    want(window: string, entries: readonly FileEntry[]): void {
        this.wanted.set(window, entries);
        this.work();
    }

    invalidate(uri: URI): void {
        const finding = this.findingOf(uri);
        if (finding) {
            finding.isOutdated = true;
            this.work();
        }
    }

    invalidateBelow(directory: URI | undefined): void {
        for (const [key, findings] of this.findings) {
            if (!directory || directory.isEqualOrParent(new URI(key))) {
                findings.forEach(finding => (finding.isOutdated = true));
            }
        }
        this.work();
    }

    protected findingOf(uri: URI): Finding | undefined {
        return this.findings.get(uri.parent.toString())?.get(uri.path.base);
    }

    protected work(): void {
        for (const entry of [...this.wanted.values()].flat()) {
            const known = this.running < CHECKS_AT_ONCE && (this.findingOf(entry.uri) ?? { isOutdated: true });
            if (known && known.isOutdated) {
                void this.check(entry, { ...known, isOutdated: false });
            }
        }
    }

    protected async check(entry: FileEntry, meanwhile: Finding): Promise<void> {
        this.running++;
        this.in(entry.uri.parent).set(entry.uri.path.base, meanwhile);
        const found = await this.find(entry).catch(() => ({}));
        this.running--;
        if (this.findingOf(entry.uri) === meanwhile) {
            this.record(entry.uri, { ...found, isOutdated: meanwhile.isOutdated });
        }
        this.work();
    }

    protected async find({ uri, isDirectory }: FileEntry): Promise<Finding> {
        if (isDirectory && this.listings.peek(uri)) {
            return { summary: this.findingOf(uri)?.summary };
        }
        const scope = this.settings.get(isDirectory ? 'ecb.directories.checkEmpty' : 'ecb.sources.checkReadOnly');
        if (!this.hosts.isReachable(uri) || !mayCheck(uri, scope, this.settings.get('ecb.files.neverCheck'))) {
            return {};
        }
        return isDirectory
            ? { summary: await this.server.summarize(this.reader.requestFor(uri)) }
            : { isReadOnly: await this.server.isReadOnly(uri.toString()) };
    }

    protected record(uri: URI, finding: Finding): void {
        const before = this.findingOf(uri);
        this.in(uri.parent).set(uri.path.base, finding);
        if (
            Boolean(before?.isReadOnly) !== Boolean(finding.isReadOnly) ||
            JSON.stringify(before?.summary) !== JSON.stringify(finding.summary)
        ) {
            this.onDidChangeEmitter.fire();
        }
    }
}
