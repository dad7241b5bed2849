import { errorText, plainMessage, Settings, SSH_SCHEME } from '@ecb/core/lib/browser';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Emitter, Event, MessageService, QuickInputService, URI } from '@theia/core';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { HostState, LoginOptions, LoginResult, SftpServer } from '../../common/remote/sftp-protocol';
import { SftpEvents } from './sftp-events';

/** The message about a failed connection can go away, because the host's row keeps showing the reason. */
const FAILURE_MS = 15_000;

/** Keeps the state of each ssh host, and asks the user the questions that come up while connecting. */
@injectable()
export class RemoteHosts {
    @inject(SftpServer) protected readonly server!: SftpServer;
    @inject(SftpEvents) protected readonly events!: SftpEvents;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidConnectEmitter = new Emitter<URI>();
    /** Fires with the root of the host's file system when a host has been connected. */
    readonly onDidConnect: Event<URI> = this.onDidConnectEmitter.event;

    protected readonly states = new Map<string, HostState>();
    protected readonly underWay = new Map<string, Promise<boolean>>();

    @postConstruct()
    protected init(): void {
        this.events.onDidChange(authority => {
            const isConnected = this.events.connected.has(authority);
            const lost = {
                summary: 'disconnected',
                reason: `The connection to ${authority} has ended. Click its source path to connect.`
            };
            this.setState(authority, isConnected ? {} : lost);
            if (isConnected) {
                this.onDidConnectEmitter.fire(new URI().withScheme(SSH_SCHEME).withAuthority(authority).withPath('/'));
            }
        });
    }

    /** The state of a URI's host, or undefined if the URI is not remote. */
    stateOf({ scheme, authority }: URI): HostState | undefined {
        return scheme === SSH_SCHEME ? (this.states.get(authority) ?? {}) : undefined;
    }

    /** Whether the URI is local, or its host is connected. */
    isReachable({ scheme, authority }: URI): boolean {
        return scheme !== SSH_SCHEME || this.events.connected.has(authority);
    }

    /**
     * Connects to the URI's host if necessary, and reports a failure to the user. Call it only in response to an action of the
     * user.
     */
    async reach(uri: URI): Promise<boolean> {
        if (this.isReachable(uri)) {
            return true;
        }
        const { authority } = uri;
        return remembered(this.underWay, authority, () => this.attempt(authority).finally(() => this.underWay.delete(authority)));
    }

    disconnect({ authority }: URI): Promise<void> {
        return this.server.disconnect(authority);
    }

    protected async attempt(authority: string): Promise<boolean> {
        this.setState(authority, { isConnecting: true, summary: 'connecting' });
        const result = await this.logIn(authority).catch((error: unknown): LoginResult => ({
            status: 'failed',
            summary: 'unreachable',
            reason: errorText(error)
        }));
        if (result.status === 'failed') {
            const reason = `Cannot connect to ${authority}: ${result.reason}.`;
            this.setState(authority, { summary: result.summary, reason });
            void this.messages.error(plainMessage(reason), { timeout: FAILURE_MS });
        } else {
            this.setState(authority, {});
        }
        return result.status === 'connected';
    }

    /** Logs in, and asks the user about unknown hosts and passphrases. If the user declines a question, that question is the result. */
    protected async logIn(authority: string): Promise<LoginResult> {
        const options: LoginOptions = {
            keyFiles: await this.settings.getTrusted('ecb.remote.keyFiles'),
            knownHostsFile: await this.settings.getTrusted('ecb.remote.knownHostsFile'),
            timeoutSeconds: this.settings.get('ecb.remote.timeout')
        };
        for (;;) {
            const result = await this.server.connect(authority, options);
            if (result.status === 'unknown-host' && (await this.confirmKey(authority, result))) {
                options.acceptedKey = result.fingerprint;
            } else if (result.status === 'locked-key') {
                const text = await this.askPassphrase(result.keyFile, options.passphrase?.keyFile === result.keyFile);
                if (!text) {
                    return result;
                }
                options.passphrase = { keyFile: result.keyFile, text };
            } else {
                return result;
            }
        }
    }

    protected async confirmKey(authority: string, key: { keyType: string; fingerprint: string }): Promise<boolean | undefined> {
        const msg = document.createElement('div');
        const part = (tag: string, textContent: string): HTMLElement =>
            Object.assign(document.createElement(tag), { textContent });
        msg.append(
            part('p', `${authority} is not among the known hosts. Its ${key.keyType} key has this fingerprint:`),
            part('code', key.fingerprint),
            part('p', "Connect only if it is the one that the host's owner gives. The key is then remembered.")
        );
        return new ConfirmDialog({ title: 'Unknown Host', msg, ok: 'Connect' }).open();
    }

    protected askPassphrase(keyFile: string, wasWrong: boolean): Promise<string | undefined> {
        const prompt = wasWrong ? 'That was not the passphrase. Try again' : 'It is kept in memory until ECB ends';
        return this.quickInput.input({ title: `Passphrase of ${keyFile}`, prompt, password: true, ignoreFocusLost: true });
    }

    protected setState(authority: string, state: HostState): void {
        this.states.set(authority, state);
        this.onDidChangeEmitter.fire();
    }
}
