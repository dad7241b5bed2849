import { ENDING_SIGNALS } from '@ecb/index/lib/replace/replace-file';
import { fork } from 'node:child_process';
import { AddressInfo } from 'node:net';
import * as path from 'node:path';
import { reportError } from './errors';
import { APPLICATION_FOLDER, BACKEND_SCRIPT } from './installation';

export interface BackendOptions {
    folder: string;
    /** A file in the folder, which the page shows first. */
    file?: string;
    hostname: string;
    port: number;
    token: string;
    verbose?: boolean;
}

/**
 * Starts Theia's backend and gives the port that it listens on. The command ends when the backend does. The backend needs a
 * process of its own, because it logs to stdout and kills its process group when it leads one.
 */
export function startBackend(options: BackendOptions): Promise<number> {
    const { THEIA_CONFIG_DIR } = process.env;
    const args = [
        options.folder,
        `--hostname=${options.hostname}`,
        `--port=${options.port}`,
        `--log-level=${options.verbose ? 'info' : 'error'}`
    ];
    const backend = fork(BACKEND_SCRIPT, args, {
        // The backend must not start in the tree being read, because Windows looks for programs in the working directory.
        cwd: APPLICATION_FOLDER,
        env: {
            ...process.env,
            ECB_TOKEN: options.token,
            ECB_TOKEN_IS_RANDOM: String(!process.env.ECB_TOKEN),
            ECB_START_FOLDER: options.folder,
            ECB_START_FILE: options.file,
            THEIA_CONFIG_DIR: THEIA_CONFIG_DIR && path.resolve(THEIA_CONFIG_DIR),
            // Makes the backend end if this process is killed.
            THEIA_PARENT_PID: String(process.pid)
        },
        stdio: ['ignore', options.verbose ? process.stderr : 'ignore', 'inherit', 'ipc']
    });

    let stopping = false;
    for (const signal of ENDING_SIGNALS) {
        process.on(signal, () => {
            stopping = true;
            backend.kill();
        });
    }
    backend.once('exit', (code, signal) => {
        if (!stopping) {
            reportError(`the server stopped unexpectedly (${signal ?? `status ${code}`})`);
        }
        process.exit();
    });

    return new Promise((resolve, reject) => {
        backend.once('message', address => resolve((address as AddressInfo).port));
        backend.once('error', reject);
    });
}
