import { isHeading, MarkdownElement, Steps, textOf } from './markdown-node';
import { START_LINES, startOf } from './markdown-start';
import { startOfPlainText } from './plain-start';
import { readMarkdown } from './read-markdown';

export function isMarkdownName(file: string): boolean {
    return /\.(?:md|markdown|mdown|mkd)$/i.test(file);
}

/** The first paragraphs of a README as plain text. For Markdown, they are those that the start page renders. */
export function startOfReadme(text: string, file: string): string[] {
    const clean = text.replace(/\r\n?/g, '\n');
    return isMarkdownName(file)
        ? startOf(resultOf(readMarkdown(clean, START_LINES))).flatMap(paragraphsOf)
        : startOfPlainText(clean);
}

function paragraphsOf(block: MarkdownElement): string[] {
    const items =
        block.tag === 'ul' || block.tag === 'ol' ? block.children.filter(child => typeof child !== 'string') : undefined;
    const texts = items?.map((item, at) => `${block.tag === 'ol' ? `${at + 1}.` : '-'} ${textOf(item)}`) ?? [textOf(block)];
    const lines = block.tag === 'pre' ? texts[0].split('\n') : texts;
    return isHeading(block) ? [] : lines.map(line => line.replace(/\s+/g, ' ').trim()).filter(Boolean);
}

function resultOf<Result>(steps: Steps<Result>): Result {
    for (;;) {
        const step = steps.next();
        if (step.done) {
            return step.value;
        }
    }
}
