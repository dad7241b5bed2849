import { LogEntry, LoggedFile } from '../model';

const CHANGES: Record<string, LoggedFile['change']> = {
    added: 'added',
    removed: 'removed',
    modified: 'edited',
    renamed: 'edited',
    'kind changed': 'edited'
};

/** Parses the long format of `brz log -v` and `brz missing -v`. It takes only the revisions of the main line. */
export function parseBazaarLog(output: string): LogEntry[] {
    return output
        .split(/^-{60}\n/m)
        .slice(1)
        .map(block => {
            const field = (name: string): string | undefined => new RegExp(`^${name}: (.*)`, 'm').exec(block)?.[1];
            const sections = [...block.matchAll(/^([a-z ]+):\n((?: {2}.*\n)*)/gm)].map(([, name, text]) => ({
                name,
                lines: text
                    .split('\n')
                    .slice(0, -1)
                    .map(line => line.slice(2))
            }));
            const listed = sections.flatMap(({ name, lines }) =>
                (name in CHANGES ? lines : [])
                    .filter(line => !line.endsWith('/'))
                    .map((line): LoggedFile => {
                        const [path, oldPath] = name === 'renamed' ? line.split(' => ').reverse() : [line];
                        return { path, oldPath, change: CHANGES[name] };
                    })
            );
            // A file that was renamed and changed is in two sections.
            const files = [...new Map(listed.toReversed().map(file => [file.path, file])).values()].reverse();
            const revision = field('revno')?.split(' ')[0] ?? '';
            const [, day, time, zone] = field('timestamp')?.split(' ') ?? [];
            return {
                revision,
                label: revision,
                parent: `${Number(revision) - 1}`,
                author: (field('authors?') ?? field('committer') ?? '').replace(/ <.*/, ''),
                date: `${day}T${time}${zone?.replace(/(?=\d\d$)/, ':')}`,
                message: sections.find(({ name }) => name === 'message')?.lines.join('\n') ?? '',
                files
            };
        });
}
