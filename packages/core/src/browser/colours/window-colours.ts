import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';

/** Declares the theme colours `ecb.GROUP.…` of one tree window. Unless a theme sets them, the window looks like the others. */
export function windowColours(group: string, windowName: string): ColorContribution {
    const foreground = 'ecb.tree.foreground';
    return {
        registerColors: colours =>
            colours.register(
                {
                    id: `ecb.${group}.foreground`,
                    description: `The names in ${windowName}.`,
                    defaults: { dark: foreground, light: foreground, hcDark: foreground, hcLight: foreground }
                },
                { id: `ecb.${group}.background`, description: `The background of ${windowName}.` },
                { id: `ecb.${group}.selectionBackground`, description: `The selected row of ${windowName}.` }
            )
    };
}

/** Passes a window's own colours to the style sheet, as CSS variables whose names are the same for all windows. */
export function useWindowColours(node: HTMLElement, group: string | undefined): void {
    for (const name of group ? ['foreground', 'background', 'selectionBackground'] : []) {
        node.style.setProperty(`--own-${name}`, `var(--theia-ecb-${group?.replaceAll('.', '-')}-${name})`);
    }
}
