import { errorText } from '@ecb/core/lib/common/plain-message';
import { CancellationToken } from '@theia/core/lib/common/cancellation';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { lstat, realpath } from 'node:fs/promises';
import * as path from 'node:path';
import { packStates } from '../common/copy-states';
import { ChangeAction, MAX_FILES_IN_ACTION, VcAction } from '../common/vc-actions';
import {
    Annotation,
    BroughtBack,
    ChangeFailed,
    copyKey,
    CopyRequest,
    FileState,
    KeptRevert,
    Location,
    LogEntry,
    MarkerLine,
    MAX_LOG_ENTRIES,
    NeedsTrust,
    PackedStatus,
    SystemInfo,
    UnsavedText,
    VcClient,
    VcServer
} from '../common/vc-protocol';
import { findConflictMarkers } from './conflict-markers';
import { Found, WorkingCopyFinder } from './find-working-copy';
import { checkOrdinaryCommit, continueOperation, operationOf } from './operations/continuing';
import { RecordWatcher } from './record-watcher';
import { bringBack } from './revert/bring-back';
import { KeptTexts } from './revert/kept-texts';
import { SafeRevert } from './revert/safe-revert';
import { isInside, withOwnStates } from './system-helpers';
import { VcSystem } from './vc-system';
import { CopyContext, WorkingCopy } from './working-copy';

/** By `copyKey`. All pages share them. */
export type CopyMemories = Map<string, Map<string, unknown>>;

/** Serves one page. */
export class ConnectionVcServer implements VcServer {
    protected readonly watchers = new Map<string, RecordWatcher>();
    protected readonly closing = new AbortController();

    constructor(
        protected readonly all: readonly VcSystem[],
        protected readonly memories: CopyMemories,
        protected readonly client: VcClient,
        protected readonly kept: KeptTexts
    ) {}

    async systems(): Promise<SystemInfo[]> {
        return this.all.map(({ id, marker }) => ({ id, marker }));
    }

    async locate(directories: string[], systems: string[]): Promise<(Location | undefined)[]> {
        const chosen = systems.flatMap(name => this.all.filter(({ id }) => name === '*' || name === id));
        const finder = new WorkingCopyFinder([...new Set(chosen)]);
        const found = await Promise.all(directories.map(directory => finder.find(FileUri.fsPath(directory))));
        return found.map(copy => copy && locationOf(copy));
    }

    async status(request: CopyRequest): Promise<PackedStatus> {
        const { system, root } = request;
        const watcher =
            this.watchers.get(copyKey(request)) ?? new RecordWatcher(() => this.client.onDidChangeRecords({ system, root }));
        this.watchers.set(copyKey(request), watcher);
        const copy = await this.reading({ ...request, serverSeconds: undefined });
        const start = Date.now();
        const status = await this.systemOf(request).status(copy);
        const { states, branch, revision, nested = [], renames = [], watched } = status;
        watcher.watch(copy.root, watched, start);
        const operation = operationOf(status);
        return { paths: packStates(states), branch, revision, nested: nested.filter(isInside), renames: [...renames], operation };
    }

    async unwatchAll(): Promise<void> {
        this.watchers.forEach(watcher => watcher.dispose());
        this.watchers.clear();
    }

    async read(request: CopyRequest, file: string, revision?: string): Promise<Uint8Array> {
        if (revision !== undefined && !/^\w[\w.]*$/.test(revision)) {
            throw new Error(`${revision} is not a revision.`);
        }
        const copy = await this.reading(request);
        // The editor shows what a link leads to, and the system keeps where it leads.
        if (!revision && (await lstat(copy.resolve(file)).catch(() => undefined))?.isSymbolicLink()) {
            throw new Error(`${file} is a link.`);
        }
        return this.systemOf(request).read(copy, checked(file), revision);
    }

    async log(request: CopyRequest, file: string, token?: CancellationToken): Promise<LogEntry[]> {
        const entries = await this.systemOf(request, 'log').log!(await this.reading(request, token), checked(file));
        return entries.slice(0, MAX_LOG_ENTRIES);
    }

    async annotate(request: CopyRequest, file: string, token?: CancellationToken): Promise<Annotation> {
        return this.systemOf(request, 'annotate').annotate!(await this.reading(request, token), checked(file));
    }

    async askServer(request: CopyRequest, token?: CancellationToken): Promise<void> {
        await this.systemOf(request, 'askServer').askServer!(await this.changing(request, [], token));
    }

    async change(
        request: CopyRequest,
        action: Exclude<ChangeAction, 'revert'>,
        files: FileState[],
        message: string,
        token?: CancellationToken
    ): Promise<void> {
        return answering(async () => {
            // With no path, most programs would take the whole copy.
            checkFiles(files, 1);
            const system = this.systemOf(request, action);
            const copy = await this.changing(request, files, token);
            const status = action === 'commit' ? await system.status(copy) : undefined;
            if (status) {
                checkOrdinaryCommit(status);
            }
            await system.changes![action]!(copy, status ? withOwnStates(status, files) : files, message);
        });
    }

    continueOperation(
        request: CopyRequest,
        step: string,
        files: FileState[],
        message: string,
        token?: CancellationToken
    ): Promise<string | undefined> {
        return answering(async () => {
            checkFiles(files, 0);
            const system = this.systemOf(request, 'commit');
            return continueOperation(system, await this.changing(request, files, token), step, files, message);
        });
    }

    async conflictMarkers(request: CopyRequest, paths: string[]): Promise<MarkerLine[]> {
        return findConflictMarkers(await this.reading(request), paths.map(checked));
    }

    checkRevert(request: CopyRequest, files: FileState[]): Promise<void> {
        return answering(async () => (await this.reverting(request, files)).check(files));
    }

    revert(
        request: CopyRequest,
        files: FileState[],
        unsaved: UnsavedText[],
        token?: CancellationToken
    ): Promise<KeptRevert | undefined> {
        return answering(async () => {
            checkFiles(unsaved, files.length > 0 ? 0 : 1);
            return (await this.reverting(request, files)).run(files, unsaved, signalOf(token));
        });
    }

    keptReverts(): Promise<KeptRevert[]> {
        return this.kept.list();
    }

    bringBack(id: string, unsavedFiles: string[]): Promise<BroughtBack> {
        return answering(async () =>
            bringBack(
                await this.kept.open(id),
                unsavedFiles.map(uri => FileUri.fsPath(uri))
            )
        );
    }

    dispose(): void {
        this.closing.abort(new Error('The page has closed.'));
        void this.unwatchAll();
    }

    protected systemOf(request: CopyRequest, action?: VcAction): VcSystem {
        const system = this.all.find(({ id }) => id === request.system);
        if (!system || (action && !actionsOf(system).includes(action))) {
            throw new Error(system ? `${system.name} has no action ${action}.` : `There is no system ${request.system}.`);
        }
        return system;
    }

    protected async reverting(request: CopyRequest, files: FileState[]): Promise<SafeRevert> {
        checkFiles(files, 0);
        // Dropping only unsaved text runs no program, and so needs no trust.
        const copy = files.length > 0 ? await this.changing(request, files) : await this.reading(request);
        return new SafeRevert(this.systemOf(request, 'revert'), copy, this.kept);
    }

    protected async reading(request: CopyRequest, token?: CancellationToken): Promise<WorkingCopy> {
        const context = await this.contextOf(request, token);
        return new WorkingCopy({ ...context, signal: AbortSignal.any([context.signal!, this.closing.signal]) });
    }

    /** Such an action runs as it would in a terminal, with the user's own filters, and outlives the page. */
    protected async changing(request: CopyRequest, files: FileState[], token?: CancellationToken): Promise<WorkingCopy> {
        const context = await this.contextOf(request, token);
        if (!context.isTrusted && ((await this.systemOf(request).namesPrograms?.(new WorkingCopy(context), files)) ?? true)) {
            throw NeedsTrust(`This could run programs that the repository in ${context.root} names.`);
        }
        return new WorkingCopy({ ...context, isTrusted: true });
    }

    protected async contextOf(request: CopyRequest, token?: CancellationToken): Promise<CopyContext> {
        const root = FileUri.fsPath(request.root);
        const folders = await Promise.all(request.trustedFolders.map(uri => realpath(FileUri.fsPath(uri)).catch(() => '')));
        const isTrusted = folders.some(folder => folder && (holds(folder, root) || holds(root, folder)));
        const memory = this.memories.get(copyKey(request)) ?? new Map<string, unknown>();
        this.memories.set(copyKey(request), memory);
        return {
            root,
            isTrusted,
            isInTrustedFolder: isTrusted,
            serverSeconds: request.serverSeconds,
            memory,
            signal: signalOf(token),
            onOutput: text => this.client.onOutput(text)
        };
    }
}

function signalOf(token: CancellationToken | undefined): AbortSignal {
    const cancelling = new AbortController();
    const cancel = (): void => cancelling.abort(new Error('It was cancelled.'));
    if (token?.isCancellationRequested) {
        cancel();
    }
    token?.onCancellationRequested(cancel);
    return cancelling.signal;
}

/** Marks an error as the backend's answer, so that the page can tell it from a lost connection. */
async function answering<T>(work: () => Promise<T>): Promise<T> {
    try {
        return await work();
    } catch (error) {
        throw NeedsTrust.is(error as object) ? error : ChangeFailed(errorText(error));
    }
}

function checkFiles(files: readonly { path: string }[], least: number): void {
    if (files.length < least || files.length > MAX_FILES_IN_ACTION || files.some(file => !checked(file.path))) {
        throw new Error(`An action takes from 1 to ${MAX_FILES_IN_ACTION.toLocaleString('en')} files.`);
    }
}

function actionsOf(system: VcSystem): VcAction[] {
    const reading = (['log', 'annotate', 'askServer'] as const).filter(action => system[action] !== undefined);
    return [...reading, ...(Object.keys(system.changes ?? {}) as ChangeAction[])];
}

function locationOf({ system, root, prefix }: Found): Location {
    const { id, name, marker, perDirectory = false } = system;
    const uri = FileUri.create(root).toString();
    return { system: id, systemName: name, marker, perDirectory, actions: actionsOf(system), root: uri, prefix };
}

function holds(outer: string, inner: string): boolean {
    return path.join(inner, path.sep).startsWith(path.join(outer, path.sep));
}

function checked(file: string): string {
    if (!isInside(file)) {
        throw new Error(`${file} is outside the working copy.`);
    }
    return file;
}
