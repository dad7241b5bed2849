import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { ColorRegistry } from '@theia/core/lib/browser/color-registry';
import { injectable } from '@theia/core/shared/inversify';
import { CodeRole } from '../../common/tree/row';

/** The hues of the default themes' code, made dark or light enough for a contrast of 4.5 on a selected row. */
const CODE: Record<CodeRole, [what: string, dark: string, light: string]> = {
    function: ['functions', '#DCDCAA', '#74531F'],
    type: ['types', '#4EC9B0', '#17657D'],
    variable: ['variables and parameters', '#9CDCFE', '#001080'],
    constant: ['constants', '#4FC1FF', '#005FA8'],
    macro: ['macros', '#D7A0D2', '#8F08B0'],
    keyword: ['keywords and signs', '#75B2E8', '#0000FF'],
    string: ['includes', '#DCA58E', '#A31515']
};

/** Each default is either a colour or the id of another theme colour. */
const OTHERS: Record<string, [description: string, dark: string, light: string]> = {
    'ecb.tree.foreground': ['The names in a tree window.', 'editor.foreground', 'editor.foreground'],
    'ecb.tree.faintForeground': ['Punctuation, notes and messages in a tree window.', '#ABABAB', '#5C5C5C'],
    'ecb.tree.markedForeground': ['The name of a marked file, and the bar beside it.', '#F2C55C', '#8A4B00'],
    'ecb.tree.dimmedForeground': [
        'A closed file in History, a directory that cannot be read, an ignored file or an inherited member.',
        'ecb.tree.faintForeground',
        'ecb.tree.faintForeground'
    ],
    'ecb.header.foreground': ["A window's name in its header.", 'foreground', 'foreground'],
    'ecb.header.subjectForeground': [
        "The file or directory in a window's header.",
        'ecb.tree.faintForeground',
        'ecb.tree.faintForeground'
    ],
    'ecb.header.numberForeground': ["A window's number in its header.", 'ecb.code.keyword', 'ecb.code.keyword'],
    'ecb.symboldef.nameBackground': [
        'The line in Symboldef that has the name.',
        'editor.rangeHighlightBackground',
        'editor.rangeHighlightBackground'
    ],
    'ecb.graph.accent': ['The boxes of a graph, and its highlighted arrows.', '#5AA9F0', '#1668C1'],
    'ecb.graph.cycle': ['The arrows that close a cycle in a graph, and the sign on the boxes in a cycle.', '#F5A04A', '#B85400'],
    'ecb.tree.guide': ['The guide lines of a tree window.', 'tree.indentGuidesStroke', 'tree.indentGuidesStroke'],
    'ecb.editor.flashBackground': ["A tag's header, right after a jump to it.", '#FFD70040', '#FFD70066'],
    'ecb.search.errorForeground': ['Errors in the search bar, and a search that fails.', '#F48771', '#B01E14'],
    'ecb.editor.diffNotesBackground': ['The bar of notes above a diff.', '#0B3A5C', '#D6ECF8'],
    'ecb.editor.narrowedBackground': ['The bar above a narrowed editor.', '#0B3A5C', '#D6ECF8']
};

/** The colours of these kinds of rows have no default, so such rows look like all others until a theme sets them. */
const ROW_KINDS = { bucket: 'a bucket', file: 'a file', view: 'a named view', readOnly: 'a read-only file' };

@injectable()
export class ThemeColours implements ColorContribution {
    registerColors(colours: ColorRegistry): void {
        const register = (id: string, description: string, dark: string, light: string): unknown =>
            colours.register({ id, description, defaults: { dark, light, hcDark: dark, hcLight: light } });
        for (const [role, [what, dark, light]] of Object.entries(CODE)) {
            register(`ecb.code.${role}`, `The names of ${what} in a tree window.`, dark, light);
        }
        for (const [kind, what] of Object.entries(ROW_KINDS)) {
            colours.register({ id: `ecb.tree.${kind}Foreground`, description: `The name of ${what} in a tree window.` });
        }
        Object.entries(OTHERS).forEach(([id, entry]) => register(id, ...entry));
    }
}
