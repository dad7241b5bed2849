import path from 'node:path';
import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../../test/support/engine-tree';
import { clashOf } from './name-clash';

const FILES = {
    'text.py': `def helper(): pass
def other(wide): pass
class Text:
    def __init__(self, text, style):
        clean = text
        self.size = other(wide=helper())
        later = self.plain()
    def plain(self): pass
`,
    'console.py': 'style = 1\nwidth = 2\ndef wide(): pass\n',
    'a.c': 'int first(void) { return 1; }\n',
    'b.c': 'int second(void) { return 2; }\nstatic int hidden;\n'
};

test('a new name clashes only with what the symbol can meet', async () => {
    const { ask, placeOf } = await geometryEngine(FILES);
    for (const [file, at, newName, written, expected] of [
        ['text.py', 'clean', 'style', [], 'text.py:4'],
        ['text.py', 'clean', 'width', [], undefined],
        ['text.py', 'clean', 'later', ['later'], 'text.py:7'],
        ['text.py', 'clean', 'helper', ['=|helper'], 'text.py:1'],
        ['text.py', 'clean', 'wide', ['wide='], undefined],
        ['text.py', 'clean', 'plain', ['self.|plain', 'def |plain'], undefined],
        ['text.py', 'size', 'plain', [], 'text.py:8'],
        ['text.py', 'size', 'style', [], undefined],
        ['text.py', 'helper', 'other', [], 'text.py:2'],
        ['text.py', 'helper', 'width', [], undefined],
        ['text.py', '=|helper', 'style', [], 'text.py:4'],
        ['a.c', 'first', 'second', [], 'b.c:1'],
        ['a.c', 'first', 'hidden', [], undefined]
    ]) {
        const { definition } = await ask('symbolAt', placeOf(at, file));
        const analyses = places => Promise.all(places.map(place => ask('analyse', place)));
        const clash = clashOf(newName, definition, {
            atSymbol: await analyses([definition, placeOf(at, file)]),
            atNewName: await analyses(written.map(text => placeOf(text, file))),
            namesakes: (await ask('definitionsNamed', newName, definition.path)).candidates
        });
        expect.soft(clash && `${path.basename(clash.path)}:${clash.line + 1}`, `${at} to ${newName}`).toBe(expected);
    }
});
