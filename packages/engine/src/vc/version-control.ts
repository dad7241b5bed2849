import { Platform } from '@ecb/platform/lib/paths';
import { lstat, realpath } from 'node:fs/promises';
import * as path from 'node:path';
import { pathOfUri, uriOfPath } from '../support/file-uri';
import { findConflictMarkers } from './conflict-markers';
import { Found, WorkingCopyFinder } from './find-working-copy';
import {
    Annotation,
    BroughtBack,
    ChangeAction,
    copyKey,
    CopyRequest,
    FileState,
    hasUndecodedBytes,
    KeptRevert,
    LinesInRevision,
    listed,
    Location,
    LogEntry,
    MarkerLine,
    MAX_FILES_IN_ACTION,
    MAX_LOG_ENTRIES,
    PackedStatus,
    packStates,
    SystemInfo,
    UnknownContent,
    UnsavedText,
    UntrustedCopy,
    VcAction,
    VcClient
} from './model';
import { filesToCommit } from './operations/committing';
import { checkOrdinaryCommit, continueOperation, operationOf } from './operations/continuing';
import { RecordWatcher } from './record-watcher';
import { bringBack } from './revert/bring-back';
import { KeptTexts } from './revert/kept-texts';
import { SafeRevert } from './revert/safe-revert';
import { Spellings } from './spellings';
import { BUILT_IN_SYSTEMS } from './systems';
import { isInside } from './systems/system-helpers';
import { Status, VcSystem } from './vc-system';
import { CopyContext, WorkingCopy } from './working-copy';

export interface VersionControlOptions {
    systems?: readonly VcSystem[];
    /** Without a client, nothing is watched. */
    client?: VcClient;
    /** The folder for the copies of the texts that a revert drops. Without it, nothing can be reverted. */
    keptIn?: Promise<string>;
    /** The system whose limit on the length of a command line counts. The default is that of this machine. */
    platform?: Platform;
}

/** What the systems remember of each working copy, by `copyKey`. All pages of a server share it. */
const memories = new Map<string, Map<string, unknown>>();

/** Reads and changes working copies, whichever system they belong to. Paths are relative to a copy's root, and have slashes. */
export class VersionControl {
    private readonly watchers = new Map<string, RecordWatcher>();
    private readonly closing = new AbortController();
    private readonly all: readonly VcSystem[];
    private readonly client: VcClient | undefined;
    private readonly kept: KeptTexts;
    private readonly platform: Platform | undefined;
    /** The spellings in the last status of each working copy, by `copyKey`. */
    private readonly spellings = new Map<string, Spellings>();

    constructor({ systems = BUILT_IN_SYSTEMS, client, keptIn, platform }: VersionControlOptions = {}) {
        this.platform = platform;
        this.all = systems;
        this.client = client;
        this.kept = new KeptTexts(() => keptIn ?? Promise.reject(new Error('No folder is set for reverted texts.')));
    }

    async systems(): Promise<SystemInfo[]> {
        return this.all.map(({ id, marker }) => ({ id, marker }));
    }

    /** Gives the nearest working copy of each directory's URI, among those of some systems. `*` stands for all systems. */
    async locate(directories: string[], systems: string[]): Promise<(Location | undefined)[]> {
        const chosen = systems.flatMap(name => this.all.filter(({ id }) => name === '*' || name === id));
        const finder = new WorkingCopyFinder([...new Set(chosen)]);
        const found = await Promise.all(directories.map(directory => finder.find(pathOfUri(directory))));
        return found.map(copy => copy && locationOf(copy));
    }

    /** Reads a working copy's states. From then on, the client is told when the system's own files in that copy change. */
    async status(request: CopyRequest, signal?: AbortSignal): Promise<PackedStatus> {
        const { system, root } = request;
        const watcher =
            this.watchers.get(copyKey(request)) ?? new RecordWatcher(() => this.client?.onDidChangeRecords({ system, root }));
        this.watchers.set(copyKey(request), watcher);
        const copy = await this.reading({ ...request, serverSeconds: undefined }, signal);
        const start = Date.now();
        const status = await this.systemOf(request).status(copy);
        watcher.watch(copy.root, this.client ? status.watched : [], start);
        const spellings = await Spellings.of(copy, status);
        this.spellings.set(copyKey(request), spellings);
        return packedStatus(status, spellings);
    }

    async unwatchAll(): Promise<void> {
        this.watchers.forEach(watcher => watcher.dispose());
        this.watchers.clear();
    }

    /** Gives a file's bytes in a revision, or without one in the file's base. */
    async read(request: CopyRequest, file: string, revision?: string): Promise<Uint8Array> {
        checkRevision(revision);
        const copy = await this.reading(request);
        // A link has no base to compare with. The editor shows the text that it leads to, whereas the system stores only its
        // target.
        if (!revision && (await lstat(copy.resolve(file)).catch(() => undefined))?.isSymbolicLink()) {
            throw new Error(`${file} is a link.`);
        }
        return this.systemOf(request).read(copy, this.spelled(request, file), revision);
    }

    /** The revisions of a file or directory, the newest first. A directory's path is empty or ends in a slash. */
    async log(request: CopyRequest, file: string, signal?: AbortSignal): Promise<LogEntry[]> {
        const entries = await this.systemOf(request, 'log').log!(
            await this.reading(request, signal),
            this.spelled(request, file)
        );
        return entries.slice(0, MAX_LOG_ENTRIES);
    }

    /** The revisions that have changed some lines of a file, the newest first. */
    async logOfLines(request: CopyRequest, file: string, lines: LinesInRevision, signal?: AbortSignal): Promise<LogEntry[]> {
        const { revision, first, last } = lines;
        checkRevision(revision);
        if (![first, last].every(Number.isSafeInteger) || first < 1 || last < first) {
            throw new Error(`${first} to ${last} is not a range of lines.`);
        }
        const system = this.systemOf(request, 'logOfLines');
        const entries = await system.logOfLines!(await this.reading(request, signal), this.spelled(request, file), lines);
        return entries.slice(0, MAX_LOG_ENTRIES);
    }

    async annotate(request: CopyRequest, file: string, signal?: AbortSignal): Promise<Annotation> {
        return this.systemOf(request, 'annotate').annotate!(await this.reading(request, signal), this.spelled(request, file));
    }

    async askServer(request: CopyRequest, signal?: AbortSignal): Promise<void> {
        await this.systemOf(request, 'askServer').askServer!(await this.changing(request, [], signal));
    }

    /** Gets from the server what a partial clone lacks for the log, the annotation and the diffs of a path. */
    async fetchHistory(request: CopyRequest, file: string, signal?: AbortSignal): Promise<void> {
        const system = this.systemOf(request, 'fetchHistory');
        await system.fetchHistory!(await this.changing(request, [], signal), this.spelled(request, file));
    }

    /** Carries out an action. A commit first adds those of its files that are given as `unknown`. */
    async change(
        request: CopyRequest,
        action: Exclude<ChangeAction, 'revert'>,
        files: FileState[],
        message: string,
        signal?: AbortSignal
    ): Promise<void> {
        // With no path, most programs would take the whole copy.
        checkFiles(files, 1);
        const system = this.systemOf(request, action);
        const copy = await this.changing(request, files, signal);
        await (system.takesAnyName ? undefined : checkNames(copy, files));
        const chosen = this.allSpelled(request, files);
        if (action !== 'commit') {
            await system.changes![action]!(copy, chosen, message);
            return;
        }
        const status = await system.status(copy);
        checkOrdinaryCommit(status);
        await system.checkCommit?.(copy, chosen, message);
        const changed = await filesToCommit(system, copy, status, chosen);
        if (changed.length === 0) {
            throw new Error(`There is no change to commit in ${listed(files.map(file => file.path))}.`);
        }
        await system.changes!.commit!(copy, changed, message);
    }

    /** Finishes the step that an operation has stopped at, with these files. If a later step fails, the result is the cause. */
    async continueOperation(
        request: CopyRequest,
        step: string,
        files: FileState[],
        message: string,
        signal?: AbortSignal
    ): Promise<string | undefined> {
        checkFiles(files, 0);
        const system = this.systemOf(request, 'commit');
        const copy = await this.changing(request, files, signal);
        return continueOperation(system, copy, step, this.allSpelled(request, files), message);
    }

    async conflictMarkers(request: CopyRequest, paths: string[]): Promise<MarkerLine[]> {
        return findConflictMarkers(await this.reading(request), paths.map(checked));
    }

    /** The content of each of these unknown directories. The list is empty if the system does not tell. */
    async unknownContents(request: CopyRequest, directories: string[]): Promise<UnknownContent[]> {
        const paths = directories.map(directory => this.spelled(request, directory));
        return (await this.systemOf(request).unknownContents?.(await this.reading(request), paths)) ?? [];
    }

    /** Rejects if `revert` would refuse, and changes nothing. */
    async checkRevert(request: CopyRequest, files: FileState[]): Promise<void> {
        return (await this.reverting(request, files)).check(this.allSpelled(request, files));
    }

    /**
     * Reverts files, after keeping a copy of them and of the unsaved texts that the caller will drop. Returns nothing if no text
     * is dropped.
     */
    async revert(
        request: CopyRequest,
        files: FileState[],
        unsaved: UnsavedText[],
        signal?: AbortSignal
    ): Promise<KeptRevert | undefined> {
        checkFiles(unsaved, files.length > 0 ? 0 : 1);
        const reverting = await this.reverting(request, files);
        return reverting.run(
            this.allSpelled(request, files),
            this.allSpelled(request, unsaved),
            signal ?? new AbortController().signal
        );
    }

    /** The reverts whose texts are still kept, the newest first. */
    async keptReverts(): Promise<KeptRevert[]> {
        return this.kept.list();
    }

    /**
     * Restores the texts of a revert. `unsavedFiles` are the URIs of the files that have unsaved text now, which are left alone.
     */
    async bringBack(id: string, unsavedFiles: string[]): Promise<BroughtBack> {
        return bringBack(await this.kept.open(id), unsavedFiles.map(pathOfUri));
    }

    dispose(): void {
        this.closing.abort(new Error('The page has closed.'));
        void this.unwatchAll();
    }

    private systemOf(request: CopyRequest, action?: VcAction): VcSystem {
        const system = this.all.find(({ id }) => id === request.system);
        if (!system || (action && !actionsOf(system).includes(action))) {
            throw new Error(system ? `${system.name} has no action ${action}.` : `There is no system ${request.system}.`);
        }
        return system;
    }

    /** A path from the page, as the system spells it. */
    private spelled(request: CopyRequest, file: string): string {
        return this.spellings.get(copyKey(request))?.toSystem(checked(file)) ?? checked(file);
    }

    private allSpelled<File extends { path: string }>(request: CopyRequest, files: readonly File[]): File[] {
        return files.map(file => ({ ...file, path: this.spelled(request, file.path) }));
    }

    private async reverting(request: CopyRequest, files: FileState[]): Promise<SafeRevert> {
        checkFiles(files, 0);
        // Dropping only unsaved text runs no program, and so needs no trust.
        const copy = files.length > 0 ? await this.changing(request, files) : await this.reading(request);
        // No copy could be kept of such a file.
        await checkNames(copy, files);
        return new SafeRevert(this.systemOf(request, 'revert'), copy, this.kept);
    }

    private async reading(request: CopyRequest, signal?: AbortSignal): Promise<WorkingCopy> {
        const context = await this.contextOf(request, signal);
        return new WorkingCopy({ ...context, signal: AbortSignal.any([this.closing.signal, ...(signal ? [signal] : [])]) });
    }

    /** An action that changes something runs as it would in a terminal, with the user's own filters, and goes on after `dispose`. */
    private async changing(request: CopyRequest, files: FileState[], signal?: AbortSignal): Promise<WorkingCopy> {
        const context = await this.contextOf(request, signal);
        if (!context.isTrusted && ((await this.systemOf(request).namesPrograms?.(new WorkingCopy(context), files)) ?? true)) {
            throw new UntrustedCopy(`This could run programs that the repository in ${context.root} names.`);
        }
        return new WorkingCopy({ ...context, isTrusted: true });
    }

    private async contextOf(request: CopyRequest, signal?: AbortSignal): Promise<CopyContext> {
        const root = pathOfUri(request.root);
        const folders = await Promise.all(request.trustedFolders.map(uri => realpath(pathOfUri(uri)).catch(() => '')));
        const isTrusted = folders.some(folder => folder && (holds(folder, root) || holds(root, folder)));
        const memory = memories.get(copyKey(request)) ?? new Map<string, unknown>();
        memories.set(copyKey(request), memory);
        return {
            root,
            isTrusted,
            isInTrustedFolder: isTrusted,
            serverSeconds: request.serverSeconds,
            memory,
            platform: this.platform,
            signal,
            onOutput: text => this.client?.onOutput(text)
        };
    }
}

function checkRevision(revision: string | undefined): void {
    if (revision !== undefined && !/^\w[\w.]*$/.test(revision)) {
        throw new Error(`${revision} is not a revision.`);
    }
}

function checkFiles(files: readonly { path: string }[], least: number): void {
    if (files.length < least || files.length > MAX_FILES_IN_ACTION || files.some(file => !checked(file.path))) {
        throw new Error(`An action takes from 1 to ${MAX_FILES_IN_ACTION.toLocaleString('en')} files.`);
    }
}

async function checkNames(copy: WorkingCopy, files: readonly FileState[]): Promise<void> {
    for (const file of files.filter(each => hasUndecodedBytes(each.path))) {
        if (!(await copy.has(file.path))) {
            throw new Error(`Nothing was changed, because the name of ${file.path} is not in UTF-8. Leave that file out.`);
        }
    }
}

/** A status as the page gets it, with the paths as the disk spells them. */
function packedStatus(status: Status, spellings: Spellings): PackedStatus {
    const { states, ownStates = [], branch, revision, nested = [], renames = [] } = status;
    const onDisk = (file: string): string => spellings.toDisk(file);
    const operation = operationOf(status);
    return {
        paths: packStates(new Map([...states].map(([file, state]) => [onDisk(file), state]))),
        ownStates: [...ownStates].map(([file, state]) => [onDisk(file), state]),
        hasTwins: spellings.hasTwins,
        branch,
        revision,
        nested: nested.filter(isInside).map(onDisk),
        renames: [...renames].map(([file, oldFile]) => [onDisk(file), onDisk(oldFile)]),
        operation: operation && { ...operation, ownPaths: operation.ownPaths?.map(onDisk) }
    };
}

function actionsOf(system: VcSystem): VcAction[] {
    const reading = (['log', 'logOfLines', 'annotate', 'askServer', 'fetchHistory'] as const).filter(
        action => system[action] !== undefined
    );
    return [...reading, ...(Object.keys(system.changes ?? {}) as ChangeAction[])];
}

function locationOf({ system, root, prefix }: Found): Location {
    const { id, name, marker, perDirectory = false } = system;
    const uri = uriOfPath(root);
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
