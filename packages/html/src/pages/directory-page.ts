import { colouredLanguageById } from '@ecb/colours';
import { counted } from '@ecb/index/lib/support/wording';
import { Directory } from '../output/site-map';
import { Site } from '../work/site';
import { Page, trailTo } from './page';

export function writeDirectoryPage(site: Site, directory: Directory): void {
    const { map, options } = site;
    const page = new Page(site, directory.page);
    const row = (link: string, what: string, lines: number): string =>
        `\n<tr><td>${link}</td><td>${what}</td><td class="number">${lines.toLocaleString('en')}</td></tr>`;
    const rows = [
        ...directory.directories.map(inner =>
            row(page.link(inner.name, inner.page, '', ' class="folder"'), counted(inner.fileCount, 'file'), inner.lines)
        ),
        ...directory.files.map(id => {
            const { language, lines } = map.files[id];
            return row(
                page.link(map.nameOf(id), map.pageOf(id), '', ' class="file"'),
                colouredLanguageById(language)?.name ?? 'Text',
                lines
            );
        })
    ];
    const indexes = [
        page.link('Index of definitions', map.index(options.definitionsIndex)),
        page.link('Index of uses', map.index(options.usesIndex))
    ];
    const summary = `<p class="summary">${counted(directory.fileCount, 'file')}, ${counted(directory.lines, 'line')}</p>`;
    const start = directory.parent ? summary : `${summary}\n<p class="chips">${indexes.join(' ')}</p>`;
    const table = `<table><thead><tr><th>Name</th><th>Content</th><th class="number">Lines</th></tr></thead><tbody>${rows.join('')}</tbody></table>`;
    page.write({
        name: directory.name,
        trail: trailTo(directory.parent),
        path: directory.path,
        main: `<div class="list">${start}\n${table}</div>`
    });
}
