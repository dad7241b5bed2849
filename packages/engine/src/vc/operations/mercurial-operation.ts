import { createHash } from 'node:crypto';
import { conflictsOperation, editorRefusal, mergeOperation, Operation } from '../model';
import { WorkingCopy } from '../working-copy';

export interface MercurialOperation extends Operation {
    /** The subcommand whose `--continue` goes on with it. */
    command?: string;
    /** Whether the other heads of the branch are the operation's own work, and so do not count as incoming changes. */
    hasOwnHeads?: boolean;
}

type Kind = Omit<MercurialOperation, 'step'>;

function replaying(command: string, label: string): Kind {
    return {
        name: command,
        label,
        command,
        effect: `This commits the stopped step with its own author and message. Then the ${command} goes on.`,
        emptyEffect: `No file has changed, so the ${command} goes on without a commit for this step.`,
        abortCommand: `hg ${command} ${command === 'transplant' ? '--stop' : '--abort'}`
    };
}

/**
 * The operations, each under the name of the file in `.hg` that exists while it is unfinished. An unshelve also leaves the file
 * of a rebase, so it comes first.
 */
const KINDS: Record<string, Kind> = {
    shelvedstate: {
        name: 'unshelve',
        label: 'unshelving',
        command: 'unshelve',
        effect: 'This ends the unshelve. The changes stay uncommitted.',
        abortCommand: 'hg unshelve --abort',
        hasOwnHeads: true
    },
    'histedit-state': { ...replaying('histedit', 'editing history'), hasOwnHeads: true },
    rebasestate: { ...replaying('rebase', 'rebasing'), hasOwnHeads: true },
    graftstate: replaying('graft', 'grafting'),
    'transplant/journal': replaying('transplant', 'transplanting'),
    updatestate: {
        name: 'update',
        label: 'update interrupted',
        refusal: 'The last update was interrupted. Run "hg update" in a terminal to finish it.'
    }
};

/**
 * A bisection counts as paused, because its record stays until the user resets it, and a commit during it is as safe as any
 * other.
 */
const BISECTION: Operation = {
    name: 'bisection',
    label: 'bisecting',
    step: 'bisect',
    isPaused: true,
    refusal: 'A bisection is in progress. Go on with "hg bisect" in a terminal, or end it with "hg bisect --reset".'
};

/** The records in `.hg` that begin, advance or end an operation. */
export const OPERATION_RECORDS = [...Object.keys(KINDS), 'transplant', 'bisect.state'];

export async function mercurialOperation(
    copy: WorkingCopy,
    revision: string,
    isMerging: boolean,
    conflicts: readonly string[]
): Promise<MercurialOperation | undefined> {
    for (const [name, kind] of Object.entries(KINDS)) {
        if (await copy.has(`.hg/${name}`)) {
            const record = await copy.record(`.hg/${name}`);
            const step = `${kind.name} ${revision} ${createHash('sha256').update(record).digest('hex')}`;
            const needsEditor = kind.name === 'histedit' && /^(mess|fold)$/m.test(record);
            return { ...kind, step, ...(needsEditor && { refusal: editorRefusal('histedit', 'hg histedit --continue') }) };
        }
    }
    if (isMerging) {
        return mergeOperation(revision, 'hg merge --abort');
    }
    return conflictsOperation(conflicts) ?? ((await copy.has('.hg/bisect.state')) ? BISECTION : undefined);
}
