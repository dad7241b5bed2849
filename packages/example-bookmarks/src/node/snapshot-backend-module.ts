import { VcState } from '@ecb/vc/lib/common/vc-state';
import { VcSystem } from '@ecb/vc/lib/node/vc-system';
import { ContainerModule } from '@theia/core/shared/inversify';
import { readdir, readFile } from 'node:fs/promises';

const FOLDER = '.snapshot';

/** A minimal version-control system, in which the folder `.snapshot` holds earlier copies of the files beside it. */
const snapshots: VcSystem = {
    id: 'snapshot',
    name: 'Snapshot',
    marker: FOLDER,
    perDirectory: true,
    read: (copy, path) => readFile(copy.resolve(FOLDER, path)),
    async status(copy) {
        const states = new Map<string, VcState>();
        for (const name of await readdir(copy.resolve(FOLDER))) {
            const now = await readFile(copy.resolve(name)).catch(() => undefined);
            if (!now?.equals(await snapshots.read(copy, name))) {
                states.set(name, now ? 'edited' : 'removed');
            }
        }
        return { states, watched: [`${FOLDER}/`] };
    }
};

export default new ContainerModule(bind => {
    bind(VcSystem).toConstantValue(snapshots);
});
