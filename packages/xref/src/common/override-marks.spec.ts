import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../test/support/engine-tree';
import { overrideMarks } from './override-marks';

test('a method in the middle of a hierarchy leads both ways, and a plain one has no mark', async () => {
    const classes = ['A', 'B(A)', 'C(B)'].map(name => `class ${name}:\n    def run(self): pass\n`).join('');
    const { ask, at } = await geometryEngine({ 'chain.py': `${classes}    def own(self): pass\n` });
    const marks = overrideMarks(await ask('overridesIn', { path: at('chain.py') }));
    const ofMethods = marks.filter(({ definition }) => definition.kind === 'function');
    expect(ofMethods.map(({ directions }) => directions.join())).toEqual([
        'implementations',
        'overridden,implementations',
        'overridden'
    ]);
    expect(ofMethods[1].tooltips).toEqual(['Overrides A.run', 'Implemented by C.run']);
});
