import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = path.resolve(__dirname, '..', '..');
const SCRIPT = path.join(ROOT, 'applications', 'cli', 'bin', 'ecb.js');
const ECB = [process.execPath, SCRIPT];
/**
 * A test's server lives for seconds, too few to repay optimizing its code or collecting its garbage often.
 * The backend inherits these flags from the command.
 */
const SERVER_FLAGS = [
    '--no-opt',
    '--no-wasm-tier-up',
    '--no-wasm-dynamic-tiering',
    '--min-semi-space-size=16',
    '--initial-old-space-size=128'
];
const SERVER = [process.execPath, ...SERVER_FLAGS, SCRIPT];
/** Root reads any file, which would hide what a user sees. */
export const AS_USER =
    process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search', '--inh-caps=-all'] : [];

/** Indexes of trees that last for one test. */
const CACHE = mkdtempSync(path.join(os.tmpdir(), 'ecb-cache-'));
process.on('exit', () => rmSync(CACHE, { recursive: true, force: true, maxRetries: 3 }));

/** Makes `left8` the default layout, so that a test does not depend on the page's width. Pass `os.devNull` to be a new user. */
export const SITE_SETTINGS = path.join(ROOT, 'test', 'support', 'site-settings.json');

const ENV = {
    ...process.env,
    ECB_TOKEN: undefined,
    ECB_SITE_SETTINGS: SITE_SETTINGS,
    XDG_CACHE_HOME: CACHE,
    // Playwright forces colour on its workers, about which Node warns if the user has turned colour off.
    FORCE_COLOR: undefined,
    SHELL: '/bin/sh'
};

export function runEcb(args, options = {}) {
    const [program, ...rest] = [...AS_USER, ...ECB, ...args];
    return spawnSync(program, rest, { encoding: 'utf8', env: ENV, timeout: 60_000, ...options });
}

/** The program, its arguments and its options, for a test that starts it in its own way. */
export function ecbCommand(args, env = {}) {
    const [program, ...rest] = [...AS_USER, ...ECB, ...args];
    return [program, rest, { env: { ...ENV, ...env } }];
}

/** What the system says about a process. It is empty once the process has ended. */
function factOf(pid, name) {
    try {
        return readFileSync(`/proc/${pid}/${name}`, 'utf8');
    } catch {
        return '';
    }
}

/** The ids of the processes that a process has started. */
export function childrenOf(pid) {
    return (factOf(pid, `task/${pid}/children`).match(/\d+/g) ?? []).map(Number);
}

export function commandOf(pid) {
    return factOf(pid, 'cmdline').replaceAll('\0', ' ');
}

/** Starts a server, and waits for the URL that it prints. */
export async function serve(args, { env = {}, cwd = ROOT, command = [...AS_USER, ...SERVER] } = {}) {
    const [program, ...rest] = [...command, ...args];
    const child = spawn(program, rest, { cwd, env: { ...ENV, ...env } });
    const closed = once(child, 'close');
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', chunk => (output.stdout += chunk));
    child.stderr.on('data', chunk => (output.stderr += chunk));
    const [url] = await Promise.race([
        once(createInterface(child.stdout), 'line'),
        closed.then(() => Promise.reject(new Error(`ecb ended early: ${output.stderr}`)))
    ]);
    const stop = async signal => {
        child.kill(signal);
        return (await closed)[0];
    };
    return { url: new URL(url), pid: child.pid, output, stop };
}
