import type { Decoration, FileEntry, FileStates, Row } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { extensionOf } from '../../common/listings/natural-order';
import { Link } from '../../common/scan-protocol';
import type { Listing } from '../listings/listing';
import { DirectorySummary } from '../scan-protocol';
import { codicon } from './codicon';

const LINK_FAULTS = { dangling: 'broken link', loop: 'link loop' };
const SIGNS: Record<string, string> = { unsaved: 'circle-filled', 'read-only': 'lock-small', marked: 'check' };

/** The services and the setting from which a row works out its look. */
export interface RowLooks {
    readonly labels: { getIcon(uri: URI): string };
    readonly marks: { has(uri: URI): boolean };
    readonly openFiles: Record<'isOpen' | 'isUnsaved', (file: URI) => boolean>;
    readonly states?: FileStates;
    readonly showsExtensions: boolean;
}

/** What the background checks have found out about an entry. An outdated finding is shown until the new one has arrived. */
export interface Finding {
    summary?: DirectorySummary;
    isReadOnly?: boolean;
    isOutdated?: boolean;
}

/** What the rows of one directory share. */
export interface RowOrigin {
    directory: URI;
    /** The key of a row is this prefix followed by the entry's name. */
    keyPrefix: string;
    /** The source path that the rows stand under, in a tree that has them. */
    root?: URI;
    listing?: Listing;
    findings: ReadonlyMap<string, Finding>;
    looks: RowLooks;
}

/** The row of a file or directory. Few rows of a large directory are ever drawn, so a row works out its look only when asked. */
export abstract class EntryRow implements Row, FileEntry {
    abstract readonly isDirectory: boolean;
    protected knownUri: URI | undefined;

    constructor(
        readonly origin: RowOrigin,
        readonly entryName: string
    ) {}

    get key(): string {
        return this.origin.keyPrefix + this.entryName;
    }

    get name(): string {
        return this.entryName;
    }

    get uri(): URI {
        return (this.knownUri ??= this.origin.directory.resolve(this.entryName));
    }

    /** False if the name has a backslash. Theia takes that for a slash, so the row's URI would name another file. */
    get isAddressable(): boolean {
        return !this.entryName.includes('\\');
    }

    /** Whether the entry can be read, so that it makes sense to check or expand it. A broken link, for example, cannot. */
    get canBeEntered(): boolean {
        return this.isAddressable && !this.link?.fault;
    }

    get link(): Link | undefined {
        return this.origin.listing?.links.get(this.entryName);
    }

    get note(): string | undefined {
        return this.link && `→ ${this.link.target}`;
    }

    get marked(): boolean {
        return this.origin.looks.marks.has(this.uri);
    }

    get dimmed(): boolean {
        return this.isIgnored || this.decoration?.state === 'ignored' || this.link?.fault !== undefined;
    }

    get decoration(): Decoration | undefined {
        const { states } = this.origin.looks;
        if (this.isDirectory) {
            return this.isAddressable ? states?.ofDirectory(this.uri) : undefined;
        }
        return states?.ofFile(this.origin.directory, this.entryName);
    }

    get states(): string[] {
        const { fault } = this.link ?? {};
        const all = [this.decoration?.state, fault && LINK_FAULTS[fault], this.isIgnored && 'ignored', ...this.ownStates];
        return [...new Set([...all, this.marked && 'marked'])].filter(state => typeof state === 'string');
    }

    get signs(): string[] {
        return this.states.flatMap(state => SIGNS[state] ?? []);
    }

    protected get finding(): Finding | undefined {
        return this.origin.findings.get(this.entryName);
    }

    protected get isIgnored(): boolean {
        return this.origin.listing?.isIgnored(this.entryName) ?? false;
    }

    protected get ownStates(): (string | false | undefined)[] {
        return [];
    }
}

export class FileRow extends EntryRow {
    get isDirectory(): boolean {
        return false;
    }

    get context(): string {
        return 'file';
    }

    override get name(): string {
        const extension = this.origin.looks.showsExtensions ? '' : extensionOf(this.entryName);
        return extension ? this.entryName.slice(0, -extension.length - 1) : this.entryName;
    }

    get icon(): string {
        return this.link?.fault ? codicon('warning') : `file-icon ${this.origin.looks.labels.getIcon(this.uri)}`;
    }

    protected override get ownStates(): (string | false | undefined)[] {
        return [this.origin.looks.openFiles.isUnsaved(this.uri) && 'unsaved', this.finding?.isReadOnly && 'read-only'];
    }
}

export function checkAddressable({ isAddressable, entryName }: EntryRow): void {
    if (!isAddressable) {
        throw new Error(`ECB cannot reach ${entryName}: its name has a backslash.`);
    }
}
