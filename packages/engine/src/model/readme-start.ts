const MAX_READ = 20_000;
/** After this many characters, no further paragraph is begun. */
const ENOUGH = 200;
const MAX_PARAGRAPH = 600;
const MIN_WORDS = 3;
const ENTITIES: Record<string, string | undefined> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

/** The first paragraphs of a README as plain text, without its headings, badges, tables and code. It suits Markdown and reStructuredText. */
export function startOfReadme(text: string): string[] {
    const blocks = text
        .slice(0, MAX_READ)
        .replace(/^---\n[^]*?\n---\n|<!--[^]*?(?:-->|$)|<(script|style|h[1-6])\b[^]*?(?:<\/\1>|$)/gi, '\n\n')
        .replace(/^(```|~~~)[^]*?(?:^\1.*|(?![^]))/gm, '\n')
        .replace(/^#{1,6}(?: .*)?$|^(?:.+\n)?([-=~*^#])\1{2,}[ \t]*$/gm, '\n')
        .split(/\n\s*\n|\n(?= {0,3}\d+\. )/);
    const paragraphs: string[] = [];
    for (const block of blocks) {
        const isProse = !/^\n*(?:\.\. |\||\[[^\]]*\]:|(?: {4}|\t)[^<]|[-*+] )/.test(block);
        // A line of badges or of links to translations has no words of its own.
        const ownWords = withoutMarkup(block, false).match(/\p{sc=Han}|\p{L}+/gu) ?? [];
        const isPlain = !/[[<]/.test(block);
        if (isProse && ownWords.length >= (isPlain ? 1 : MIN_WORDS) && paragraphs.join('').length < ENOUGH) {
            const plain = withoutMarkup(block, true).replace(/\[([^\][]+)\]/g, (link, name: string) =>
                text.includes(`\n${link}:`) ? name : link
            );
            paragraphs.push(plain.length > MAX_PARAGRAPH ? `${plain.slice(0, MAX_PARAGRAPH).replace(/ \S*$/, '')} …` : plain);
        }
    }
    // A sentence such as "Install it with:" would announce code or a list that is not shown.
    const whole = paragraphs.filter((paragraph, at) => !paragraph.endsWith(':') || /^\d+\. /.test(paragraphs[at + 1] ?? ''));
    return whole.length > 0 ? whole : paragraphs.slice(0, 1);
}

function withoutMarkup(block: string, keepsLinks: boolean): string {
    return block
        .replace(/!\[[^\][]*\](?:\([^()]*\)|\[[^\][]*\])?/g, '')
        .replace(
            /\[([^\][]*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\][]*\])|<a\b[^<>]*>([^<>]*)<\/a>|`([^`<]*) <[^`>]*>`_+/g,
            keepsLinks ? '$1$2$3' : ''
        )
        .replace(/`+([^`]*)`+|<\/?[a-z][a-z\d]*(?:\s[^<>]*)?\/?>|\*\*|^> ?/gim, '$1')
        .replace(/&(\w+);/g, (entity, name: string) => (Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : entity))
        .replace(/\s+/g, ' ')
        .trim();
}
