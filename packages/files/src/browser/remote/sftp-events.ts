import { Emitter, Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { SftpClient } from '../../common/remote/sftp-protocol';

/** Tracks which hosts the backend is connected to, by `user@host:port`. */
@injectable()
export class SftpEvents implements SftpClient {
    protected readonly onDidChangeEmitter = new Emitter<string>();
    readonly onDidChange: Event<string> = this.onDidChangeEmitter.event;

    readonly connected = new Set<string>();

    onDidChangeConnection(authority: string, isConnected: boolean): void {
        this.connected[isConnected ? 'add' : 'delete'](authority);
        this.onDidChangeEmitter.fire(authority);
    }

    /** Forgets all connections when the backend is lost. A restarted backend has none, and one that kept running reports them again. */
    forgetAll(): void {
        [...this.connected].forEach(authority => this.onDidChangeConnection(authority, false));
    }
}
