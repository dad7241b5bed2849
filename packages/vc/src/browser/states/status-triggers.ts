import { Reconnection, Settings } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService, WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { VcConfiguration } from '../../common/vc-preferences';
import { copyKey, SystemInfo, VcServer } from '../../common/vc-protocol';
import { VcEvents } from '../vc-events';
import { CopyPlaces } from './copy-places';
import { WorkingCopies } from './working-copies';

const SETTLE_MS = 300;

/** Listens for everything that may change the states of files, and has the states read again. */
@injectable()
export class StatusTriggers implements FrontendApplicationContribution {
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(CopyPlaces) protected readonly places!: CopyPlaces;
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcEvents) protected readonly events!: VcEvents;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;
    @inject(Settings) protected readonly settings!: Settings<VcConfiguration>;

    protected systems: SystemInfo[] = [];
    protected readonly relocateSoon = debounce(() => this.places.relocate(), SETTLE_MS);

    onStart(): void {
        void this.start();
    }

    didChange(uris: readonly URI[]): void {
        for (const uri of uris) {
            const name = uri.path.base;
            if (name.endsWith(',v') || this.systems.some(({ marker }) => marker === name)) {
                void this.relocateSoon();
            }
            const { place, path = '' } = this.places.around(uri) ?? {};
            // Changes in the system's own directory are left to the backend's watcher, because some status commands write there.
            if (place && !path.split('/').includes(place.copy.info.marker) && place.copy.states?.stateOf(path) !== 'ignored') {
                this.copies.refreshSoon(place.copy);
            }
        }
    }

    protected async start(): Promise<void> {
        const [roots] = await Promise.all([this.workspace.roots, this.trust.getWorkspaceTrust()]);
        // The first status starts now, so that it runs while the page is still being built.
        roots.forEach(({ resource }) => void this.places.locate(resource).then(() => this.copies.peek(resource)));

        const recompute = (): void => void this.copies.recompute();
        this.events.records.event(id => {
            const copy = this.places.copies.get(copyKey(id));
            return copy && this.copies.refreshSoon(copy);
        });
        this.fileService.onDidFilesChange(({ changes }) => this.didChange(changes.map(({ resource }) => resource)));
        this.fileService.onDidRunOperation(({ resource, target }) => this.didChange([resource, target?.resource ?? resource]));
        this.settings.onDidChange(['ecb.vc.enabled', 'ecb.vc.exclude', 'ecb.vc.systems'], () => {
            this.checkSystems();
            void this.server.unwatchAll();
            recompute();
        });
        this.trust.onDidChangeWorkspaceTrust(recompute);
        this.reconnection.onDidReconnect(() => recompute());
        // Nothing watches the directories of a copy that lie outside the workspace and have not been listed.
        window.addEventListener('focus', recompute);

        this.systems = await this.server.systems();
        this.checkSystems();
    }

    protected checkSystems(): void {
        const ids = this.systems.map(({ id }) => id);
        for (const name of this.settings.get('ecb.vc.systems').filter(id => id !== '*' && !ids.includes(id))) {
            this.settings.reportOnce(`The setting ecb.vc.systems names ${name}, which is not one of ${ids.join(', ')}.`);
        }
    }
}
