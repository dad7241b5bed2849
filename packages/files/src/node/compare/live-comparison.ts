import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { CancellationToken, CancellationTokenSource } from '@theia/core/lib/common/cancellation';
import { ComparisonUpdate } from '../../common/scan-protocol';
import { causeOf, Place } from '../disk';
import { Finding, Pair } from './compare-entries';
import { ComparedDirectory, ComparisonContext } from './compared-directory';
import { ComparisonWatchers, Watch } from './comparison-watchers';

const MAX_DIFFERENCES = 100_000;
const GATHER_MS = 100;
const MAX_REST_MS = 2000;

class TooManyDifferences extends Error {}

/** Compares two directories, and from then on only the entries that change. It reports what is new in the list of differences. */
export class LiveComparison implements ComparisonContext {
    readonly watchers: ComparisonWatchers;

    private readonly running = new CancellationTokenSource();
    private readonly maxDifferences: number;
    private readonly findings = new Map<string, Finding>();
    /** For each path that was recorded since the last report, the finding that the listener was last told. */
    private readonly reported = new Map<string, Finding | undefined>();
    private reportedState: string | undefined;

    private top: ComparedDirectory | undefined;
    private wayToRoots: Watch[] = [];
    private rootsMayHaveChanged = true;
    /** The names that have changed in each directory. Undefined means that any may have changed. */
    private pending = new Map<ComparedDirectory, Set<string> | undefined>();
    private isBusy = false;
    private problem: string | undefined;

    constructor(
        readonly roots: Pair<Place>,
        private readonly listener: (update: ComparisonUpdate) => void,
        limits: { differences?: number; watched?: number } = {}
    ) {
        this.watchers = new ComparisonWatchers(limits.watched);
        this.maxDifferences = limits.differences ?? MAX_DIFFERENCES;
    }

    get token(): CancellationToken {
        return this.running.token;
    }

    /** Resolves after the first report. */
    start(): Promise<void> {
        this.isBusy = true;
        return this.runPass();
    }

    /** Compares an entry again after a change that no watcher sees, such as a save over SFTP. */
    recheck({ disk, path }: Place): void {
        for (const root of this.roots.filter(each => each.disk === disk && path.startsWith(withSlash(each.path)))) {
            this.top?.tellOfChange(path.slice(withSlash(root.path).length).split('/'));
        }
    }

    dispose(): void {
        this.running.cancel();
        this.watchers.dispose();
    }

    record(path: string, finding: Finding | undefined): void {
        const before = this.findings.get(path);
        if ((before || finding) && !this.reported.has(path)) {
            this.reported.set(path, before);
        }
        if (!finding) {
            this.findings.delete(path);
        } else if (this.findings.set(path, finding).size > this.maxDifferences) {
            throw new TooManyDifferences(
                `they have more than ${this.maxDifferences.toLocaleString('en')} differences, which is the limit`
            );
        }
    }

    didChange(directory: ComparedDirectory, name: string | undefined): void {
        const names = this.pending.has(directory) ? this.pending.get(directory) : new Set<string>();
        this.pending.set(directory, name === undefined ? undefined : names?.add(name));
        this.schedule(GATHER_MS);
    }

    private schedule(delay: number): void {
        if (!this.isBusy && (this.rootsMayHaveChanged || this.pending.size > 0)) {
            this.isBusy = true;
            setTimeout(() => void this.runPass(), delay).unref();
        }
    }

    /**
     * Compares what has changed. One pass runs at a time, and while a build keeps writing, each is followed by a pause about as
     * long.
     */
    private async runPass(): Promise<void> {
        const start = Date.now();
        const failure = await this.compareChanged().catch((error: unknown) => error);
        if (this.token.isCancellationRequested) {
            return;
        }
        this.problem = failure ? causeOf(failure) : this.problem;
        if (failure instanceof TooManyDifferences) {
            this.dispose();
            return this.listener({ changed: [], gone: [], problem: this.problem, whyNotFollowed: 'the comparison has stopped' });
        }
        this.report();
        this.isBusy = false;
        this.schedule(Math.min(MAX_REST_MS, Math.max(GATHER_MS, Date.now() - start)));
    }

    private async compareChanged(): Promise<void> {
        const { pending, rootsMayHaveChanged } = this;
        this.pending = new Map();
        this.rootsMayHaveChanged = false;
        if (rootsMayHaveChanged || this.problem) {
            await this.followRoots();
        }
        // Parents go first, since a directory that has been removed or renamed need not be read.
        for (const [directory, names] of [...pending].sort(([one], [other]) => one.path.length - other.path.length)) {
            await directory.compare(names);
        }
    }

    private async followRoots(): Promise<void> {
        const earlier = this.wayToRoots;
        const didChange = (): void => {
            this.rootsMayHaveChanged = true;
            this.schedule(GATHER_MS);
        };
        this.wayToRoots = (await Promise.all(this.roots.map(root => this.watchers.watchWayTo(root, didChange)))).flat();
        earlier.forEach(watch => watch.close());
        if (!(await this.top?.isCurrent([true, true]))) {
            this.top?.drop();
            this.top = new ComparedDirectory(this, '', [true, true]);
            await this.top.start();
        }
        this.problem = undefined;
    }

    private report(): void {
        const update: ComparisonUpdate = { changed: [], gone: [], problem: this.problem, whyNotFollowed: this.watchers.problem };
        const state = JSON.stringify(update);
        for (const [path, before] of this.reported) {
            const now = this.findings.get(path);
            if (before && !now) {
                update.gone.push(path);
            } else if (now && (now.kind !== before?.kind || now.remark !== before.remark)) {
                update.changed.push({ path, ...now });
            }
        }
        this.reported.clear();
        if (update.changed.length + update.gone.length > 0 || state !== this.reportedState) {
            this.reportedState = state;
            this.listener(update);
        }
    }
}
