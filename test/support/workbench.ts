import { expect, Page } from '@playwright/test';

/** The page as a user finds things in it: by role and name. */
export class Workbench {
    constructor(readonly page: Page) {}

    async open(url) {
        await this.page.goto(url.href);
        await this.ready();
    }

    async reload() {
        await this.page.reload();
        await this.ready();
    }

    async ready() {
        await expect(this.window('Directories')).toBeVisible({ timeout: 90_000 });
        await expect(this.page.locator('.theia-preload')).toHaveCount(0);
    }

    window(name) {
        return this.page.getByRole('region', { name, exact: true });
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
        await expect(this.page.locator('.quick-input-widget input[type=text]')).toBeFocused();
        await this.page.keyboard.type(typed);
        await this.page.locator('.quick-input-list .monaco-list-row', { hasText: shown }).first().click();
    }

    runCommand(label) {
        return this.quickPick('F1', label);
    }
}
