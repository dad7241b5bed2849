import { LogEntry } from '../model';
import { newestFirst } from '../systems/system-helpers';

const FILE_END = /^={77}\n/m;
const REVISION_START = /^-{28}\n(?=revision \d[\d.]*.*\ndate: )/m;

/** The revision from which another was made. For example, 1.3 is the parent of both 1.4 and 1.3.2.1. */
function parentOf(revision: string, all: readonly string[]): string | undefined {
    const numbers = revision.split('.');
    const branch = numbers.slice(0, -1).join('.');
    // A branch's revisions are listed together and the newest first, and some may have been deleted.
    const isEarlier = (other: string): boolean =>
        other.split('.').length === numbers.length && (numbers.length === 2 || other.startsWith(`${branch}.`));
    return all.slice(all.indexOf(revision) + 1).find(isEarlier) ?? (numbers.slice(0, -2).join('.') || undefined);
}

/** Parses the output of `rlog` or `cvs log`, for any number of files. */
export function parseRlog(output: string): LogEntry[] {
    const entries = output.split(FILE_END).flatMap(section => {
        const [head, ...blocks] = section.split(REVISION_START);
        const path = /^Working file: (?:\.\/)?(.*)$/m.exec(head)?.[1] ?? '';
        const revisions = blocks.map(block => /^revision ([\d.]+)/.exec(block)![1]);
        const dead = revisions.filter((_, index) => /^date: .*state: dead;/m.test(blocks[index]));
        return blocks.map((block, index): LogEntry => {
            const [, facts, ...text] = block.split('\n');
            const [, day, time, zone = 'Z', author = ''] =
                /^date: ([\d/-]+) ([\d:]+) ?([+-]\d{4})?.*?author: ([^;]*)/.exec(facts) ?? [];
            const revision = revisions[index];
            const parent = parentOf(revision, revisions);
            const change = dead.includes(revision) ? 'removed' : !parent || dead.includes(parent) ? 'added' : 'edited';
            const date = `${day?.replaceAll('/', '-')}T${time}${zone.replace(/(?=\d\d$)/, ':')}`;
            const message = text
                .join('\n')
                .replace(/^branches: .*\n/, '')
                .trim();
            return { revision, label: revision, parent, author, date, message, files: [{ path, change }] };
        });
    });
    return newestFirst(entries);
}
