import { ChildProcess, spawn, SpawnOptions } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { CompileEnd, CompileOutput, MAX_OUTPUT_LENGTH } from '../common/compile-protocol';
import { PlainOutput } from '../common/output/plain-output';

const MAX_READ_LENGTH = 250_000;
const KILL_DELAY_MS = 2000;
/**
 * A script that runs its arguments, keeps their exit status, and sends stdout and stderr through one real pipe. Two pipes would
 * lose the order of the lines. Node's own pipes are sockets, on which a script's `> /dev/stderr` fails.
 */
const THROUGH_ONE_PIPE = 'exec 3>&1; exit "$({ { "$@" 2>&1 3>&- 4>&-; echo $? >&4; } | cat >&3; } 4>&1)"';

/** One command and all that it has written. */
export class CompileRun {
    protected readonly child: ChildProcess;
    protected readonly changes = new EventEmitter();
    protected readonly started = performance.now();
    protected text = '';
    protected end: CompileEnd | undefined;
    protected stopped = false;

    /** A string is a line for the user's shell. An array is a program and its arguments, which no shell interprets. */
    constructor(command: string | string[], cwd: string) {
        const isLine = typeof command === 'string';
        const [program, ...args] = isLine ? [process.env.SHELL || '/bin/sh', '-c', command] : command;
        // The command gets no input, so a program that asks a question fails at once instead of waiting unseen.
        const options: SpawnOptions = { cwd, stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, TERM: 'dumb' } };
        this.child =
            process.platform === 'win32'
                ? spawn(isLine ? command : program, isLine ? [] : args, { ...options, shell: isLine })
                : spawn('/bin/sh', ['-c', THROUGH_ONE_PIPE, 'sh', program, ...args], { ...options, detached: true });
        for (const stream of [this.child.stdout, this.child.stderr]) {
            const plain = new PlainOutput();
            stream?.setEncoding('utf8').on('data', (piece: string) => this.append(plain.add(piece)));
        }
        this.child.on('error', error => this.finish({ reason: `could not start: ${error.message}` }));
        this.child.on('close', (status, signal) =>
            this.finish(this.stopped ? { reason: 'stopped' } : status === null ? { reason: `ended by ${signal}` } : { status })
        );
    }

    get isRunning(): boolean {
        return !this.end;
    }

    async read(offset: number): Promise<CompileOutput> {
        while (offset >= this.text.length && !this.end) {
            await once(this.changes, 'change');
        }
        const next = offset + MAX_READ_LENGTH;
        const splitsCharacter = /[\ud800-\udbff]/.test(this.text.charAt(next - 1));
        const text = this.text.slice(offset, splitsCharacter ? next + 1 : next);
        return { text, end: offset + text.length >= this.text.length ? this.end : undefined };
    }

    /** Ends the command and all that it started, by force if need be. */
    stop(): void {
        if (this.isRunning && !this.stopped) {
            this.stopped = true;
            this.signal('SIGTERM');
            setTimeout(() => this.signal('SIGKILL'), KILL_DELAY_MS).unref();
        }
    }

    protected signal(signal: NodeJS.Signals): void {
        const { pid } = this.child;
        if (pid !== undefined && process.platform === 'win32') {
            spawn('taskkill', ['/pid', String(pid), '/t', '/f']).on('error', () => this.child.kill());
        } else if (pid !== undefined) {
            try {
                process.kill(-pid, signal);
            } catch {
                // The whole group has ended already.
            }
        }
    }

    protected append(piece: string): void {
        const room = MAX_OUTPUT_LENGTH - this.text.length;
        if (room >= 0) {
            const limit = MAX_OUTPUT_LENGTH.toLocaleString('en');
            this.text +=
                piece.length <= room ? piece : `${piece.slice(0, room)}\n[The output after ${limit} characters is left out.]\n`;
            this.changes.emit('change');
        }
    }

    protected finish(end: Omit<CompileEnd, 'seconds'>): void {
        this.end ??= { ...end, seconds: (performance.now() - this.started) / 1000 };
        this.changes.emit('change');
    }
}
