import { recoverFiles } from '@ecb/index/lib/replace/in-place';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Emitter, Event, URI } from '@theia/core';
import { LoginOptions, LoginResult } from '../../common/remote/sftp-protocol';
import { parseSshAddress } from '../../common/remote/ssh-address';
import { SftpDisk } from './sftp-disk';
import { SftpVolume } from './sftp-volume';
import { logIn } from './ssh-login';

interface Host {
    options: LoginOptions;
    /** Undefined while the connection is lost. */
    disk?: SftpDisk;
    home: string;
}

export interface RemotePlace {
    authority: string;
    disk: SftpDisk;
    path: string;
}

/** The connections that the user has asked for, by `user@host:port`. They outlast a reload of the page. */
export class SshConnections {
    private readonly onDidChangeEmitter = new Emitter<string>();
    readonly onDidChange: Event<string> = this.onDidChangeEmitter.event;

    private readonly hosts = new Map<string, Host>();
    private readonly underWay = new Map<string, Promise<LoginResult>>();
    /** The passphrases by key file. They are kept only in memory. */
    private readonly passphrases = new Map<string, string>();

    get connected(): string[] {
        return [...this.hosts].filter(([, { disk }]) => disk).map(([authority]) => authority);
    }

    async connect(authority: string, options: LoginOptions): Promise<LoginResult> {
        if (this.hosts.get(authority)?.disk) {
            return { status: 'connected' };
        }
        return remembered(this.underWay, authority, () =>
            this.logIn(authority, options).finally(() => this.underWay.delete(authority))
        );
    }

    disconnect(authority: string): void {
        const { disk } = this.hosts.get(authority) ?? {};
        this.hosts.delete(authority);
        disk?.close();
        this.onDidChangeEmitter.fire(authority);
    }

    /**
     * The disk and path of a URI, in which `/~` is the home directory. This restores a dropped connection, but never makes the
     * first one.
     */
    async placeOf(uri: string): Promise<RemotePlace> {
        const { authority, path } = new URI(uri);
        const known = this.hosts.get(authority);
        const result = known && (await this.connect(authority, known.options));
        const { disk, home } = this.hosts.get(authority) ?? {};
        if (!disk) {
            throw new Error(
                result?.status === 'failed' ? `${authority} cannot be reached: ${result.reason}` : `${authority} is not connected`
            );
        }
        return { authority, disk, path: path.toString().replace(/^\/~(?=\/|$)/, () => home!) };
    }

    private async logIn(authority: string, { passphrase, ...options }: LoginOptions): Promise<LoginResult> {
        if (passphrase) {
            this.passphrases.set(passphrase.keyFile, passphrase.text);
        }
        const session = await logIn(parseSshAddress(authority), options, this.passphrases);
        if ('status' in session) {
            return session;
        }
        const host: Host = { options: { ...options, acceptedKey: undefined }, home: '/' };
        const disk = new SftpDisk(session, () => {
            host.disk = undefined;
            if (this.hosts.get(authority) === host) {
                this.onDidChangeEmitter.fire(authority);
            }
        });
        host.disk = disk;
        host.home = await disk.realPath('.').catch(() => '/');
        await recoverFiles(new SftpVolume(authority, disk));
        this.hosts.set(authority, host);
        this.onDidChangeEmitter.fire(authority);
        return host.disk
            ? { status: 'connected' }
            : { status: 'failed', summary: 'unreachable', reason: 'it closed the connection' };
    }
}
