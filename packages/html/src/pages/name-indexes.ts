import { counted } from '@ecb/index/lib/support/wording';
import { compareTexts, escapeText, lineAnchor, shortened } from '../markup';
import { usesAnchor } from '../tree/site-file';
import { IndexSort, LetterCounts, letterOf, NameRecord } from '../work/records';
import { Site } from '../work/site';
import { Page, trailTo } from './page';
import { inParts, partLinks } from './parts';

/** An index with more rows is split by first letter, and a letter with more rows is split into parts. */
const ROWS_PER_PAGE = 4000;

const TITLES = { definitions: 'Definitions', uses: 'Uses' };

export function isIn(sort: IndexSort, record: NameRecord): boolean {
    return sort === 'definitions' || record[6] > 0;
}

export function sortedNames(records: NameRecord[]): NameRecord[] {
    return records
        .map(record => ({ record, key: record[0].toLowerCase() }))
        .sort(
            ({ record: left, key: leftKey }, { record: right, key: rightKey }) =>
                compareTexts(leftKey, rightKey) ||
                compareTexts(left[0], right[0]) ||
                left[3] - right[3] ||
                left[4] - right[4] ||
                left[5] - right[5]
        )
        .map(({ record }) => record);
}

export function lettersOf(counts: Record<string, number>): string[] {
    const placeOf = (letter: string): string => (letter === 'other' ? '~' : letter === '_' ? '{' : letter);
    return Object.keys(counts).sort((left, right) => compareTexts(placeOf(left), placeOf(right)));
}

/** Writes one of the two indexes. */
export class NameIndex {
    readonly isSplit: boolean;
    readonly letters: string[];

    private readonly name: string;
    private readonly total: number;

    constructor(
        private readonly site: Site,
        private readonly sort: IndexSort,
        counts: LetterCounts
    ) {
        this.name = sort === 'definitions' ? site.options.definitionsIndex : site.options.usesIndex;
        this.letters = lettersOf(counts[sort]);
        this.total = Object.values(counts[sort]).reduce((sum, count) => sum + count, 0);
        this.isSplit = site.options.splitIndex || this.total > ROWS_PER_PAGE;
    }

    /** Writes the index's first page. It has all rows, or the links to the letters if the index is split. */
    writeFirstPage(recordsOf: (letter: string) => NameRecord[]): void {
        const page = new Page(this.site, this.site.map.index(this.name));
        const anchors = this.letters.map(letter => `<a href="#letter-${letter}">${labelOf(letter)}</a>`);
        const body = this.isSplit
            ? this.letterLinks(page)
            : `\n<p class="chips">${anchors.join(' ')}</p>${this.table(page, this.letters.flatMap(recordsOf))}`;
        const summary = `<p class="summary">${counted(this.total, 'definition')}${this.sort === 'uses' ? ' in use' : ''}</p>`;
        page.write({
            name: TITLES[this.sort],
            trail: trailTo(this.site.map.root),
            main: `<div class="list">${summary}${body}</div>`
        });
    }

    writeLetter(letter: string, records: NameRecord[]): void {
        const { map } = this.site;
        const own = records.filter(record => isIn(this.sort, record));
        const parts = inParts(own, ROWS_PER_PAGE).map((part, number) => ({
            part,
            label: `From ${shortened(part[0][0], 24)}`,
            address: map.index(this.name, number === 0 ? letter : `${letter}-${number + 1}`)
        }));
        for (const { part, address } of parts) {
            const page = new Page(this.site, address);
            const links = this.letterLinks(page, letter) + (parts.length > 1 ? partLinks(page, parts) : '');
            page.write({
                name: labelOf(letter),
                path: `${TITLES[this.sort]}: ${labelOf(letter)}`,
                trail: [...trailTo(map.root), [TITLES[this.sort], map.index(this.name)]],
                main: `<div class="list">${links}${this.table(page, part)}</div>`
            });
        }
    }

    private letterLinks(page: Page, current?: string): string {
        const { map } = this.site;
        const links = this.letters.map(letter => ({ label: labelOf(letter), address: map.index(this.name, letter) }));
        return partLinks(page, links, map.index(this.name, current));
    }

    private table(page: Page, records: NameRecord[]): string {
        const { map } = this.site;
        const own = records.filter(record => isIn(this.sort, record));
        const rows = own.map(([name, kind, detail, file, line, character, uses], index) => {
            const letter = letterOf(name);
            const id = index === 0 || letterOf(own[index - 1][0]) !== letter ? ` id="letter-${letter}"` : '';
            const definition = page.urlOf(map.pageOf(file)) + lineAnchor(line);
            const place = escapeText(`${map.files[file].path}:${line + 1}`);
            const usesUrl = this.sort === 'uses' && `${page.urlOf(map.usesOf(file))}#${usesAnchor({ line, character })}`;
            const last = usesUrl
                ? `<td><a href="${definition}">${place}</a></td><td class="number">${uses}</td>`
                : `<td>${place}</td>`;
            return `\n<tr${id}><td><a class="${kind}" href="${usesUrl || definition}">${escapeText(name)}</a></td><td>${escapeText(detail)}</td>${last}</tr>`;
        });
        const heads = `<th>Name</th><th>Kind</th><th>Defined at</th>${this.sort === 'uses' ? '<th class="number">Uses</th>' : ''}`;
        return `\n<table class="names"><thead><tr>${heads}</tr></thead><tbody>${rows.join('')}</tbody></table>`;
    }
}

function labelOf(letter: string): string {
    return letter === 'other' ? 'Other' : letter.toUpperCase();
}
