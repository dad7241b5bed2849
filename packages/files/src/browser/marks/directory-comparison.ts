import { errorText, onDidMoveFiles, Progress, Reconnection, ReloadStorage, SSH_SCHEME } from '@ecb/core/lib/browser';
import { Emitter, Event, URI } from '@theia/core';
import { FrontendApplicationContribution, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { Comparison } from '../../common/compare/difference-rows';
import { ComparisonUpdate, Difference, ScanServer } from '../../common/scan-protocol';
import { DIFFERENCES } from '../../common/window-ids';
import { ScanEvents } from '../listings/scan-events';
import { RemoteHosts } from '../remote/remote-hosts';

/** The page's copy of the comparison that the backend keeps current. It lasts for as long as the Differences window is open. */
@injectable()
export class DirectoryComparison implements FrontendApplicationContribution {
    @inject(ScanServer) protected readonly server!: ScanServer;
    @inject(ScanEvents) protected readonly events!: ScanEvents;
    @inject(Progress) protected readonly progress!: Progress;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    current: Comparison | undefined;
    /** The number of the current comparison, by which late reports of an earlier one are recognized. */
    protected run = 0;

    onStart(): void {
        this.events.onDidUpdateComparison(({ run, update }) => run === this.run && this.apply(update));
        this.reconnection.onDidReconnect(() => this.current?.phase !== 'cancelled' && this.compareAgain());
        // A new connection needs a new comparison, because the backend's comparison keeps using the connection that it started
        // with.
        this.hosts.onDidConnect(
            host =>
                this.current?.phase === 'compared' &&
                this.current.sides.some(side => host.isEqualOrParent(side)) &&
                this.compareAgain()
        );
        this.widgets.onDidCreateWidget(({ factoryId, widget }) => {
            if (factoryId === DIFFERENCES) {
                widget.disposed.connect(() => this.stop(undefined));
            }
        });
        onDidMoveFiles(this.fileService, moved => {
            const [left, right] = this.current?.sides ?? [];
            if (left && right && !(moved(left).isEqual(left) && moved(right).isEqual(right))) {
                void this.compare([moved(left), moved(right)]);
            }
        });
        this.fileService.onDidRunOperation(({ resource, target }) => this.recheckRemote(resource, target?.resource));
        this.workspace.onDidSaveTextDocument(({ uri }) => this.recheckRemote(new URI(uri)));
    }

    onDidInitializeLayout(): void {
        const sides = this.reloadStorage.carry('ecb.compare.directories', 1, () => this.current?.sides.map(String));
        if (sides && this.widgets.tryGetWidget(DIFFERENCES)) {
            void this.compare([new URI(sides[0]), new URI(sides[1])]);
        }
    }

    async compare(sides: Comparison['sides'], differences: Comparison['differences'] = new Map()): Promise<void> {
        const run = ++this.run;
        this.set({ sides, phase: 'comparing', differences });
        const cancel = (): void => {
            if (run === this.run) {
                this.stop({ sides, phase: 'cancelled', differences: new Map() });
            }
        };
        try {
            await this.progress.during('Comparing', cancel, () =>
                this.server.compare(run, sides[0].toString(), sides[1].toString())
            );
        } catch (error) {
            if (run === this.run) {
                this.apply({ changed: [], gone: [], problem: errorText(error), whyNotFollowed: 'the comparison has stopped' });
            }
        }
    }

    compareAgain(): void {
        if (this.current) {
            void this.compare(this.current.sides, this.current.differences);
        }
    }

    protected apply({ changed, gone, problem, whyNotFollowed }: ComparisonUpdate): void {
        const { sides, phase, differences: known } = this.current!;
        const differences = phase === 'compared' ? known : new Map<string, Difference>();
        gone.forEach(path => differences.delete(path));
        changed.forEach(difference => differences.set(difference.path, difference));
        this.set({ sides, phase: 'compared', differences, problem, whyNotFollowed });
    }

    protected stop(shown: Comparison | undefined): void {
        this.run++;
        this.set(shown);
        // If the server cannot be reached, its comparison has already stopped.
        this.server.stopComparing().catch(() => undefined);
    }

    /** Compares the remote files that the user has changed in this page again, since remote directories have no watchers. */
    protected recheckRemote(...uris: (URI | undefined)[]): void {
        for (const uri of uris) {
            if (uri?.scheme === SSH_SCHEME && this.current?.sides.some(side => side.isEqualOrParent(uri))) {
                this.server.recheckCompared(uri.toString()).catch(() => this.compareAgain());
            }
        }
    }

    protected set(comparison: Comparison | undefined): void {
        this.current = comparison;
        this.onDidChangeEmitter.fire();
    }
}
