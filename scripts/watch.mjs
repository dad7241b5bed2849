// Serves ECB and rebuilds it on every save. Takes the arguments of `ecb`.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import './build.mjs';
import { forgetBuild } from './lib/build.mjs';
import { ReloadNotice } from './lib/reload-notice.mjs';
import { ROOT, say, tool } from './lib/run.mjs';
import { ECB_SCRIPT, userContext } from './lib/user-context.mjs';

const children = new Set();
const { cwd, env } = userContext();
// One token for all restarts, so that reloading the page is enough.
env.ECB_TOKEN ||= randomBytes(24).toString('hex');
let server;
let restarts = Promise.resolve();

function start([program, ...args], options) {
    const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
    children.add(child);
    child.on('exit', () => children.delete(child));
    return child;
}

async function restartServer() {
    if (children.has(server)) {
        server.kill();
        await once(server, 'exit');
    }
    server = start([process.execPath, ECB_SCRIPT, ...process.argv.slice(2), ...(server ? ['--no-open'] : [])], { cwd, env });
}

for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => children.forEach(child => child.kill()));
}

// The development bundles replace the production ones, which the next `npm start` must build again.
forgetBuild();
say('Watching for changes...');
const notice = new ReloadNotice();
const compiler = start(tool('typescript', 'tsc', '--build', '--watch', '--preserveWatchOutput'), {
    stdio: ['ignore', 'pipe', 'inherit']
});
createInterface(compiler.stdout).on('line', line => {
    if (line) {
        console.log(line);
    }
    notice.readCompilerLine(line);
});
const bundler = start([process.execPath, 'esbuild.mjs', '--watch', '--mode', 'development'], {
    cwd: path.join(ROOT, 'applications', 'browser'),
    stdio: ['ignore', 'pipe', 'inherit']
});
createInterface(bundler.stdout).on('line', line => {
    if (line.startsWith('[watch/node] Finished with 0 errors')) {
        restarts = restarts.then(restartServer);
    }
    notice.readBundlerLine(line);
});
