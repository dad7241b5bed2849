import type { Excerpt } from '@ecb/index/lib/model/answers';

const MAX_DOC_LENGTH = 1500;

/** The parts of a hover, in Markdown. Nothing of a source's text is read as markup. */
export function hoverText({ head, doc = '', language = '' }: Excerpt, note: string): string[] {
    const fence = '`'.repeat(Math.max(2, ...(head.match(/`+/g) ?? []).map(run => run.length)) + 1);
    const prose = doc.length > MAX_DOC_LENGTH ? `${doc.slice(0, MAX_DOC_LENGTH)}…` : doc;
    return [head && `${fence}${language}\n${head}\n${fence}`, asText(prose), asText(note)].filter(Boolean);
}

function asText(text: string): string {
    return text
        .replace(/[!-/:-@[-`{-~]/g, '\\$&')
        .replace(/^[ \t]+/gm, '')
        .replace(/(?<!\n)\n(?!\n)/g, '  \n');
}
