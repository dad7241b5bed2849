import fc from 'fast-check';

const size = fc.option(
    fc.integer({ min: 5, max: 95 }).map(percent => percent / 100),
    { nil: undefined }
);

const { pane } = fc.letrec(tie => ({
    pane: fc.oneof({ maxDepth: 2 }, fc.record({ size }), tie('split')),
    split: fc.record({
        split: fc.constantFrom('row', 'column'),
        size,
        panes: fc.array(tie('pane'), { minLength: 2, maxLength: 3 })
    })
}));

/** Any well-formed layout, with the windows `w0`, `w1` and so on. */
export const arbitraryLayout = fc.dictionary(fc.constantFrom('left', 'top', 'right'), pane, { minKeys: 1 }).map(sides => {
    let count = 0;
    const name = ({ split, size, panes }) => (panes ? { split, size, panes: panes.map(name) } : { window: `w${count++}`, size });
    return { name: 'any', ...Object.fromEntries(Object.entries(sides).map(([side, root]) => [side, name(root)])) };
});
