import { CommentSyntax, ScannedLanguage } from '../language';
import { scanLisp } from './lisp-scanner';

const COMMENTS: CommentSyntax = { line: [';'], block: ['#|', '|#'], between: /^#[+-](?:[^\s(]+|\(.*\))$/ };

export const emacsLisp: ScannedLanguage = {
    id: 'elisp',
    dialectOf: 'commonlisp',
    extensions: ['.el'],
    names: ['emacs-lisp', 'emacslisp'],
    fileNames: ['.emacs'],
    parameterStyle: 'name: type',
    comments: { line: [';'], between: /^;;;###/ },
    scan: source => scanLisp(source, 'elisp')
};

export const commonLisp: ScannedLanguage = {
    id: 'commonlisp',
    extensions: ['.lisp', '.lsp', '.cl', '.asd'],
    names: ['lisp', 'common-lisp'],
    interpreters: ['sbcl', 'clisp'],
    parameterStyle: 'name: type',
    comments: COMMENTS,
    scan: source => scanLisp(source, 'commonlisp')
};

export const scheme: ScannedLanguage = {
    id: 'scheme',
    dialectOf: 'commonlisp',
    extensions: ['.scm', '.ss', '.sld'],
    interpreters: ['guile'],
    parameterStyle: 'name: type',
    comments: COMMENTS,
    scan: source => scanLisp(source, 'scheme')
};
