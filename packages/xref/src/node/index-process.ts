import { describeError, fillFromTagsFile, ProgressReporter, updateIndex, UpdateOptions } from '@ecb/index';
import { constants, setPriority } from 'node:os';
import { FromIndexer, ToIndexer } from './process-messages';

let preferred: string[] = [];

function send(message: FromIndexer, then?: () => void): void {
    process.send?.(message, undefined, undefined, then);
}

async function run({
    job: { source, isTagsFile, changed, rebuild },
    pace
}: Extract<ToIndexer, { job: unknown }>): Promise<FromIndexer> {
    const progress = new ProgressReporter('Indexing', state => send({ progress: state }), pace);
    const options: UpdateOptions = {
        progress,
        changed,
        rebuild,
        preferred: () => preferred,
        onCommit: () => send({ committed: true }),
        onWalk: ruleFiles => send({ ruleFiles })
    };
    const summary = await updateIndex(source, options, isTagsFile ? fillFromTagsFile : undefined);
    progress.done();
    return { summary };
}

try {
    // The reader's questions come first.
    setPriority(constants.priority.PRIORITY_LOW);
} catch {
    // It works at any priority.
}
process.on('disconnect', () => process.exit());
process.on('message', (message: ToIndexer) => {
    if ('preferred' in message) {
        preferred = message.preferred;
    } else {
        void run(message)
            .catch((error: unknown) => ({ failure: describeError(error) }))
            .then(result => send(result, () => process.exit()));
    }
});
