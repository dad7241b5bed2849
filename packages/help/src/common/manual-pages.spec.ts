import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { contentsOf, follow, sectionsOf, CONTENTS_PAGE, TUTORIAL } from './manual-pages';
import { searchSections } from './manual-search';
import { TIPS } from './tips';

const ROOT = path.resolve(__dirname, '../../../..');
const read = page => readFileSync(path.join(ROOT, page), 'utf8');
const PAGES = contentsOf(read(CONTENTS_PAGE)).map(({ page }) => page);

test('the contents have every page', () => {
    const files = readdirSync(path.join(ROOT, 'docs')).filter(name => name.endsWith('.md'));
    expect(PAGES).toEqual(expect.arrayContaining(files.map(name => `docs/${name}`)));
    expect(PAGES[0]).toBe(TUTORIAL);
});

test('every link of the manual and of the tips leads somewhere', () => {
    const prose = page => read(page).replace(/```.*?```|`[^`\n]*`/gs, '');
    const links = [
        ...PAGES.flatMap(page => [...prose(page).matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => [link, page])),
        ...TIPS.map(({ link }) => [link, CONTENTS_PAGE])
    ];
    const isThere = ({ page, anchor }) =>
        existsSync(path.join(ROOT, page)) && (!anchor || sectionsOf(page, read(page)).some(section => section.anchor === anchor));
    expect(links.length).toBeGreaterThan(100);
    expect(links.filter(([link, page]) => follow(link, page) && !isThere(follow(link, page)))).toEqual([]);
});

test('the code in the page on extending is that of the example', () => {
    const folder = path.join(ROOT, 'packages/example-bookmarks/src');
    const squeezed = text => text.replace(/\s+/g, '');
    const names = readdirSync(folder, { recursive: true }).filter(name => name.endsWith('.ts'));
    const source = squeezed(names.map(name => readFileSync(path.join(folder, name), 'utf8')).join(''));
    const blocks = [...read('docs/extending.md').matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code);
    expect(blocks.filter(code => !code.includes('vscode.') && !source.includes(squeezed(code)))).toEqual([]);
});

test.each([
    ['index/src/replace/replace-file.ts', 'replaceFile', 'replaceOnVolume'],
    ['index/src/replace/replace-on-volume.ts', 'renameDraft', 'writeInPlace'],
    ['workbench/src/node/saving/replacing-disk-provider.ts', 'writeFile', 'replaceFile']
])('the way of the tutorial still leads through %s', (file, ...names) => {
    for (const name of names) {
        expect(read(TUTORIAL)).toContain(`\`${name}\``);
        expect(read(`packages/${file}`)).toContain(`${name}(`);
    }
});

test('a link stays inside the manual, or is known to leave it', () => {
    expect(follow('../../../x.md#a%20b', 'docs/keys.md')).toEqual({ page: 'x.md', anchor: 'a b' });
    expect(follow('#top', 'docs/keys.md')).toEqual({ page: 'docs/keys.md', anchor: 'top' });
    expect(follow('https://open-vsx.org', 'docs/keys.md')).toBeUndefined();
});

test('a search wants all words, puts titles first, and takes no comment in code for a heading', () => {
    const sections = sectionsOf('p.md', '# One\nred fox\n```sh\n# red\n```\n## Red\na Fox\n## Three\nred\n');
    expect(searchSections(sections, ' FOX red').map(({ title }) => title)).toEqual(['Red', 'One']);
});

test.each([
    ['theme', 'appearance'],
    ['How do I change the colors?', 'appearance'],
    ['font size', 'appearance'],
    ['dark mode', 'appearance'],
    ['vendored', 'overview'],
    ['layouts', 'layouts'],
    ['keys', 'keys'],
    ['shortcuts', 'keys'],
    ['settings', 'settings'],
    ['git', 'version-control'],
    ['blame', 'version-control'],
    ['callers', 'navigation'],
    ['go to definition', 'navigation'],
    ['references', 'references'],
    ['rename', 'references'],
    ['search', 'search'],
    ['replace', 'search'],
    ['markdown', 'viewing'],
    ['tab width', 'viewing'],
    ['treemap', 'map'],
    ['entry points', 'overview'],
    ['encoding', 'encodings'],
    ['ssh', 'files'],
    ['plugins', 'plugins'],
    ['gitignore', 'ignored-files'],
    ['export', 'html-export']
])('a search for "%s" leads first to the page %s', (query, name) => {
    const sections = PAGES.flatMap(page => sectionsOf(page, read(page)));
    expect(searchSections(sections, query, contentsOf(read(CONTENTS_PAGE)))[0].page).toBe(`docs/${name}.md`);
});
