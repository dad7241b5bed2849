import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { useMercurialServer } from '../../../../test/support/mercurial-server';
import { createCopy, sh, writeFiles } from '../../../../test/support/repositories';
import { connect, scratchHome } from '../../../../test/support/vc-session';
import { BUILT_IN_SYSTEMS } from './systems';

useMercurialServer();

test('the nearest working copy wins', async () => {
    const top = scratchHome();
    const work = createCopy('git', top, { 'src/a.c': 'a\n' });
    sh(
        work,
        `git -c protocol.file.allow=always submodule -q add ../other lib/module; git commit -qm module; echo b > lib/module/src/a.c
        git worktree add -q -b topic ../tree; echo c > ../tree/src/a.c
        mkdir -p nested/deep old/RCS old/below; hg init nested; ln -s work/src ../link; mkdir ../loose; touch ../loose/x ../loose/x,v`
    );
    const vc = await connect(work);
    const place = async (directory: string, systems?: string[]) => {
        const found = await vc.locate(path.join(top, directory), systems);
        return found && `${found.system} ${path.relative(top, fileURLToPath(found.root))} ${found.prefix}`.trim();
    };
    const expected = {
        'work/src': 'git work src/',
        'work/gone/away': 'git work gone/away/',
        'work/lib/module/src': 'git work/lib/module src/',
        'work/nested/deep': 'hg work/nested deep/',
        'work/old': 'rcs work/old',
        'work/old/below': 'git work old/below/',
        'work/.git/refs': undefined,
        'tree/src': 'git tree src/',
        link: 'git work src/',
        loose: 'rcs loose',
        '': undefined
    };
    for (const [directory, location] of Object.entries(expected)) {
        expect(await place(directory), directory).toBe(location);
    }
    expect(await place('work/nested', ['git'])).toBe('git work nested/');
    expect(await place('work/src', ['hg'])).toBeUndefined();

    expect((await vc.server.status(vc.request)).nested).toEqual(['lib/module']);
    expect(await (await connect(`${work}/lib/module`)).statesOf(['src/a.c'])).toEqual({ 'src/a.c': 'edited' });
    const tree = await connect(`${top}/tree`);
    expect(await tree.server.status(tree.request)).toMatchObject({ branch: 'topic', paths: { edited: 'src/a.c' } });
    sh(`${top}/tree`, 'git commit -qam c');
    await expect.poll(() => tree.heard.changes).toBeGreaterThan(0);
});

test('a repository without a commit has states', async () => {
    const top = scratchHome();
    sh(
        top,
        'mkdir g h b; touch g/a h/a b/a; (cd g; git init -q; git add a); (cd h; hg init; hg add a); (cd b; brz init -q; brz add -q a)'
    );
    for (const name of ['g', 'h', 'b']) {
        const vc = await connect(path.join(top, name));
        expect([await vc.statesOf(['a']), await vc.server.log(vc.request, '')], name).toEqual([{ a: 'added' }, []]);
    }
});

test.each(['git', 'hg', 'bzr'])(
    '%s: a commit of its own makes an incoming change a merge, and the log follows a rename',
    async id => {
        const work = createCopy(id, scratchHome(), { 'a.c': 'a\n', 'old.c': 'text\n' });
        sh(
            work,
            {
                git: 'cd ../other; echo b > a.c; git commit -qam b; cd ../work; git mv old.c new.c; echo c > a.c; git commit -qam c',
                hg: `hg clone -q . ../other; cd ../other; echo b > a.c; hg commit -m b; cd ../work; hg mv old.c new.c; echo c > a.c
                hg commit -m c; printf '[paths]\\ndefault = ../other\\n' > .hg/hgrc`,
                bzr: `brz branch -q . ../other; brz pull -q --remember ../other; cd ../other; echo b > a.c; brz commit -qm b; cd ../work
                brz mv -q old.c new.c; echo c > a.c; brz commit -qm c`
            }[id]!
        );
        const vc = await connect(work, { trusted: true });
        await vc.server.askServer(vc.request);
        expect(await vc.statesOf(['a.c', 'new.c'])).toEqual({ 'a.c': 'needs-merge', 'new.c': 'up-to-date' });
        const log = await vc.server.log(vc.request, 'new.c');
        expect(log.map(({ files }) => files)).toEqual([
            [{ path: 'new.c', oldPath: 'old.c', change: 'edited' }],
            [{ path: 'old.c', change: 'added' }]
        ]);
        expect(await vc.read('old.c', log[0].parent)).toBe('text\n');
    }
);

test.each(['git', 'hg', 'svn'])('%s: the locale and a stray name do not matter', async id => {
    const work = createCopy(id, scratchHome(), { 'süß.c': 'a\n' });
    writeFiles(work, { 'süß.c': 'changed\n', 'bell\x07.c': '' });
    if (id !== 'svn') {
        writeFileSync(Buffer.concat([Buffer.from(`${work}/caf`), Buffer.from([0xe9])]), '');
    }
    Object.entries({ LC_ALL: 'POSIX', LANGUAGE: 'de', GIT_DIR: '/nowhere' }).forEach(entry => vi.stubEnv(...entry));
    expect(await (await connect(work)).statesOf(['süß.c', 'bell\x07.c', 'caf\ufffd'])).toEqual({
        'süß.c': 'edited',
        'bell\x07.c': 'unknown',
        'caf\ufffd': id === 'svn' ? 'up-to-date' : 'unknown'
    });
});

test('a missing program, a path outside and a revision that is an option are refused by name', async () => {
    const work = createCopy('git', scratchHome(), { 'a.c': 'a\n' });
    const vc = await connect(work);
    await expect(vc.read('../other/a.c')).rejects.toThrow('is outside the working copy');
    await expect(vc.read('a.c', '--output=x')).rejects.toThrow('is not a revision');
    await expect(vc.revert([])).rejects.toThrow('from 1 to 5,000 files');
    await expect(vc.change('lock', ['a.c'])).rejects.toThrow('Git has no action lock');
    vi.stubEnv('PATH', '/nowhere');
    await expect(vc.states()).rejects.toThrow('The program git is not installed');
});

test('another extension adds a system', async () => {
    const top = scratchHome();
    writeFiles(top, { '.list': 'a.c' });
    const listed = {
        id: 'list',
        name: 'List',
        marker: '.list',
        status: async copy => ({
            states: new Map([[await copy.record('.list'), 'edited' as const]]),
            watched: ['.list'],
            isMerging: true
        }),
        read: async () => Buffer.from('base'),
        changes: { add: async () => undefined }
    };
    const vc = await connect(top, { systems: [...BUILT_IN_SYSTEMS, listed] });
    expect(vc.location).toMatchObject({ systemName: 'List', actions: ['add'] });
    expect(await vc.statesOf(['a.c'])).toEqual({ 'a.c': 'edited' });
    expect((await vc.operation())?.label).toBe('merging');
    await expect(vc.change('add', ['a.c'])).rejects.toThrow('could run programs');
});

test('Monotone, as its manual describes it', async () => {
    const top = scratchHome();
    const stanza = (name: string, status: string, more = '') => `    path "${name}"\n${more}  status ${status}\n`;
    const [first, second] = ['a'.repeat(40), 'b'.repeat(40)];
    const logged = (revision: string, parent: string, changes: string) =>
        `${'-'.repeat(70)}\nRevision: ${revision}\n${parent && `Parent:   ${parent}\n`}Author:   tester\nDate:     2011-03-26T10:00:00\n` +
        `Branch:   org.example\n\nChangelog: \n\nsome words\n\nChanges${parent && ` against parent ${parent}`}\n\n${changes}\n\n`;
    writeFiles(top, {
        'work/_MTN/options': 'database "/db.mtn"\n  branch "org.example"\n',
        'work/_MTN/revision': `format_version "1"\n\nold_revision [${second}]\n`,
        'bin/mtn': `#!/bin/sh\necho "$@" >> ../calls; case "$*" in *inventory*) cat ../inventory;; *annotate*) cat ../lines;; *log*) cat ../log;; *) echo text;; esac`,
        inventory: [
            stanza('', '"known"', 'old_type "directory"\n'),
            stanza('a \\"b\\\\\n.c', '"known"', `   birth [${first}]\n`) + ' changes "content"\n',
            stanza('same.c', '"known"'),
            stanza('added.c', '"added" "known"') + ' changes "content"\n',
            stanza('dropped.c', '"dropped" "unknown"'),
            stanza('missing.c', '"missing"'),
            stanza('old.c', '"rename_source"', 'new_path "new.c"\n'),
            stanza('new.c', '"rename_target" "known"', 'old_path "old.c"\n'),
            stanza('clash', '"invalid"'),
            stanza('a.o', '"ignored"'),
            stanza('extra', '"unknown"', ' fs_type "directory"\n')
        ].join('\n'),
        log:
            logged(second, first, '  renamed  old.c\n       to  new.c\n  patched  new.c') +
            logged(first, '', '  added    \n  added    old.c'),
        lines: `${first}: one\n${second}: two: 2\n`
    });
    chmodSync(path.join(top, 'bin/mtn'), 0o755);
    vi.stubEnv('PATH', `${top}/bin:${process.env.PATH}`);
    const vc = await connect(path.join(top, 'work'));
    const expected = {
        'a "b\\\n.c': 'edited',
        'same.c': 'up-to-date',
        'added.c': 'added',
        'dropped.c': 'removed',
        'missing.c': 'removed',
        'old.c': 'removed',
        'new.c': 'added',
        clash: 'conflict',
        'a.o': 'ignored',
        'extra/x': 'unknown'
    };
    expect(await vc.statesOf(Object.keys(expected))).toEqual(expected);
    expect(await vc.server.status(vc.request)).toMatchObject({ branch: 'org.example', revision: second });
    expect(await vc.server.log(vc.request, 'new.c')).toMatchObject([
        { revision: second, parent: first, message: 'some words', files: [{ path: 'new.c', oldPath: 'old.c' }] },
        { revision: first, date: '2011-03-26T10:00:00Z', files: [{ path: 'old.c', change: 'added' }] }
    ]);
    expect((await vc.server.annotate(vc.request, 'new.c')).lines).toEqual([first, second]);
    expect(await vc.read('new.c')).toBe('text\n');
    const calls = readFileSync(path.join(top, 'calls'), 'utf8').trim().split('\n');
    expect(calls.filter(call => !call.includes('--no-standard-rcfiles'))).toEqual([]);
});
