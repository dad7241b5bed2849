import { Disposable, DisposableCollection, URI } from '@theia/core';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WatchOptions } from '@theia/filesystem/lib/common/files';
import { ReplacingDiskProvider } from '../saving/replacing-disk-provider';

/** ECB writes into these subfolders of the configuration folder at nearly every click and keystroke. */
const BUSY_FOLDERS = ['state', 'unsaved'];

/** Theia watches the whole configuration folder several times over. This keeps ECB's own writes there from being reported to the page. */
@injectable()
export class QuietDiskProvider extends ReplacingDiskProvider {
    @inject(EnvVariablesServer) protected readonly environment!: EnvVariablesServer;

    protected configurationFolder: URI | undefined;

    protected override init(): void {
        super.init();
        void this.environment.getConfigDirUri().then(uri => (this.configurationFolder = new URI(uri)));
    }

    override watch(resource: URI, options: WatchOptions): Disposable {
        // To watch a file such as `settings.json`, Theia watches the whole folder around it.
        const folders = options.recursive ? [resource] : [resource, resource.parent];
        if (!folders.some(uri => this.configurationFolder?.isEqual(uri))) {
            return super.watch(resource, options);
        }
        // If the user browses the configuration folder itself, the busy folders get watchers of their own, because all watchers of
        // one folder skip what the first has excluded. The watch of a browsed tree always has excludes, unlike that of Theia's storage.
        const browsed = options.recursive && options.excludes.length > 0 ? BUSY_FOLDERS : [];
        return new DisposableCollection(
            super.watch(resource, { ...options, excludes: [...options.excludes, ...BUSY_FOLDERS.map(name => `${name}/**`)] }),
            ...browsed.map(name => super.watch(resource.resolve(name), options))
        );
    }
}
