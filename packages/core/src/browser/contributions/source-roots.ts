import type { Event, URI } from '@theia/core';

export const SourceRoots = Symbol('SourceRoots');
/** The source paths, which are the top rows of Directories, for features that read whole trees. The package `files` binds it. */
export interface SourceRoots {
    readonly all: readonly { uri: URI; origin: 'workspace' | 'settings' | 'extension' | 'temporary' }[];
    readonly onDidChange: Event<unknown>;
    /** The path of a directory, starting from the source path that contains it. */
    shortName(directory: URI): string;
}

export const SourcePathProvider = Symbol('SourcePathProvider');
/** Gives source paths that no setting names, such as those of a project file. Bind one to add them. */
export interface SourcePathProvider {
    readonly onDidChange?: Event<unknown>;
    /** Returns the paths that are known at this moment, without waiting. Fire `onDidChange` when they change. */
    sourcePaths(): readonly { uri: URI; alias?: string }[];
}
