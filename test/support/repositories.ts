import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Keeps the settings of whoever runs the tests out of the repositories. */
export function vcEnvironment(home: string) {
    return {
        HOME: home,
        XDG_CONFIG_HOME: path.join(home, '.config'),
        LC_ALL: 'C.UTF-8',
        LOGNAME: 'tester',
        GIT_CONFIG_NOSYSTEM: '1',
        GIT_AUTHOR_NAME: 'tester',
        GIT_AUTHOR_EMAIL: 'tester@example.org',
        GIT_COMMITTER_NAME: 'tester',
        GIT_COMMITTER_EMAIL: 'tester@example.org',
        HGUSER: 'tester',
        HGENCODING: 'utf-8',
        BRZ_EMAIL: 'tester <tester@example.org>'
    };
}

export function sh(cwd: string, script: string, env = {}) {
    return execFileSync('sh', ['-ec', script], { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' });
}

export function writeFiles(directory: string, files: Record<string, string | Buffer>) {
    for (const [name, text] of Object.entries(files)) {
        mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
        writeFileSync(path.join(directory, name), text);
    }
}

const COMMON = ['up-to-date', 'edited', 'added', 'removed', 'needs-patch', 'needs-merge', 'conflict', 'ignored', 'unknown'];
const UPSTREAM_EDITS = 'sed -i 1s/^/theirs/ needs-patch.c needs-merge.c';
const OWN_EDITS = 'sed -i 9s/^/ours/ edited.c needs-merge.c; echo new | tee added.c unknown.c ignored.o';

/**
 * `create` turns the files in `work` into a working copy. `disturb` runs in it, and brings each file into the state that is its name.
 * Both have `$TOP`, the directory above. With `asksServer`, what is behind is known only after that command.
 */
export const SYSTEMS = [
    {
        id: 'git',
        branch: 'main',
        states: COMMON,
        create: `git init -q -b main; echo '*.o' > .git/info/exclude; git add -A; git commit -qm first
            git clone -q . ../other; git remote add origin ../other; git fetch -q; git branch -qu origin/main`,
        disturb: `(cd ../other; ${UPSTREAM_EDITS}; git commit -qam theirs); git fetch -q
            echo a > conflict.c; git stash -q; echo b > conflict.c; git commit -qam ours; git stash pop || true
            ${OWN_EDITS}; git add added.c; git rm -q removed.c`
    },
    {
        id: 'hg',
        branch: 'default',
        states: COMMON,
        create: `hg init; printf 'syntax: glob\\n*.o\\n' > .hgignore; hg commit -Aqm first`,
        disturb: `hg clone -q . ../other
            (cd ../other; echo a > conflict.c; hg commit -m a; ${UPSTREAM_EDITS}; hg commit -m theirs); hg pull -q ../other
            echo b > conflict.c; hg update -r 1 --merge --tool :merge || true; rm conflict.c.orig
            ${OWN_EDITS}; hg add added.c; hg remove removed.c`
    },
    {
        id: 'svn',
        branch: 'trunk',
        states: COMMON,
        asksServer: true,
        create: `svnadmin create ../repo; svn import -qm first . "file://$TOP/repo/trunk" --username tester
            svn checkout -q --force "file://$TOP/repo/trunk" .`,
        disturb: `svn checkout -q "file://$TOP/repo/trunk" ../other
            (cd ../other; echo a > conflict.c; ${UPSTREAM_EDITS}; svn commit -qm theirs)
            echo b > conflict.c; svn update -q --accept postpone conflict.c
            ${OWN_EDITS}; svn add -q added.c; svn delete -q removed.c`
    },
    {
        id: 'cvs',
        branch: 'HEAD',
        states: COMMON,
        asksServer: true,
        create: `export CVSROOT="$TOP/repo"; cvs init; mkdir "$CVSROOT/work"; cvs -Q checkout -d . work
            find . -mindepth 1 -name CVS -prune -o -type d -printf '%P\\0' | xargs -0r cvs -Q add --
            find . -name CVS -prune -o -type f -printf '%P\\0' | xargs -0 cvs -Q add --; cvs -Q commit -m first`,
        disturb: `(cd ..; cvs -Qd "$TOP/repo" checkout -d other work; cd other; echo a > conflict.c; ${UPSTREAM_EDITS}; cvs -Q commit -m theirs)
            echo b > conflict.c; cvs -Q update conflict.c || true
            ${OWN_EDITS}; cvs -Q add added.c; cvs -Q remove -f removed.c`
    },
    {
        id: 'bzr',
        branch: 'work',
        states: COMMON,
        asksServer: true,
        create: `brz init -q; brz add -q; brz commit -qm first`,
        disturb: `brz branch -q . ../other; (cd ../other; echo a > conflict.c; brz commit -qm a)
            echo b > conflict.c; brz pull -q --remember ../other || true
            (cd ../other; ${UPSTREAM_EDITS}; brz commit -qm theirs)
            ${OWN_EDITS}; brz add -q added.c; brz remove -q removed.c`
    },
    {
        id: 'rcs',
        states: ['up-to-date', 'edited', 'added', 'removed', 'needs-patch', 'needs-merge', 'unlocked-changes', 'unknown'],
        create: `mkdir RCS; find . -maxdepth 1 -type f -exec ci -q -u -t-. -mfirst {} +`,
        disturb: `mkdir ../other; (cd ../other; ln -s ../work/RCS; co -q -l needs-patch.c needs-merge.c; ${UPSTREAM_EDITS}
                ci -q -mtheirs needs-patch.c needs-merge.c)
            touch -d yesterday needs-patch.c; co -q -f -l1.1 needs-merge.c; co -q -l edited.c removed.c; rm removed.c
            ${OWN_EDITS}; rcs -q -i -t-. added.c; chmod u+w unlocked-changes.c; echo more >> unlocked-changes.c`
    },
    {
        id: 'sccs',
        states: ['up-to-date', 'edited', 'removed', 'needs-patch', 'unlocked-changes', 'unknown'],
        create: `mkdir SCCS; for name in *; do
                if [ -f "$name" ]; then sccs admin -i"./$name" -yfirst "SCCS/s.$name"; rm "./$name"; sccs get -s "SCCS/s.$name"; fi
            done`,
        disturb: `mkdir ../other; (cd ../other; ln -s ../work/SCCS; sccs edit needs-patch.c; echo theirs >> needs-patch.c
                sccs delta -ytheirs needs-patch.c)
            touch -d yesterday needs-patch.c; sccs edit edited.c removed.c; rm removed.c; echo new | tee -a edited.c unknown.c
            chmod u+w unlocked-changes.c; echo more >> unlocked-changes.c`
    }
];

/** Makes `top/work` a working copy of some files. */
export function createCopy(id: string, top: string, files: Record<string, string | Buffer>) {
    const work = path.join(top, 'work');
    writeFiles(work, files);
    sh(work, SYSTEMS.find(system => system.id === id)!.create, { ...vcEnvironment(top), TOP: top });
    return work;
}
