import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';

test.use({ shippedPlugins: true });

const manPage = (name, summary, more = '') =>
    `.TH ${name.toUpperCase()} 1\n.SH NAME\n${name} \\- ${summary}\n.SH OPTIONS\n.SS Rare ones\n.B \\-\\-loud\n${more}`;

test('the plugin with Emacs habits works in an untrusted folder', async ({ launch, tree, scratch, page }) => {
    tree.write('../man/man1/frobnicate.1', manPage('frobnicate', 'twiddle the knobs', '.SH SEE ALSO\nfrobcheck(1)\n'));
    tree.write('../man/man1/frobcheck.1', manPage('frobcheck', 'inspect the knobs'));
    const env = { MANPATH: `${scratch}/man` };
    execFileSync('mandb', ['--quiet', env.MANPATH]);
    tree.write('notes.txt', 'éa 𝒳 word\n\n');
    tree.write('build.log', Array.from({ length: 300 }, (_, index) => `line ${index + 1}\n`).join(''));
    const ide = await launch(tree.path('notes.txt'), { env });
    const firstLine = ide.editor.locator('.view-line').first();

    await test.step('toggling case', async () => {
        await expect(() => ide.execute('emacsHabits.toggleLetterCase')).toPass();
        await ide.press('Alt+u');
        await expect(firstLine).toHaveText('ÉA 𝒳 word');
        await expect(ide.statusBar).toContainText('Col 3');
        await ide.press('End');
        for (const word of ['Word', 'WORD', 'word']) {
            await ide.press('Alt+Shift+u');
            await expect(firstLine).toHaveText(`ÉA 𝒳 ${word}`);
        }
    });

    await test.step('line lengths', async () => {
        const counts = () =>
            ide.editor
                .locator('.view-line span')
                .evaluateAll(spans => spans.flatMap(span => /\d+/.exec(getComputedStyle(span, '::before').content) ?? []).sort());
        await ide.execute('emacsHabits.toggleLineLengths');
        await expect.poll(counts).toEqual(['0', '0', '9']);
        await page.keyboard.type('s');
        await expect.poll(counts).toEqual(['0', '0', '10']);
        await ide.execute('emacsHabits.toggleLineLengths');
        await expect.poll(counts).toEqual([]);
        await ide.execute('core.save');
    });

    await test.step('scrolling and following', async () => {
        const top = () => ide.withShell(shell => shell.getCurrentWidget('main').editor.getVisibleRanges()[0].start.line);
        await ide.openFile('build.log');
        await ide.configure({ 'emacsHabits.scroll.maxLines': 1 });
        await ide.press(...Array(9).fill('Control+ArrowDown'));
        await expect.poll(top).toBe(9);
        await ide.configure({ 'emacsHabits.scroll.maxLines': 20 });
        // All at once, so that a slow machine leaves no pause between them.
        await Promise.all(Array.from({ length: 12 }, () => ide.execute('emacsHabits.scrollDown')));
        await expect.poll(top).toBeGreaterThan(9 + 12);
        const lowest = await top();
        await ide.press('Control+ArrowUp');
        await expect.poll(top).toBe(lowest - 1);

        await ide.execute('emacsHabits.toggleFollowTail');
        await expect(ide.statusBar).toContainText('Following');
        appendFileSync(tree.path('build.log'), `${'more\n'.repeat(200)}the end\n`);
        await expect(ide.editor).toContainText('the end');
        await ide.press('Control+Home');
        appendFileSync(tree.path('build.log'), 'later\n');
        await expect.poll(() => ide.withShell(shell => shell.getCurrentWidget('main').editor.document.lineCount)).toBe(503);
        await ide.statusBar.getByText('Following').click();
        await expect(ide.statusBar).not.toContainText('Following');
        expect(await top()).toBe(0);
    });

    await test.step('manual pages', async () => {
        await ide.runCommand('Emacs: Man...');
        await expect(ide.quickInput).toHaveValue('line');
        await ide.quickInput.fill('frobn');
        await expect(page.locator('.quick-input-list .monaco-list-row')).toHaveText(['frobnicate(1)']);
        await ide.press('Enter');
        await ide.expectRows('Methods', ['NAME, module', 'OPTIONS, module', 'Rare ones, module', 'SEE ALSO, module']);
        await ide.expectColoured('--loud');
        const link = ide.editor.locator('.detected-link');
        await expect(link).toHaveText(['frobcheck(1)']);
        // Under the pointer, Monaco draws the link anew, which Playwright takes for a miss.
        await link.click({ modifiers: ['Control'], force: true });
        await expect(ide.editor).toContainText('inspect the knobs');

        await ide.runCommand('Emacs: Man Apropos...');
        await ide.answer('twiddle');
        await page.locator('.quick-input-list .monaco-list-row', { hasText: 'twiddle the knobs' }).click();
        await expect(ide.editor).toContainText('SEE ALSO');

        await ide.reload();
        await expect(ide.editor).toContainText('SEE ALSO');

        await ide.execute('emacsHabits.man', 'nonesuch(3)');
        await ide.expectNotification('There is no manual page for nonesuch(3).');
        await ide.execute('emacsHabits.man', `${scratch}/man/man1/frobcheck.1`);
        await ide.expectNotification('is not the name of a manual page');
    });
});
