import type { Tag } from '@ecb/tags/lib/model/tag';
import type { Event, URI } from '@theia/core';
import type { Decoration } from '../../common/tree/row';
import type { Badge, Click } from '../tree/tree-source';

export const FileStates = Symbol('FileStates');
/**
 * The version-control states of files, for the windows that list files. The package `vc` binds it. Each query returns at once
 * with what is known, starts reading what is not, and fires `onDidChange` when it knows more.
 */
export interface FileStates {
    readonly onDidChange: Event<unknown>;
    ofFile(directory: URI, name: string): Decoration | undefined;
    ofDirectory(directory: URI): Decoration | undefined;
    badgeOf(directory: URI): Badge | undefined;
    /** The names of the changed files in a directory. Deleted files are among them, although they are missing from the disk. */
    changedIn(directory: URI): string[];
    /** Opens the last recorded text of a file that is missing from the disk. */
    openMissing(file: URI, click: Click): Promise<void>;
    /** Reads the states again for the working copy of a directory, or for all working copies if no directory is given. */
    recompute(directory?: URI): void;
    /** A window calls this when its own watcher has seen these files change, so that their states are read again. */
    didChange(uris: readonly URI[]): void;
}

export const TagStates = Symbol('TagStates');
/**
 * The version-control states of tags, for the Methods window. The package `vc` binds it, and announces changes through the
 * `onDidChange` of its `TagPredicate`.
 */
export interface TagStates {
    /**
     * Compares the tags of a file's current text with those of its base revision. Calling it again with the same tags costs
     * nothing.
     */
    compare(file: URI, tags: readonly Tag[]): void;
    ofTag(tag: Tag): Decoration | undefined;
}
