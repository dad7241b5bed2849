import { colouredLanguageById } from '@ecb/colours';
import { readText } from '@ecb/engine/lib/snapshot/read-text';
import { Lookup } from '@ecb/index';
import { counted } from '@ecb/index/lib/support/wording';
import { isDocument } from '@ecb/tags';
import { completeByName } from '../code/by-name';
import { StyledCode } from '../code/code-html';
import { PageLinks } from '../code/page-links';
import { readCode } from '../code/read-code';
import { Site } from '../work/site';
import { windowHtml } from './document';
import { outlineWindow } from './outline';
import { Page, trailTo } from './page';

/**
 * In a larger directory, a page lists only the files nearest to its own. Otherwise the site would grow with the square of the
 * number of files.
 */
const MAX_LISTED = 200;

export async function writeSourcePage(site: Site, file: number, isPlain = site.map.files[file].isPlain): Promise<void> {
    const { map, sources, style } = site;
    const { path, language = 'plaintext' } = map.files[file];
    const page = new Page(site, map.pageOf(file));
    const { code, outline } = isPlain ? plainCode(readText(sources.absolute(path)).text) : await linkedCode(site, page, file);
    const tabs = code.text.includes('\t')
        ? await site.tabWidths.of(sources.absolute(path), { text: code.text, languageId: language })
        : undefined;
    const note = isPlain
        ? '<p class="note">This file has no colours and links, because it is too large or could not be parsed.</p>\n'
        : '';
    page.write({
        name: map.nameOf(file),
        trail: trailTo(map.directoryOf(file)),
        path,
        main: out => style.writeBlock(out.html(note), code, tabs?.width),
        windows: sourcesWindow(site, page, file) + outline
    });
}

function plainCode(text: string): { code: StyledCode; outline: string } {
    return { code: { text, styles: new Uint32Array(text.length) }, outline: '' };
}

async function linkedCode(site: Site, page: Page, file: number): Promise<{ code: StyledCode; outline: string }> {
    const { sources, index, style, options } = site;
    const { path, language } = site.map.files[file];
    const unit = await sources.parsed(sources.absolute(path));
    const { text } = unit.source;
    const reading = { lookup: new Lookup(index.catalog), loneOf: index.catalog.loneOf, palette: style.palette, options };
    const { styles, mentions } = await readCode(unit, colouredLanguageById(language), reading);
    await completeByName(mentions, { path: unit.path, text, language }, index.catalog, options);
    const links = unit.language && isDocument(unit.language) ? [] : new PageLinks(site, page, file, unit).of(mentions);
    return { code: { text, styles, links }, outline: outlineWindow(unit.tags, unit.language?.id) };
}

function sourcesWindow({ map }: Site, page: Page, file: number): string {
    const directory = map.directoryOf(file);
    const { parent, directories, files } = directory;
    const first = Math.max(0, Math.min(files.indexOf(file) - MAX_LISTED / 2, files.length - MAX_LISTED));
    const isCut = files.length > MAX_LISTED || directories.length > MAX_LISTED;
    const links = [
        ...(parent ? [page.link('..', parent.page, '', ' class="folder" aria-label="Parent directory"')] : []),
        ...directories.slice(0, MAX_LISTED).map(inner => page.link(inner.name, inner.page, '', ' class="folder"')),
        ...files
            .slice(first, first + MAX_LISTED)
            .map(id => page.link(map.nameOf(id), map.pageOf(id), '', id === file ? ' aria-current="page"' : '')),
        ...(isCut
            ? [page.link(`All ${counted(files.length + directories.length, 'name')}…`, directory.page, '', ' class="folder"')]
            : [])
    ];
    return windowHtml('sources', 'Sources', `<ul>${links.map(link => `\n<li>${link}</li>`).join('')}</ul>`);
}
