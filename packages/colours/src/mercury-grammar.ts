const DECLARATIONS =
    'module|end_module|interface|implementation|import_module|use_module|include_module|type|solver|inst|mode|' +
    'typeclass|instance|pragma|promise|initialise|initialize|finalise|finalize|mutable';
const MODIFIERS = 'det|semidet|multi|nondet|cc_multi|cc_nondet|erroneous|failure|impure|semipure|in|out|di|uo|ui|mdi|muo';

/** ECB has its own grammar for Mercury, because `tm-grammars` has none. */
export const MERCURY_GRAMMAR = {
    scopeName: 'source.mercury',
    patterns: [
        { name: 'comment.line.percentage.mercury', match: '%.*' },
        { name: 'comment.block.mercury', begin: '/\\*', end: '\\*/' },
        {
            name: 'string.quoted.double.mercury',
            begin: '"',
            end: '"(?!")',
            patterns: [{ name: 'constant.character.escape.mercury', match: '\\\\(x\\h+\\\\|[0-7]+\\\\|.)|""' }]
        },
        // `0'a` is a character's code, and opens no quote.
        {
            name: 'constant.numeric.mercury',
            match: "\\b(0'.|0[box][\\h_]+|\\d[\\d_]*(\\.\\d+)?([eE][-+]?\\d+)?)([iu](8|16|32|64)?)?"
        },
        { name: 'string.quoted.single.mercury', match: "'([^'\\\\]|\\\\(x\\h+\\\\|[0-7]+\\\\|.)|'')*'" },
        {
            match: '\\b(pred|func)\\s+([a-z][\\w.]*\\w|[a-z])',
            captures: { 1: { name: 'storage.type.mercury' }, 2: { name: 'entity.name.function.mercury' } }
        },
        {
            match: '(?<=^:-)\\s*(type|typeclass|inst|instance|module|end_module)\\s+([a-z]\\w*(?:\\.\\w+)*)',
            captures: { 1: { name: 'storage.type.mercury' }, 2: { name: 'entity.name.type.mercury' } }
        },
        { name: 'storage.type.mercury', match: `(?<=^:-)\\s*(${DECLARATIONS})\\b` },
        {
            name: 'keyword.control.mercury',
            match: '\\b(if|then|else|not|some|all|is|where|try|catch|catch_any|trace|true|fail)\\b'
        },
        { name: 'storage.modifier.mercury', match: `\\b(${MODIFIERS})\\b` },
        { name: 'entity.name.function.mercury', match: '^[a-z]\\w*' },
        { name: 'variable.other.mercury', match: '(![.:]?)?\\b[A-Z_]\\w*' },
        { name: 'keyword.operator.mercury', match: ':-|-{1,3}>|::|<?=>|\\\\[+=]' }
    ]
};
