import { describe, expect, test } from 'vitest';
import { useMercurialServer } from '../../../../../test/support/mercurial-server';
import { sh } from '../../../../../test/support/repositories';
import { connect, prepare } from '../../../../../test/support/vc-session';
import { UntrustedCopy } from '../model/vc-data';

useMercurialServer();

/** Ann's commit conflicts with `main` in a.c, and Bob's in b.c. */
const GIT_BRANCHES = `git checkout -qb topic; echo ann | tee a.c n.c; git add -A; git commit -qm 'One' -m '#12 is fixed' --author 'Ann <a@example.org>'
    echo bob > b.c; git commit -qam Two --author 'Bob <b@example.org>'
    git checkout -q main; echo ours | tee a.c b.c; git commit -qam Ours`;
const [ANN, BOB, OURS] = ['Ann: One #12 is fixed', 'Bob: Two', 'tester: Ours'];
const interactive = (edit: string) => `git checkout -q topic; GIT_SEQUENCE_EDITOR="sed -i '${edit}'" git rebase -i HEAD~2`;

async function stopped(script: string, directory = '') {
    const { work } = await prepare('git', `{ ${script}; } || true`, { history: GIT_BRANCHES });
    const vc = await connect(`${work}/${directory}`, { trusted: true });
    const run = (more: string) => sh(`${work}/${directory}`, more);
    return {
        ...vc,
        work,
        run,
        header: async () => {
            const { branch, operation } = await vc.server.status(vc.request);
            return `${branch?.replace(/ at .*/, '')} (${operation?.label ?? ''})`;
        },
        /** The newest first, without the first commit. */
        commits: () =>
            run('git log -z --first-parent --format="%an: %B"')
                .split('\0')
                .slice(0, -2)
                .map(text => text.trim().replace(/\s+/g, ' ')),
        resolve: async (name: string) => {
            run(`echo both > ${name}`);
            await vc.change('resolve', [name]);
        }
    };
}

describe('Git', () => {
    test('an unstaged edit is no part of a merge, which ends without it even if nothing else has changed', async () => {
        const vc = await stopped('echo mine > d/x.c; git merge topic');
        expect((await vc.operation())?.ownPaths).toEqual(['a.c', 'b.c', 'n.c']);
        vc.run('git checkout -q HEAD a.c b.c; git rm -qf n.c');
        expect((await vc.operation())?.ownPaths).toEqual([]);
        await vc.proceed([], 'Merge');
        expect(vc.run('git log -1 --format=%s --merges; git status --short')).toBe('Merge\n M d/x.c\n');
    });

    test.each([
        ['git rebase main topic', '', 'topic (rebasing 1/2)', 'topic (rebasing 2/2)'],
        ['git rebase --apply main topic', '', 'topic (rebasing 1/2)', 'topic (rebasing 2/2)'],
        ['git worktree add ../tree topic; git -C ../tree rebase main', '../tree', 'topic (rebasing 1/2)', 'topic (rebasing 2/2)'],
        ['git format-patch -o .. -2 topic; git am -3 ../*.patch', '', 'main (applying patch 1/2)', 'main (applying patch 2/2)'],
        ['git cherry-pick main..topic', '', 'main (cherry-picking, 1 more to go)', 'main (cherry-picking)']
    ])('"%s" goes on through two conflicts, and keeps authors and messages', async (script, directory, first, second) => {
        const vc = await stopped(script, directory);
        expect(await vc.header()).toBe(first);
        await expect(vc.change('commit', ['n.c'], 'mine')).rejects.toThrow('still has a conflict in a.c');
        await expect(vc.proceed(['n.c'])).rejects.toThrow('still has a conflict in a.c');

        await vc.resolve('a.c');
        await expect(vc.change('commit', ['a.c', 'n.c'], 'mine')).rejects.toThrow('is not finished');
        await expect(vc.proceed(['a.c'])).rejects.toThrow('only together with n.c');
        expect(vc.commits()).toEqual([OURS]);
        vc.run('echo later >> n.c');
        const { step } = (await vc.operation())!;
        expect(await vc.proceed()).toMatch(/Two|merge in the changes/);
        expect([await vc.header(), await vc.read('n.c')]).toEqual([second, 'ann\nlater\n']);

        await vc.resolve('b.c');
        // A second click, after an answer that was lost, must not end the next step unseen.
        await expect(vc.server.continueOperation(vc.request, step, [], '')).rejects.toThrow('has moved on');
        expect(await vc.proceed()).toBeUndefined();
        expect([vc.commits(), await vc.operation(), await vc.changed()]).toEqual([[BOB, ANN, OURS], undefined, []]);
    });

    test.each(['git rebase main topic', 'git rebase --apply main topic', 'git cherry-pick main..topic'])(
        '"%s" goes on without a step whose files are all reverted',
        async script => {
            const vc = await stopped(script);
            await vc.revert(['a.c', 'n.c']);
            expect((await vc.operation())?.emptyEffect).toMatch(/goes on without a commit for “One”|this step makes no commit/);
            await vc.proceed();
            await vc.resolve('b.c');
            await vc.proceed();
            expect([vc.commits(), await vc.operation()]).toEqual([[BOB, OURS], undefined]);
        }
    );

    test('a patch that does not apply is not left out in silence', async () => {
        const vc = await stopped('git format-patch -o .. -1 topic; git am ../*.patch');
        await expect(vc.proceed()).rejects.toThrow('Apply the patch “Two” by hand first');
        vc.run('echo bob > b.c');
        await vc.proceed();
        expect(vc.commits()).toEqual([BOB, OURS]);
    });

    test('a series of reverts offers its messages, and waits while one is committed by hand', async () => {
        const vc = await stopped(
            'git checkout -q topic; echo c | tee a.c b.c; git commit -qam C; git revert --no-edit HEAD~ HEAD~2'
        );
        expect(await vc.operation()).toMatchObject({
            label: 'reverting, 1 more to go',
            draft: expect.stringMatching(/^Revert "Two"\n\n.*\.$/)
        });
        vc.run('echo both > b.c; git commit -qam "By hand"');
        expect(await vc.operation()).toMatchObject({ name: 'revert', isPaused: true });
        await vc.proceed();
        await expect(vc.change('commit', ['n.c'], 'half')).rejects.toThrow('The revert still has a conflict in a.c');
        await vc.resolve('a.c');
        await vc.proceed(undefined, 'Undo one');
        expect([vc.commits().slice(0, 2), await vc.operation()]).toEqual([['tester: Undo one', 'tester: By hand'], undefined]);
    });

    test('a series whose step could not begin is not continued past it', async () => {
        const vc = await stopped('git reset -q --hard HEAD~; echo mine > b.c; git cherry-pick main..topic');
        await vc.revert(['b.c']);
        await expect(vc.proceed()).rejects.toThrow(/The step “pick \w+ Two” has made no commit/);
    });

    test('an edit stop amends its commit', async () => {
        const vc = await stopped(`${interactive('s/^pick/edit/')}; echo more >> a.c`);
        expect((await vc.operation())?.effect).toContain('adds the changes to the commit “One”');
        await vc.proceed();
        expect(await vc.header()).toBe('topic (rebasing 2/2)');
        await vc.proceed();
        expect([vc.commits(), vc.run('git show HEAD~:a.c'), await vc.header()]).toEqual([[BOB, ANN], 'ann\nmore\n', 'topic ()']);
    });

    test.each([
        ['a break', `${interactive('1abreak')}; echo more >> a.c`, [BOB, 'tester: Mine', ANN]],
        ['a failed exec', `${interactive('1aexec false')} || echo more >> a.c`, [BOB, 'tester: Mine', ANN]],
        ['a commit that is being split', `${interactive('1s/pick/edit/')}; git reset -q HEAD~`, [BOB, 'tester: Mine']]
    ])('at %s, Commit makes a commit of its own', async (_, script, expected) => {
        const vc = await stopped(script);
        await expect(vc.proceed([])).rejects.toThrow('Commit or revert a.c first');
        await vc.change('commit', ['a.c'], 'Mine');
        await vc.proceed([]);
        expect([vc.commits(), await vc.operation()]).toEqual([expected, undefined]);
    });

    test('a step of a rebase stays open after a reset, and is over once the user has committed it', async () => {
        const vc = await stopped('git rebase main topic || git reset -q');
        expect((await vc.operation())?.isPaused).toBeUndefined();
        vc.run('git commit -qam "By hand"');
        expect((await vc.operation())?.isPaused).toBe(true);
    });

    test('a fixup that conflicts goes into its commit', async () => {
        const vc = await stopped(`GIT_SEQUENCE_EDITOR="sed -i '2s/pick/fixup/'" git rebase -i main topic`);
        await vc.resolve('a.c');
        await vc.proceed();
        await vc.resolve('b.c');
        await vc.proceed();
        expect([vc.commits(), await vc.read('b.c')]).toEqual([[ANN, OURS], 'both\n']);
    });

    test('a merge within a rebase is committed, even if it takes nothing from the other side', async () => {
        const vc = await stopped(
            `git merge topic || git commit -qam Merged --author 'Cy <c@example.org>'; git rebase --rebase-merges -f HEAD~2`
        );
        await vc.revert(await vc.changed());
        await vc.proceed();
        expect([vc.commits(), await vc.operation()]).toEqual([['Cy: Merged', OURS], undefined]);
        expect(vc.run('git log -1 --format=%s HEAD^2')).toBe('Two\n');
    });

    test('a cherry-pick within a paused rebase ends by itself', async () => {
        const vc = await stopped(`${interactive('1s/pick/edit/')}; git cherry-pick main`);
        expect(await vc.header()).toBe('topic (cherry-picking, rebasing 1/2)');
        await vc.resolve('a.c');
        await vc.proceed();
        expect([await vc.header(), vc.commits()]).toEqual(['topic (rebasing 1/2)', [OURS, ANN]]);
    });

    test.each([
        [interactive('1s/pick/edit/;2s/pick/reword/'), 'topic (rebasing 1/2)', 'asks for a message in an editor'],
        ['git bisect start topic topic~2', 'detached (bisecting)', 'would be on no branch'],
        ['echo s > a.c; git stash -q; git checkout -q topic; git stash pop', 'topic (unresolved conflicts)', 'a conflict in a.c'],
        ['git cherry-pick -n topic~', 'main (unresolved conflicts)', 'a conflict in a.c']
    ])('after "%s" nothing is committed, and the reason is given', async (script, header, reason) => {
        const vc = await stopped(script);
        const before = vc.commits();
        vc.run('echo mine > d/x.c');
        expect(await vc.header()).toBe(header);
        await expect(vc.change('commit', ['d/x.c'], 'mine')).rejects.toThrow(reason);
        await expect(vc.proceed(['d/x.c'])).rejects.toThrow(reason);
        expect(vc.commits()).toEqual(before);
    });

    test('a squash merge is committed whole, with its message', async () => {
        const vc = await stopped('git merge --squash topic');
        expect(await vc.operation()).toMatchObject({ label: 'squash merging', draft: expect.stringMatching(/^Squashed[^]*Two/) });
        await vc.resolve('a.c');
        await vc.resolve('b.c');
        await expect(vc.proceed(['a.c'])).rejects.toThrow('only together with b.c and 1 more');
        await vc.proceed(undefined, 'Squash');
        expect([vc.commits(), await vc.operation()]).toEqual([['tester: Squash', OURS], undefined]);
    });

    test('a hook that refuses leaves the step as it was', async () => {
        const vc = await stopped(
            'git cherry-pick topic || printf "#!/bin/sh\\necho no >&2; false" > .git/hooks/pre-commit; chmod +x .git/hooks/*'
        );
        await vc.resolve('b.c');
        await expect(vc.proceed()).rejects.toThrow('no');
        expect(await vc.header()).toBe('main (cherry-picking)');
    });

    test('a command in the to-do list needs trust', async () => {
        const { work, run } = await stopped(interactive('1s/pick/edit/;2aexec touch ran'));
        await expect((await connect(work)).proceed()).rejects.toThrow(UntrustedCopy);
        expect(run('ls')).not.toContain('ran');
    });

    test('the page hears when an operation begins and ends without a change to the index', async () => {
        const vc = await stopped('true');
        for (const command of ['git bisect start', 'git bisect reset']) {
            await vc.operation();
            const { changes } = vc.heard;
            vc.run(command);
            await expect.poll(() => vc.heard.changes).toBeGreaterThan(changes);
        }
    });

    test('what a pull has merged is no longer news, but what came after it is', async () => {
        const vc = await prepare(
            'git',
            `cd ../other; echo t | tee a.c b.c n.c; git add -A; git commit -qm t; cd ../work; echo o > a.c; git commit -qam o
            git pull --no-rebase || (cd ../other; echo u | tee b.c d/x.c; git commit -qam u; cd ../work; git fetch -q)`
        );
        await vc.change('resolve', ['a.c']);
        expect(await vc.statesOf(['a.c', 'n.c', 'b.c', 'd/x.c'])).toEqual({
            'a.c': 'edited',
            'n.c': 'added',
            'b.c': 'needs-merge',
            'd/x.c': 'needs-patch'
        });
    });
});

describe('Mercurial', () => {
    const BRANCHES = `printf '[extensions]\\nrebase=\\nhistedit=\\ntransplant=\\n[ui]\\nmerge=:merge\\n' > .hg/hgrc
        echo ann | tee a.c n.c; hg commit -Am One -u Ann; echo bob > b.c; hg commit -m Two -u Bob
        hg update 0; echo ours | tee a.c b.c; hg commit -m Ours`;
    const histedit = (first: string, second: string) =>
        `hg update 2; hg log -r1 -T '${first} {node}\\n' > ../plan; hg log -r2 -T '${second} {node}\\n' >> ../plan; hg histedit 1 --commands ../plan`;
    const halted = (script: string) => prepare('hg', `{ ${script}; } || true`, { history: BRANCHES });
    const LOG = 'hg log -f -T "{author}: {desc}; "';

    test.each([
        ['hg rebase -s 1 -d 3', 'rebasing'],
        ['hg graft 1 2', 'grafting']
    ])('"%s" goes on through two conflicts', async (script, label) => {
        const vc = await halted(script);
        await expect(vc.change('commit', ['n.c'], 'mine')).rejects.toThrow('still has a conflict in a.c');
        vc.run('echo both > a.c; hg resolve -m a.c');
        expect((await vc.operation())?.label).toBe(label);
        expect(await vc.proceed()).toContain('conflicts');
        vc.run('echo both > b.c; hg resolve -m b.c');
        await vc.proceed();
        expect([vc.run(`${LOG} -r tip`), await vc.operation()]).toEqual([
            'Bob: Two; Ann: One; tester: Ours; tester: first; ',
            undefined
        ]);
    });

    test('an edit stop of histedit keeps its author, and a step that needs an editor is refused', async () => {
        const vc = await halted(`${histedit('edit', 'pick')} || echo more >> a.c`);
        await expect(vc.change('commit', ['a.c'], 'mine')).rejects.toThrow('The histedit is not finished');
        await vc.proceed();
        expect([vc.run(LOG), await vc.read('a.c')]).toEqual(['Bob: Two; Ann: One; tester: first; ', 'ann\nmore\n']);
        expect((await (await halted(histedit('edit', 'mess'))).operation())?.refusal).toContain('hg histedit --continue');
    });

    test('an unshelve ends without a commit', async () => {
        const vc = await halted('echo s > a.c; hg shelve; hg update 2; hg unshelve || echo both > a.c; hg resolve -m a.c');
        expect((await vc.operation())?.label).toBe('unshelving');
        await vc.proceed();
        expect([await vc.operation(), vc.run('hg status -mn'), vc.run(LOG)]).toEqual([
            undefined,
            'a.c\n',
            'Bob: Two; Ann: One; tester: first; '
        ]);
    });

    test('a transplant keeps its author', async () => {
        const vc = await halted('hg transplant 2 || echo both > b.c');
        await vc.proceed();
        expect([await vc.operation(), vc.run(LOG)]).toEqual([undefined, 'Bob: Two; tester: Ours; tester: first; ']);
    });
});

test('Subversion commits a merge together with its record', async () => {
    const vc = await prepare(
        'svn',
        `svn copy -m branch ^/trunk ^/topic; svn checkout ^/topic ../other; (cd ../other; echo t | tee a.c b.c; svn commit -m t)
        svn update; svn merge ^/topic`
    );
    expect((await vc.operation())?.label).toBe('merging');
    await expect(vc.proceed(['a.c'], 'half')).rejects.toThrow('only together with b.c');
    await vc.proceed(undefined, 'merged');
    expect([vc.run('svn status'), vc.run('svn propget svn:mergeinfo ^/trunk')]).toEqual(['', '/topic:2-3\n']);
});

test.each([
    [
        'git',
        'git checkout -qb t; echo t | tee a.c b.c n.c; git add -A; git commit -m t; git checkout -q main; echo o > a.c; git rm b.c; git commit -am o; git merge t',
        'git log -1 --format=%P'
    ],
    [
        'hg',
        'echo t | tee a.c b.c n.c; hg commit -Am t; hg update 0; echo o > a.c; hg rm b.c; hg commit -m o; hg merge --tool :merge',
        'hg log -r . -T {parents}'
    ],
    [
        'bzr',
        'brz branch . ../t; (cd ../t; echo t | tee a.c b.c n.c; brz add; brz commit -m t); echo o > a.c; brz rm b.c; brz commit -m o; brz merge ../t',
        'brz log -n0 --line -r-1 | cut -d: -f1'
    ]
])(
    '%s: a merge whose files are all reverted, among them a new one and one deleted here, can be ended',
    async (id, script, parents) => {
        const vc = await prepare(id, `${script} || true`);
        await vc.revert(await vc.changed());
        expect([vc.textsOf('a.c'), (await vc.operation())?.label]).toEqual([['o\n'], 'merging']);
        await vc.proceed(undefined, 'merged');
        expect([await vc.operation(), await vc.changed(), await vc.read('a.c')]).toEqual([undefined, [], 'o\n']);
        expect(vc.run(parents).trim().split(/\s+/)).toHaveLength(2);
    }
);
