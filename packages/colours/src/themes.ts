import { installedFile } from '@ecb/tags/lib/reading/installed-file';
import { readFileSync } from 'node:fs';

export interface ThemeRule {
    /** Selectors of TextMate scopes. One string may hold several, separated by commas. */
    scope?: string | string[];
    settings: { foreground?: string; fontStyle?: string };
}

export interface Theme {
    foreground: string;
    background: string;
    rules: ThemeRule[];
}

export type Shade = 'light' | 'dark';
export type ThemePair = Record<Shade, Theme>;

/** The editor's themes, which are copied from Theia at build time. */
export function editorThemes(isHighContrast = false): ThemePair {
    const read = (shade: Shade, foreground: string, background: string): Theme => {
        const file = installedFile(`resources/themes/${isHighContrast ? 'hc-' : ''}${shade}.json`);
        return { foreground, background, ...(JSON.parse(readFileSync(file, 'utf8')) as Pick<Theme, 'rules'>) };
    };
    return { light: read('light', '#292929', '#FFFFFF'), dark: read('dark', '#FFFFFF', '#000000') };
}

/** Themes without hues, in which bold and italic tell the kinds of tokens apart. */
export function greyscaleThemes(): ThemePair {
    const theme = (foreground: string, middle: string, faint: string, background: string): Theme => ({
        foreground,
        background,
        rules: [
            { scope: 'comment, markup.quote', settings: { foreground: faint, fontStyle: 'italic' } },
            { scope: 'string, constant.numeric, markup.raw, markup.inline.raw', settings: { foreground: middle } },
            { scope: 'keyword, storage, constant.language, variable.language, entity.name.tag', settings: { fontStyle: 'bold' } },
            { scope: 'markup.heading, markup.bold, markup.inserted', settings: { fontStyle: 'bold' } },
            { scope: 'keyword.operator', settings: { fontStyle: '' } },
            { scope: 'entity.name.type, support.type, support.class, markup.italic', settings: { fontStyle: 'italic' } },
            { scope: 'markup.deleted', settings: { foreground: faint } }
        ]
    });
    return { light: theme('#000000', '#484848', '#686868', '#FFFFFF'), dark: theme('#E8E8E8', '#BBBBBB', '#999999', '#1E1E1E') };
}
