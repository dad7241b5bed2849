import fc from 'fast-check';
import * as fs from 'node:fs';
import { applyEdits, longestChain, readRecords } from '../packages/workbench/src/common/unsaved/journal-records';
import { childrenOf, ecbCommand } from './support/command';
import { expect, test } from './support/fixtures';
import './support/seed';
import { relayTo } from './support/unreliable-network';
import { unusedPort } from './support/warm-browser';
import { Workbench } from './support/workbench';

const DIRTY = /theia-mod-dirty/;
const SETTINGS = JSON.stringify({ 'ecb.index.enabled': false });

const read = file => fs.readFileSync(file, 'utf8');
const editorText = ide => ide.withShell(shell => shell.getCurrentWidget('main').editor.document.getText());
const button = (ide, name) => ide.page.getByRole('button', { name, exact: true }).filter({ visible: true });

async function typeIn(ide, file, text) {
    await ide.openPath(file);
    await ide.expectEditorFocused();
    await ide.press('Control+Home');
    await ide.page.keyboard.insertText(text);
}

/** Gives a file other bytes, and leaves its size and time as they were. */
function changeUnseen(file, change) {
    const { atime, mtime } = fs.statSync(file);
    fs.writeFileSync(file, change(read(file)));
    fs.utimesSync(file, atime, mtime);
}

/** The texts in the server's journals. */
function journalled(scratch) {
    const folder = `${scratch}/config/unsaved`;
    try {
        const names = fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith('.jsonl'));
        const chains = names.map(name => longestChain(readRecords(fs.readFileSync(`${folder}/${name}`))));
        return chains.map(({ start, edits }) => start.text !== undefined && applyEdits(start.text, edits)).sort();
    } catch (error) {
        return error.code === 'ENOENT' && !fs.existsSync(folder) ? [] : [error.code];
    }
}

/** The start of the text in the browser's own journal. */
async function waitingInBrowser(page) {
    const lines = await page.evaluate(
        () =>
            new Promise(resolve => {
                indexedDB.open('ecb-unsaved').onsuccess = ({ target: { result: database } }) => {
                    database.transaction('journals').objectStore('journals').getAll().onsuccess = ({ target }) => {
                        database.close();
                        resolve(target.result.map(({ bytes }) => new TextDecoder().decode(bytes)).join(''));
                    };
                };
            })
    );
    const chain = longestChain(readRecords(Buffer.from(lines)));
    return chain ? applyEdits(chain.start.text, chain.edits).slice(0, 1000) : '';
}

test('a save that cannot be made says why, and loses neither the file nor the text', async ({ launch, page, tree }) => {
    page.on('dialog', dialog => dialog.accept());
    ['same.c', 'moved.c', 'clean.c', 'limit.txt', 'closed.c', 'typed.c', 'auto.c', 'source.c', 'target.c'].forEach(name =>
        tree.write(name, 'int one;\n')
    );
    tree.write('latin.c', Buffer.from('/* größe */\r\nint a;\n\n', 'latin1'));
    const [program, args] = ecbCommand([]);
    // The server can write files of up to 2,000 blocks of 512 bytes.
    const command = ['sh', '-c', 'ulimit -f 2000; exec "$@"', 'sh', program, ...args];
    const ide = await launch(tree.path(), { command, settings: { 'files.autoSaveDelay': 100 } });
    const two = text => text.replace('one', 'two');
    const toasts = page.locator('.theia-notification-toasts');

    await test.step('a change from outside that keeps the size and time is asked about, with a diff', async () => {
        await typeIn(ide, tree.path('same.c'), 'mine ');
        changeUnseen(tree.path('same.c'), two);
        await ide.press('Control+s');
        await expect(ide.dialog).toContainText('same.c has changed on disk');
        await button(ide, 'Compare').click();
        await expect(page.locator('.monaco-diff-editor')).toContainText(/int\stwo;.*mine\sint\sone;/s);
        await ide.waitForDiff();
        expect(read(tree.path('same.c'))).toBe('int two;\n');
        await ide.press('Control+s');
        await expect(ide.dialog).toContainText('same.c has changed on disk');
        // The consent to overwrite one change does not cover the next.
        changeUnseen(tree.path('same.c'), text => text.replace('two', 'six'));
        const first = await ide.dialog.elementHandle();
        await button(ide, 'Overwrite').click();
        await first.waitForElementState('hidden');
        await expect(ide.dialog).toBeVisible();
        expect(read(tree.path('same.c'))).toBe('int six;\n');
        await button(ide, 'Overwrite').click();
        await expect.poll(() => read(tree.path('same.c'))).toBe('mine int one;\n');
    });

    await test.step('the question outlasts a renaming', async () => {
        await typeIn(ide, tree.path('moved.c'), 'mine ');
        changeUnseen(tree.path('moved.c'), two);
        await ide.row('Sources', 'moved.c').click({ button: 'right' });
        await page.getByRole('menuitem', { name: 'Rename...' }).click();
        await ide.dialog.locator('input').fill('renamed.c');
        await ide.press('Enter');
        await expect(ide.tab('renamed.c')).toHaveClass(DIRTY);
        await ide.tab('renamed.c').click();
        await ide.press('Control+s');
        await expect(ide.dialog).toContainText('renamed.c has changed on disk');
        await button(ide, 'Cancel').click();
        expect([read(tree.path('renamed.c')), await editorText(ide)]).toEqual(['int two;\n', 'mine int one;\n']);
        await ide.execute('workbench.action.files.revert');
    });

    await test.step('a clean editor follows such a change, and an Undo of it is unsaved', async () => {
        await ide.openPath(tree.path('clean.c'));
        changeUnseen(tree.path('clean.c'), two);
        await expect.poll(() => editorText(ide)).toBe('int two;\n');
        await ide.press('Control+z');
        await expect(ide.tab('clean.c')).toHaveClass(DIRTY);
        await ide.press('Control+y');
        await expect(ide.tab('clean.c')).not.toHaveClass(DIRTY);
    });

    await test.step('a file outside the folder is still watched after a save has replaced it', async () => {
        const file = tree.path('../outside/far.c');
        tree.write('../outside/far.c', 'int one;\n');
        await typeIn(ide, file, 'mine ');
        await ide.press('Control+s');
        await expect(ide.tab('far.c')).not.toHaveClass(DIRTY);
        fs.writeFileSync(file, 'int two;\n');
        await expect.poll(() => editorText(ide)).toBe('int two;\n');
        await expect(ide.tab('far.c')).not.toContainText('Deleted');
    });

    await test.step('what is typed during a save stays unsaved', async () => {
        await typeIn(ide, tree.path('typed.c'), 'first ');
        const isDirty = await ide.withShell(async shell => {
            const { document } = shell.getCurrentWidget('main').editor;
            const range = { startLineNumber: 1, startColumn: 1, endLineNumber: 1, endColumn: 1 };
            const { saveContents } = document.resource;
            document.resource.saveContents = (...args) => {
                document.textEditorModel.pushEditOperations(null, [{ range, text: 'second ' }], () => null);
                document.resource.saveContents = saveContents;
                return saveContents(...args);
            };
            await document.save();
            return document.dirty;
        });
        expect([isDirty, read(tree.path('typed.c'))]).toEqual([true, 'first int one;\n']);
        await ide.press('Control+s');
        await expect(ide.tab('typed.c')).not.toHaveClass(DIRTY);
    });

    await test.step('a character that the encoding lacks is named, and UTF-8 is offered', async () => {
        const before = fs.readFileSync(tree.path('latin.c'));
        await typeIn(ide, tree.path('latin.c'), '中');
        await ide.press('Control+s');
        await expect(ide.dialog).toContainText('Windows 1252 has no “中” (U+4E2D), which is in line 1.');
        await button(ide, 'Cancel').click();
        await expect(ide.tab('latin.c')).toHaveClass(DIRTY);
        expect(fs.readFileSync(tree.path('latin.c'))).toEqual(before);
        await ide.press('Control+s');
        await button(ide, 'Save as UTF-8').click();
        await expect(ide.tab('latin.c')).not.toHaveClass(DIRTY);
        expect(read(tree.path('latin.c'))).toBe('中/* größe */\r\nint a;\n\n');
        await expect(ide.statusBar).toContainText('UTF-8');
    });

    await test.step('an automatic save opens no dialog under the typing hands', async () => {
        tree.write('auto.py', Buffer.from('# coding: latin-1\ns = "größe"\n', 'latin1'));
        await ide.configure({ 'files.autoSave': 'afterDelay' });
        await typeIn(ide, tree.path('auto.py'), '#中');
        await ide.expectNotification('auto.py is not saved: Windows 1252 has no “中”');
        await page.keyboard.type(' and more ');
        expect(await editorText(ide)).toMatch(/^#中 and more # coding/);
        // The notice names the character's line, so moving the character replaces the notice.
        await ide.press('Control+Home');
        await ide.press('Enter');
        await ide.expectNotification('which is in line 2.');
        await page.keyboard.type('# first');
        expect(await editorText(ide)).toMatch(/^\n# first#中 and more/);
        await expect(ide.dialog).toHaveCount(0);
        await button(ide, 'Save...').click();
        await expect(ide.dialog).toContainText('Change that declaration too');
        await button(ide, 'Save as UTF-8').click();
        await expect(ide.tab('auto.py')).not.toHaveClass(DIRTY);

        await ide.configure({ 'files.autoSave': 'onFocusChange' });
        await typeIn(ide, tree.path('auto.c'), 'mine ');
        changeUnseen(tree.path('auto.c'), two);
        await ide.openPath(tree.path('auto.py'));
        await ide.expectNotification('auto.c is not saved: it has changed on disk.');
        await ide.tab('auto.c').click({ button: 'middle' });
        await button(ide, 'Overwrite').click();
        await expect(ide.tab('auto.c')).toHaveCount(0);
        expect(read(tree.path('auto.c'))).toBe('mine int one;\n');
        await expect(toasts).not.toContainText('not saved');
        await ide.configure({ 'files.autoSave': 'off' });
    });

    await test.step('Save As asks before it replaces unsaved text, and then shows what it has saved', async () => {
        await typeIn(ide, tree.path('target.c'), 'target ');
        await typeIn(ide, tree.path('source.c'), 'source ');
        await ide.press('Control+Shift+s');
        await ide.dialog.locator('input.theia-FileNameTextField').fill('target.c');
        await button(ide, 'Save').click();
        await button(ide, 'OK').click();
        await expect(ide.dialog).toContainText('target.c has unsaved text in another editor.');
        await button(ide, 'Replace').click();
        await expect(ide.tab('target.c')).not.toHaveClass(DIRTY);
        await ide.tab('target.c').click();
        expect([read(tree.path('target.c')), await editorText(ide)]).toEqual(['source int one;\n', 'source int one;\n']);
    });

    await test.step('without permission', async () => {
        await typeIn(ide, tree.path('closed.c'), 'first ');
        fs.chmodSync(tree.path('closed.c'), 0o444);
        await ide.press('Control+s');
        await ide.expectNotification('Cannot save closed.c: permission denied.');
        fs.chmodSync(tree.path('closed.c'), 0o644);
        await ide.press('Control+s');
        await expect(ide.tab('closed.c')).not.toHaveClass(DIRTY);
        await expect(toasts).not.toContainText('Cannot save closed.c');

        await typeIn(ide, tree.path('closed.c'), 'mine ');
        fs.chmodSync(tree.path('closed.c'), 0o444);
        await ide.press('Control+s');
        await ide.expectNotification('Cannot save closed.c: permission denied.');
        await expect(ide.tab('closed.c')).toHaveClass(DIRTY);
        expect(read(tree.path('closed.c'))).toBe('first int one;\n');
        await toasts.locator('.theia-notification-list-item', { hasText: 'Cannot save closed.c' }).getByTitle('Clear').click();
        await expect(toasts).not.toContainText('Cannot save closed.c');
    });

    await test.step('past the limit on the size of a file, where the browser keeps the text that the server cannot', async () => {
        await ide.execute('workbench.action.closeUnmodifiedEditors');
        await ide.openPath(tree.path('limit.txt'));
        await ide.withShell(shell =>
            shell.getCurrentWidget('main').editor.document.textEditorModel.setValue(`${'filler '.repeat(14)}.\n`.repeat(11_000))
        );
        await ide.expectNotification('The server cannot keep a copy of your unsaved text: file too large.');
        await ide.press('Control+s');
        await ide.expectNotification('Cannot save limit.txt: file too large.');
        await expect(ide.tab('limit.txt')).toHaveClass(DIRTY);
        expect(read(tree.path('limit.txt'))).toBe('int one;\n');
        expect(fs.readdirSync(tree.path()).filter(name => name.startsWith('.ecb'))).toEqual([]);
    });

    await test.step('leaving the page with "Save All" stops at a failed save', async () => {
        const isLeaving = page.evaluate(() => {
            const { container } = window.theia;
            return container
                .get([...container._bindingDictionary._map.keys()].find(id => id.description === 'WindowService'))
                .isSafeToShutDown();
        });
        await button(ide, 'Save All').click();
        expect(await isLeaving).toBe(false);
        await ide.reload();
        expect((await editorText(ide)).length).toBe(1_100_000);
        await expect(ide.tab('closed.c')).toHaveClass(DIRTY);
    });
});

test('unsaved text and what the user arranged outlast a reload, a crash and another port', async ({
    launch,
    page,
    context,
    tree,
    scratch,
    startServer
}) => {
    test.slow();
    page.on('dialog', dialog => dialog.accept());
    const large = `${'a long line '.repeat(25)}\r\n`.repeat(3700);
    tree.write('large.txt', large);
    ['small.c', 'stale.c', 'unwanted.c'].forEach(name => tree.write(name, 'int one;\n'));
    tree.write('crlf.c', 'int one;\r\n');
    const ide = await launch();
    const lengths = () => journalled(scratch).map(text => (text.length > 100 ? text.length : text));
    const widthOf = async each => (await each.window('Directories').boundingBox()).width;

    await test.step('a reload straight after typing, in a small file and in one that the tab cannot store', async () => {
        // A tab's storage holds about 5.2 million characters. Filling most of it is much quicker than opening a file of that size.
        await page.evaluate(() => sessionStorage.setItem('filler', 'x'.repeat(4_300_000)));
        await typeIn(ide, tree.path('small.c'), 'small ');
        await typeIn(ide, tree.path('large.txt'), 'large ');
        await ide.reload();
        expect((await editorText(ide)) === `large ${large}`).toBe(true);
        await ide.openPath(tree.path('small.c'));
        expect(await editorText(ide)).toBe('small int one;\n');
        await expect.poll(lengths).toEqual([large.length + 6, 'small int one;\n']);
    });

    await test.step('the restored text of the large file is saved whole', async () => {
        await ide.openPath(tree.path('large.txt'));
        await ide.expectEditorFocused();
        await ide.press('Control+s');
        await expect(ide.tab('large.txt')).not.toHaveClass(DIRTY);
        expect(read(tree.path('large.txt')) === `large ${large}`).toBe(true);
        await ide.tab('large.txt').click({ button: 'middle' });
    });

    await typeIn(ide, tree.path('crlf.c'), 'crlf ');
    await typeIn(ide, tree.path('stale.c'), 'stale ');
    await ide.execute('workbench.action.files.newUntitledFile');
    await expect(ide.tab('Untitled')).toHaveClass(/theia-mod-active/);
    await page.keyboard.type('a note');
    await expect.poll(lengths).toEqual(['a note', 'crlf int one;\r\n', 'small int one;\n', 'stale int one;\n']);
    const { x, y, width } = await ide.window('Directories').boundingBox();
    await ide.drag(x + width + 0.5, y + 50, 100, 0);

    const other = new Workbench(await context.newPage());
    await other.page.setViewportSize(page.viewportSize());
    other.page.on('dialog', dialog => dialog.accept());
    await test.step("a page of another server has the sizes, takes no open page's text, and undoes no visit", async () => {
        // All pages of `localhost` share a process, and this one has to outlive the crash of the first.
        await other.open(Object.assign((await startServer()).url, { hostname: '127.0.0.1' }));
        expect(await widthOf(other)).toBeCloseTo(width + 100, -1);
        await other.runCommand('Recover Unsaved Text');
        await other.expectNotification('No closed page has left unsaved text');
        await other.openPath(tree.path('src/web/cart.py'));
        await expect(other.row('History', 'cart.py')).toBeVisible();
        await ide.openPath(tree.path('README.md'));
        const stored = () =>
            read(`${scratch}/config/state/${fs.readdirSync(`${scratch}/config/state`).find(name => name.endsWith('.json'))}`);
        await expect
            .poll(() => JSON.parse(stored()).values['ecb.history'].value.slice(0, 2))
            .toEqual([`file://${tree.path('README.md')}`, `file://${tree.path('src/web/cart.py')}`]);
    });

    await test.step('after a crash the text is offered, and shown as a diff if its file has changed', async () => {
        const crash = page.waitForEvent('crash');
        void (await context.newCDPSession(page)).send('Page.crash').catch(() => undefined);
        await crash;
        await expect.poll(() => fs.readdirSync(`${scratch}/config/unsaved`, { recursive: true }).join()).not.toContain('holder');
        changeUnseen(tree.path('stale.c'), text => text.replace('one', 'two'));
        await other.execute('ecb.unsaved.recover');
        await other.expectNotification('ECB has kept the unsaved text of');
        await button(other, 'Restore').click();
        await other.expectNotification('stale.c has changed since its unsaved text was typed.');
        for (const name of ['crlf.c', 'small.c', 'Untitled']) {
            await expect(other.tab(name)).toHaveClass(DIRTY);
        }
        await other.tab('unsaved text ⟷ file').click();
        await expect(other.page.locator('.monaco-diff-editor')).toContainText(/stale\sint\sone;.*int\stwo;/s);
        await other.waitForDiff();
        expect(await editorText(other)).toBe('int two;\n');
        await button(other, 'Use Unsaved Text').click();
        await expect.poll(() => editorText(other)).toBe('stale int one;\n');
        for (const name of ['stale.c', 'small.c', 'crlf.c']) {
            await other.openPath(tree.path(name));
            await other.expectEditorFocused();
            await other.press('Control+s');
            await expect(other.tab(name).first()).not.toHaveClass(DIRTY);
        }
        expect(read(tree.path('crlf.c'))).toBe('crlf int one;\r\n');
        expect([read(tree.path('small.c')), read(tree.path('stale.c'))]).toEqual(['small int one;\n', 'stale int one;\n']);
        await expect.poll(lengths).toEqual(['a note']);
    });

    await test.step('closing a page stores its editors for a page of the first server, which offers to discard its text', async () => {
        await typeIn(other, tree.path('unwanted.c'), 'unwanted ');
        await expect.poll(lengths).toContain('unwanted int one;\n');
        await other.page.goto('about:blank');
        await other.open(ide.server.url);
        await expect(other.tab('unwanted.c')).toHaveClass(/lm-mod-current/);
        await expect(other.row('History', 'README.md')).toBeVisible();
        await other.expectNotification('ECB has kept the unsaved text of');
        await button(other, 'Discard...').click();
        await expect(other.dialog).toContainText('Untitled-1 and unwanted.c');
        await button(other, 'Discard').click();
        await expect.poll(lengths).toEqual([]);
    });
});

test('a save waits for a server that is away, and killing server or page at random moments loses nothing', async ({
    page,
    context,
    tree,
    scratch,
    startServer,
    workerPort
}) => {
    test.slow();
    const filler = '// filler\n'.repeat(30_000);
    const file = tree.path('story.txt');
    tree.write('story.txt', filler);
    tree.write('../config/settings.json', SETTINGS);
    const port = await unusedPort();
    const start = () => startServer([tree.path(), '--no-open', '--port', `${port}`], { env: { ECB_TOKEN: 'fixed' } });
    let server = await start();
    const kill = async () => {
        // The command's child is the server, which would otherwise end in an orderly way.
        process.kill(childrenOf(server.pid)[0], 'SIGKILL');
        await server.stop();
    };
    const network = await relayTo(port, workerPort);
    const url = new URL(`http://localhost:${workerPort}/?token=fixed`);
    let ide = new Workbench(page);
    let typed = '';
    const type = async text => {
        await ide.page.keyboard.insertText(text);
        typed += text;
    };
    const expectSaved = async () => {
        await expect(ide.tab('story.txt')).not.toHaveClass(DIRTY);
        expect(read(file).replace(filler, '…')).toBe(`${typed}…`);
        await expect(ide.page.locator('.theia-notification-toasts')).not.toContainText('not saved');
    };

    try {
        await ide.open(url);
        // A plugin takes part in each save, and stops answering with the server.
        await expect(() => ide.execute('emacsHabits.toggleWordCase')).toPass({ timeout: 30_000 });
        await typeIn(ide, file, '');

        await test.step('a network that drops packets', async () => {
            network.stall();
            await type('stalled ');
            await ide.press('Control+s');
            await ide.expectNotification('story.txt is not saved yet.');
            await expect.poll(() => waitingInBrowser(page)).toContain('stalled ');
            network.stall(false);
            await expectSaved();
        });

        const carryOnWhileAway = async name => {
            await ide.press('Control+s');
            await ide.expectNotification('story.txt is not saved: the server cannot be reached.');
            // The save goes through once the server is back, and a file that was asked for meanwhile opens.
            tree.write(name, 'later');
            const opening = ide.openPath(tree.path(name));
            server = await start();
            await opening;
            expect(await editorText(ide)).toBe('later');
            await expectSaved();
            await ide.openPath(file);
            await ide.expectEditorFocused();
        };

        const moments = fc.sample(fc.nat(40), Number(process.env.RUNS ?? 2));
        for (const [round, moment] of moments.entries()) {
            await test.step(`a kill ${moment} ms into a save`, async () => {
                const old = read(file);
                await type(`round${round} `);
                await ide.press('Control+s');
                await new Promise(resolve => setTimeout(resolve, moment));
                await kill();
                expect([old, typed + filler].includes(read(file))).toBe(true);
                await expect(ide.statusBar).toContainText('Offline');
                await type('later ');
                if (round % 2 === 1) {
                    await expect.poll(() => waitingInBrowser(ide.page)).toContain(typed);
                    await ide.page.close();
                    ide = new Workbench(await context.newPage());
                    server = await start();
                    await ide.open(url);
                    await button(ide, 'Restore').click();
                    // If the save got through unconfirmed, the file no longer is what the journal began from.
                    const use = button(ide, 'Use Unsaved Text');
                    await expect(use.or(ide.tab('story.txt').and(ide.page.locator('.theia-mod-dirty')))).toBeVisible();
                    if (await use.isVisible()) {
                        await ide.waitForDiff();
                        await use.click();
                        await expect.poll(async () => (await editorText(ide)).startsWith(typed)).toBe(true);
                        await ide.withShell(shell =>
                            shell
                                .getWidgets('main')
                                .find(({ title }) => title.label.includes('⟷'))
                                .dispose()
                        );
                    }
                    await ide.withShell(
                        (shell, character) => void (shell.getCurrentWidget('main').editor.cursor = { line: 0, character }),
                        typed.length
                    );
                } else {
                    await carryOnWhileAway(`later${round}.txt`);
                }
                await ide.press('Control+s');
                await expectSaved();
            });
        }
        await expect.poll(() => journalled(scratch)).toEqual([]);
        expect(fs.readdirSync(tree.path()).filter(name => name.startsWith('.ecb'))).toEqual([]);
    } finally {
        network.close();
    }
});
