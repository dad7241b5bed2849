import { signatureOf, Tag } from '@ecb/tags';
import { escapeText, lineAnchor, shortened } from '../markup';
import { windowHtml } from './document';

const MAX_DETAIL_LENGTH = 80;
/** Browsers flatten markup that is nested much deeper. */
const MAX_DEPTH = 12;

/** The Methods window, in the order of the text. It is empty if there is nothing to show. */
export function outlineWindow(tags: readonly Tag[], languageId = ''): string {
    const list = listOf(tags, languageId, 0);
    return list && windowHtml('methods', 'Methods', list);
}

function listOf(tags: readonly Tag[], languageId: string, depth: number): string {
    const items = tags
        .filter(tag => tag.kind !== 'include' && depth < MAX_DEPTH)
        .map(tag => {
            const name = tag.owner ? `${tag.owner}${/^(?:cpp|rust|perl)$/.test(languageId) ? '::' : '.'}${tag.name}` : tag.name;
            const detail = shortened(signatureOf(tag, languageId), MAX_DETAIL_LENGTH);
            const classes = `${tag.kind}${tag.prototype ? ' prototype' : ''}`;
            const link = `<a class="${classes}" href="${lineAnchor(tag.selectionRange.start.line)}">${escapeText(name)}${detail && `<small>${escapeText(detail)}</small>`}</a>`;
            return `\n<li>${link}${listOf(tag.children ?? [], languageId, depth + 1)}</li>`;
        });
    return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}
