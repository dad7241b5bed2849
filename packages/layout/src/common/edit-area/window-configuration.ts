import { isRecord } from '../model/layout-json';
import { isLayoutState, LayoutState } from '../model/layout-state';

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

export function urisOf(tabs: SavedTab[]): string[] {
    return [...new Set(tabs.flatMap(({ uri }) => uri ?? []))];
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
