import { Page } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { captionOf } from '../../packages/layout/src/common/model/layout-titles';
import { expect } from './expect';

const USER_SCOPE = 1;

/** The page as a user finds things in it: by role and name. */
export class Workbench {
    constructor(
        readonly page: Page,
        readonly settingsFile = ''
    ) {}

    async open(url) {
        await this.page.goto(url.href);
        await this.ready();
    }

    async reload() {
        await this.page.reload();
        await this.ready();
    }

    async ready() {
        await expect(this.page.locator('#status-bar-ecb-layout')).toBeVisible({ timeout: 90_000 });
        await expect(this.page.locator('.theia-preload')).toHaveCount(0);
    }

    window(name) {
        const named = { name, exact: true };
        return this.page.getByRole('region', named).or(this.compileWindow.getByRole('tabpanel', named));
    }

    row(window, name) {
        const escaped = name.replace(/[^\w]/g, '\\$&');
        return this.window(window).getByRole('treeitem', { name: new RegExp(`^${escaped}($|[,:(])`) });
    }

    async choose(window, ...names) {
        for (const name of names) {
            await this.row(window, name).click();
        }
    }

    /** Opens a file of the tree through Directories and Sources. */
    async openFile(relativePath) {
        const directories = relativePath.split('/');
        const name = directories.pop();
        await this.choose('Directories', 'shop', ...directories);
        await this.choose('Sources', name);
        await expect(this.window('Methods')).toContainText(name);
    }

    /** Opens any file, as a plugin or a search result would. */
    async openPath(path) {
        await this.page.evaluate(async path => {
            const { container } = window.theia;
            const find = isIt => container.get([...container._bindingDictionary._map.keys()].find(isIt));
            const uri = find(id => id.prototype?.tryGetRoots)
                .tryGetRoots()[0]
                .resource.withPath(path);
            await (await find(id => id.description === 'OpenerService').getOpener(uri)).open(uri);
        }, path);
    }

    async expectRows(window, labels) {
        const rows = this.window(window).getByRole('treeitem');
        await expect.poll(() => rows.evaluateAll(all => all.map(row => row.getAttribute('aria-label')))).toEqual(labels);
    }

    async expectSelected(window, name) {
        await expect(this.row(window, name)).toHaveAttribute('aria-selected', 'true');
        await expect(this.window(window).getByRole('treeitem', { selected: true })).toHaveCount(1);
    }

    async expectMessage(window, text) {
        await expect(this.window(window).getByRole('status')).toHaveText(text);
    }

    get editor() {
        return this.page.locator('#theia-main-content-panel .monaco-editor:visible');
    }

    get statusBar() {
        return this.page.locator('#theia-statusBar');
    }

    get dialog() {
        return this.page.locator('.dialogBlock');
    }

    tab(name) {
        return this.page.locator('#theia-main-content-panel .lm-TabBar-tab', { hasText: name });
    }

    /** Switches the current tab from its rendered Markdown to its source. */
    async showSource() {
        await expect(this.editArea.getByRole('document')).toBeFocused();
        await this.press('Control+Shift+V');
        await this.expectEditorFocused();
    }

    async expectEditorFocused() {
        await expect(this.editor).toHaveClass(/\bfocused\b/);
    }

    /** Lines are coloured one by one in the background, and until then the editor does not know their language. */
    async expectColoured(text) {
        const line = this.editor.locator('.view-line', { hasText: text });
        // `mtk1` is the class of text in the default colour.
        await expect(line.locator('[class^=mtk]:not(.mtk1)').first()).toBeVisible();
    }

    async press(...keys) {
        for (const key of keys) {
            await this.page.keyboard.press(key);
        }
    }

    /** Types into Theia's quick input, and takes the entry that shows the given text. */
    async quickPick(key, typed, shown = typed) {
        await this.press(key);
        await expect(this.quickInput).toBeFocused();
        // The list is built anew at each change of the text, so typing key by key would take a second.
        await this.page.keyboard.insertText(typed);
        await this.page.locator('.quick-input-list .monaco-list-row', { hasText: shown }).first().click();
    }

    runCommand(label) {
        return this.quickPick('F1', label);
    }

    /** A key sequence of ECB's, such as `l c`. */
    keys(sequence) {
        return this.press('Control+;', ...sequence.split(' '));
    }

    /** Calls one of Theia's services in the page, as an extension would. `service` is its symbol's name, or a method that only its class has. Of results, only strings and lists of them come back. */
    call(service, method, ...args) {
        return this.page.evaluate(
            async ([service, method, args]) => {
                const { container } = window.theia;
                const key = [...container._bindingDictionary._map.keys()].find(
                    id => id.description === service || id.prototype?.[service]
                );
                const result = await container.get(key)[method](...args);
                return [result].flat().every(item => typeof item === 'string') ? result : undefined;
            },
            [service, method, args]
        );
    }

    execute(command, ...args) {
        return this.call('CommandService', 'executeCommand', command, ...args);
    }

    /** Changes the user's settings, and returns once they apply. */
    async configure(settings) {
        for (const [name, value] of Object.entries(settings)) {
            await this.call('PreferenceService', 'set', name, value, USER_SCOPE);
        }
    }

    /** Runs a function in the page, with Theia's shell as its first argument. */
    async withShell(action, argument) {
        const shell = await this.page.evaluateHandle(() => {
            const { container } = window.theia;
            return container.get([...container._bindingDictionary._map.keys()].find(id => id.prototype?.getAreaFor));
        });
        return shell.evaluate(action, argument);
    }

    openDiff(...files) {
        return this.page.evaluate(paths => {
            const { container } = window.theia;
            const having = method =>
                container.get([...container._bindingDictionary._map.keys()].find(id => id.prototype?.[method]));
            const uri = having('getAreaFor').getCurrentWidget('main').getResourceUri();
            return having('openDiffEditor').openDiffEditor(...paths.map(path => uri.withPath(path)));
        }, files);
    }

    /** Monaco can raise an error if a diff is closed while it is computed. */
    waitForDiff() {
        return this.withShell(shell => shell.getCurrentWidget('main').editor.diffEditor.waitForDiff());
    }

    /** The lines of the bar above the diff that is in view. */
    expectDiffNotes(notes) {
        return expect(this.page.getByRole('status', { name: 'Notes on the diff' }).locator('p')).toHaveText(notes);
    }

    /** The user's settings as their file has them. */
    savedSettings() {
        return existsSync(this.settingsFile) ? JSON.parse(readFileSync(this.settingsFile, 'utf8') || '{}') : {};
    }

    /** Takes a layout's name, or what the status bar says instead. */
    expectLayout(text) {
        return expect(this.page.locator('#status-bar-ecb-layout')).toHaveText(captionOf(text));
    }

    /** Types into the quick input that a command has opened, and presses Enter. */
    async answer(text) {
        await expect(this.quickInput).toBeFocused();
        await this.quickInput.fill(text);
        await this.press('Enter');
    }

    get quickInput() {
        return this.page.locator('.quick-input-widget input:is([type=text], [type=password])');
    }

    /** To the nearest pixel or two. */
    expectSize(locator, axis, pixels) {
        return expect.poll(async () => Math.abs((await locator.boundingBox())?.[axis] - pixels)).toBeLessThanOrEqual(2);
    }

    /**
     * Theia drops the keys that are pressed before a terminal is connected, and the page does not show when it is.
     * So the line is typed until it works, and no tail of it may give the expected output.
     */
    async runInTerminal(line, file, expected) {
        await expect(this.page.locator('.xterm-helper-textarea:focus')).toBeAttached();
        await expect(async () => {
            await this.press('Control+u');
            await this.page.keyboard.type(`${line} > ${file}\n`);
            await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8'), { timeout: 3000 }).toBe(expected);
        }).toPass({ timeout: 40_000 });
    }

    async expectWindows(names) {
        const regions = this.page.locator('.ecb-window:visible');
        await expect
            .poll(() => regions.evaluateAll(all => all.map(region => region.ariaLabel).sort()))
            .toEqual([...names].sort());
    }

    expectFocusIn(locator) {
        return expect.poll(() => locator.evaluate(element => element.contains(document.activeElement))).toBe(true);
    }

    expectNotification(text) {
        return expect(
            this.page.locator('.theia-notification-toasts .theia-notification-message', { hasText: text })
        ).toBeVisible();
    }

    get editArea() {
        return this.page.locator('#theia-main-content-panel');
    }

    get compileWindow() {
        return this.page.locator('#theia-bottom-content-panel');
    }

    /** The tabs of each edit window, with a star before the one that it shows. */
    editWindows() {
        return this.editArea
            .locator('> .lm-TabBar')
            .evaluateAll(bars =>
                bars
                    .sort((a, b) => a.offsetLeft - b.offsetLeft || a.offsetTop - b.offsetTop)
                    .map(bar =>
                        [...bar.querySelectorAll('.lm-TabBar-tab')]
                            .map(
                                tab =>
                                    (tab.matches('.lm-mod-current') ? '*' : '') +
                                    tab.querySelector('.lm-TabBar-tabLabel').textContent
                            )
                            .join(' ')
                    )
            );
    }

    expectEditWindows(...tabs) {
        return expect.poll(() => this.editWindows()).toEqual(tabs);
    }

    async drag(x, y, dx, dy) {
        await this.page.mouse.move(x, y);
        await this.page.mouse.down();
        await this.page.mouse.move(x + dx, y + dy, { steps: 4 });
        await this.page.mouse.up();
    }
}
