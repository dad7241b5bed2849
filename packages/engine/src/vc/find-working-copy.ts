import { lstat, realpath } from 'node:fs/promises';
import * as path from 'node:path';
import { VcSystem } from './vc-system';

export interface Found {
    system: VcSystem;
    root: string;
    prefix: string;
}

/**
 * Finds the nearest working copy of a directory. If several systems share a root, the first wins. A finder caches what it has
 * seen, so it serves only one batch of directories.
 */
export class WorkingCopyFinder {
    protected readonly rootSystems = new Map<string, Promise<VcSystem[]>>();

    constructor(protected readonly systems: readonly VcSystem[]) {}

    async find(directory: string): Promise<Found | undefined> {
        const start = await realDirectory(directory);
        for (let root = start, prefix = ''; ; prefix = `${path.basename(root)}/${prefix}`, root = path.dirname(root)) {
            const system = (await this.systemsRootedAt(root)).find(({ perDirectory }) => !perDirectory || !prefix);
            if (system) {
                return prefix.split('/').includes(system.marker) ? undefined : { system, root, prefix };
            }
            if (root === path.dirname(root)) {
                break;
            }
        }
        for (const system of this.systems) {
            if (await system.isUnmarkedRoot?.(start).catch(() => false)) {
                return { system, root: start, prefix: '' };
            }
        }
        return undefined;
    }

    protected systemsRootedAt(directory: string): Promise<VcSystem[]> {
        const ifRoot = async (system: VcSystem): Promise<VcSystem[]> => {
            await lstat(path.join(directory, system.marker));
            return ((await system.isRoot?.(directory)) ?? true) ? [system] : [];
        };
        const found =
            this.rootSystems.get(directory) ??
            Promise.all(this.systems.map(system => ifRoot(system).catch(() => []))).then(all => all.flat());
        this.rootSystems.set(directory, found);
        return found;
    }
}

/** Resolves the links in a path as far as the path exists, since the directory of a removed file may be gone too. */
async function realDirectory(directory: string): Promise<string> {
    const parent = path.dirname(directory);
    return realpath(directory).catch(async () =>
        parent === directory ? directory : path.join(await realDirectory(parent), path.basename(directory))
    );
}
