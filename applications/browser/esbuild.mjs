// `theia build` generates the two option files and then runs this one.
import { copyGrammars } from '@ecb/colours/scripts/copy-grammars.mjs';
import esbuild from 'esbuild';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { browserOptions, watch } from './gen-esbuild.browser.mjs';
import { nodeOptions } from './gen-esbuild.node.mjs';

function addFavicon(frontendFolder) {
    const logo = createRequire(import.meta.url).resolve('@ecb/workbench/src/browser/style/logo.svg');
    const page = path.join(frontendFolder, 'index.html');
    copyFileSync(logo, path.join(frontendFolder, 'favicon.svg'));
    writeFileSync(page, readFileSync(page, 'utf8').replace('<title>', '<link rel="icon" href="./favicon.svg">\n  <title>'));
}

copyGrammars(browserOptions.outdir);
addFavicon(browserOptions.outdir);
nodeOptions.entryPoints['tag-worker'] = '@ecb/core/lib/node/tags/tag-worker';
nodeOptions.entryPoints['scan-worker'] = '@ecb/files/lib/node/scan/scan-worker';
nodeOptions.entryPoints['source-worker'] = '@ecb/index/lib/source-worker';
nodeOptions.entryPoints['index-process'] = '@ecb/xref/lib/node/index-process';
nodeOptions.entryPoints['lookup-process'] = '@ecb/xref/lib/node/lookup-process';
nodeOptions.entryPoints['search-worker'] = '@ecb/search/lib/node/search-worker';
nodeOptions.entryPoints['site-worker'] = '@ecb/html/lib/site-worker';
nodeOptions.entryPoints['export-process'] = '@ecb/export/lib/node/export-process';
// It finds its binary relative to its own files.
nodeOptions.external.push('@photostructure/sqlite');

for (const options of [browserOptions, nodeOptions]) {
    if (watch) {
        await (await esbuild.context(options)).watch();
    } else {
        await esbuild.build(options);
    }
}
