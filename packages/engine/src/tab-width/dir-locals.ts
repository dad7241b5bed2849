import { validWidth } from './width-rule';

type Form = string | Form[];

/** A comment, a string, a character, a bracket or a symbol. */
const TOKEN = /;.*|"(?:[^"\\]|\\[^])*"?|\?\\?[^]|[()]|[^\s()";]+/g;
const EMACS_DEFAULT = '8';
const MAX_DEPTH = 100;
/** The names of Emacs's modes, where they are not the id of the editor's language. */
const MODES = new Map(
    Object.entries({
        cpp: ['c++'],
        // The editor takes a header for C++, and Emacs takes it for C.
        header: ['c', 'c++'],
        'objective-c': ['objc'],
        shellscript: ['sh', 'bash'],
        elisp: ['emacs-lisp'],
        commonlisp: ['lisp'],
        javascript: ['js', 'js2'],
        perl: ['perl', 'cperl'],
        xml: ['nxml'],
        plaintext: ['text']
    })
);
const PROSE = ['plaintext', 'markdown', 'latex', 'texinfo', 'html', 'xml'];

/**
 * Reads a `.dir-locals.el` as data, and never evaluates it. The result finds `tab-width` for a path that is relative to the
 * file's folder.
 */
export function readDirLocals(text: string): (path: string, languageId: string) => number | undefined {
    const [list] = formsOf(text);
    return (path, languageId) => {
        const modes = MODES.get(path.endsWith('.h') ? 'header' : languageId) ?? [languageId];
        const keys = [
            ...modes.flatMap(mode => [`${mode}-mode`, `${mode}-ts-mode`]),
            ...(PROSE.includes(languageId) ? [] : ['prog-mode']),
            'nil'
        ];
        return widthIn(entriesOf(list), path, keys);
    };
}

/** An entry for a subfolder comes first, and then those for the `keys`, which go from the most specific mode to all files. */
function widthIn(entries: Form[][], path: string, keys: readonly string[]): number | undefined {
    const folderOf = ([key]: Form[]): string => (typeof key === 'string' && /^"(.*?)\/?"$/.exec(key)?.[1]) || '';
    const inFolders = entries
        .filter(entry => folderOf(entry) && `${path}/`.startsWith(`${folderOf(entry)}/`))
        .sort((left, right) => folderOf(right).length - folderOf(left).length)
        .map(entry => widthIn(entriesOf(restOf(entry)), path, keys));
    const hasWidth = entries.flat(3).includes('tab-width');
    const inModes = keys
        .flatMap(key => entries.filter(([name]) => name === key))
        .map(entry => {
            const variables = entriesOf(restOf(entry));
            const valueOf = (name: string): Form | undefined => variables.findLast(([key]) => key === name)?.[2];
            // None of Emacs's styles for C changes the width of a tab, so a tree that names one means the default.
            const width = valueOf('tab-width') ?? (valueOf('c-file-style') && !hasWidth ? EMACS_DEFAULT : undefined);
            return valueOf('subdirs') === 'nil' && path.includes('/') ? undefined : validWidth(String(width));
        });
    return [...inFolders, ...inModes].find(Boolean);
}

function entriesOf(form: Form | undefined): Form[][] {
    return Array.isArray(form) ? form.filter(each => Array.isArray(each)) : [];
}

/** In Lisp, `(key . (a b))` and `(key a b)` are the same list. */
function restOf(entry: Form[]): Form {
    return entry[1] === '.' ? entry[2] : entry.slice(1);
}

/** The complete forms of a text. One whose brackets do not close is left out. */
function formsOf(text: string): Form[] {
    const open: Form[][] = [[]];
    for (const [token] of text.matchAll(TOKEN)) {
        if (token === '(') {
            open.push([]);
        } else if (token !== ')' && !token.startsWith(';')) {
            open.at(-1)!.push(token);
        } else if (token === ')' && open.length > 1) {
            const closed = open.pop()!;
            open.at(-1)!.push(closed);
        }
        if (open.length > MAX_DEPTH) {
            return [];
        }
    }
    return open[0];
}
