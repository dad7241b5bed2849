import { URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import type { HostState, RemoteHosts } from '../remote/remote-hosts';
import { EntryRow, RowOrigin } from '../rows/entry-rows';
import type { NameFilters } from '../sources/name-filters';
import { SourcePath } from './source-paths';

/** What the rows of directories share, in addition to what all rows of files and directories do. */
export interface TreeOrigin extends RowOrigin {
    root: URI;
    showsFiles: boolean;
    filters: NameFilters;
    hosts: RemoteHosts;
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

/**
 * The start of the keys of all rows under a source path. Source paths may overlap, so one directory can have a row under each.
 */
export function sourcePathKey(root: URI): string {
    return `${root.toString()}\n`;
}
