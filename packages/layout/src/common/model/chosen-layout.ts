import { isRecord } from './layout-json';
import { isLayoutState } from './layout-state';

/** The default of `ecb.layout.name`. It is no layout, and stands for the one that suits the page's width. */
export const AUTOMATIC = 'auto';
/** From this width on, the editor between the two sides of `reader` still gets more than half of the page. */
export const WIDE_PAGE = 1280;
/** The default layout of the releases that stored a choice as version 1. */
const EARLIER_DEFAULT = 'left8';

export const CHOICE_KEY = 'ecb.layout.choice';
export const CHOICE_VERSION = 2;
export const STATE_KEY = 'ecb.layout.state';

export interface Choice {
    name: string;
    previous?: string;
    /**
     * The value that `ecb.layout.name` had when the choice was made. If the setting gets another value, that overrides the
     * choice.
     */
    setting: string;
}

export function isChoice(value: unknown): value is Choice {
    return isRecord(value) && [value.name, value.setting, value.previous ?? ''].every(field => typeof field === 'string');
}

export function layoutForWidth(pageWidth: number): string {
    return pageWidth >= WIDE_PAGE ? 'reader' : 'left8';
}

/**
 * Reads the choice from a folder's stored values, whichever release wrote them. An earlier release stored no choice for a user
 * who stayed with its default, and it recorded an absent setting as that default.
 */
export function storedChoice(values: Record<string, unknown>, setting: string): Choice | undefined {
    const [choice, state] = [CHOICE_KEY, STATE_KEY].map(key => (isRecord(values[key]) ? values[key] : {}));
    if (choice.version === CHOICE_VERSION) {
        return isChoice(choice.value) ? choice.value : undefined;
    }
    const hasDrawnDefault = state.version === 1 && isLayoutState(state.value) && state.value.name === EARLIER_DEFAULT;
    const implied = choice.version === undefined && hasDrawnDefault && { name: EARLIER_DEFAULT, setting: EARLIER_DEFAULT };
    const earlier = choice.version === 1 && isChoice(choice.value) ? choice.value : implied || undefined;
    return earlier?.setting === EARLIER_DEFAULT && setting === AUTOMATIC ? { ...earlier, setting } : earlier;
}

/**
 * Decides what is chosen when a page opens. `others` reads the stored values of all folders, so that a user of the earlier
 * default also keeps it in a folder that they open for the first time.
 */
export async function startingChoice(
    setting: string,
    own: Record<string, unknown>,
    others: () => Promise<Record<string, unknown>[]>
): Promise<Choice> {
    const stored = storedChoice(own, setting);
    if (stored) {
        return stored.setting === setting ? stored : { name: setting, setting, previous: stored.previous };
    }
    const keepsEarlier = (values: Record<string, unknown>): boolean => {
        const choice = storedChoice(values, setting);
        return choice?.name === EARLIER_DEFAULT && choice.setting === AUTOMATIC;
    };
    return { name: setting === AUTOMATIC && (await others()).some(keepsEarlier) ? EARLIER_DEFAULT : setting, setting };
}
