import { ILogger } from '@theia/core';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { inject, injectable } from '@theia/core/shared/inversify';
import { RawProcess, RawProcessFactory } from '@theia/process/lib/node';
import {
    SearchInWorkspaceClient,
    SearchInWorkspaceOptions
} from '@theia/search-in-workspace/lib/common/search-in-workspace-interface';
import { RipgrepSearchInWorkspaceServer } from '@theia/search-in-workspace/lib/node/ripgrep-search-in-workspace-server';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { listingThread } from './listing-thread';

const IGNORE_FILE = 'ignored';
/** A walk of the tree is reused for this long, because the view searches again at each key. */
const REUSE_MS = 2000;
const EXIT_NO_MATCH = 1;
const EXIT_ERROR = 2;
/** Matches the errors about single files, after which ripgrep goes on. A dangling link is enough to cause one. */
const FILE_ERROR = /\(os error \d+\)$|File system loop found/m;
const MAX_ERROR_LENGTH = 10_000;

interface IgnoredPaths {
    /** The text of an ignore file, in portions. */
    lines: string[];
    whyEmpty: string | undefined;
}

/** What one search adds to the ripgrep that Theia starts for it. */
interface Run {
    /** A temporary folder that holds the ignore file. */
    scratch?: string;
    /** Why ripgrep has failed, once it has ended. */
    failure?: Promise<string | undefined>;
}

/**
 * Makes Theia's Search view search the same files as the index and ECB's own search, by telling ripgrep which paths to leave out.
 */
@injectable()
export class WorkspaceSearch extends RipgrepSearchInWorkspaceServer {
    protected readonly recentWalks = new Map<string, Promise<IgnoredPaths>>();
    protected readonly runs = new WeakMap<SearchInWorkspaceOptions, Run>();
    /** The run whose arguments Theia has asked for last. Theia starts its process directly afterwards. */
    protected starting: Run = {};
    protected listener: SearchInWorkspaceClient | undefined;

    constructor(@inject(ILogger) logger: ILogger, @inject(RawProcessFactory) start: RawProcessFactory) {
        super(logger, options => {
            // The patterns of an ignore file are relative to ripgrep's working directory, or to the drive for a path outside that
            // directory.
            const process = start({ ...options, options: { cwd: path.sep === '/' ? '/' : this.starting.scratch } });
            this.starting.failure = failureOf(process);
            return process;
        });
    }

    override setClient(client: SearchInWorkspaceClient | undefined): void {
        this.listener = client;
        super.setClient(client);
    }

    override async search(what: string, rootUris: string[], options: SearchInWorkspaceOptions = {}): Promise<number> {
        const run: Run = {};
        const own = { ...options };
        this.runs.set(own, run);
        try {
            const whyEmpty = options.includeIgnored ? undefined : await this.writeIgnoreFile(run, rootUris);
            const id = await super.search(what, rootUris, own);
            void run.failure?.then(failure => (failure ?? whyEmpty) && this.listener?.onDone(id, failure ?? whyEmpty));
            return id;
        } finally {
            const { scratch, failure } = run;
            if (scratch) {
                void Promise.resolve(failure).then(() => rm(scratch, { recursive: true, force: true }));
            }
        }
    }

    protected override getArgs(options: SearchInWorkspaceOptions = {}): string[] {
        const { scratch } = (this.starting = this.runs.get(options) ?? {});
        const ignoring = scratch ? ['--no-ignore', `--ignore-file=${path.join(scratch, IGNORE_FILE)}`] : [];
        return ['--no-config', ...ignoring, ...super.getArgs(options)];
    }

    /**
     * Writes the ignored paths into a file for ripgrep. If ignore rules leave nothing of a folder, it returns a line that names
     * them.
     */
    protected async writeIgnoreFile(run: Run, rootUris: readonly string[]): Promise<string | undefined> {
        const folders = await Promise.all(rootUris.map(uri => this.ignoredIn(FileUri.fsPath(uri))));
        run.scratch = await mkdtemp(path.join(tmpdir(), 'ecb-search-'));
        await writeFile(path.join(run.scratch, IGNORE_FILE), ['.git\n', ...folders.flatMap(({ lines }) => lines)]);
        return folders.find(({ whyEmpty }) => whyEmpty)?.whyEmpty;
    }

    protected ignoredIn(folder: string): Promise<IgnoredPaths> {
        let ignored = this.recentWalks.get(folder);
        if (!ignored) {
            const lines: string[] = [];
            const onPart = (names: string[]): number => lines.push(names.map(name => lineFor(path.join(folder, name))).join(''));
            ignored = listingThread
                .call('treeNames', { folder, wanted: 'ignored' }, { onPart })
                .catch((error: Error) => `${folder}: ${error.message}`)
                .then(whyEmpty => {
                    setTimeout(() => this.recentWalks.delete(folder), REUSE_MS).unref();
                    return { lines, whyEmpty };
                });
            this.recentWalks.set(folder, ignored);
        }
        return ignored;
    }
}

/** The line of an ignore file that matches one absolute path. A line cannot hold a line break, so a wildcard takes its place. */
function lineFor(file: string): string {
    const pattern = file
        .replaceAll(path.sep, '/')
        .replace(/^\//, '')
        .replace(/[\\*?[\]{} ]/g, '\\$&');
    return `/${pattern.replace(/[^\S ]/g, '?')}\n`;
}

function failureOf({ process: ripgrep, errorStream }: RawProcess): Promise<string | undefined> {
    let errors = '';
    errorStream.on('data', (chunk: Buffer) => (errors = (errors + chunk.toString()).slice(0, MAX_ERROR_LENGTH)));
    return new Promise(resolve => {
        // Theia itself reports a ripgrep that could not be started, and kills it to cancel a search.
        ripgrep?.on('error', () => resolve(undefined));
        ripgrep?.on('close', (status, signal) => {
            const hasSearched = status === 0 || status === EXIT_NO_MATCH || (status === EXIT_ERROR && FILE_ERROR.test(errors));
            const lastLine = errors.trim().split('\n').at(-1)!;
            const cause = lastLine.replace(/^(rg|error): /, '');
            const failure = signal ? `ripgrep was ended by ${signal}` : `ripgrep failed with status ${status}: ${cause}`;
            resolve(ripgrep.killed || hasSearched ? undefined : failure);
        });
        if (!ripgrep) {
            resolve(undefined);
        }
    });
}
