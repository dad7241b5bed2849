// Decides which links are certain, and gives the others their look and their words.
import { Meanings } from '@ecb/index/lib/resolve/meaning';
import { escapeAttribute } from '../markup';
import { CodeLink } from './code-html';

/** Whether a name may mean something outside the tree in place of its items. An import of a library's name is no such rival. */
export function mayBeOutside({ items, outside }: Meanings): boolean {
    return outside !== undefined && items[0]?.candidate.specifier !== 'import';
}

export function isCertain(meanings: Meanings): boolean {
    return meanings.isClear && !mayBeOutside(meanings);
}

/** A link from a name with these meanings. `target` describes the place that it leads to, such as by a signature. */
export function linkFor(meanings: Meanings, url: string, target: string): Omit<CodeLink, 'start' | 'end'> {
    const isPossible = !isCertain(meanings);
    const title = escapeAttribute(`${isPossible ? 'Perhaps ' : ''}${target}${outsideRemark(meanings)}`);
    return { attributes: Buffer.from(`href="${url}" title="${title}"${isPossible ? ' data-possible' : ''}`), isPossible };
}

function outsideRemark(meanings: Meanings): string {
    if (mayBeOutside(meanings)) {
        return ', or something outside the tree';
    }
    return meanings.outside?.certainty === 'certain' ? ', defined outside the tree' : '';
}
