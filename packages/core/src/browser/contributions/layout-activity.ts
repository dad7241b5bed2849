import type { Event } from '@theia/core';

export const LayoutActivity = Symbol('LayoutActivity');
/** Tells other features whether ECB is active, and when the layout has been drawn. The package `layout` binds it. */
export interface LayoutActivity {
    /** While ECB is not active, the page is a plain Theia workbench. */
    readonly state: { readonly active: boolean };
    /** Fires after each drawing of the layout, with the state from before that drawing. */
    readonly onDidChange: Event<LayoutActivity['state']>;
    /** Resolves when the latest drawing is done. A view that was just added then stands where the layout wants it. */
    readonly settled: Promise<unknown>;
}
