import { copyGrammars } from '@ecb/colours/scripts/copy-grammars.mjs';
import { copyManual } from '@ecb/help/scripts/copy-manual.mjs';
import esbuild from 'esbuild';
import { rmSync } from 'node:fs';
import { contributedLanguages } from './contributed-languages.mjs';
import { nativeModules, withoutTheiaNatives } from './native-modules.mjs';
import { writeNotices } from './notices.mjs';
import { assetsAsFiles, onDemand } from './on-demand.mjs';
import { prepareForServing, writePages } from './page-files.mjs';

const OUTPUT = 'lib';
/** The page starts these by name, as threads. */
const PAGE_SCRIPTS = { 'diagram-layout.worker': '@ecb/core/lib/browser/diagram/layout-worker' };
/** The backend starts these by name, as threads or processes. */
const BACKEND_SCRIPTS = {
    'parser-worker': '@ecb/engine/lib/outline/parser-worker',
    'scan-worker': '@ecb/files/lib/node/scan/scan-worker',
    'source-worker': '@ecb/index/lib/parsing/source-worker',
    'index-process': '@ecb/engine/lib/indexing/index-process',
    'lookup-process': '@ecb/engine/lib/symbols/lookup-process',
    'search-worker': '@ecb/engine/lib/search/search-worker',
    'listing-worker': '@ecb/workbench/lib/node/listing/listing-worker',
    // These two take the place of Theia's scripts of the same names.
    'plugin-host': '@ecb/workbench/lib/node/plugins/plugin-host-process',
    'parcel-watcher': '@ecb/workbench/lib/node/watching/watcher-process',
    'site-worker': '@ecb/html/lib/site-worker',
    'export-process': '@ecb/export/lib/node/export-process'
};

/** Bundles the Theia application in the working directory, from the options that `theia build` has generated. */
export async function bundleApplication({ browserOptions, nodeOptions, electronOptions, watch }) {
    if (!watch) {
        rmSync(OUTPUT, { recursive: true, force: true });
    }
    const languages = contributedLanguages('.', OUTPUT);
    const page = { ...browserOptions, entryPoints: { ...browserOptions.entryPoints, ...PAGE_SCRIPTS } };
    // It is bundled only for its style sheet, which is a part of the page's.
    delete page.entryPoints['secondary-window'];
    // A desktop page is read from disk, where its size costs little.
    page.plugins = [...page.plugins, languages, ...(electronOptions ? [] : [onDemand(), assetsAsFiles()])];
    const backend = {
        ...nodeOptions,
        entryPoints: { ...nodeOptions.entryPoints, ...BACKEND_SCRIPTS },
        plugins: [...withoutTheiaNatives(nodeOptions.plugins), nativeModules(), languages, onDemand()]
    };
    const targets = [page, backend, ...(electronOptions ? [electronOptions] : [])];

    writePages(page.outdir);
    copyGrammars(page.outdir);
    copyManual(page.outdir);
    if (watch) {
        await Promise.all(targets.map(async options => (await esbuild.context(options)).watch()));
        return;
    }
    const results = await Promise.all(targets.map(options => esbuild.build({ ...options, metafile: true })));
    writeNotices(OUTPUT, results);
    if (!electronOptions) {
        await prepareForServing(page.outdir);
    }
}
