import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { CopyStates } from '../../packages/vc/src/common/copy-states';
import { ConnectionVcServer } from '../../packages/vc/src/node/connection-vc-server';
import { BUILT_IN_SYSTEMS } from '../../packages/vc/src/node/systems';
import { vcEnvironment } from './repositories';

/** A directory for one test, which is also the home of the programs that it runs. */
export function scratchHome() {
    const top = realpathSync(mkdtempSync(path.join(tmpdir(), 'ecb-vc-test-')));
    Object.entries({ ...vcEnvironment(top), TOP: top }).forEach(([name, value]) => vi.stubEnv(name, value));
    onTestFinished(() => {
        vi.unstubAllEnvs();
        rmSync(top, { recursive: true, force: true });
    });
    return top;
}

/** The backend as a page uses it, for the working copy around a directory. */
export async function connect(directory: string, { trusted = false, systems = BUILT_IN_SYSTEMS } = {}) {
    const heard = { output: '', changes: 0 };
    const client = { onOutput: text => (heard.output += text), onDidChangeRecords: () => heard.changes++ };
    const server = new ConnectionVcServer(systems, new Map(), client);
    onTestFinished(() => server.dispose());
    const locate = async (place: string, chosen = ['*']) => (await server.locate([pathToFileURL(place).href], chosen))[0];
    const location = (await locate(directory))!;
    const background = { ...location, trustedFolders: trusted ? [pathToFileURL(directory).href] : [] };
    const request = { ...background, serverSeconds: 30 };
    const states = async () => new CopyStates((await server.status(request)).paths);
    return {
        server,
        heard,
        locate,
        location,
        background,
        request,
        states,
        statesOf: async (names: string[]) => {
            const all = await states();
            return Object.fromEntries(names.map(name => [name, all.stateOf(name)]));
        },
        read: async (name: string, revision?: string) => String(await server.read(request, name, revision)),
        change: async (action, names: string[], message = '') => {
            const all = await states();
            const files = names.map(name => ({ path: name, state: all.stateOf(name) }));
            await server.change(request, action, files, message);
        }
    };
}
