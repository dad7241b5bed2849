import { StorageService } from '@theia/core/lib/browser';

/** One value in Theia's storage for the workspace, kept as `{ version, value }`. Data of a newer version is neither read nor overwritten. */
export class VersionedStorage<T> {
    protected heldByNewerVersion = false;

    constructor(
        protected readonly storage: StorageService,
        protected readonly key: string,
        protected readonly version: number,
        protected readonly isValid: (value: unknown) => value is T
    ) {}

    async read(): Promise<T | undefined> {
        const stored = await this.storage.getData<{ version?: unknown; value?: unknown }>(this.key).catch(() => undefined);
        this.heldByNewerVersion = typeof stored?.version === 'number' && stored.version > this.version;
        return stored?.version === this.version && this.isValid(stored.value) ? stored.value : undefined;
    }

    async write(value: T): Promise<void> {
        if (!this.heldByNewerVersion) {
            await this.storage.setData(this.key, { version: this.version, value });
        }
    }
}
