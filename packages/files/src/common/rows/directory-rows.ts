import type { LayoutSummary } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ExpansionRule } from '../files-preferences';
import { SourcePath, SourcePathList } from '../paths/source-path-list';
import { HostState } from '../remote/sftp-protocol';
import { EntryRow, RowOrigin } from '../rows/entry-rows';
import { SOURCES, SPEEDBAR } from '../window-ids';
import { codicon } from './codicon';

/** What the rows of directories share, in addition to what all rows of files and directories do. */
export interface TreeOrigin extends RowOrigin {
    root: URI;
    showsFiles: boolean;
    filters: { textOf(subject: string): string | undefined };
    hosts: { stateOf(uri: URI): HostState | undefined };
}

export class DirectoryRow extends EntryRow {
    declare readonly origin: TreeOrigin;

    get isDirectory(): boolean {
        return true;
    }

    get context(): string {
        return 'directory';
    }

    get icon(): string {
        return codicon(this.problem || this.link?.fault ? 'warning' : this.link ? 'file-symlink-directory' : 'folder');
    }

    override get note(): string | undefined {
        const filter = this.origin.showsFiles && this.origin.filters.textOf(this.uri.toString());
        return [super.note, this.problem && 'unreadable', filter].filter(Boolean).join(', ') || undefined;
    }

    get description(): string | undefined {
        return this.problem && `It cannot be read: ${this.problem}.`;
    }

    /** A directory counts as expandable until the background check has found that it has nothing to show. */
    get expandable(): boolean {
        const { hasDirectories = true, hasFiles = true } = this.finding?.summary ?? {};
        return this.canBeEntered && (hasDirectories || (hasFiles && this.origin.showsFiles));
    }

    get empty(): boolean {
        return !this.expandable;
    }

    get expandsOnOpen(): boolean {
        return true;
    }

    protected get problem(): string | undefined {
        return this.finding?.summary?.problem;
    }
}

export class HiddenDirectoryRow extends DirectoryRow {
    override get dimmed(): boolean {
        return true;
    }

    protected override get ownStates(): string[] {
        return ['hidden'];
    }
}

export class SourcePathRow extends DirectoryRow {
    constructor(
        origin: TreeOrigin,
        readonly path: SourcePath
    ) {
        super(origin, path.uri.path.base);
        this.knownUri = path.uri;
    }

    override get key(): string {
        return sourcePathKey(this.path.uri);
    }

    override get name(): string {
        return this.path.name;
    }

    override get icon(): string {
        if (this.host) {
            return this.host.isConnecting ? `${codicon('loading')} codicon-modifier-spin` : codicon('remote');
        }
        return this.problem ? super.icon : codicon(this.path.origin === 'workspace' ? 'folder' : 'folder-library');
    }

    override get note(): string | undefined {
        return this.host ? [this.uri.authority, this.host.summary ?? super.note].filter(Boolean).join(', ') : super.note;
    }

    override get description(): string | undefined {
        return this.host?.reason ?? super.description;
    }

    override get dimmed(): boolean {
        return this.host?.reason !== undefined;
    }

    override get expandable(): boolean {
        return true;
    }

    /** Only local workspace folders start expanded, because the other source paths may be many, or on a slow host. */
    get startsExpanded(): boolean {
        return this.path.origin === 'workspace' && !this.host;
    }

    protected get host(): HostState | undefined {
        return this.origin.hosts.stateOf(this.uri);
    }
}

/** The start of the keys of all rows under a source path. Source paths may overlap, so one directory can have a row under each. */
function sourcePathKey(root: URI): string {
    return `${root.toString()}\n`;
}

/** The keys of the rows on the way from a directory down to something in it. */
export function keysBelow(directory: URI, keyPrefix: string, uri: URI): string[] {
    const names = directory.relative(uri)?.toString().split('/').filter(Boolean) ?? [];
    return names.map((_, index) => keyPrefix + names.slice(0, index + 1).join('/'));
}

/**
 * The keys from a source path's row down to the row of a file or directory. The source path is `chosenRoot` if that contains the
 * URI, and otherwise the one that the rule of `ecb.directories.expandToFile` picks.
 */
export function keysTo(uri: URI, paths: SourcePathList, rule: ExpansionRule, chosenRoot?: URI): string[] {
    const chosen = chosenRoot?.isEqualOrParent(uri) ? paths.at(chosenRoot) : undefined;
    const root = (chosen ?? (rule === 'first' ? paths.firstAround(uri) : paths.nearestAround(uri)))?.uri;
    return root ? [sourcePathKey(root), ...keysBelow(root, `${sourcePathKey(root)}/`, uri)] : [];
}

/** Whether Directories lists files too. `listed` is the value of `ecb.directories.showFilesIn`. */
export function listsFiles({ name, builtIn, windows }: LayoutSummary, listed: readonly string[]): boolean {
    return (
        listed.includes(name) || listed.includes('*') || (!builtIn && !windows.includes(SOURCES) && !windows.includes(SPEEDBAR))
    );
}
