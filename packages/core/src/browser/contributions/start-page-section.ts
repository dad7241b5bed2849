import type { ComponentType } from '@theia/core/shared/react';

export const StartPageSection = Symbol('StartPageSection');
/** Stands at the end of the start page, and is mounted for as long as that is shown. */
export interface StartPageSection {
    readonly Component: ComponentType;
}
