export type OtherWindowBehavior = 'smart' | 'all' | 'onlyEdit' | 'editAndCompile';

/** The windows on the screen. Each list is in reading order. */
export interface ShownWindows<T> {
    edit: T[];
    ecb: T[];
    compile?: T;
    lastEdit?: T;
}

/** The window that Other Window goes to or scrolls. If there is no other window, this is the current one. */
export function otherWindow<T>(
    shown: ShownWindows<T>,
    current: T | undefined,
    behavior: OtherWindowBehavior,
    step: 1 | -1
): T | undefined {
    const compile = shown.compile ? [shown.compile] : [];
    const all = [...shown.ecb, ...shown.edit, ...compile];
    if (
        current === undefined ||
        !all.includes(current) ||
        (behavior === 'smart' && current === shown.compile && shown.lastEdit)
    ) {
        return shown.lastEdit ?? all[0];
    }
    const rings: Record<OtherWindowBehavior, T[][]> = {
        all: [],
        onlyEdit: [shown.edit],
        editAndCompile: [[...shown.edit, ...compile]],
        smart: [
            shown.edit.length > 1 ? shown.edit : [...shown.edit, ...compile],
            shown.ecb.length > 1 ? shown.ecb : [...shown.ecb, ...shown.edit]
        ]
    };
    const ring = rings[behavior].find(windows => windows.includes(current)) ?? all;
    return ring.at((ring.indexOf(current) + step) % ring.length);
}
