const HEADINGS =
    'top|part|chapter|(?:sub){0,2}(?:section|heading)|(?:major|chap)heading|(?:unnumbered|appendix)(?:(?:sub){0,2}sec)?';
const COMMAND = { name: 'keyword.control.texinfo' };
const INLINE = { include: '#inline' };

function braced(commands: string, contentName: string): object {
    return {
        begin: `(@(?:${commands}))\\{`,
        // An unclosed brace must not colour the rest of the file.
        end: '\\}|^$',
        beginCaptures: { 1: { name: 'support.function.texinfo' } },
        contentName,
        patterns: [INLINE]
    };
}

/** ECB has its own grammar for Texinfo, because `tm-grammars` has none. */
export const TEXINFO_GRAMMAR = {
    scopeName: 'text.texinfo',
    patterns: [
        { name: 'comment.block.texinfo', begin: '^\\s*@ignore\\b', end: '^\\s*@end\\s+ignore\\b' },
        {
            contentName: 'markup.raw.block.texinfo',
            begin: '^\\s*@verbatim\\b',
            end: '^\\s*@end\\s+verbatim\\b',
            captures: { 0: COMMAND }
        },
        {
            match: `^(@(?:${HEADINGS}))\\s+(.*)`,
            captures: { 1: COMMAND, 2: { name: 'markup.heading.texinfo', patterns: [INLINE] } }
        },
        { match: '^(@node)\\s+([^,]*)', captures: { 1: COMMAND, 2: { name: 'entity.name.type.texinfo' } } },
        { ...COMMAND, match: '^\\s*@end\\s+\\w+|^\\\\input\\b' },
        INLINE
    ],
    repository: {
        inline: {
            patterns: [
                { name: 'constant.character.escape.texinfo', match: '@[^A-Za-z]' },
                { name: 'comment.line.texinfo', match: '@c(omment)?(\\s.*|$)' },
                braced('code|samp|kbd|key|file|command|option|env|url|uref|email', 'string.other.texinfo'),
                braced('strong|b', 'markup.bold.texinfo'),
                braced('emph|i|dfn|var|cite', 'markup.italic.texinfo'),
                braced('[A-Za-z]+', 'meta.argument.texinfo'),
                { ...COMMAND, match: '@[A-Za-z][\\w-]*' }
            ]
        }
    }
};
