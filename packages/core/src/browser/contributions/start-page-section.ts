import type { ComponentType } from '@theia/core/shared/react';

export const StartPageSection = Symbol('StartPageSection');
/** A React component that is added at the end of the start page. It is mounted for as long as that page is shown. */
export interface StartPageSection {
    readonly Component: ComponentType;
}
