// npm run bench -- [startup] [tags] [keystroke] [memory] [layout] [methods] [files] [vc] [index] [lookup] [find] [search] [html] [map] [overview]
import os from 'node:os';
import { filesSpeed } from './files-speed.mjs';
import { findSpeed } from './find-speed.mjs';
import { htmlSpeed } from './html-speed.mjs';
import { indexSpeed } from './index-speed.mjs';
import { keystrokeSpeed } from './keystroke-speed.mjs';
import { layoutSpeed } from './layout-speed.mjs';
import { lookupSpeed } from './lookup-speed.mjs';
import { mapSpeed } from './map-speed.mjs';
import { memoryGrowth } from './memory-growth.mjs';
import { methodsSpeed } from './methods-speed.mjs';
import { overviewSpeed } from './overview-speed.mjs';
import { searchSpeed } from './search-speed.mjs';
import { startupSpeed } from './startup-speed.mjs';
import { tagsSpeed } from './tags-speed.mjs';
import { vcSpeed } from './vc-speed.mjs';

const BENCHMARKS = {
    startup: startupSpeed,
    keystroke: keystrokeSpeed,
    memory: memoryGrowth,
    layout: layoutSpeed,
    methods: methodsSpeed,
    files: filesSpeed,
    vc: vcSpeed,
    tags: tagsSpeed,
    index: indexSpeed,
    lookup: lookupSpeed,
    find: findSpeed,
    search: searchSpeed,
    map: mapSpeed,
    overview: overviewSpeed,
    html: htmlSpeed
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find(name => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
    console.error(`There is no benchmark ${unknown}, only ${Object.keys(BENCHMARKS).join(', ')}.`);
    process.exit(2);
}
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.versions.node}`);
for (const name of names) {
    await BENCHMARKS[name]();
}
