/** Each built-in layout, row by row. A window is the first letter of its name, and the edit area is E. */
export const OUTLINES = {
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

/** Cuts the whole at each box's top and left edge, and names the box that covers each cell. A gap or an overlap shows as `?`. */
export function outlineOf({ boxes, whole }) {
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
