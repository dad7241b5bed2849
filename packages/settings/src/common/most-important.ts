/**
 * The settings that most people want, in the order in which the settings page starts with them. Theia's settings come with a
 * description for a newcomer, which replaces Theia's own.
 */
export const MOST_IMPORTANT = new Map<string, string | undefined>([
    ['workbench.colorTheme', 'The colours of the whole page and of the code, such as a light or a dark theme.'],
    ['editor.fontSize', 'The size of the code in the editor, in pixels.'],
    ['ecb.tree.fontSize', undefined],
    ['ecb.layout.name', undefined],
    [
        'editor.wordWrap',
        'Whether a line that is wider than the editor continues on the next row, so that you need not scroll sideways.'
    ],
    [
        'editor.minimap.enabled',
        'Show a small picture of the whole file at the right edge of the editor. Without it, the code has more room.'
    ],
    ['ecb.methods.labelStyle', undefined],
    ['ecb.sources.exclude', undefined],
    ['ecb.directories.sourcePaths', undefined],
    ['ecb.compile.command', undefined],
    [
        'files.autoSave',
        'Whether your edits are saved without a command. It is off at first, so that a stray key press while you read changes no file.'
    ],
    ['ecb.keys.prefix', undefined]
]);
