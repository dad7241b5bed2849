import { expect } from '../support/expect';
import { withEditor } from '../support/outline';

/** The search bar, by roles and names. */
export function barOf(ide) {
    const bar = ide.page.getByRole('search').and(ide.page.locator('.ecb-search-bar'));
    const status = name => bar.getByRole('status', { name });
    const field = bar.getByRole('textbox', { name: 'Search for' });
    const replacement = bar.getByRole('textbox', { name: 'Replace with' });
    const type = text => ide.page.keyboard.type(text);
    const open = async keys => {
        await ide.keys(keys);
        await ide.expectFocusIn(bar);
    };
    return {
        bar,
        field,
        replacement,
        type,
        open,
        title: bar.locator('.ecb-search-title').first(),
        count: status('Count'),
        note: status('Note'),
        context: status('Context'),
        preview: status('Preview'),
        error: bar.getByRole('alert'),
        scope: bar.getByRole('combobox', { name: 'Scope' }),
        summary: ide.window('Results').getByRole('status').first(),

        /** Presses Alt+I until the scope has this id. */
        async chooseScope(id) {
            for (let tries = 0; tries < 12 && (await this.scope.inputValue()) !== id; tries++) {
                await ide.press('Alt+i');
            }
            await expect(this.scope).toHaveValue(id);
        },

        /** Fills in the form of a query-replace, and starts it. */
        async replace(pattern, text, { keys = [], scope } = {}) {
            await open('q');
            await (scope && this.chooseScope(scope));
            if (pattern !== undefined) {
                await ide.press(...keys);
                await field.fill(pattern);
                await ide.press('Enter');
            }
            await expect(replacement).toBeFocused();
            await replacement.fill(text);
            await ide.press('Enter');
        },

        /** Waits for the end of a query-replace, and closes the bar. After a quit, the report is a message. */
        async expectReport(text, { hasQuit = false } = {}) {
            if (hasQuit) {
                await ide.expectNotification(text);
            } else {
                await expect(status('Report')).toContainText(text);
                await ide.press('y', 'Escape');
            }
            await expect(bar).toBeHidden();
            await ide.execute('notifications.commands.clearAll');
        }
    };
}

export function expectText(ide, text) {
    return expect.poll(() => withEditor(ide, editor => editor.getValue())).toBe(text);
}

/** The names of the files in Results, each with its count. */
export function expectFiles(ide, files) {
    const rows = ide.window('Results').locator('[aria-level="1"]');
    const names = all => all.map(row => row.ariaLabel.split(',')[0]).join(' ');
    return expect.poll(() => rows.evaluateAll(names)).toBe(files);
}
