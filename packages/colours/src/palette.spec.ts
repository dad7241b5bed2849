import { expect, test } from 'vitest';
import { colouredLanguageOf } from './file-language';
import { Palette } from './palette';
import { colourByTextMate, createRegistry } from './textmate';
import { editorThemes } from './themes';

const SAMPLES = {
    'page.html': '<p class="a">&amp;<style>a.b:hover { color: #fff }</style><script>let a = /[a-z]+/.test("\\n");</script>',
    'README.md': '# Title **bold** _slanted_ `raw` [link](to) ~~gone~~',
    Makefile: 'all: $(OBJECTS) # comment',
    'data.json': '{ "key": [1, true, "text"] }',
    'init.el': '(defun f (a) "Doc." (if a 1 :key)) ; comment'
};

/** vscode-textmate packs a token's look into one number. */
const cssOfMetadata = (metadata, colours, plain) => {
    const colour = colours[(metadata >> 15) & 0x1ff].toLowerCase().slice(0, 7);
    const fonts = ['font-style:italic', 'font-weight:bold', 'text-decoration:underline', 'text-decoration:line-through'];
    return [
        ...(colour === plain.toLowerCase() ? [] : [`color:${colour}`]),
        ...fonts.filter((_, bit) => (metadata >> 11) & (1 << bit))
    ].join(';');
};

test.each([false, true])(
    "each character looks as the editor's own library would show it, high contrast %s",
    async isHighContrast => {
        const palette = new Palette(editorThemes(isHighContrast));
        const registry = createRegistry();
        for (const shade of ['light', 'dark'] as const) {
            const { foreground, rules } = palette.themes[shade];
            registry.setTheme({ settings: [{ settings: { foreground } }, ...rules] });
            for (const [name, line] of Object.entries(SAMPLES)) {
                const language = colouredLanguageOf(name, line);
                const { tokens } = (await registry.loadGrammar(language.scope)).tokenizeLine2(line, null);
                const metadataAt = offset =>
                    tokens[tokens.findLastIndex((start, index) => index % 2 === 0 && start <= offset) + 1];
                const expected = Array.from(line, (_, offset) =>
                    cssOfMetadata(metadataAt(offset), registry.getColorMap(), foreground)
                );
                const { styles } = await colourByTextMate(line, language, palette);
                expect(
                    Array.from(styles, style => palette.cssOf(style, shade)),
                    `${name}, ${shade}`
                ).toEqual(expected);
                expect(new Set(expected).size).toBeGreaterThan(2);
            }
        }
    }
);

test.each([
    ['tsconfig.base.json', '', 'jsonc'],
    ['MAKEFILE', '', 'makefile'],
    ['START.S', '', 'asm'],
    ['queue.h', 'int a;', 'c'],
    ['run', '#!/usr/bin/tclsh', 'tcl'],
    ['notes', 'text', undefined]
])('%s with %j is coloured as %s', (name, text, id) => expect(colouredLanguageOf(name, text)?.id).toBe(id));
