import { ScannedLanguage } from '../language';

export const emacsLisp: ScannedLanguage = {
    id: 'elisp',
    dialectOf: 'commonlisp',
    extensions: ['.el'],
    names: ['emacs-lisp', 'emacslisp'],
    fileNames: ['.emacs'],
    parameterStyle: 'name: type',
    scan: () => []
};

export const commonLisp: ScannedLanguage = {
    id: 'commonlisp',
    extensions: ['.lisp', '.lsp', '.cl', '.asd'],
    names: ['lisp', 'common-lisp'],
    interpreters: ['sbcl', 'clisp'],
    parameterStyle: 'name: type',
    scan: () => []
};

export const scheme: ScannedLanguage = {
    id: 'scheme',
    dialectOf: 'commonlisp',
    extensions: ['.scm', '.ss', '.sld'],
    interpreters: ['guile'],
    parameterStyle: 'name: type',
    scan: () => []
};
