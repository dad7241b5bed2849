import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../packages/tags/src/languages';
import { noLanguageNames } from './no-language-names.mjs';

const config = { plugins: { resolver: { rules: { rule: noLanguageNames } } }, rules: { 'resolver/rule': 'error' } };
const faultsIn = code => new Linter().verify(code, config).map(({ messageId, message }) => messageId ?? message);

test.each([
    "unit.conventions.family === 'rust'",
    "['java', 'other'].includes(id)",
    'isOf(`python`)',
    '/^(?:csharp|other)$/.test(id)',
    'const byId = { go: true };',
    "const byId = { 'objective-c': true };",
    "file.endsWith('.rs')",
    '/\\.c$/.test(file)',
    "unit.language?.id !== 'contributed'",
    "switch (family) { case 'contributed': }"
])('refuses %s', code => expect(faultsIn(code)).toEqual(['named']));

test('refuses an import of one family', () => expect(faultsIn("import { rust } from '../families/rust';")).toEqual(['imported']));

test.each([
    "import { conventionsOf } from '../families';",
    'conventionsOf(language).family === unit.conventions.family',
    "tag.kind === 'module' && language !== undefined",
    '/^[a-c]\\b(?:goto|case)$/.test(word)'
])('allows %s', code => expect(faultsIn(code)).toEqual([]));

test('knows the id and the extensions of every language', () => {
    const names = LANGUAGES.flatMap(({ id, extensions }) => [id, ...extensions]);
    expect(names.filter(name => faultsIn(`isOf('${name}')`).length === 0)).toEqual([]);
});
