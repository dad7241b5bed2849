import { contributedLanguages } from '@ecb/bundling/contributed-languages.mjs';
import { writeNotices } from '@ecb/bundling/notices.mjs';
import esbuild from 'esbuild';
import { createRequire } from 'node:module';

const fromTags = createRequire(createRequire(import.meta.url).resolve('@ecb/tags'));
// Without white space, each thread starts sooner. The names stay, for stack traces.
const options = { bundle: true, minifyWhitespace: true, platform: 'node', outdir: 'dist', logLevel: 'warning', metafile: true };

/** Few files need these large libraries. In bundles of their own, they cost no time until one does. */
const ON_DEMAND = ['iconv-lite', 'jschardet'];

const results = await Promise.all([
    esbuild.build({ ...options, entryPoints: Object.fromEntries(ON_DEMAND.map(name => [name, fromTags.resolve(name)])) }),
    esbuild.build({
        ...options,
        entryPoints: {
            main: 'lib/main.js',
            'source-worker': '@ecb/index/lib/parsing/source-worker.js',
            'site-worker': '@ecb/html/lib/site-worker.js'
        },
        alias: {
            ...Object.fromEntries(ON_DEMAND.map(name => [name, `./${name}.js`])),
            // Its default build loads its parts in a way that cannot be bundled.
            'jsonc-parser': 'jsonc-parser/lib/esm/main.js'
        },
        // The first three find their binaries relative to their own files.
        external: ['open', '@vscode/ripgrep', '@photostructure/sqlite', ...ON_DEMAND.map(name => `./${name}.js`)],
        plugins: [contributedLanguages('../browser', 'dist')]
    })
]);
writeNotices('dist', results);
