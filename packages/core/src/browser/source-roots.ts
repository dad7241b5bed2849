import type { Event, URI } from '@theia/core';

export const SourceRoots = Symbol('SourceRoots');
/** The source paths of Directories, for those who read whole trees. */
export interface SourceRoots {
    readonly all: readonly { uri: URI; origin: 'workspace' | 'settings' | 'temporary' }[];
    readonly onDidChange: Event<unknown>;
    /** A directory's path from its source path. */
    shortName(directory: URI): string;
}
