const MAX_READ = 20_000;
/** After this many characters, no further paragraph is begun. */
const ENOUGH = 200;
const MAX_PARAGRAPH = 600;

/** The first paragraphs of a plain text, without its underlined headings. It also skips the directives of reStructuredText and AsciiDoc. */
export function startOfPlainText(text: string): string[] {
    const blocks = text
        .slice(0, MAX_READ)
        .replace(/^[#=]{1,6} .*$|^(?:.+\n)?([-=~*^#])\1{2,}[ \t]*$/gm, '\n')
        .split(/\n\s*\n/);
    const paragraphs: string[] = [];
    for (const block of blocks) {
        const isProse = !/^\n*(?:\.\. |\||:[\w-]+:|image:|[-*+] )/.test(block) && /\p{L}/u.test(block);
        // An indented block after a colon is an example. Elsewhere it is prose, since old READMEs often indent all of theirs.
        const isExample = /^\n*[ \t]/.test(block) && paragraphs.at(-1)?.endsWith(':');
        if (isProse && !isExample && paragraphs.join('').length < ENOUGH) {
            const plain = block
                .replace(/`([^`<]*) <[^`>]*>`_+|`+([^`]*)`+_?|\*\*/g, '$1$2')
                .replace(/\s+/g, ' ')
                .trim();
            paragraphs.push(plain.length > MAX_PARAGRAPH ? `${plain.slice(0, MAX_PARAGRAPH).replace(/ \S*$/, '')} …` : plain);
        }
    }
    // A sentence such as "Install it with:" would announce code or a list that is not shown.
    const whole = paragraphs.filter(paragraph => !paragraph.endsWith(':'));
    return whole.length > 0 ? whole : paragraphs.slice(0, 1);
}
