import { createHash, randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import { threadId } from 'node:worker_threads';
import { errorCode } from './volume';

const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
const MARK = /^([0-9a-f]{6})-(\d+)-(\d+)-[0-9a-f]{8}$/;

const held = new Set<string>();

/**
 * A mark names one piece of work together with the machine, process and thread that do it. It goes into the name of a scratch file,
 * so that a later run can tell what a killed process has left behind from what a running one is still using.
 */
export function takeMark(): string {
    const mark = `${MACHINE}-${process.pid}-${threadId}-${randomBytes(4).toString('hex')}`;
    held.add(mark);
    return mark;
}

export function releaseMark(mark: string): void {
    held.delete(mark);
}

/** Whether the marked work has surely ended. Nothing is known about the work of another machine. */
export function isAbandoned(mark: string): boolean {
    const [, machine, pid, thread] = MARK.exec(mark) ?? [];
    if (machine !== MACHINE) {
        return false;
    }
    // In a container, a restarted server often has the process id of the killed one.
    return Number(pid) === process.pid ? Number(thread) === threadId && !held.has(mark) : !isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
    try {
        return process.kill(pid, 0);
    } catch (error) {
        return errorCode(error) !== 'ESRCH';
    }
}
