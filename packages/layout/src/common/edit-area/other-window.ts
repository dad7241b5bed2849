export type OtherWindowBehavior = 'smart' | 'all' | 'onlyEdit' | 'editAndCompile';

/** What is on the screen, each kind in reading order. */
export interface ShownWindows<T> {
    edit: T[];
    ecb: T[];
    compile?: T;
    lastEdit?: T;
}

/** The window that "other window" goes to or scrolls. It is the current one if there is no other. */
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
