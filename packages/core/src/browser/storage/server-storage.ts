import { ContributionProvider, MessageService } from '@theia/core';
import { StorageService } from '@theia/core/lib/browser';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { inject, injectable, named, postConstruct } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { errorText, plainMessage } from '../../common/plain-message';
import { ServerAway } from '../../common/server-away';
import { applyChanges } from '../../common/storage/merge-state';
import { MergeRule, StateChange, StateServer, StoredState } from '../../common/storage/state-protocol';
import { Reconnection } from '../sync/reconnection';
import { StateOutbox } from './state-outbox';

/** Theia's name for the storage of a page that has no folder open. */
const NO_WORKSPACE = '_global_';

export const StoredValueMerge = Symbol('StoredValueMerge');
/**
 * Bind one to have the changes that two pages make to a stored value merged. `depth` counts the `{ version, value }` of a
 * `VersionedStorage` as a level.
 */
export interface StoredValueMerge extends MergeRule {
    key: string;
}

interface OpenState {
    workspace: string;
    outbox: StateOutbox;
    /** What the server had at the last reading, with the changes that it has confirmed since. */
    known: StoredState;
    reading: Promise<void>;
    /** By key, the JSON that this page last read or wrote. A write sends only the difference to it. */
    seen: Map<string, string | undefined>;
    /** The number of changes that are on their way. */
    sent: number;
}

/** Theia's storage for the workspace, kept on the server so that it outlasts a change of port or browser. */
@injectable()
export class ServerStorage implements StorageService {
    @inject(StateServer) protected readonly server!: StateServer;
    @inject(WorkspaceService) protected readonly workspaceService!: WorkspaceService;
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(FrontendApplicationStateService) protected readonly application!: FrontendApplicationStateService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(ContributionProvider) @named(StoredValueMerge) protected readonly merges!: ContributionProvider<StoredValueMerge>;

    protected state: OpenState | undefined;
    protected opened!: Promise<void>;
    protected hasWarned = false;

    @postConstruct()
    protected init(): void {
        this.opened = this.workspaceService.roots.then(() => {
            this.open();
            this.workspaceService.onWorkspaceLocationChanged(() => this.open());
            this.connection.onDidReconnect(() => this.send(this.state!));
        });
    }

    async getData<T>(key: string, defaultValue?: T): Promise<T> {
        await this.opened;
        const state = this.state!;
        // During start-up, one reading of the state serves all requests. Later, another page may have changed the value.
        if (this.application.state === 'ready') {
            state.reading = this.read(state);
        }
        await state.reading;
        const changes = state.outbox.changes.filter(change => change.key === key).map(change => this.withRule(change));
        const json = JSON.stringify(applyChanges(state.known, changes)[key]) as string | undefined;
        state.seen.set(key, json);
        return (parse(json) ?? defaultValue) as T;
    }

    /**
     * This does all its work synchronously and does not wait for the server, because Theia stores many values while the page is
     * closing.
     */
    async setData<T>(key: string, data: T): Promise<void> {
        if (!this.state) {
            await this.opened;
        }
        const state = this.state!;
        const json = JSON.stringify(data) as string | undefined;
        const base = state.seen.has(key) ? state.seen.get(key) : JSON.stringify(state.known[key]);
        // A page that reloads must get its own editors back, even if they are unchanged and another page has stored its own since.
        const insists = this.application.state === 'closing_window' && !this.withRule({ key }).rule;
        if (json !== base || insists) {
            state.seen.set(key, json);
            state.outbox.add({ key, base: json === base ? undefined : parse(base), value: parse(json) }, state.sent);
            queueMicrotask(() => this.send(state));
        }
    }

    protected open(): void {
        const workspace = this.workspaceService.workspace?.resource.toString() ?? NO_WORKSPACE;
        if (workspace !== this.state?.workspace) {
            const outbox = new StateOutbox(workspace);
            outbox.adopt();
            const state: OpenState = { workspace, outbox, known: {}, reading: Promise.resolve(), seen: new Map(), sent: 0 };
            this.state = state;
            this.send(state);
            state.reading = this.read(state);
        }
    }

    protected async read(state: OpenState): Promise<void> {
        try {
            state.known = await this.connection.whileConnected(() => this.server.read(state.workspace));
        } catch (error) {
            this.warn(error);
        }
    }

    /** One request is under way at a time, so that changes arrive in order. A page that is closing cannot wait for its turn. */
    protected send(state: OpenState): void {
        const { outbox, sent, workspace } = state;
        const changes = outbox.changes.slice(sent).map(change => this.withRule(change));
        if (changes.length === 0 || (sent > 0 && this.application.state !== 'closing_window')) {
            return;
        }
        state.sent += changes.length;
        this.connection
            // Theia's transport would turn an `undefined` field into `null`.
            .whileConnected(() => this.server.change(workspace, parse(JSON.stringify(changes)) as StateChange[]))
            .then(
                () => {
                    state.known = applyChanges(state.known, changes);
                    state.sent -= changes.length;
                    outbox.confirm(changes.length);
                    this.send(state);
                },
                (error: unknown) => {
                    state.sent -= changes.length;
                    this.warn(error);
                }
            );
    }

    protected withRule(change: StateChange): StateChange {
        return { ...change, rule: this.merges.getContributions().find(({ key }) => key === change.key) };
    }

    protected warn(error: unknown): void {
        if (!(error instanceof ServerAway) && !this.hasWarned) {
            this.hasWarned = true;
            const text = `The server cannot keep window sizes and History in ${errorText(error)}. This browser keeps your changes meanwhile.`;
            void this.messages.warn(plainMessage(text));
        }
    }
}

function parse(json: string | undefined): unknown {
    return json === undefined ? undefined : JSON.parse(json);
}
