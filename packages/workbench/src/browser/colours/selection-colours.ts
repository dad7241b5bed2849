import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { Color } from '@theia/core/lib/common/color';

/**
 * Registers Monaco's colours for selections with Theia. Monaco's own defaults hold only in the theme that the page starts with.
 * After a change of theme or of a colour, Theia's take over, and in a light theme they give a selected row or menu entry white
 * text on light grey.
 */
export const selectionColours: ColorContribution = {
    registerColors: colours =>
        colours.register(
            {
                id: 'list.activeSelectionBackground',
                defaults: { dark: '#04395E', light: '#0060C0', hcLight: Color.transparent('#0F4A85', 0.1) },
                description: 'The selected row of a list that has the focus.'
            },
            {
                id: 'list.focusHighlightForeground',
                defaults: {
                    dark: 'list.highlightForeground',
                    light: '#BBE7FF',
                    hcDark: 'list.highlightForeground',
                    hcLight: 'list.highlightForeground'
                },
                description: 'What matches a search, in the focused row of a list.'
            }
        )
};
