import { Address } from '../output/site-map';
import { Page } from './page';

export function inParts<T>(items: readonly T[], size: number): T[][] {
    return Array.from({ length: Math.ceil(items.length / size) }, (_, part) => items.slice(part * size, (part + 1) * size));
}

/** A row of links to the pages that a long list is spread over. */
export function partLinks(page: Page, parts: readonly { label: string; address: Address }[], current = page.address): string {
    const links = parts.map(({ label, address }) =>
        page.link(label, address, '', address.name === current.name ? ' aria-current="page"' : '')
    );
    return `\n<p class="chips">${links.join(' ')}</p>`;
}
