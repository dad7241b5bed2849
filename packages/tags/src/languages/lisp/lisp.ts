import { spelling } from '../../reading/spelling';
import { CommentSyntax, ScannedLanguage } from '../language';
import { lispLiterals } from './lisp-lexer';
import { scanLisp } from './lisp-scanner';

const COMMENTS: CommentSyntax = { line: [';'], block: ['#|', '|#'], between: /^#[+-](?:[^\s(]+|\(.*\))$/ };

const NUMBER = /^(?:[-+]?\.?\d[\d./]*(?:e[-+]?\d+)?|\.)$/i;
const SYMBOLS = spelling('-+*/<>=!?%&~^.:', /.+/, NUMBER);

export const emacsLisp: ScannedLanguage = {
    id: 'elisp',
    dialectOf: 'commonlisp',
    extensions: ['.el'],
    names: ['emacs-lisp', 'emacslisp'],
    fileNames: ['.emacs'],
    parameterStyle: 'name: type',
    spelling: SYMBOLS,
    literals: source => lispLiterals(source, 'elisp'),
    comments: { line: [';'], between: /^;;;###/ },
    scan: source => scanLisp(source, 'elisp')
};

export const commonLisp: ScannedLanguage = {
    id: 'commonlisp',
    extensions: ['.lisp', '.lsp', '.cl', '.asd'],
    names: ['lisp', 'common-lisp'],
    interpreters: ['sbcl', 'clisp'],
    parameterStyle: 'name: type',
    // A colon ends the name of a package.
    spelling: spelling(SYMBOLS.characters.replace(':', ''), /.+/, NUMBER),
    literals: source => lispLiterals(source, 'commonlisp'),
    comments: COMMENTS,
    scan: source => scanLisp(source, 'commonlisp')
};

export const scheme: ScannedLanguage = {
    id: 'scheme',
    dialectOf: 'commonlisp',
    extensions: ['.scm', '.ss', '.sld'],
    interpreters: ['guile'],
    parameterStyle: 'name: type',
    spelling: SYMBOLS,
    literals: source => lispLiterals(source, 'scheme'),
    comments: COMMENTS,
    scan: source => scanLisp(source, 'scheme')
};
