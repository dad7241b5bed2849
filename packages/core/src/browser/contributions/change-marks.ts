import type { Tag } from '@ecb/tags/lib/model/tag';
import type { Event, URI } from '@theia/core';
import type { Decoration } from '../../common/tree/row';
import type { Badge, Click } from '../tree/tree-source';

export const FileStates = Symbol('FileStates');
/** What version control lends to the windows that list files. It answers at once with what it knows, and learns more behind. */
export interface FileStates {
    readonly onDidChange: Event<unknown>;
    ofFile(directory: URI, name: string): Decoration | undefined;
    ofDirectory(directory: URI): Decoration | undefined;
    badgeOf(directory: URI): Badge | undefined;
    /** The names of a directory's changed files. Some may be missing from the disk. */
    changedIn(directory: URI): string[];
    /** Shows what one of the missing files held. */
    openMissing(file: URI, click: Click): Promise<void>;
    /** Without a directory, all. */
    recompute(directory?: URI): void;
    /** A window's own watcher has seen these change. */
    didChange(uris: readonly URI[]): void;
}

export const TagStates = Symbol('TagStates');
/** What version control lends to Methods. Its `TagPredicate` announces changes. */
export interface TagStates {
    /** Compares the tags of a file's present text with its base. Repeating this costs nothing. */
    compare(file: URI, tags: readonly Tag[]): void;
    ofTag(tag: Tag): Decoration | undefined;
}
