import { expect, test } from 'vitest';
import { languageById } from '../languages';
import { SourceText } from '../model/source-text';
import { wordTestFor } from './keywords';
import { namesIn } from './names';

test.each([
    ['c', ' # if A\nint class = a # b;', 'directive # if, keyword int'],
    ['cpp', 'class A { bool b; };', 'keyword class, keyword bool'],
    ['objective-c', '@interface A\n@end', 'keyword @interface, keyword @end'],
    [
        'typescript',
        'type A = string; const type = a.get(null);',
        'keyword type, type A, built-in type string, keyword const, keyword null'
    ],
    ['python', 'match = print(None)\nmatch a:\n  case 1: pass', 'keyword None, keyword match, keyword case, keyword pass'],
    ['csharp', 'class A { int type = value; }', 'keyword class, built-in type int'],
    ['go', 'func f(a T) { return nil }', 'keyword func, type T, keyword return, keyword nil']
])('in %s, %j has %s', async (id, text, expected) => {
    const language = languageById(id);
    const wordAt = await wordTestFor(new SourceText(text), language);
    const words = namesIn(text, language).flatMap(name => wordAt(name) ?? []);
    expect(words.map(({ role, start, end }) => `${role} ${text.slice(start, end)}`).join(', ')).toBe(expected);
});
