// What colouring outside an editor reads at run time: the grammars, the editor's themes and the regexp engine.
import { parse } from 'jsonc-parser';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { copyGrammars } from './copy-grammars.mjs';

const require = createRequire(import.meta.url);
const target = fileURLToPath(new URL('../../../resources', import.meta.url));
const THEMES = { light: 'light_theia', dark: 'dark_theia', 'hc-light': 'hc_theia_light', 'hc-dark': 'hc_theia' };

function readTheme(file) {
    const { include, colors, tokenColors = [] } = parse(readFileSync(file, 'utf8'));
    const base = include ? readTheme(path.resolve(path.dirname(file), include)) : { rules: [] };
    return {
        foreground: colors?.['editor.foreground'] ?? base.foreground,
        background: colors?.['editor.background'] ?? base.background,
        rules: [...base.rules, ...tokenColors]
    };
}

mkdirSync(path.join(target, 'themes'), { recursive: true });
for (const [name, file] of Object.entries(THEMES)) {
    const theme = readTheme(require.resolve(`@theia/monaco/data/monaco-themes/vscode/${file}.json`));
    writeFileSync(path.join(target, 'themes', `${name}.json`), JSON.stringify(theme));
}
copyGrammars(target);
copyFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'), path.join(target, 'onig.wasm'));
