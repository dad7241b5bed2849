import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeEach, vi } from 'vitest';
import { findProgram } from '../../scripts/lib/system-programs.mjs';

/**
 * Makes `hg` mean Mercurial's own client `chg` in the tests of a file, if that is installed. Starting Python is nearly all the
 * time of a command, and `chg` forks a server that has already started. Tests of what Mercurial loads as it starts must not use this.
 */
export function useMercurialServer() {
    const [client, hg] = ['chg', 'hg'].map(name => findProgram({ names: [name] }));
    if (!client) {
        return;
    }
    const folder = mkdtempSync(path.join(tmpdir(), 'ecb-chg-'));
    const bin = path.join(folder, 'bin');
    mkdirSync(bin);
    symlinkSync(client, path.join(bin, 'hg'));
    const env = { PATH: bin + path.delimiter + process.env.PATH, CHGHG: hg, CHGSOCKNAME: path.join(folder, 'server') };
    beforeEach(() => Object.entries(env).forEach(([name, value]) => vi.stubEnv(name, value)));
    // A server ends by itself once its socket is gone.
    afterAll(() => rmSync(folder, { recursive: true }));
}
