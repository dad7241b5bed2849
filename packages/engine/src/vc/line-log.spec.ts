import { describe, expect, test } from 'vitest';
import { connect, prepare } from '../../../../test/support/vc-session';
import { parseGitLineLog } from './formats/git-line-log';
import { MissingHistory } from './model';

/** The function `two` is written, edited, pushed down by other lines, renamed with its file and edited again. */
const HISTORY = `printf 'one() {\\n  1\\n}\\n\\ntwo() {\\n  2\\n}\\n' > old.c; seq 100 120 >> old.c; git add .; git commit -qm write
    sed -i 's/^  2$/  22/' old.c; git commit -qam 'edit two' -m '--- a/not a patch'
    sed -i 's/^  1$/  1\\n  11/' old.c; git commit -qam 'edit one'
    git mv old.c 'd/süß: "new".c'; git commit -qm move
    sed -i 's/^  22$/  22\\n  222/' d/s*; git commit -qam 'edit two again'`;
const NEW = 'd/süß: "new".c';

const logOf = (vc, file, first, last) => vc.server.logOfLines(vc.request, file, { revision: 'HEAD', first, last });
const messagesOf = entries => entries.map(({ message }) => message.split('\n')[0]);

describe('the log of some lines', () => {
    test('has only the commits that changed them, with the name and the line that they had then', async () => {
        const vc = await prepare('git', 'echo unsaved | tee d/s*', { history: HISTORY });
        const entries = await logOf(vc, NEW, 6, 9);
        expect(entries.map(({ message, files }) => [message, ...files])).toEqual([
            ['edit two again', { path: NEW, change: 'edited', line: 8 }],
            ['edit two\n\n--- a/not a patch', { path: 'old.c', change: 'edited', line: 6 }],
            ['write', { path: 'old.c', change: 'added', line: 5 }]
        ]);
        expect(await vc.read('old.c', entries[1].parent)).toContain('  2\n');
        expect(messagesOf(await logOf(vc, NEW, 1, 4))).toEqual(['edit one', 'write']);
    });

    test.each([
        ['CRLF', "sed 's/$/\\r/'"],
        ['a stray carriage return', "sed '1{N;s/\\n/\\r/}'"],
        ['UTF-16', 'iconv -t UTF-16'],
        ['Latin-1', "sed 's/^a/\\xe4/'"]
    ])('counts the lines as an editor does, in a file with %s', async (_kind, filter) => {
        const commit = (lines, message) => `printf '${lines}' | ${filter} > f.c; git add f.c; git commit -qm ${message}`;
        const steps = [
            commit('a\\nb\\nc\\nd\\n', 'write'),
            commit('a\\nb\\nC\\nd\\n', 'third'),
            commit('a\\nb\\nC\\nD\\n', 'fourth')
        ];
        expect(messagesOf(await logOf(await prepare('git', steps.join('\n')), 'f.c', 3, 3))).toEqual(['third', 'write']);
    });

    test('says what a partial clone lacks, and is whole once that is fetched', async () => {
        const script = 'git config uploadpack.allowFilter true; git clone -q --filter=blob:none "file://$PWD" ../part';
        const vc = await connect(`${(await prepare('git', script, { history: HISTORY })).work}/../part`);
        await expect(logOf(vc, NEW, 6, 9)).rejects.toThrow(MissingHistory);
        await vc.server.fetchHistory(vc.request, NEW);
        expect(messagesOf(await logOf(vc, NEW, 6, 9))).toEqual(['edit two again', 'edit two', 'write']);
    });

    test('refuses what is no range or no revision', async () => {
        const vc = await prepare('git', '');
        await expect(logOf(vc, 'a.c', '/a/', 1)).rejects.toThrow('is not a range of lines');
        await expect(logOf(vc, 'a.c', 7, 9)).rejects.toThrow('has only 1 line');
        await expect(vc.server.logOfLines(vc.request, 'a.c', { revision: '--all', first: 1, last: 1 })).rejects.toThrow(
            'not a revision'
        );
    });

    test('reads the names that later versions of Git quote', () => {
        const patch = '\ndiff --git\n--- a/old name.c\t\n+++ "b/\\"new\\"\\tname.c"\n@@ -3,2 +4,2 @@ f\n same\n-a\n+b\n';
        const [{ files }] = parseGitLineLog(['MARK1234', '', 'A', 'date', 'message', patch].join('\0'), 'MARK', 'x');
        expect(files).toEqual([{ path: '"new"\tname.c', oldPath: 'old name.c', change: 'edited', line: 5 }]);
    });
});
