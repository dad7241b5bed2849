import { URI } from '@theia/core';
import { isRecord } from '../model/layout-json';
import { isLayoutState, LayoutState } from '../model/layout-state';

/** The name of the configuration that holds what the last switch replaced. A user's own names cannot start with a bracket. */
export const BEFORE_SWITCH = '(before the last switch)';

/** A tab, as Theia's widget manager creates it again. */
export interface SavedTab {
    factoryId: string;
    options: unknown;
    /** A terminal or another tab that shows no file has no URI. Such a tab returns to its place only if it is still open. */
    uri?: string;
    /** The cursor and scroll position. */
    view?: object;
}

export type SavedArea =
    | { tabs: SavedTab[]; current: number; focused?: boolean }
    | { orientation: 'horizontal' | 'vertical'; children: SavedArea[]; sizes: number[] };

export interface WindowConfiguration {
    name: string;
    state: LayoutState;
    sizes: Record<string, number>;
    showsCompileWindow: boolean;
    editArea?: SavedArea;
}

export function tabsOf(area: SavedArea | undefined): SavedTab[] {
    return !area ? [] : 'tabs' in area ? area.tabs : area.children.flatMap(tabsOf);
}

/** The names of the tabs' files as a list for the user, with each name once. */
export function fileNamesOf(tabs: SavedTab[]): string {
    return [...new Set(tabs.flatMap(({ uri }) => (uri ? new URI(uri).path.base : [])))].join(', ');
}

/** Replaces, adds or removes the configuration with this name. The list is sorted by name, with `BEFORE_SWITCH` last. */
export function withConfiguration(all: WindowConfiguration[], name: string, added?: WindowConfiguration): WindowConfiguration[] {
    const rank = (entry: WindowConfiguration): number => Number(entry.name === BEFORE_SWITCH);
    const others = all.filter(other => other.name !== name);
    return others.concat(added ?? []).sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name));
}

export function isConfigurationList(value: unknown): value is WindowConfiguration[] {
    const isConfiguration = (entry: unknown): boolean =>
        isRecord(entry) &&
        typeof entry.name === 'string' &&
        isLayoutState(entry.state) &&
        isRecord(entry.sizes) &&
        (entry.editArea === undefined || isArea(entry.editArea));
    return Array.isArray(value) && value.every(isConfiguration);
}

function isArea(value: unknown): boolean {
    if (!isRecord(value)) {
        return false;
    }
    const { tabs, children, sizes } = value;
    return Array.isArray(tabs)
        ? tabs.every(tab => isRecord(tab) && typeof tab.factoryId === 'string' && typeof (tab.uri ?? '') === 'string')
        : Array.isArray(children) && Array.isArray(sizes) && children.every(isArea);
}
