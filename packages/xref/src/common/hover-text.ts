import type { Excerpt, NameAtPlace } from '@ecb/index/lib/model/answers';
import { isByNameAlone, keyOf } from '@ecb/index/lib/model/definition';

const MAX_DOC_LENGTH = 1500;

/** Whether the name that was asked about in a file is itself the likeliest definition, so that there is nowhere to go. */
export function isOnDefinition({ candidates: [first], range }: NameAtPlace, path: string): boolean {
    return first !== undefined && keyOf(first) === keyOf({ path, ...range.start });
}

/** The line below a hover. It says where the likeliest definition is, and names each reason to doubt it. */
export function hoverNote({ candidates, isClear, outside }: NameAtPlace, place: string, isIndexComplete: boolean): string {
    const notes = [
        place,
        !isClear && 'possible',
        !outside && !isClear && isByNameAlone(candidates[0]) && 'found by name',
        !isClear && candidates.length > 1 && `one of ${candidates.length}`,
        !isIndexComplete && candidates[0].reason !== 'local' && 'the index is incomplete'
    ];
    return notes.filter(Boolean).join(', ');
}

/** The parts of a hover, in Markdown, of which a remark comes first. Nothing of a source's text is read as markup. */
export function hoverText({ head = '', doc = '', language = '' }: Partial<Excerpt>, note: string, remark = ''): string[] {
    const fence = '`'.repeat(Math.max(2, ...(head.match(/`+/g) ?? []).map(run => run.length)) + 1);
    const prose = doc.length > MAX_DOC_LENGTH ? `${doc.slice(0, MAX_DOC_LENGTH)}…` : doc;
    return [asText(remark), head && `${fence}${language}\n${head}\n${fence}`, asText(prose), asText(note)].filter(Boolean);
}

function asText(text: string): string {
    return text
        .replace(/[!-/:-@[-`{-~]/g, '\\$&')
        .replace(/^[ \t]+/gm, '')
        .replace(/(?<!\n)\n(?!\n)/g, '  \n');
}
