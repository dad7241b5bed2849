export const LayoutContribution = Symbol('LayoutContribution');
/** A layout that an extension adds. Bind one to offer it. If the user defines a layout of the same name, the user's is used. */
export interface LayoutContribution {
    name: string;
    /** The layout, in the same form as one entry of the setting `ecb.layout.custom`. */
    definition: object;
}
