/** What each built-in layout is good for, or else what it holds. The order is that of the lists in which the user chooses one. */
const TITLES = new Map(
    Object.entries({
        reader: 'Reading',
        left8: 'Classic',
        left9: 'Outline only',
        left15: 'File tree and outline',
        'left-symboldef': 'One column with definition',

        left1: 'Classic, compact',
        left2: 'Folders and files',
        left3: 'Folders, files and outline',
        left4: 'Folders above files and history',
        left5: 'Folders, files and history',
        left6: 'Files, outline and history',
        left7: 'File tree, history and outline',
        left10: 'Outline above files and history',
        left11: 'Outline and history',
        left12: 'History only',
        left13: 'File tree only',
        left14: 'File tree and history',
        'left-analyse': 'One column with scope',
        'left-dir-plus-speedbar': 'Folders and Speedbar',
        right1: 'Folders, files and outline at the right',
        right2: 'Folders and outline at the right',
        top1: 'Folders, files and outline on top',
        top2: 'Outline on top',
        leftright1: 'Files left, outline right',
        leftright2: 'Files left, outline and history right',
        leftright3: 'Folders left, outline right',
        'leftright-analyse': 'Files left, outline and scope right'
    })
);

export const TITLED_LAYOUTS: readonly string[] = [...TITLES.keys()];

/** The layouts that suit most readers. The chooser offers them before the others. */
export const RECOMMENDED_LAYOUTS: readonly string[] = TITLED_LAYOUTS.slice(0, 5);

/** The title of a built-in layout. Any other layout is known by the name that its author gave it. */
export function titleOf(name: string): string | undefined {
    return TITLES.get(name);
}

/** A layout's title followed by the name that settings and commands use, such as `Classic (left8)`. */
export function captionOf(name: string): string {
    return TITLES.has(name) ? `${TITLES.get(name)} (${name})` : name;
}
