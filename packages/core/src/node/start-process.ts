import { ChildProcess, fork } from 'node:child_process';
import * as path from 'node:path';

/** Of a script that is bundled beside the backend. A process can be killed in the middle of SQLite's work, or crash in it, and a thread can do neither safely. */
export function startProcess(name: string): ChildProcess {
    const child = fork(path.join(__dirname, `${name}.js`), {
        execArgv: [],
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'inherit', 'ipc']
    });
    // Its end is reported as well.
    return child.on('error', () => undefined);
}
