import { expect, test } from 'vitest';
import { tagIcon } from './tag-icon';

test.each([
    [{ kind: 'type', specifier: 'enum' }, 'codicon codicon-symbol-enum ecb-tag-type'],
    [{ kind: 'function', specifier: 'constructor' }, 'codicon codicon-symbol-method ecb-tag-function'],
    [{ kind: 'function', prototype: true }, 'codicon codicon-symbol-method ecb-tag-function ecb-tag-prototype']
])('the icon of %j is %s', (tag, classes) => {
    expect(tagIcon(tag)).toBe(classes);
});
