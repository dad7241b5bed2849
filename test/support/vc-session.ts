import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { CopyStates } from '../../packages/engine/src/vc/model/copy-states';
import { BUILT_IN_SYSTEMS } from '../../packages/engine/src/vc/systems';
import { VersionControl } from '../../packages/engine/src/vc/version-control';
import { createCopy, sh, vcEnvironment } from './repositories';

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
    const keptIn = path.join(process.env.TOP!, 'reverted');
    const server = new VersionControl({ systems, client, keptIn: Promise.resolve(keptIn) });
    onTestFinished(() => server.dispose());
    const locate = async (place: string, chosen = ['*']) => (await server.locate([pathToFileURL(place).href], chosen))[0];
    const location = (await locate(directory))!;
    const background = { ...location, trustedFolders: trusted ? [pathToFileURL(directory).href] : [] };
    const request = { ...background, serverSeconds: 30 };
    const states = async () => new CopyStates((await server.status(request)).paths);
    const filesOf = async (names: string[]) => {
        const all = await states();
        return names.map(name => ({ path: name, state: all.stateOf(name) }));
    };
    const operation = async () => (await server.status(request)).operation;
    const changed = async () =>
        (await states())
            .changesBelow('')
            .filter(({ state }) => state !== 'unknown' && state !== 'needs-patch')
            .map(file => file.path.replace(/\/$/, ''));
    return {
        keptIn,
        operation,
        changed,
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
        change: async (action, names: string[], message = '') => server.change(request, action, await filesOf(names), message),
        revert: async (names: string[], unsaved = []) => server.revert(request, await filesOf(names), unsaved),
        /** As the dialog does if the user changes nothing in it. */
        proceed: async (names?: string[], message?: string) => {
            const { step, draft } = (await operation())!;
            return server.continueOperation(request, step, await filesOf(names ?? (await changed())), message ?? draft ?? '');
        }
    };
}

/** A trusted working copy of a few files, after a shell script has run in it. */
export async function prepare(
    id: string,
    script: string,
    files = { 'a.c': 'a\n', 'b.c': 'b\n', 'd/x.c': 'x\n', 'd/y.c': 'y\n' }
) {
    const work = createCopy(id, scratchHome(), files);
    sh(work, script);
    return {
        ...(await connect(work, { trusted: true })),
        work,
        run: (more: string) => sh(work, more),
        textsOf: (...names: string[]) => names.map(name => readFileSync(path.join(work, name), 'utf8'))
    };
}
