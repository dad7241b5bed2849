import { expect, test } from '../support/fixtures';

/** Row by row, by first letters, with E for the edit area. */
const OUTLINES = {
    left1: 'DDE SHE MME',
    left2: 'DE SE',
    left3: 'DE SE ME',
    left4: 'DDE SHE',
    left5: 'DE SE HE',
    left6: 'SE ME HE',
    left7: 'DE HE ME',
    left8: 'DE SE ME HE',
    left9: 'ME',
    left10: 'MME SHE',
    left11: 'ME HE',
    left12: 'HE',
    left13: 'DE',
    left14: 'DE HE',
    left15: 'DE ME',
    'left-analyse': 'DE SE ME AE',
    'left-symboldef': 'DE SE ME SE',
    'left-dir-plus-speedbar': 'DE SE',
    right1: 'ED ES EM',
    right2: 'ED EM',
    top1: 'DSM EEE',
    top2: 'M E',
    leftright1: 'DEM SEM HEM',
    leftright2: 'DEM SEH',
    leftright3: 'DEM',
    'leftright-analyse': 'DEM SEM SEA HEA',
    reader: 'DES SES SER MER MEA'
};

/** Cuts the frame at each box's top and left edge, and names the box that covers each cell. A gap or an overlap shows as `?`. */
function readOutline(frame) {
    const boxes = [...frame.querySelectorAll('.ecb-window:not(.lm-mod-hidden), #theia-main-content-panel')].map(element => ({
        letter: element.ariaLabel?.[0] ?? 'E',
        ...element.getBoundingClientRect().toJSON()
    }));
    const whole = frame.getBoundingClientRect();
    const spans = (start, end) => {
        const cuts = [...new Set([whole[start], ...boxes.map(box => box[start])])].sort((a, b) => a - b);
        return cuts.map((cut, index) => [cut, cuts[index + 1] ? cuts[index + 1] - 1 : whole[end]]);
    };
    const letterAt = ([top, bottom], [left, right]) => {
        const [box, other] = boxes.filter(box => box.left < right && box.right > left && box.top < bottom && box.bottom > top);
        return box && !other && box.right >= right && box.bottom >= bottom ? box.letter : '?';
    };
    return {
        outline: spans('top', 'bottom')
            .map(row =>
                spans('left', 'right')
                    .map(column => letterAt(row, column))
                    .join('')
            )
            .join(' '),
        isRoomy: boxes.every(({ width, height }) => width >= 140 && height >= 100),
        favoursEditor: boxes.some(
            ({ letter, width, height }) => letter === 'E' && width * height > 0.55 * whole.width * whole.height
        )
    };
}

test('all 27 layouts have their outline, on a small and on a large screen', async ({ launch, page }) => {
    const ide = await launch();
    await ide.openFile('src/core/queue.c');
    expect(Object.keys(OUTLINES)).toHaveLength(27);
    for (const [width, height] of [
        [1280, 720],
        [2560, 1440]
    ]) {
        await page.setViewportSize({ width, height });
        for (const [name, outline] of Object.entries(OUTLINES)) {
            await ide.execute('ecb.layout.change', name);
            await expect
                .poll(() => page.locator('.ecb-frame').evaluate(readOutline), `${name} at ${width}`)
                .toEqual({ outline, isRoomy: true, favoursEditor: true });
        }
    }
});

test('a layout is chosen by quick pick, setting and key, and some list files in Directories', async ({ launch, page, tree }) => {
    const ide = await launch();
    await ide.openFile('src/web/cart.py');

    await ide.keys('l c');
    await expect(page.locator('.quick-input-list .ecb-layout-icon').first()).toBeVisible();
    await ide.press('ArrowDown');
    await ide.expectWindows(['Methods']);
    await ide.press('Escape');
    await ide.expectLayout('left8');
    await ide.expectEditorFocused();
    for (const name of ['left1', 'left-analyse', 'leftright1', 'left2']) {
        await ide.keys('l c');
        await ide.answer(name);
        await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe(name);
        await ide.expectLayout(name);
    }
    await ide.keys('l p');
    await ide.expectLayout('leftright1');
    for (const name of ['left9', 'left14', 'left9']) {
        await ide.keys('l t');
        await ide.expectLayout(name);
    }
    await ide.configure({ 'ecb.layout.toggleSequence': ['top2', 'left9', 'gone', 'right2'] });
    await ide.keys('l t');
    await ide.expectLayout('right2');

    await ide.keys('l d');
    await ide.answer('top1');
    await expect(ide.dialog.locator('.ecb-canvas-window')).toHaveText(['Directories', 'Sources', 'Methods']);
    await ide.dialog.getByRole('button', { name: 'Use This Layout' }).click();
    await ide.expectLayout('top1');
    // A choice is written a moment later, over whatever is set meanwhile.
    await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe('top1');

    await ide.configure({ 'ecb.layout.name': 'left13' });
    await ide.expectWindows(['Directories']);
    await ide.expectSelected('Directories', 'cart.py');
    await ide.choose('Directories', 'README.md');
    await ide.expectEditWindows('cart.py *README.md');
    await ide.configure({ 'ecb.directories.showFilesIn': [] });
    await expect(ide.row('Directories', 'README.md')).toHaveCount(0);

    tree.write('../config/settings.json', '{ "ecb.layout.name": "left15" }');
    await ide.expectWindows(['Directories', 'Methods']);
    await ide.reload();
    await ide.expectSelected('Directories', 'README.md');
});
