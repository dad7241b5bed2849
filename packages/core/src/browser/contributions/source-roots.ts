import type { Event, URI } from '@theia/core';

export const SourceRoots = Symbol('SourceRoots');
/** The source paths of Directories, for those who read whole trees. */
export interface SourceRoots {
    readonly all: readonly { uri: URI; origin: 'workspace' | 'settings' | 'extension' | 'temporary' }[];
    readonly onDidChange: Event<unknown>;
    /** A directory's path from its source path. */
    shortName(directory: URI): string;
}

export const SourcePathProvider = Symbol('SourcePathProvider');
/** Gives source paths that no setting names, such as those of a project file. Bind one to add them. */
export interface SourcePathProvider {
    readonly onDidChange?: Event<unknown>;
    /** Answers at once with what it knows. */
    sourcePaths(): readonly { uri: URI; alias?: string }[];
}
