import { Link } from '@ecb/index/lib/store/entry';
import { counted } from '@ecb/index/lib/support/wording';
import { compareTexts, escapeText, lineAnchor } from '../markup';
import { keyOfPosition } from '../tree/site-file';
import { Choice, ChoiceRecord } from '../work/records';
import { Site } from '../work/site';
import { Page, trailTo } from './page';

/** Writes the lists of what one name may mean. Each use links to its own list, and the page then shows only that list. */
export async function writeChoicesPage(site: Site, name: string, records: ChoiceRecord[]): Promise<void> {
    const page = new Page(site, site.map.choicesOf(name));
    const lists = [...new Map(records.map(record => [record.id, record])).values()].sort((left, right) =>
        compareTexts(left.id, right.id)
    );
    const all = lists.some(({ isCut }) => isCut) ? await allNamed(site, name, lists) : [];
    const section = (id: string, remark: string, choices: Choice[], end = ''): string =>
        `\n<section id="${id}"><h2>${escapeText(name)}<small>${remark}</small></h2>${choices.map(each => rowOf(site, page, each)).join('')}${end}</section>`;
    const toAll = `\n<p class="chips"><a href="#all">All ${all.length.toLocaleString('en')} of this name</a></p>`;
    const sections = lists.map(list => section(list.id, remarkOn(list), list.choices, list.isCut ? toAll : ''));
    const rest = all.length > 0 ? section('all', counted(all.length, 'place'), all) : '';
    page.write({ name, trail: trailTo(site.map.root), main: `<div class="list choices">${sections.join('')}${rest}</div>` });
}

function remarkOn({ choices, mayBeOutside }: ChoiceRecord): string {
    const listed = choices.length > 1 ? 'one of these, the likeliest first' : 'this';
    const doubt = choices.length > 1 ? '' : ', but that is not certain';
    return `may mean ${listed}${mayBeOutside ? ', or something that is defined outside the tree' : doubt}`;
}

async function allNamed({ index, map }: Site, name: string, lists: ChoiceRecord[]): Promise<Choice[]> {
    const ending = `/${name.replace(/^(?:\.{1,2}\/)+/, '')}`;
    const areFiles = lists.some(({ choices }) => choices[0][1] === null);
    const files = areFiles
        ? map.files.flatMap(({ path }, id): Choice[] => (`/${path}`.endsWith(ending) ? [[id, null, 'include', path]] : []))
        : [];
    const definitions = (await index.catalog.entries(Link.Name, name)).map((definition): Choice => {
        const file = index.idOf(definition.path) as number;
        const signature = index.definitionsIn(file).get(keyOfPosition(definition))?.signature ?? name;
        return [file, definition.line, definition.kind, signature, definition.scope ?? ''];
    });
    const all = [...files, ...definitions, ...lists.flatMap(({ choices }) => choices)];
    return [...new Map(all.toReversed().map(each => [`${each[0]} ${each[1]}`, each])).values()].sort(
        (left, right) => left[0] - right[0] || (left[1] ?? -1) - (right[1] ?? -1)
    );
}

function rowOf({ map }: Site, page: Page, [file, line, kind, signature, scope]: Choice): string {
    const url = page.urlOf(map.pageOf(file)) + (line === null ? '' : lineAnchor(line));
    const place =
        line === null ? '' : `<small>${escapeText(`${scope ? `${scope}, ` : ''}${map.files[file].path}:${line + 1}`)}</small>`;
    return `\n<a class="${line === null ? 'file' : kind}" href="${url}"><code>${escapeText(signature)}</code>${place}</a>`;
}
