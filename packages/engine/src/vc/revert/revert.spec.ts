import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { useMercurialServer } from '../../../../../test/support/mercurial-server';
import { sh } from '../../../../../test/support/repositories';
import { connect, prepare } from '../../../../../test/support/vc-session';
import { git } from '../systems/git';

useMercurialServer();

/** All that is on the disk outside the systems' own records. */
const PICTURE = `find . \\( -name .git -o -name .hg -o -name .svn -o -name .bzr -o -name CVS -o -name RCS -o -name SCCS \\) -prune -o \\
    -type f -printf '%p %m ' -exec cksum {} \\; -o -printf '%p %y %l\\n' | sort`;
const PROGRAMS = { git: 'git', hg: 'hg', svn: 'svn', bzr: 'brz', cvs: 'cvs' };

describe.each(Object.entries(PROGRAMS))('%s', (id, program) => {
    test('refuses to revert over anything else, and names it', async () => {
        const renaming = id === 'cvs' ? 'cvs remove -f r.c' : `${program} mv r.c m.c`;
        const vc = await prepare(
            id,
            `${renaming}; echo fresh > r.c; rm a.c; mkdir a.c; echo notes > a.c/notes.txt; touch -d yesterday a.c
            rm -r d e; echo file > d; mkdir ../elsewhere; echo far > ../elsewhere/x.c; ln -s ../elsewhere e; echo mine > b.c; touch -d yesterday b.c`,
            { files: Object.fromEntries(['a.c', 'b.c', 'r.c', 'd/x.c', 'e/x.c'].map(name => [name, `${name}\n`])) }
        );
        const before = vc.run(PICTURE);
        const changed = await vc.changed();
        const cases = { a: 'the directory a.c', r: 'the file r.c', d: 'the file d', e: 'the link e' };
        // CVS keeps the records of a directory in it, so they go with it.
        for (const [letter, obstacle] of Object.entries(cases).slice(0, id === 'cvs' ? 2 : 4)) {
            const names = changed.filter(name => name.startsWith(letter));
            await expect(vc.revert(['b.c', ...names]), obstacle).rejects.toThrow(`because ${obstacle} is in the way`);
        }
        expect([vc.run(PICTURE), vc.textsOf('e/x.c'), await vc.server.keptReverts()]).toEqual([before, ['far\n'], []]);
    });

    test('reverts an added file that is gone together with an edited one, whose text comes back', async () => {
        const vc = await prepare(id, `echo new > n.c; ${program} add n.c; rm n.c; echo mine > a.c; touch -d yesterday a.c`);
        const kept = await vc.revert(['a.c', 'n.c']);
        expect([await vc.changed(), vc.textsOf('a.c')]).toEqual([[], ['a\n']]);
        const { inPlace, beside } = await vc.server.bringBack(kept!.id, []);
        // Only Git had the text of n.c.
        const texts = id === 'git' ? { 'a.c': 'mine\n', 'n.c': 'new\n' } : { 'a.c': 'mine\n' };
        expect([inPlace, vc.textsOf(...inPlace), beside]).toEqual([Object.keys(texts), Object.values(texts), []]);
    });
});

test.each([
    ['rcs', 'co -l a.c b.c'],
    ['sccs', 'sccs edit a.c b.c']
])('%s refuses a directory in the way, and brings a text back over a read-only file', async (id, locking) => {
    const vc = await prepare(id, `${locking}; echo mine > a.c; rm b.c; mkdir b.c; echo notes > b.c/notes.txt`);
    await expect(vc.revert(['a.c', 'b.c'])).rejects.toThrow('the directory b.c is in the way');
    const kept = await vc.revert(['a.c']);
    expect(vc.textsOf('a.c')).toEqual(['a\n']);
    await vc.server.bringBack(kept!.id, []);
    expect([vc.textsOf('a.c'), await vc.statesOf(['a.c'])]).toEqual([['mine\n'], { 'a.c': 'unlocked-changes' }]);
});

test('RCS does not empty a file that has no revision yet', async () => {
    const vc = await prepare('rcs', 'echo new > n.c; rcs -i -t-. n.c');
    await expect(vc.revert(['n.c'])).rejects.toThrow('n.c has no revision to go back to. Nothing was reverted.');
    expect(vc.textsOf('n.c')).toEqual(['new\n']);
});

test('Subversion does not revert over a file that an update has run into', async () => {
    const vc = await prepare(
        'svn',
        'echo theirs > n.c; svn add n.c; svn commit -m n; svn update -r1; echo mine > n.c; svn update --accept postpone'
    );
    await expect(vc.revert(['n.c'])).rejects.toThrow('the file n.c is in the way');
});

test('Subversion: the text from before a conflicting update is kept too', async () => {
    const vc = await prepare(
        'svn',
        'echo theirs > a.c; svn commit -m t; svn update -r1; echo mine > a.c; svn update --accept postpone; echo > a.c'
    );
    await vc.server.bringBack((await vc.revert(['a.c']))!.id, []);
    expect(vc.textsOf('a.c', 'a.c.mine')).toEqual(['\n', 'mine\n']);
});

test('Subversion reverts tree conflicts whole, and leaves what an update has deleted on the disk', async () => {
    const vc = await prepare(
        'svn',
        `svn mkdir e; touch e/z.c; svn add e/z.c; svn commit -m new; svn update; svn rm a.c d; echo t > e/z.c; svn commit -m t
        svn update -r2; echo mine | tee a.c d/x.c d/u.txt; svn rm e; svn update --accept postpone`
    );
    await vc.revert(['a.c', 'd', 'e']);
    expect([await vc.changed(), vc.textsOf('a.c', 'd/x.c', 'd/u.txt', 'e/z.c')]).toEqual([
        [],
        ['mine\n', 'mine\n', 'mine\n', 't\n']
    ]);
});

test('CVS: old text is not brought back over the newer revision that a revert has fetched', async () => {
    const vc = await prepare(
        'cvs',
        `(cd ..; cvs -Qd "$TOP/repo" checkout -d other work; cd other; echo theirs > a.c; cvs -Q commit -m t); echo mine > a.c; touch -d yesterday a.c`
    );
    await vc.server.bringBack((await vc.revert(['a.c']))!.id, []);
    expect(vc.textsOf('a.c', 'a.c.reverted')).toEqual(['theirs\n', 'mine\n']);
});

describe('in Git', () => {
    test('a file that was only taken out of the index is no obstacle to itself', async () => {
        const vc = await prepare('git', 'git rm --cached a.c');
        await vc.revert(['a.c']);
        expect(await vc.changed()).toEqual([]);
    });

    test('a file that is new both here and upstream stays on the disk', async () => {
        const vc = await prepare(
            'git',
            '(cd ../other; touch n.c u.c; git add -A; git commit -m n); git fetch; echo mine | tee n.c u.c; git add n.c'
        );
        expect(await vc.statesOf(['n.c', 'u.c'])).toEqual({ 'n.c': 'needs-merge', 'u.c': 'needs-merge' });
        await vc.revert(['n.c', 'u.c']);
        expect([vc.run('git status --short'), vc.textsOf('n.c', 'u.c')]).toEqual(['?? n.c\n?? u.c\n', ['mine\n', 'mine\n']]);
    });

    test('an added file is reverted before the first commit', async () => {
        const vc = await prepare('git', 'git checkout -q --orphan fresh');
        await vc.revert(['a.c']);
        expect(await vc.statesOf(['a.c', 'b.c'])).toEqual({ 'a.c': 'unknown', 'b.c': 'added' });
    });

    const MIXED = 'echo mine | tee a.c n.c d/y.c; chmod 750 a.c; git add n.c; ln -sf a.c b.c; git rm -q d/x.c';

    test.each([
        ['a lock', 'touch .git/index.lock', 'index.lock'],
        [
            'a filter that fails at the last file',
            `echo 'y.c filter=f' > .git/info/attributes; git config filter.f.smudge false; git config filter.f.clean cat; git config filter.f.required true`,
            'filter'
        ]
    ])('%s leaves everything as it was', async (_, sabotage, cause) => {
        const vc = await prepare('git', `${MIXED}; ${sabotage}`);
        const picture = () => vc.run(`${PICTURE}; git ls-files --stage`);
        const before = picture();
        await expect(vc.revert(await vc.changed())).rejects.toThrow(new RegExp(`${cause}.* Nothing was reverted\\.$`));
        expect([picture(), await vc.server.keptReverts()]).toEqual([before, []]);
    });

    test('undoing a failed revert spares what another program has written meanwhile', async () => {
        const { work, textsOf } = await prepare('git', 'echo mine | tee a.c b.c');
        const revert = async () => Promise.reject(new Error(sh(work, 'git checkout -q a.c; echo newer > b.c; printf Failed')));
        const vc = await connect(work, { systems: [{ ...git, changes: { revert } }] });
        await expect(vc.revert(['a.c', 'b.c'])).rejects.toThrow('Failed. ECB could not undo the revert of b.c.');
        const [{ id }] = await vc.server.keptReverts();
        await vc.server.bringBack(id, []);
        expect(textsOf('a.c', 'b.c', 'b.c.reverted')).toEqual(['mine\n', 'newer\n', 'mine\n']);
    });

    test.skipIf(process.getuid?.() === 0)('a directory that is not writable is named before anything changes', async () => {
        const vc = await prepare('git', 'echo mine | tee a.c d/x.c; chmod a-w d');
        await expect(vc.revert(['a.c', 'd/x.c']).finally(() => vc.run('chmod u+w d'))).rejects.toThrow('/d is not writable');
        expect(vc.textsOf('a.c')).toEqual(['mine\n']);
    });
});

describe('the kept copy', () => {
    test('holds bytes, modes, links, staged and unsaved text, for its owner alone', async () => {
        const vc = await prepare(
            'git',
            `echo staged > a.c; git add a.c; printf 'caf\\351\\r\\n\\0' > a.c; chmod 751 a.c; ln -sf a.c b.c`
        );
        const before = vc.run(PICTURE);
        const unsaved = [
            { path: 'a.c', text: 'typed 中\r\n' },
            { path: 'd/x.c', text: 'only typed' }
        ];
        const kept = (await vc.revert(['a.c', 'b.c'], unsaved))!;
        expect([await vc.changed(), await vc.server.keptReverts()]).toEqual([[], [kept]]);
        expect(kept.paths).toEqual(['a.c', 'b.c', 'd/x.c']);
        expect(vc.run(`find ${vc.keptIn} -perm /077`)).toBe('');

        const outcome = await vc.server.bringBack(kept.id, []);
        expect({ ...outcome, inPlace: outcome.inPlace.sort() }).toEqual({
            inPlace: ['a.c', 'b.c'],
            beside: [{ path: 'a.c', newPath: 'a.c.staged' }],
            unsaved,
            problems: []
        });
        expect(vc.run(`cat a.c.staged; rm a.c.staged; ${PICTURE}`)).toBe(`staged\n${before}`);
    });

    test('never overwrites newer text, on the disk or in an editor', async () => {
        const vc = await prepare('git', 'echo mine | tee a.c b.c d/x.c; ln -s work ../link');
        const { id } = (await vc.revert(['a.c', 'b.c', 'd/x.c'], [{ path: 'a.c', text: 'typed' }]))!;
        vc.run('echo newer | tee a.c a.c.reverted; rm -r d; echo newer > d');
        const bringBack = () => vc.server.bringBack(id, [pathToFileURL(path.join(vc.work, '../link/b.c')).href]);
        const outcome = await bringBack();
        const written = outcome.beside.map(({ newPath }) => newPath).sort();
        expect(written).toEqual(['a.c.reverted-2', 'a.c.unsaved', 'b.c.reverted', 'x.c.reverted']);
        expect(vc.textsOf(...written)).toEqual(['mine\n', 'typed', 'mine\n', 'mine\n']);
        expect(vc.textsOf('a.c', 'a.c.reverted', 'd', 'b.c')).toEqual(['newer\n', 'newer\n', 'newer\n', 'b\n']);
        expect([outcome.inPlace, outcome.unsaved]).toEqual([[], []]);
        expect(await bringBack()).toEqual(outcome);
    });

    test('is a condition of the revert', async () => {
        const vc = await prepare('git', 'echo mine > a.c');
        writeFileSync(vc.keptIn, 'no directory');
        await expect(vc.revert(['a.c'])).rejects.toThrow(
            /^Nothing was reverted, because a copy of the text could not be kept: \w/
        );
        await expect(vc.revert([], [{ path: 'b.c', text: 'typed' }])).rejects.toThrow('could not be kept');
        expect(vc.textsOf('a.c')).toEqual(['mine\n']);
    });

    test('expires after 30 days, unless a newer version has written it', async () => {
        const vc = await prepare('git', 'true');
        const aged = async (days: number, change = (record: string) => record) => {
            const { id } = (await vc.revert([], [{ path: 'a.c', text: 'typed' }]))!;
            const record = path.join(vc.keptIn, id, 'record.json');
            writeFileSync(record, change(readFileSync(record, 'utf8')));
            const older = `${Date.now() - days * 86_400_000}-00`;
            renameSync(path.join(vc.keptIn, id), path.join(vc.keptIn, older));
            return older;
        };
        const [young, , newer, outside] = [
            await aged(29),
            await aged(31),
            await aged(32, record => record.replace('"version":1', '"version":2')),
            await aged(1, record => record.replace('a.c', '../a.c'))
        ];
        expect((await vc.server.keptReverts()).map(({ id }) => id)).toEqual([young]);
        expect(readdirSync(vc.keptIn).sort()).toEqual([newer, young, outside]);
        for (const id of [newer, outside, '..']) {
            await expect(vc.server.bringBack(id, [])).rejects.toThrow('is gone, damaged or from a newer version');
        }
    });
});
