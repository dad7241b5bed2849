import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { manifestIn, packageFolderOf } from './installed-packages.mjs';

const require = createRequire(import.meta.url);
const LICENCE_FILE = /^(licen[sc]e|copying|notice|third-?party-?notices)/i;
const INTRODUCTION = `ECB contains the software below, each under its own licence. Where a package brings no text of its licence,
the identifier names it, and the repository has the text and the source.`;

/** Lists the packages that went into some esbuild results, and those whose files ship in `wasm` and `resources`. */
export function writeNotices(folder, results) {
    const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs).map(input => input.replace(/^[\w-]{2,}:/, '')));
    const folders = new Set([...inputs, ...copiedFiles()].flatMap(file => packageFolderOf(file) ?? []));
    const notices = new Set([...folders].filter(each => existsSync(path.join(each, 'package.json'))).map(noticeOf));
    const text = [INTRODUCTION, ...[...notices].sort()].join(`\n\n${'='.repeat(100)}\n`);
    writeFileSync(path.join(folder, 'THIRD-PARTY-NOTICES.txt'), `${text}\n`);
}

function copiedFiles() {
    const fromTags = createRequire(require.resolve('@ecb/tags'));
    const fromColours = createRequire(require.resolve('@ecb/colours/package.json'));
    const grammars = require('@ecb/tags').LANGUAGES.flatMap(language => language.grammar ?? []);
    const colouring = ['tm-grammars/grammars/c.json', 'vscode-oniguruma', '@theia/monaco/package.json'];
    return [...grammars.map(file => fromTags.resolve(file)), ...colouring.map(file => fromColours.resolve(file))];
}

function noticeOf(folder) {
    const { name, version, license, licenses, repository, homepage } = manifestIn(folder);
    const licence = [license ?? licenses ?? []].flat().map(each => each.type ?? each);
    const texts = readdirSync(folder, { withFileTypes: true })
        .filter(entry => entry.isFile() && LICENCE_FILE.test(entry.name))
        .map(entry => `\n${readFileSync(path.join(folder, entry.name), 'utf8').replaceAll('\r', '').trim()}`);
    const source = repository?.url ?? repository ?? homepage;
    return [`${name} ${version}`, `Licence: ${licence.join(' OR ') || 'as below'}`, source && `Source: ${source}`, ...texts]
        .filter(Boolean)
        .join('\n');
}
