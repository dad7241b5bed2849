import esbuild from 'esbuild';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { manifestIn, packageFolderOf } from './installed-packages.mjs';

const FOLDER = 'on-demand';
/** The tables of East Asian encodings, and Theia's translations with their keys. Each is required only when it is used. */
const LARGE_DATA = /(iconv-lite[\\/]encodings[\\/]tables[\\/][\w-]+|i18n[\\/]nls\.[\w-]+)\.json$/;
/** It guesses the encoding of a file that is not Unicode. Theia and ECB have a version each. */
const LARGE_LIBRARY = /^jschardet$/;

/** Moves what few sessions need out of the bundles, into files that are read at the first `require`. */
export function onDemand() {
    return {
        name: 'ecb-on-demand',
        setup(build) {
            const { platform, outdir, minify, mainFields } = build.initialOptions;
            const load = platform === 'node' ? fromDisk : fromServer;
            build.onLoad({ filter: LARGE_DATA }, ({ path: file }) => {
                const name = `${versionOf(file)}/${path.basename(file)}`;
                cpSync(file, path.join(outdir, FOLDER, name));
                // The page asks for the keys of translations as it starts, though it has no use for them in English.
                const isUnused = platform !== 'node' && file.endsWith('nls.metadata.json');
                const shortCut = isUnused ? `!globalThis.localStorage?.getItem('localeId') ? { keys: {}, messages: {} } :` : '';
                return { contents: `module.exports = ${shortCut} JSON.parse(${load(name)});` };
            });
            build.onResolve({ filter: LARGE_LIBRARY }, async ({ path: name, kind, resolveDir, pluginData }) => {
                const resolved = !pluginData && (await build.resolve(name, { kind, resolveDir, pluginData: true }));
                return resolved ? { path: resolved.path, namespace: FOLDER } : undefined;
            });
            build.onLoad({ filter: /./, namespace: FOLDER }, async ({ path: file }) => {
                const name = `${versionOf(file)}/index.js`;
                const outfile = path.join(outdir, FOLDER, name);
                await esbuild.build({ entryPoints: [file], bundle: true, format: 'cjs', platform, minify, mainFields, outfile });
                const run = `new Function('module', 'exports', 'require', ${load(name)})`;
                return { contents: `${run}(module, exports, ${platform === 'node' ? 'require' : 'undefined'});` };
            });
        }
    };
}

/** Theia writes them into its bundles as text, the largest font in five formats. The icons of ECB's own windows stay there. */
export function assetsAsFiles() {
    return {
        name: 'ecb-assets-as-files',
        setup(build) {
            const filter = /(font-awesome|file-icons-js)[\\/]fonts[\\/]|onig\.wasm$/;
            build.onLoad({ filter }, ({ path: file }) => ({ contents: readFileSync(file), loader: 'file' }));
        }
    };
}

/** Several versions of a package may be installed, and each gets a folder. */
function versionOf(file) {
    const { name, version } = manifestIn(packageFolderOf(file));
    return `${name.replace('@', '').replace('/', '-')}-${version}`;
}

function fromDisk(name) {
    return `require('node:fs').readFileSync(require('node:path').join(__dirname, '${FOLDER}/${name}'), 'utf8')`;
}

/** `require` cannot wait, so the request blocks. */
function fromServer(name) {
    return `(request => {
        request.open('GET', './${FOLDER}/${name}', false);
        request.send();
        if (request.status !== 200) throw new Error('${name} could not be loaded: status ' + request.status);
        return request.responseText;
    })(new XMLHttpRequest())`;
}
