import type { Position } from '@ecb/tags/lib/model/tag';
import type { Definition } from './definition';

/** The offsets of the first character of a piece of text, and of the one after its last. */
export type Stretch = [start: number, end: number];

/** What the reader has been doing. It changes the order of the results, and never what matches. */
export interface Whereabouts {
    /** The path of the current file. */
    from?: string;
    /** The paths of the visited files, with the last visited first. */
    visited?: string[];
    /** The definitions that the reader has chosen before, with the last chosen first. */
    chosen?: Pick<Definition, 'path' | 'name'>[];
}

/** The files to search by name. They are listed from the disk, and so are found before the index is built. */
export interface FileListing {
    /** Folders to list besides the indexed trees. */
    folders?: string[];
    /** More files to leave out, as lines of a `.gitignore`. */
    excludes?: string[];
    listsIgnored?: boolean;
}

export interface FindOptions extends Whereabouts {
    /** The greatest number of results, which is 100 by default. */
    limit?: number;
    /** Without a listing, only definitions are found. */
    listing?: FileListing;
    /** Of the definitions that share a name, only the best is listed. Those of different scopes stay if the text names a scope. */
    onePerName?: boolean;
}

/** A file, or a definition in it. */
export interface Finding {
    path: string;
    /** The path within its tree, with slashes. For all trees but the first, it starts with the tree's name. */
    shownPath: string;
    definition?: Definition;
    /** The place in the file that the text has asked for. */
    position?: Position;
    /** The letters that have matched, in the name of the file or definition, in the definition's scope, and in `shownPath`. */
    matched: { name: Stretch[]; scope: Stretch[]; path: Stretch[] };
    /** A better result has a greater score. */
    score: number;
}

export interface Findings {
    /** The results, with the best first. */
    findings: Finding[];
    /** Whether more have matched than are listed. */
    isCut: boolean;
    /** Whether the text can only mean a file, so that an incomplete index makes no difference. */
    isAboutFiles?: boolean;
    /** Sentences for the user, such as that a folder could not be listed. */
    remarks: string[];
}

/** Some lines of a file. */
export interface Preview {
    lines: string[];
    firstLine: number;
    /** The line that was asked for, or the file's last one if the file is shorter. */
    line?: number;
}
