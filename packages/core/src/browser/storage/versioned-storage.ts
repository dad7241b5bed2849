import { StorageService } from '@theia/core/lib/browser';

/** One value in Theia's storage for the workspace, kept as `{ version, value }`. Data of a newer version is neither read nor overwritten. */
export class VersionedStorage<T> {
    protected heldByNewerVersion = false;

    constructor(
        protected readonly storage: StorageService,
        protected readonly key: string,
        protected readonly version: number,
        protected readonly isValid: (value: unknown) => value is T,
        /** Converts a value of the version before this one. The result is checked like any stored value. */
        protected readonly migrate?: (value: unknown) => unknown
    ) {}

    async read(): Promise<T | undefined> {
        const stored = await this.storage.getData<{ version?: unknown; value?: unknown }>(this.key).catch(() => undefined);
        this.heldByNewerVersion = typeof stored?.version === 'number' && stored.version > this.version;
        const value =
            stored?.version === this.version
                ? stored.value
                : stored?.version === this.version - 1
                  ? this.migrate?.(stored.value)
                  : undefined;
        return value !== undefined && this.isValid(value) ? value : undefined;
    }

    async write(value: T): Promise<void> {
        if (!this.heldByNewerVersion) {
            await this.storage.setData(this.key, { version: this.version, value });
        }
    }
}
