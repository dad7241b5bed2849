const TAG_MARK = { 0: { name: 'punctuation.section.embedded.php' } };

/** A PHP file is HTML with code between tags. `tm-grammars` has a grammar for the code alone. */
export const PHP_PAGE_GRAMMAR = {
    scopeName: 'text.html.php',
    patterns: [{ include: 'text.html.derivative' }],
    // The code is injected, because it may start anywhere: in an attribute, a script or a comment.
    injections: { 'L:text.html.php - meta.embedded.block.php': { patterns: [{ include: '#code' }] } },
    repository: {
        code: {
            name: 'meta.embedded.block.php',
            contentName: 'source.php',
            begin: '<\\?(?!xml)(?i:php\\b|=)?',
            end: '\\?>',
            beginCaptures: TAG_MARK,
            endCaptures: TAG_MARK,
            patterns: [{ include: 'source.php' }]
        }
    }
};
