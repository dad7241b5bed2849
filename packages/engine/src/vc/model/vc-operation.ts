/** A merge, a rebase or another operation of a system that has stopped halfway, and waits for the user. */
export interface Operation {
    /** A noun that fits into "The … is in progress", such as `rebase`. */
    name: string;
    /** The text for a window's header, such as `rebasing 2/5`. */
    label: string;
    /** Identifies where the operation has stopped, so that the user's answer to one stop is never applied to another. */
    step: string;
    /** What continuing does, in full sentences. */
    effect?: string;
    /** What continuing does if no file has changed, where that differs. */
    emptyEffect?: string;
    /** If this is given, even empty, continuing makes a commit whose message the user may edit. */
    draft?: string;
    /** The changed files that belong to the step, if the system can commit it without the others. */
    ownPaths?: string[];
    /** No step is half done, so the changed files are the user's own and Commit makes an ordinary commit. */
    isPaused?: boolean;
    /** Why ECB cannot continue the operation, and what to do instead. */
    refusal?: string;
    /** The command line that gives up the operation. */
    abortCommand?: string;
}

export function mergeOperation(step: string, abortCommand?: string, draft = ''): Operation {
    return {
        name: 'merge',
        label: 'merging',
        step: `merge ${step}`,
        effect: 'This commits the merge.',
        emptyEffect: 'No file has changed, so this commit records the other side as merged and takes none of its changes.',
        draft,
        abortCommand
    };
}

/**
 * Makes an operation for conflicts that no recorded operation accounts for, in a system that commits nothing until they are
 * resolved.
 */
export function conflictsOperation(conflicts: readonly string[]): Operation | undefined {
    const refusal = `There is still a conflict in ${listed(conflicts)}. Edit the text, and choose Mark Resolved.`;
    return conflicts.length > 0 ? { name: 'merge', label: 'unresolved conflicts', step: 'conflicts', refusal } : undefined;
}

export function editorRefusal(name: string, continueCommand: string): string {
    return `A step of this ${name} asks for a message in an editor. Run "${continueCommand}" in a terminal.`;
}

/** Whether the changed files belong to a half-done step of the operation, which an ordinary commit would tear apart. */
export function holdsChanges(operation: Operation | undefined): boolean {
    return operation !== undefined && !operation.isPaused;
}

/** Why the operation cannot be continued now, if there is a reason. */
export function refusalOf({ name, refusal }: Operation, conflicts: readonly string[]): string | undefined {
    const unresolved = `The ${name} still has a conflict in ${listed(conflicts)}. Edit the text, and choose Mark Resolved.`;
    return refusal ?? (conflicts.length > 0 ? unresolved : undefined);
}

/** Joins up to three names. Of a longer list, it names two and counts the rest. */
export function listed(names: readonly string[]): string {
    return names.length > 3 ? `${names.slice(0, 2).join(', ')} and ${names.length - 2} more` : names.join(', ');
}
