import { Settings } from '@ecb/core/lib/browser';
import { isObject, PreferenceSchema, PreferenceScope } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ColorRegistry } from '@theia/core/lib/browser/color-registry';
import { ThemeService } from '@theia/core/lib/browser/theming';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoThemeRegistry } from '@theia/monaco/lib/browser/textmate/monaco-theme-registry';
import { ThemeMix } from '@theia/monaco/lib/browser/textmate/monaco-theme-types';

const SETTING = 'workbench.colorCustomizations';
const HEX_COLOUR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

export const COLOUR_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Workspace,
    properties: {
        [SETTING]: {
            type: 'object',
            default: {},
            markdownDescription:
                'Colours in place of the theme\'s, as in `{ "ecb.code.type": "#c04000" }`. A block such as `"[dark]": { … }` holds for the theme with that id or name.'
        }
    }
};

/** Implements VS Code's `workbench.colorCustomizations`, which Theia lacks. Without it, only a theme could change a colour. */
@injectable()
export class ColourCustomizations implements FrontendApplicationContribution {
    @inject(Settings) protected readonly settings!: Settings<Record<typeof SETTING, Record<string, unknown>>>;
    @inject(ThemeService) protected readonly themes!: ThemeService;
    @inject(MonacoThemeRegistry) protected readonly editorThemes!: MonacoThemeRegistry;
    @inject(ColorRegistry) protected readonly colours!: ColorRegistry;

    protected readonly originals = new WeakMap<ThemeMix, ThemeMix>();

    onDidInitializeLayout(): void {
        this.settings.onDidChange([SETTING], () => this.apply());
        this.themes.onDidColorThemeChange(() => this.apply());
        this.apply();
    }

    protected apply(): void {
        const { id, label, editorTheme = id } = this.themes.getCurrentTheme();
        const current = this.editorThemes.getThemeData(editorTheme);
        const own = this.coloursFor([id, label]);
        if (current && (Object.keys(own).length > 0 || this.originals.has(current))) {
            const original = this.originals.get(current) ?? current;
            const changed = { ...original, colors: { ...original.colors, ...own } };
            this.originals.set(changed, original);
            this.editorThemes.setTheme(editorTheme, changed);
            // This makes Theia write its CSS variables again.
            this.colours.register();
        }
    }

    protected coloursFor(themeNames: string[]): Record<string, string> {
        const all = this.settings.get(SETTING);
        const entries = [all, ...themeNames.map(name => all[`[${name}]`])]
            .filter(isObject)
            .flatMap(block => Object.entries(block));
        const colours: Record<string, string> = {};
        for (const [id, value] of entries.filter(([id]) => !id.startsWith('['))) {
            if (typeof value === 'string' && HEX_COLOUR.test(value)) {
                colours[id] = value;
            } else {
                this.settings.reportOnce(
                    `In ${SETTING}, ${id} cannot be ${JSON.stringify(value)}. A colour is written as #rrggbb.`
                );
            }
        }
        return colours;
    }
}
