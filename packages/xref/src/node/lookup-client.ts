import { startProcess } from '@ecb/core/lib/node/start-process';
import type { FileHits } from '@ecb/index';
import { CancellationToken, Disposable } from '@theia/core';
import { ChildProcess } from 'node:child_process';
import { Question, Search } from '../common/index-protocol';
import { FromLookup, ToLookup } from './process-messages';

interface Pending {
    resolve(answer: unknown): void;
    reject(error: Error): void;
    onHits?: (files: FileHits[]) => void;
}

/** A process that answers questions. It is started by the first, and again after a crash. */
export class LookupClient implements Disposable {
    protected readonly pending = new Map<number, Pending>();
    protected child: ChildProcess | undefined;
    protected count = 0;

    /** `state` gives what a new process must be told. */
    constructor(
        protected readonly state: () => ToLookup[],
        protected readonly onBroken: (source: string, isDamaged: boolean) => void
    ) {}

    tell(message: ToLookup): void {
        this.child?.send(message);
    }

    async request(
        request: { question: Question; args: unknown[] } | { search: Search },
        token: CancellationToken,
        onHits?: Pending['onHits']
    ): Promise<unknown> {
        const id = this.count++;
        const listener = token.onCancellationRequested(() => this.tell({ cancel: id }));
        try {
            this.start();
            this.tell({ id, ...request });
            return await new Promise((resolve, reject) => this.pending.set(id, { resolve, reject, onHits }));
        } finally {
            listener.dispose();
            this.pending.delete(id);
        }
    }

    dispose(): void {
        this.child?.kill();
    }

    protected start(): void {
        if (!this.child) {
            this.child = startProcess('lookup-process');
            this.child.on('message', (message: FromLookup) => this.handle(message));
            this.child.on('close', () => {
                this.child = undefined;
                this.pending.forEach(pending => pending.reject(new Error('the process that looks names up has ended')));
            });
            this.state().forEach(message => this.tell(message));
        }
    }

    protected handle(message: FromLookup): void {
        if ('broken' in message) {
            this.onBroken(message.broken, message.isDamaged);
        } else if ('hits' in message) {
            this.pending.get(message.id)?.onHits?.(message.hits);
        } else if ('failure' in message) {
            this.pending.get(message.id)?.reject(new Error(message.failure));
        } else {
            this.pending.get(message.id)?.resolve(message.answer);
        }
    }
}
