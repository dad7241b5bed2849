import { expect, test } from 'vitest';
import { unknownSettingText } from './unknown-setting';

test.each([
    ['ecb.html.titel', ' Did you mean ecb.html.title?'],
    ['ecb.html.footer', ''],
    ['ecb-html-title', ' "Coming from Emacs" in the Help menu says what has its place.']
])('the advice for %s', (name, advice) => {
    expect(unknownSettingText(name, ['ecb.tree.indent', 'ecb.html.title'])).toBe(`There is no setting ${name}.${advice}`);
});
