// The kinds of repositories and settings that people have, each made by the real Git.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { sh } from '../../../../test/support/repositories';
import { connect, prepare, scratchHome } from '../../../../test/support/vc-session';
import { MissingHistory } from './model';
import { git as gitSystem } from './systems/git';
import { WorkingCopy } from './working-copy';

const git = (script: string) => prepare('git', script);
const LAST_COMMIT = 'git show --format=%B --name-status --no-renames';

describe('a commit', () => {
    test.each([
        ['a tracked file', 'git add --chmod=+x a.c; echo more >> a.c', 'a.c', 'a\nmore\n'],
        ['a new file', 'echo new > n.sh; git add --chmod=+x n.sh', 'n.sh', 'new\n']
    ])('without core.filemode takes the staged mode of %s, and no other staged change', async (_, script, name, text) => {
        const vc = await git(`git config core.filemode false; ${script}; echo staged > b.c; git add b.c; echo later > b.c`);
        await vc.change('commit', [name], 'mode');
        expect([vc.run(`git ls-tree HEAD ${name}`).slice(0, 6), await vc.read(name)]).toEqual(['100755', text]);
        expect(vc.run('git status --short; git show :b.c')).toBe('MM b.c\nstaged\n');
    });

    test('from the index that a hook refuses leaves the index as it was', async () => {
        const vc = await git(`git config core.filemode false; echo staged > a.c; git add --chmod=+x a.c; echo later > a.c
            printf '#!/bin/sh\\necho refused; exit 1' > .git/hooks/pre-commit; chmod +x .git/hooks/pre-commit`);
        await expect(vc.change('commit', ['a.c'], 'mode')).rejects.toThrow('refused');
        expect(vc.run('git show :a.c; git log --format=%s')).toBe('staged\nfirst\n');
    });

    test.each(['commit.cleanup strip', 'i18n.commitEncoding ISO-8859-1', 'commit.verbose true'])(
        'has the message that was typed, with %s',
        async setting => {
            const vc = await git(`git config ${setting}; echo more >> a.c`);
            const message = '#123 fix süß\n# ------------------------ >8 ------------------------\nMore';
            await vc.change('commit', ['a.c'], message);
            expect((await vc.server.log(vc.request, 'a.c'))[0].message).toBe(message);
        }
    );

    test('takes names that are not UTF-8, and names a file that it cannot tell from another', async () => {
        const vc =
            await git(`n=$(printf '\\351'); touch caf$n.c; git add .; git commit -qm odd; echo more | tee caf$n.c new$n.c a.c
            touch x$n x$(printf '\\350')`);
        await expect(vc.revert(['a.c', 'caf\ufffd.c'])).rejects.toThrow('the name of caf\ufffd.c is not in UTF-8');
        await expect(vc.change('commit', ['a.c', 'x\ufffd'], 'x')).rejects.toThrow('The name of x\ufffd is not in UTF-8');
        await vc.change('commit', ['a.c', 'caf\ufffd.c', 'new\ufffd.c'], 'odd names');
        expect(vc.run(LAST_COMMIT)).toBe('odd names\n\n\nM\ta.c\nM\t"caf\\351.c"\nA\t"new\\351.c"\n');
    });

    test('from the index takes names that are not UTF-8, and leaves others of that kind staged', async () => {
        const vc = await git(`n=$(printf '\\377'); git config core.filemode false; git add --chmod=+x a.c; echo b >> a.c
            touch x$n x$(printf '\\376'); git add x*; echo n > n$n.c; mkdir new; touch new/$n new/left`);
        await vc.change('commit', ['a.c', 'n\ufffd.c', 'new/\ufffd'], 'odd');
        expect(vc.run(LAST_COMMIT)).toBe('odd\n\n\nM\ta.c\nA\t"new/\\377"\nA\t"n\\377.c"\n');
        expect(vc.run('git status --short')).toBe('A  "x\\376"\nA  "x\\377"\n?? new/left\n');
    });

    test('takes the removal of a file that stays on the disk, whose name is not UTF-8', async () => {
        const vc = await git(`touch n$(printf '\\377'); git add .; git commit -qm odd; git rm -q --cached n*`);
        await vc.change('commit', ['n\ufffd'], 'gone');
        expect(vc.run(`${LAST_COMMIT}; git status --short`)).toBe('gone\n\n\nD\t"n\\377"\n?? "n\\377"\n');
    });

    test('on a branch that has diverged leaves out the files whose changes are committed', async () => {
        const vc = await git(`cd ../other; echo theirs | tee a.c b.c d/x.c; git commit -qam theirs; cd ../work; git fetch -q
            git rm -q d/x.c; echo ours > a.c; git commit -qam ours; echo mine > b.c`);
        const { ownStates } = await vc.server.status(vc.request);
        expect(Object.fromEntries(ownStates!)).toEqual({ 'a.c': 'up-to-date', 'b.c': 'edited', 'd/x.c': 'up-to-date' });
        await expect(vc.change('commit', ['a.c'], 'x')).rejects.toThrow('There is no change to commit in a.c.');
        await vc.change('commit', ['a.c', 'b.c', 'd/x.c'], 'mine');
        expect(vc.run(LAST_COMMIT)).toBe('mine\n\n\nM\tb.c\n');
    });

    test('from the index fails if Git cannot read a file, and does not take its older text', async () => {
        const vc = await git(`git config core.filemode false; git add --chmod=+x a.c; echo more >> a.c; touch -d yesterday b.c
            echo 'b.c filter=broken' > .git/info/attributes`);
        const files = [{ path: 'a.c', state: 'edited' as const }];
        vc.run('git config filter.broken.clean false; git config filter.broken.required true');
        await expect(
            gitSystem.changes!.commit!(new WorkingCopy({ root: vc.work, isTrusted: true, memory: new Map() }), files, 'x')
        ).rejects.toThrow('broken');
        expect(vc.run('git log --format=%s')).toBe('first\n');
    });

    test('of a merge keeps the files that a sparse checkout leaves off the disk', async () => {
        const vc = await git(`git checkout -qb topic; echo topic | tee a.c d/x.c; git commit -qam topic; git checkout -q main
            git sparse-checkout set --cone none; git merge -q --no-ff --no-commit topic`);
        await vc.proceed();
        expect(await vc.read('d/x.c')).toBe('topic\n');
    });
});

describe('an unknown repository inside the working copy', () => {
    const NESTED = `for each in nested 'new/deep/[x]' only/lib; do git init -q "$each"; touch "$each/own.c"; done
        git init -q bare; git init -q new/bare$(printf '\\377'); touch new/n.c new/deep/x
        for each in nested 'new/deep/[x]'; do git -C "$each" commit -q --allow-empty -m own; done`;
    const ALL = ['bare/', 'nested/', 'new/', 'only/'];

    test('is named, and is left out of a commit', async () => {
        const vc = await git(NESTED);
        expect(await vc.server.unknownContents(vc.background, ALL)).toEqual([
            { repositories: ['bare'], hasFiles: false },
            { repositories: ['nested'], hasFiles: false },
            { repositories: ['new/bare\ufffd', 'new/deep/[x]'], hasFiles: true },
            { repositories: ['only/lib'], hasFiles: false }
        ]);
        const files = ALL.map(path => ({ path, state: 'unknown' as const }));
        await vc.server.change(vc.request, 'commit', files, 'new');
        expect([vc.run(LAST_COMMIT), await vc.changed()]).toEqual(['new\n\n\nA\tnew/deep/x\nA\tnew/n.c\n', []]);
    });

    test('is left out by Add', async () => {
        const vc = await git(NESTED);
        await vc.change('add', ['new/deep']);
        expect(await vc.changed()).toEqual(['new/deep/x']);
    });
});

describe.each([
    ['git mv a.c A.c'],
    ['mv a.c A.c'],
    // As on a disk that ignores case, the old name still leads to the file.
    ['git mv a.c A.c; ln A.c a.c']
])('with core.ignorecase, the rename "%s"', renaming => {
    const renamed = () =>
        git(`git add --chmod=+x a.c; git commit -qm mode; git config core.filemode false; git config core.ignorecase true
            ${renaming}; echo staged > b.c; git add b.c`);

    test('has the old name as its base, and is committed', async () => {
        const vc = await renamed();
        expect((await vc.server.status(vc.request)).renames).toEqual([['A.c', 'a.c']]);
        expect([await vc.statesOf(['A.c', 'a.c']), await vc.read('a.c')]).toEqual([{ 'A.c': 'added', 'a.c': 'removed' }, 'a\n']);
        await expect(vc.change('commit', ['A.c'], 'half')).rejects.toThrow('can be committed only together');
        vc.run('echo more >> A.c');
        await vc.change('commit', ['A.c', 'a.c'], 'case');
        expect(vc.run(`${LAST_COMMIT}; git ls-tree HEAD A.c`)).toMatch(/^case\n+A\tA.c\nD\ta.c\n100755 /);
        expect([await vc.changed(), await vc.read('A.c')]).toEqual([['b.c'], 'a\nmore\n']);
    });

    test('is reverted', async () => {
        const vc = await renamed();
        vc.run('echo more >> A.c');
        await vc.revert(['A.c', 'a.c']);
        expect([vc.run('git ls-files "?.c" ":!d"'), vc.textsOf('a.c'), await vc.changed()]).toEqual([
            'a.c\nb.c\n',
            ['a\n'],
            ['b.c']
        ]);
    });
});

describe('a stopped cherry-pick is committed', () => {
    const PICK = `git checkout -qb topic; echo ann > a.c; git commit -qam Picked --author 'Ann <a@example.org>'
        git checkout -q main; echo ours > a.c; git commit -qam Ours; git cherry-pick topic || true; echo both > a.c; git add a.c`;
    const expectCommitted = async (work: string) => {
        const vc = await connect(work, { trusted: true });
        expect(await vc.operation()).toMatchObject({ name: 'cherry-pick', draft: 'Picked' });
        await vc.proceed();
        expect([sh(work, 'git log -1 --format="%an %s"'), await vc.operation()]).toEqual(['Ann Picked\n', undefined]);
    };

    test('whose reference is packed, and so is no file', async () => {
        const packing = 'echo "$(cat .git/CHERRY_PICK_HEAD) CHERRY_PICK_HEAD" > .git/packed-refs; rm .git/CHERRY_PICK_HEAD';
        await expectCommitted((await git(`${PICK}; ${packing}`)).work);
    });

    test.runIf(String(spawnSync('git', ['init', '-h']).stdout).includes('ref-format')).each([
        ['', '.'],
        ['git checkout -q --detach; git worktree add -q ../tree main; cd ../tree;', '../tree']
    ])('in a reftable (%#)', async (script, directory) => {
        const top = scratchHome();
        const create = 'git init -q -b main --ref-format=reftable work; cd work; touch a.c; git add .; git commit -qm first';
        sh(top, `${create}; ${script} ${PICK}`);
        await expectCommitted(`${top}/work/${directory}`);
    });
});

test('the message of a cherry-pick is offered in the right letters, whichever encoding the commits have', async () => {
    const vc = await git(`git checkout -qb topic; echo ann > a.c; git commit -qam süß; git checkout -q main
        echo ours > a.c; git commit -qam Ours; git config i18n.commitEncoding ISO-8859-1; git cherry-pick topic >/dev/null || true`);
    expect((await vc.operation())?.draft).toBe('süß');
});

describe('blame.ignoreRevsFile', () => {
    test.each([
        ['.skip', 'first', undefined],
        ['gone', 'spaces', /^The file gone is missing\. Git's setting .* Annotate has not used it\.$/],
        ['gone .skip', 'first', /^The file gone is missing\./],
        ['gone lost', 'spaces', /^The files gone, lost are missing\..* names them/],
        ['.skip "" ', 'spaces', undefined],
        ['b.c', 'spaces', /^A line in b\.c is not a full commit hash\./]
    ])('of %s', async (files, message, warning) => {
        const vc = await git(`echo ' a' > a.c; git commit -qam spaces; git rev-parse HEAD > .skip
            for file in ${files}; do git config --add blame.ignoreRevsFile "$file"; done`);
        const annotation = await vc.server.annotate(vc.request, 'a.c');
        expect(annotation.revisions[annotation.lines[0]].message).toBe(message);
        expect(annotation.warning).toEqual(warning && expect.stringMatching(warning));
    });
});

describe('a partial clone', () => {
    async function cloned(filter: string) {
        const { work } = await git(`git config uploadpack.allowFilter true; seq 9 > old.c; git add .; git commit -qm one
            git mv old.c new.c; echo 10 >> new.c; git commit -qam two; echo 11 >> new.c; git commit -qam three
            git clone -q --filter=${filter} "file://$PWD" ../part; cd ../part; echo 12 >> new.c; git commit -qam four`);
        const vc = await connect(`${work}/../part`);
        const messagesOf = ({ lines, revisions }) => lines.map(line => revisions[line]?.message);
        const missing = () => sh(`${work}/../part`, 'git rev-list --objects --missing=print HEAD | grep -c "^?" || true');
        return { ...vc, messagesOf, missing, run: (script: string) => sh(`${work}/../part`, script) };
    }

    test.each([
        ['blob:none', ['four', 'three', 'two'], 'may miss a rename'],
        ['tree:0', ['four'], 'the log ends early']
    ])('with the filter %s shows what is there, and fetches the rest when it is asked to', async (filter, known, gap) => {
        const vc = await cloned(filter);
        const before = vc.missing();
        const log = await vc.server.log(vc.request, 'new.c');
        expect([log.map(({ message }) => message), log.at(-1)!.gap]).toEqual([known, expect.stringContaining(gap)]);
        const annotation = await vc.server.annotate(vc.request, 'new.c');
        expect(vc.messagesOf(annotation)).toEqual([...Array(11).fill(undefined), 'four']);
        expect(annotation.gap).toContain('lacks old texts of new.c');
        await expect(vc.server.fetchHistory(vc.background, 'new.c')).rejects.toThrow('only on a command');
        expect(vc.missing()).toBe(before);

        await vc.server.fetchHistory(vc.request, 'new.c');
        const whole = await vc.server.log(vc.request, 'new.c');
        expect(whole.map(entry => entry.gap ?? entry.message)).toEqual(['four', 'three', 'two', 'one']);
        const all = await vc.server.annotate(vc.request, 'new.c');
        expect([vc.messagesOf(all), all.gap]).toEqual([[...Array(9).fill('one'), 'two', 'three', 'four'], undefined]);
        expect(await vc.read('old.c', whole[3].revision)).toHaveLength(18);
    });

    test('names the text that it lacks, and has states although it lacks the base', async () => {
        const vc = await cloned('blob:none');
        await expect(vc.read('old.c', vc.run('git rev-parse HEAD~3').trim())).rejects.toThrow(MissingHistory);
        await expect(vc.read('never.c')).rejects.toThrow('does not exist');
        vc.run('git branch -q --unset-upstream; git reset -q --soft HEAD~3');
        expect(await vc.statesOf(['old.c', 'new.c'])).toEqual({ 'old.c': 'removed', 'new.c': 'added' });
    });
});

/** Every setting in `git help config` that bears on the output of a command that ECB runs, with a value that is not the default. */
const OUTPUT_SETTINGS = `
    advice.statusHints=false blame.blankBoundary=true blame.coloring=highlightRecent blame.date=relative blame.markIgnoredLines=true
    blame.markUnblamableLines=true blame.showEmail=true blame.showRoot=true color.ui=always color.diff=always color.status=always
    color.branch=always color.advice=always column.ui=always column.status=always core.abbrev=5 core.commentChar=; core.pager=rev
    core.quotePath=true core.warnAmbiguousRefs=false diff.algorithm=patience diff.autoRefreshIndex=false diff.colorMoved=zebra
    diff.context=9 diff.dirstat=files diff.dstPrefix=to/ diff.external=false diff.ignoreSubmodules=all diff.interHunkContext=9
    diff.mnemonicPrefix=true diff.noprefix=true diff.orderFile=.git/order diff.relative=true diff.renameLimit=1 diff.renames=copies
    diff.srcPrefix=from/ diff.submodule=log diff.suppressBlankEmpty=true diff.upper.textconv=rev diff.upper.command=false
    format.pretty=oneline i18n.logOutputEncoding=ISO-8859-1 i18n.commitEncoding=ISO-8859-1 log.abbrevCommit=true log.date=relative
    log.decorate=full log.diffMerges=cc log.follow=true log.mailmap=false log.showRoot=false log.showSignature=true
    notes.displayRef=refs/notes/* pager.blame=rev pager.diff=rev pager.log=rev pager.status=rev status.aheadBehind=false
    status.branch=false status.displayCommentPrefix=true status.relativePaths=false status.renameLimit=1 status.renames=false
    status.short=true status.showStash=true status.showUntrackedFiles=no status.submoduleSummary=true submodule.lib.ignore=all`;
const OUTPUT_VARIABLES = `
    GIT_CONFIG=/dev/null GIT_DIFF_OPTS=-u9 GIT_EXTERNAL_DIFF=false GIT_FLUSH=0 GIT_GLOB_PATHSPECS=1 GIT_ICASE_PATHSPECS=1
    GIT_NAMESPACE=other GIT_NOTES_DISPLAY_REF=refs/notes/* GIT_OBJECT_DIRECTORY=/nowhere GIT_PAGER=rev GIT_PRINT_SHA1_ELLIPSIS=yes
    GIT_TRACE=1 GIT_TRACE2=1 GIT_TRACE_SETUP=1 COLUMNS=20 LANGUAGE=de LC_ALL=POSIX TZ=Asia/Tokyo`;

test('no setting of the user changes what ECB reads', async () => {
    const vc =
        await git(`seq 20 > one.c; seq 30 50 > two.c; echo '*.c diff=upper' > .gitattributes; git add .; git commit -qm more
        git -c protocol.file.allow=always submodule -q add ../other lib; git mv one.c d/süß.c; git mv two.c d/second.c
        echo 21 | tee -a d/süß.c d/second.c; git commit -qam 'Größer' --author 'Jürgen <j@example.org>' --date 2024-03-01T20:00:00-08:00
        git notes add -m note; echo stashed > b.c; git stash -q
        (cd ../other; echo theirs > b.c; git commit -qam theirs); git fetch -q; git -C lib pull -q; git merge -q --no-commit
        git mv d/süß.c uno.c; git mv d/second.c dos.c; echo 22 | tee -a uno.c dos.c; git add -u; touch -d yesterday a.c new.c`);
    const everything = async () => ({
        status: await vc.server.status(vc.request),
        logs: await Promise.all(['', 'd/', 'd/süß.c'].map(path => vc.server.log(vc.request, path))),
        lines: await vc.server.logOfLines(vc.request, 'd/süß.c', { revision: 'HEAD', first: 20, last: 21 }),
        annotation: await vc.server.annotate(vc.request, 'd/süß.c'),
        text: await vc.read('d/süß.c'),
        failure: await vc.read('never.c').catch(String)
    });
    const plain = await everything();
    expect(plain.status.operation?.ownPaths).toEqual(['b.c', 'd/second.c', 'd/süß.c', 'dos.c', 'lib', 'uno.c']);
    expect([plain.status.renames.length, plain.logs.map(log => log.length)]).toEqual([2, [3, 2, 2]]);
    expect(plain.annotation.revisions[plain.annotation.lines[20]]).toMatchObject({ author: 'Jürgen', message: 'Größer' });

    const pairsIn = (text: string) => text.match(/\S+/g)!.map(pair => pair.split('='));
    const sections = pairsIn(OUTPUT_SETTINGS).map(([key, value]) => key.replace(/^(.*)\.(\w+)$/, `[$1]\n$2 = "${value}"\n`));
    writeFileSync(`${vc.work}/.git/config`, readFileSync(`${vc.work}/.git/config`, 'utf8') + sections.join(''));
    writeFileSync(`${vc.work}/.git/order`, 'uno.c\ntwo.c\n');
    pairsIn(OUTPUT_VARIABLES).forEach(([name, value]) => vi.stubEnv(name, value));
    expect(await everything()).toEqual(plain);

    await vc.proceed(undefined, '; Größer');
    expect([await vc.changed(), await vc.operation()]).toEqual([[], undefined]);
});
