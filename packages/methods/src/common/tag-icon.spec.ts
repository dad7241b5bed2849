import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tagIcon } from './tag-icon';

test.each([
    [{ kind: 'type', specifier: 'enum' }, 'codicon codicon-symbol-enum ecb-tag-type'],
    [{ kind: 'function', specifier: 'constructor' }, 'codicon codicon-symbol-method ecb-tag-function'],
    [{ kind: 'function', prototype: true }, 'codicon codicon-symbol-method ecb-tag-function ecb-tag-prototype']
])('the icon of %j is %s', (tag, classes) => {
    expect(tagIcon(tag)).toBe(classes);
});

test.each(['property', 'event', 'object', 'category', 'protocol', 'clause'])('a %s has an icon of its own', specifier => {
    const icon = tagIcon({ kind: 'type', specifier }).split(' ')[1];
    expect(tagIcon({ kind: 'type' })).not.toContain(icon);
    expect(readFileSync(require.resolve('@vscode/codicons/dist/codicon.css'), 'utf8')).toContain(`.${icon}:before`);
});
