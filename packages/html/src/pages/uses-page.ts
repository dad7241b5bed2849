import { addTo } from '@ecb/index/lib/add-to';
import { counted } from '@ecb/index/lib/wording';
import { comparePositions, isDocument, languageById } from '@ecb/tags';
import { compareTexts, escapeText, lineAnchor } from '../markup';
import { keyOfPosition, SiteDefinition, usesAnchor } from '../tree/site-file';
import { Certainty, letterOf, NameRecord, UseRecord } from '../work/records';
import { Site } from '../work/site';
import { Page, PageContent, trailTo } from './page';
import { inParts, partLinks } from './parts';

/** A definition with more uses has pages of its own. */
const MAX_SHARED_USES = 200;
const USES_PER_PAGE = 3000;
const REMARKS = { [Certainty.Clear]: '', [Certainty.Possible]: 'perhaps', [Certainty.Declaration]: 'declaration' };

/** Writes the uses of one file's definitions, and hands on a row of the indexes for each. */
export function writeUsesPage(site: Site, file: number, uses: UseRecord[], more: SiteDefinition[]): NameRecord[] {
    const { map, index } = site;
    const byKey = new Map<number, UseRecord[]>();
    uses.forEach(use => addTo(byKey, use.key, use));
    const tagged = index.definitionsIn(file);
    const noted = new Set(more.map(keyOfPosition));
    const definitions = [...tagged.values(), ...more.filter(each => !tagged.has(keyOfPosition(each)))].sort(comparePositions);
    const language = languageById(map.files[file].language ?? '');
    const isProse = language !== undefined && isDocument(language);
    const page = new Page(site, map.usesOf(file));
    const trail: PageContent['trail'] = [...trailTo(map.directoryOf(file)), [map.nameOf(file), map.pageOf(file)]];
    const sections: string[] = [];
    const names: NameRecord[] = [];
    for (const definition of definitions) {
        const { name, kind, specifier, scope, prototype, line, character } = definition;
        const own = inOrder(byKey.get(keyOfPosition(definition)) ?? []);
        // A prototype that links to its definition is one of that definition's uses.
        if (prototype && own.length === 0 && !noted.has(keyOfPosition(definition))) {
            continue;
        }
        const detail = `${specifier ?? kind}${prototype ? ' declaration' : ''}${scope ? ` in ${scope}` : ''}`;
        names.push([name, kind, detail, file, line, character, isProse ? null : own.length]);
        const body =
            own.length > MAX_SHARED_USES ? writeOwnPages(site, page, file, definition, own, trail) : rowsOf(site, page, own);
        sections.push(`\n<section id="${usesAnchor(definition)}">${headOf(site, page, file, definition, own)}${body}</section>`);
    }
    if (sections.length > 0 && !isProse) {
        const all = '<p class="all"><a href="#top">The uses of all that this file defines</a></p>';
        page.write({
            name: 'Uses',
            trail,
            path: `Uses of ${map.files[file].path}`,
            main: `<div class="list uses">${sections.join('')}\n${all}</div>`
        });
    }
    names.forEach(row => site.piles.add(`names-${letterOf(row[0])}`, JSON.stringify(row)));
    return names;
}

/** One for each line. */
function inOrder(uses: UseRecord[]): UseRecord[] {
    return uses
        .sort(
            (left, right) =>
                left.file - right.file ||
                left.line - right.line ||
                left.certainty - right.certainty ||
                left.before.length - right.before.length ||
                compareTexts(left.before + left.after, right.before + right.after)
        )
        .filter((use, index) => use.file !== uses[index - 1]?.file || use.line !== uses[index - 1].line);
}

function headOf({ map }: Site, page: Page, file: number, definition: SiteDefinition, uses: UseRecord[]): string {
    const { name, kind, line, signature } = definition;
    const link = page.link(name, map.pageOf(file), lineAnchor(line), ` class="${kind}"`);
    const count =
        uses.length > 0
            ? `${counted(uses.length, 'use')} in ${counted(new Set(uses.map(use => use.file)).size, 'file')}`
            : 'No uses';
    return `<h2>${link}<small>${count}</small></h2><p class="signature">${escapeText(signature)}</p>`;
}

function rowsOf({ map }: Site, page: Page, uses: readonly UseRecord[]): string {
    let html = '';
    let url = '';
    uses.forEach(({ file, line, certainty, enclosing, before, name, after }, index) => {
        if (file !== uses[index - 1]?.file) {
            url = page.urlOf(map.pageOf(file));
            html += `\n<h3><a class="file" href="${url}">${escapeText(map.files[file].path)}</a></h3>`;
        }
        const remark = REMARKS[certainty] && enclosing ? `${enclosing}, ${REMARKS[certainty]}` : REMARKS[certainty] || enclosing;
        const text = `${escapeText(before)}<mark>${escapeText(name)}</mark>${escapeText(after)}`;
        html += `\n<a href="${url}${lineAnchor(line)}"><i>${line + 1}</i><code>${text}</code>${remark && `<small>${escapeText(remark)}</small>`}</a>`;
    });
    return html;
}

/** Gives the links to them. */
function writeOwnPages(
    site: Site,
    shared: Page,
    file: number,
    definition: SiteDefinition,
    uses: UseRecord[],
    trail: PageContent['trail']
): string {
    const { map } = site;
    const parts = inParts(uses, USES_PER_PAGE).map((part, number) => ({
        part,
        address: map.usesOf(file, `${usesAnchor(definition)}-${number + 1}`),
        label: uses.length > USES_PER_PAGE ? `From ${map.files[part[0].file].path}` : 'Show them'
    }));
    for (const { part, address } of parts) {
        const page = new Page(site, address);
        const others = parts.length > 1 ? partLinks(page, parts) : '';
        const main = `<div class="list uses"><section>${headOf(site, page, file, definition, uses)}${others}${rowsOf(site, page, part)}</section></div>`;
        page.write({ name: `Uses of ${definition.name}`, trail, main });
    }
    return partLinks(shared, parts);
}
