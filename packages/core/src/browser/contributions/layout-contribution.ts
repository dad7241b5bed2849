export const LayoutContribution = Symbol('LayoutContribution');
/** A layout that an extension brings. Bind one to offer it. One of the user's own with the same name replaces it. */
export interface LayoutContribution {
    name: string;
    /** In the form that the setting `ecb.layout.custom` has for each name. */
    definition: object;
}
