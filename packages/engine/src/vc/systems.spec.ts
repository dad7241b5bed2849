import { appendFileSync, chmodSync, existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { useMercurialServer } from '../../../../test/support/mercurial-server';
import { createCopy, sh, SYSTEMS, writeFiles } from '../../../../test/support/repositories';
import { connect, scratchHome } from '../../../../test/support/vc-session';

useMercurialServer();

const TEXT = '1\n2\n3\n4\n5\n6\n7\n8\n9\n';
const fileFor = (state: string) => (state === 'ignored' ? 'ignored.o' : `${state}.c`);
const all = (names: string[], value: string) => Object.fromEntries(names.map(name => [name, value]));

/** Each system gets those that it can store. */
const ODD_NAMES: Record<string, string[]> = {
    'a space.c': [],
    'süß 日本.c': [],
    '-dash.c': ['sccs'],
    'at@1.c': [],
    '*[a].c': [],
    ':colon;$(x)%41,"quoted".c': [],
    'line\nbreak.c': ['hg', 'svn', 'cvs', 'bzr', 'rcs', 'sccs']
};

describe.each(SYSTEMS)('$id', ({ id, branch, states, disturb, asksServer }) => {
    const isLocking = id === 'rcs' || id === 'sccs';

    test('shows every state that its files can have', async () => {
        const committed = states.filter(state => !['added', 'ignored', 'unknown'].includes(state)).map(fileFor);
        const work = createCopy(id, scratchHome(), all([...new Set([...committed, 'needs-merge.c'])], TEXT));
        const vc = await connect(work);
        expect(vc.location).toMatchObject({ system: id, prefix: '' });
        expect(await vc.statesOf(committed)).toEqual(all(committed, 'up-to-date'));
        expect((await vc.server.status(vc.request)).branch).toBe(branch);

        sh(work, disturb);
        await expect.poll(() => vc.heard.changes).toBeGreaterThan(0);
        if (asksServer) {
            expect(await vc.statesOf(['needs-patch.c', 'needs-merge.c'])).toEqual({
                'needs-patch.c': 'up-to-date',
                'needs-merge.c': 'edited'
            });
            await vc.server.askServer(vc.request);
        }
        expect(await vc.statesOf(states.map(fileFor))).toEqual(Object.fromEntries(states.map(state => [fileFor(state), state])));
        expect(await vc.read('edited.c')).toBe(TEXT);
        expect(await vc.read('removed.c')).toBe(TEXT);

        // A status that always wrote to the records would call for the next one, without end. Mercurial's writes until it
        // can trust the times of the files, which takes up to a second.
        const changesByStatus = async () => {
            const { changes } = vc.heard;
            await vc.states();
            await new Promise(resolve => setTimeout(resolve, 100));
            return vc.heard.changes - changes;
        };
        await expect.poll(changesByStatus, { timeout: 20_000 }).toBe(0);

        const reverted = [
            'edited.c',
            'removed.c',
            ...['added', 'unlocked-changes', 'conflict']
                .filter(state => states.includes(state) && !(isLocking && state === 'added'))
                .map(fileFor)
        ];
        await vc.revert(reverted);
        for (const name of reverted) {
            const text = { 'added.c': 'new\n', 'conflict.c': id === 'git' ? 'b\n' : 'a\n' }[name] ?? TEXT;
            expect(readFileSync(path.join(work, name), 'utf8'), name).toBe(text);
        }
        expect(await vc.statesOf(reverted)).toEqual(
            Object.fromEntries(reverted.map(name => [name, name === 'added.c' ? 'unknown' : 'up-to-date']))
        );
    });

    test('adds, commits, logs and annotates files of any name', async () => {
        const names = Object.keys(ODD_NAMES).filter(name => !ODD_NAMES[name].includes(id));
        const work = createCopy(id, scratchHome(), all([...names, 'a.c', 'gone.c'], TEXT));
        const vc = await connect(work);
        const added = isLocking ? 'new.c' : 'new/deep/new.c';
        if (isLocking) {
            await vc.change('checkOut', names);
        }
        writeFiles(work, { ...all(names, `${TEXT}10\n`), [added]: 'new\n' });
        names.forEach(name => utimesSync(path.join(work, name), new Date(), new Date(Date.now() + 5000)));
        expect(await vc.statesOf([...names, 'a.c', added])).toEqual({
            ...all(names, 'edited'),
            'a.c': 'up-to-date',
            [added]: 'unknown'
        });
        names.forEach(name => utimesSync(path.join(work, name), new Date(), new Date(Date.now() - 5000)));

        await vc.change('add', [added]);
        expect(await vc.statesOf([added])).toEqual({ [added]: isLocking ? 'up-to-date' : 'added' });
        const message = '-x süß "quoted" $(touch run)\n\nMore';
        if (!isLocking) {
            rmSync(path.join(work, 'gone.c'));
        }
        await vc.change('commit', [...names, ...(isLocking ? [] : [added, 'gone.c'])], message);
        expect((await vc.states()).changesBelow('')).toEqual([]);
        expect(vc.heard.output).toMatch(/^\$ \w+ /);

        const whole = await vc.server.log(vc.request, '');
        const logged = whole.filter(entry => entry.message === message).flatMap(({ files }) => files);
        expect(logged.map(file => `${file.change} ${file.path}`).sort()).toEqual(
            [...names.map(name => `edited ${name}`), ...(isLocking ? [] : [`added ${added}`, 'removed gone.c'])].sort()
        );
        for (const name of id === 'bzr' || id === 'hg' ? names.slice(-4) : names) {
            const log = await vc.server.log(vc.request, name);
            expect(
                log.map(entry => [entry.message, entry.files.map(file => [file.change, file.path])]),
                name
            ).toEqual([
                [message, [['edited', name]]],
                ['first', [['added', name]]]
            ]);
            expect(Math.abs(Date.parse(log[0].date) - Date.now())).toBeLessThan(3600_000);
            expect(log[0].author).toMatch(/^\w+$/);
            expect([await vc.read(name, log[0].parent), await vc.read(name, log[0].revision)]).toEqual([TEXT, `${TEXT}10\n`]);
            if (id === 'rcs') {
                await expect(vc.server.annotate(vc.request, name)).rejects.toThrow('RCS has no action annotate');
                continue;
            }
            const { lines, revisions } = await vc.server.annotate(vc.request, name);
            expect(lines).toEqual([...Array(9).fill(log[1].revision), log[0].revision]);
            expect(revisions[lines[0]].message).toBe('first');
        }
        if (!isLocking) {
            const removal = whole.find(({ files }) => files.some(file => file.change === 'removed'))!;
            expect(await vc.read('gone.c', removal.parent)).toBe(TEXT);
            expect((await vc.server.log(vc.request, 'new/')).flatMap(({ files }) => files.map(file => file.path))).toEqual([
                added
            ]);
        }
    });

    test.runIf(isLocking)('locks a file without losing its changes, and sees through keywords', async () => {
        const text = 'a $Id$ %I% %D%\nb\n';
        const work = createCopy(id, scratchHome(), { 'a.c': text, '-b.c': text });
        const file = path.join(work, 'a.c');
        const vc = await connect(work);
        expect(readFileSync(file, 'utf8')).not.toBe(text);
        expect(await vc.statesOf(['a.c'])).toEqual({ 'a.c': 'up-to-date' });

        chmodSync(file, 0o644);
        writeFileSync(file, 'mine\n');
        chmodSync(file, 0o444);
        await expect(vc.change('checkOut', ['a.c'])).rejects.toThrow('a.c has changes of its own');
        await vc.change('lock', ['a.c', '-b.c']);
        expect(await vc.statesOf(['a.c'])).toEqual({ 'a.c': 'edited' });
        appendFileSync(file, 'too\n');
        expect(readFileSync(file, 'utf8')).toBe('mine\ntoo\n');
        if (id === 'sccs') {
            await expect(vc.change('commit', ['-b.c'], 'x')).rejects.toThrow('its name starts with a dash');
        }
    });

    test('names the cause when its records are damaged', async () => {
        const work = createCopy(id, scratchHome(), { 'a.c': TEXT });
        const record = {
            git: '.git/index',
            hg: '.hg/dirstate',
            svn: '.svn/wc.db',
            cvs: 'CVS/Root',
            bzr: '.bzr/checkout/dirstate',
            rcs: 'RCS/a.c,v',
            sccs: 'SCCS/s.a.c'
        }[id]!;
        rmSync(path.join(work, record));
        writeFileSync(path.join(work, record), 'damaged');
        const vc = await connect(work);
        const error = await (id === 'cvs' ? vc.read('a.c') : vc.states()).catch(error => error);
        expect(error.message).toMatch(/^[^\n]{10,301}$/);
        expect(existsSync(path.join(work, 'a.c'))).toBe(true);
    });
});
