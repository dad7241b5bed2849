import { Settings, VersionedStorage } from '@ecb/core/lib/browser';
import { isObject, PreferenceScope, PreferenceService } from '@theia/core';
import { StorageService } from '@theia/core/lib/browser';
import { JSONExt } from '@theia/core/shared/@lumino/coreutils';
import { inject, injectable } from '@theia/core/shared/inversify';
import { fixedAxes } from '../../common/geometry/arrangement';
import { Axis, Size } from '../../common/geometry/track';
import { LayoutConfiguration, STORED_SIZES } from '../../common/layout-preferences';
import { Layout, PaneSizes } from '../../common/model/layout';
import { isRecord } from '../../common/model/layout-json';

type SizesByLayout = Record<string, PaneSizes>;

function isSizesByLayout(value: unknown): value is SizesByLayout {
    return isObject(value) && Object.values(value).every(isSizes);
}

function isSizes(value: unknown): value is PaneSizes {
    return isRecord(value) && Object.values(value).every(Number.isFinite);
}

/**
 * Keeps the user's sizes. Those stored in the settings override a layout's own, and those dragged to in this workspace override
 * both.
 */
@injectable()
export class WindowSizes {
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(Settings) protected readonly settings!: Settings<LayoutConfiguration>;

    protected storage!: VersionedStorage<SizesByLayout>;
    protected dragged = new Map<string, PaneSizes>();

    get sideSize(): Size {
        return { width: this.settings.get('ecb.layout.windowsWidth'), height: this.settings.get('ecb.layout.windowsHeight') };
    }

    async start(): Promise<void> {
        this.storage = new VersionedStorage(this.storageService, 'ecb.layout.sizes', 1, isSizesByLayout);
        this.dragged = new Map(Object.entries((await this.storage.read()) ?? {}));
    }

    of(name: string): PaneSizes {
        return { ...this.storedOf(name), ...this.draggedOf(name) };
    }

    storedOf(name: string): PaneSizes {
        const stored = this.preferences.get<Record<string, unknown> | null>(STORED_SIZES)?.[name];
        return isSizes(stored) ? stored : {};
    }

    draggedOf(name: string): PaneSizes {
        return this.dragged.get(name) ?? {};
    }

    fixedAxes(layout: Layout): Axis[] {
        const byLayout = new Map(Object.entries(this.settings.get('ecb.layout.fixSizeByLayout')));
        return fixedAxes(byLayout.get(layout.name) ?? this.settings.get('ecb.layout.fixSize'), layout);
    }

    drag(name: string, sizes: PaneSizes): void {
        this.setDragged(name, { ...this.draggedOf(name), ...sizes });
    }

    /** Forgets the dragged sizes of the panes with these keys. */
    forgetDragged(name: string, keys: readonly string[]): void {
        this.setDragged(name, Object.fromEntries(Object.entries(this.draggedOf(name)).filter(([key]) => !keys.includes(key))));
    }

    setDragged(name: string, sizes: PaneSizes): void {
        this.dragged.set(name, sizes);
        void this.storage.write(Object.fromEntries(this.dragged));
    }

    async store(name: string, sizes: PaneSizes): Promise<void> {
        const all = Object.entries({ ...this.of(name), ...sizes });
        await this.writeStored(name, Object.fromEntries(all.map(([key, share]) => [key, Number(share.toFixed(4))])));
    }

    /** Replaces a layout's stored sizes. It does not write the settings if the sizes are the same. */
    async replaceStored(name: string, sizes: PaneSizes): Promise<void> {
        if (!JSONExt.deepEqual(sizes, this.storedOf(name))) {
            await this.writeStored(name, Object.keys(sizes).length > 0 ? sizes : undefined);
        }
    }

    async forgetStored(name: string): Promise<void> {
        if (isSizes(this.userStored()[name])) {
            await this.writeStored(name, undefined);
        }
    }

    protected userStored(): Record<string, unknown> {
        const stored = this.preferences.inspectInScope(STORED_SIZES, PreferenceScope.User);
        return isRecord(stored) ? stored : {};
    }

    protected writeStored(name: string, sizes: PaneSizes | undefined): Promise<void> {
        const entries = Object.entries({ ...this.userStored(), [name]: sizes }).filter(([, value]) => value !== undefined);
        const value = entries.length > 0 ? Object.fromEntries(entries) : undefined;
        return this.preferences.set(STORED_SIZES, value, PreferenceScope.User);
    }
}
