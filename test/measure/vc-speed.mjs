import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '../../scripts/lib/run.mjs';
import { CACHE, debianTree } from './debian-trees.mjs';
import { row, withServer } from './served-page.mjs';
import { ms, printRatios, quantile } from './table.mjs';

/* global window, document, requestAnimationFrame, MutationObserver */

const ROUNDS = 9;
const VIEWPORT = { width: 1400, height: 1100 };
/** By then the tree is watched. */
const SETTLE_MS = 30_000;
const PAUSE_MS = 1500;
const USER_SCOPE = 1;

const sh = (cwd, script) => execFileSync('sh', ['-ec', script], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });

/** The Linux tree as a Git repository, with edited, added and unknown files. */
function linuxRepository() {
    const folder = path.join(CACHE, 'linux-git');
    if (!existsSync(folder)) {
        const source = path.join(debianTree('linux-source-6.1'), 'linux-source-6.1');
        say('Making a Git repository of the Linux tree...');
        const work = `${folder}.part`;
        rmSync(work, { recursive: true, force: true });
        execFileSync('cp', ['-a', source, work]);
        // Debian's copy ignores the whole top level, which would spare Git its search for unknown files.
        sh(
            work,
            `sed -i '/^\\/\\*$/d' .gitignore; git init -q -b main; git -c core.compression=0 add -A
            git -c user.name=bench -c user.email=bench@example.org -c gc.auto=0 commit -qm Linux
            for file in block/bio.c kernel/*.c fs/ext4/*.c; do echo >> $file; done; touch block/added.c mm/new.c; git add mm/new.c`
        );
        renameSync(work, folder);
    }
    return folder;
}

/** Version-control states on the Linux tree, in Chromium. */
export async function vcSpeed() {
    const folder = linuxRepository();
    sh(folder, 'git reset -q block/added.c; git status');
    const times = { git: [], first: [], outside: [], busy: [], off: [] };
    await withServer(folder, async openPage => {
        const page = await openPage(VIEWPORT);
        const directory = name => row(page, 'Directories', name);
        const switchTo = async isOn => {
            await page.evaluate(args => window.service('PreferenceService').set('ecb.vc.enabled', ...args), [isOn, USER_SCOPE]);
        };
        const timeClick = async (name, file) =>
            (await Promise.all([page.evaluate(timeToLabel, ['click', file]), directory(name).click()]))[0];
        await sleep(SETTLE_MS);
        for (let round = 0; round < ROUNDS; round++) {
            await switchTo(false);
            await sleep(PAUSE_MS);
            times.off.push(await timeClick('block', 'bio.c'));
            await sleep(PAUSE_MS);
            const start = performance.now();
            sh(folder, 'git status');
            times.git.push(performance.now() - start);

            await sleep(PAUSE_MS);
            times.first.push((await Promise.all([page.evaluate(timeToLabel, ['setting', 'bio.c, edited']), switchTo(true)]))[0]);

            await sleep(PAUSE_MS);
            const shown = page.evaluate(timeToLabel, ['epoch', 'added.c, added']);
            sh(folder, 'git add block/added.c');
            const added = Date.now();
            times.outside.push((await shown) - added);
            sh(folder, 'git rm -q --cached block/added.c');

            await sleep(PAUSE_MS);
            await directory('certs').click();
            await sleep(PAUSE_MS);
            await page.evaluate(() => void window.service('CommandService').executeCommand('ecb.vc.recompute.history'));
            times.busy.push(await timeClick('block', 'bio.c'));
            await sleep(PAUSE_MS);
            await directory('certs').click();
        }
    });
    const [git, first, outside, busy, off] = Object.values(times).map(all => quantile(all, 0.5));
    const allowed = [`1.5 × \`git status\` (${ms(git)}) + 200 ms`, 1.5 * git + 200];
    printRatios([
        ['From knowing nothing to states on the screen', first, ...allowed],
        ['From the end of `git add` to the new state', outside, ...allowed],
        ['Click to rows, while a status runs', busy, 'states switched off', off]
    ]);
}

/** In the page: from the next click or change of the setting, to the frame in which a row of Sources starts with a label. */
function timeToLabel([from, label]) {
    const sources = document.querySelector('[role=region][aria-label=Sources]');
    let start = -performance.timeOrigin;
    if (from === 'click') {
        document.addEventListener('click', event => (start = event.timeStamp), { capture: true, once: true });
    }
    const listener = window
        .service('PreferenceService')
        .onPreferenceChanged(() => from === 'setting' && (start = performance.now()));
    return new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`Sources has no row ${label}.`)), 30_000);
        const observer = new MutationObserver(() => {
            if (sources.querySelector(`[aria-label^="${label}"]`)) {
                observer.disconnect();
                listener.dispose();
                requestAnimationFrame(() => resolve(performance.now() - start));
            }
        });
        observer.observe(sources, { childList: true, subtree: true, attributes: true });
    });
}
