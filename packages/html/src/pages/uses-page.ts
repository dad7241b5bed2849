import { counted } from '@ecb/index/lib/support/wording';
import { comparePositions, isDocument, languageById } from '@ecb/tags';
import { addTo } from '@ecb/tags/lib/model/maps';
import { HtmlBytes } from '../html-bytes';
import { escapeText, lineAnchor } from '../markup';
import { keyOfPosition, SiteDefinition, usesAnchor } from '../tree/site-file';
import { letterOf, NameRecord, UseGroup } from '../work/records';
import { Site } from '../work/site';
import { Page, PageContent, trailTo } from './page';
import { partLinks } from './parts';

/** A definition with more uses has pages of its own. */
const MAX_SHARED_USES = 200;
/** The uses in one file stay together, so a page may have more than this. */
const USES_PER_PAGE = 3000;

interface Used {
    definition: SiteDefinition;
    /** The groups are in the order of their files. */
    groups: UseGroup[];
    count: number;
}

/**
 * The page with the uses of all that one file defines. Each definition links to its section, and the page then shows only that
 * section.
 */
export class UsesPage {
    private readonly page: Page;
    private readonly trail: PageContent['trail'];

    constructor(
        private readonly site: Site,
        private readonly file: number
    ) {
        const { map } = site;
        this.page = new Page(site, map.usesOf(file));
        this.trail = [...trailTo(map.directoryOf(file)), [map.nameOf(file), map.pageOf(file)]];
    }

    /**
     * Writes the page, and gives a row of the indexes for each section. `noted` has the definitions that link here although they
     * are only prototypes, or are no tags.
     */
    write(groups: UseGroup[], noted: SiteDefinition[]): NameRecord[] {
        const { site, file, page, trail } = this;
        const { path, language: languageId = '' } = site.map.files[file];
        const language = languageById(languageId);
        const isProse = language !== undefined && isDocument(language);
        const all = this.usedDefinitions(groups, noted);
        const links = new Map(all.filter(({ count }) => count > MAX_SHARED_USES).map(used => [used, this.writeOwnPages(used)]));
        const main = (out: HtmlBytes): void => {
            out.html('<div class="list uses">');
            all.forEach(used => this.writeSection(out, page, used, links.get(used), links.has(used) ? [] : used.groups));
            out.html('\n<p class="all"><a href="#top">The uses of all that this file defines</a></p></div>');
        };
        // Prose has no links that would lead here, but the index of uses may.
        if (all.some(({ count }) => count > 0 || !isProse)) {
            page.write({ name: 'Uses', trail, path: `Uses of ${path}`, main });
        }
        return all.map(({ definition: { name, kind, specifier, scope, prototype, line, character }, count }) => {
            const detail = `${specifier ?? kind}${prototype ? ' declaration' : ''}${scope ? ` in ${scope}` : ''}`;
            const record: NameRecord = [name, kind, detail, file, line, character, count, scope?.replace(/^.*\./, '') ?? ''];
            site.piles.addRecord(`names-${letterOf(name)}`, record);
            return record;
        });
    }

    private usedDefinitions(groups: UseGroup[], noted: SiteDefinition[]): Used[] {
        const byKey = new Map<number, UseGroup[]>();
        groups.sort((left, right) => left.file - right.file).forEach(group => addTo(byKey, group.key, group));
        const notedByKey = new Map(noted.map(each => [keyOfPosition(each), each]));
        // A prototype that links to its definition is one of that definition's uses.
        const tagged = [...this.site.index.definitionsIn(this.file)].filter(
            ([key, { prototype }]) => !notedByKey.has(key) && (!prototype || byKey.has(key))
        );
        return [...tagged, ...notedByKey]
            .map(([key, definition]): Used => {
                const own = byKey.get(key) ?? [];
                return { definition, groups: own, count: own.reduce((sum, { count }) => sum + count, 0) };
            })
            .sort((left, right) => comparePositions(left.definition, right.definition));
    }

    private writeSection(out: HtmlBytes, page: Page, { definition, groups, count }: Used, links = '', shown = groups): void {
        const { name, kind, line, signature } = definition;
        const link = page.link(name, this.site.map.pageOf(this.file), lineAnchor(line), ` class="${kind}"`);
        const possible = groups.reduce((sum, group) => sum + group.possible, 0);
        const doubt =
            possible === 0
                ? ''
                : `: ${(count - possible).toLocaleString('en')} certain, ${possible.toLocaleString('en')} possible`;
        const amount = count > 0 ? `${counted(count, 'use')} in ${counted(groups.length, 'file')}${doubt}` : 'No uses';
        out.html(`\n<section id="${usesAnchor(definition)}"><h2>${link}<small>${amount}</small></h2>`);
        out.html(`<p class="signature">${escapeText(signature)}</p>${links}`);
        shown.forEach(({ rows }) => out.bytes(rows));
        out.html('</section>');
    }

    /** Writes the pages of a definition with many uses, and gives the links to them. */
    private writeOwnPages(used: Used): string {
        const { site, file, trail } = this;
        const split: UseGroup[][] = [];
        let count = Infinity;
        for (const group of used.groups) {
            count = count + group.count > USES_PER_PAGE ? (split.push([]), group.count) : count + group.count;
            split[split.length - 1].push(group);
        }
        const parts = split.map((groups, number) => ({
            groups,
            address: site.map.usesOf(file, `${usesAnchor(used.definition)}-${number + 1}`),
            label: split.length > 1 ? `From ${site.map.files[groups[0].file].path}` : 'Show them'
        }));
        for (const { groups, address } of parts) {
            const page = new Page(site, address);
            const main = (out: HtmlBytes): void => {
                this.writeSection(
                    out.html('<div class="list uses">'),
                    page,
                    used,
                    parts.length > 1 ? partLinks(page, parts) : '',
                    groups
                );
                out.html('</div>');
            };
            page.write({ name: `Uses of ${used.definition.name}`, trail, main });
        }
        return partLinks(this.page, parts);
    }
}
