// `bundle.mjs` generates the option files and then runs this one.
import { bundleApplication } from '@ecb/bundling/application.mjs';
import { browserOptions } from './gen-esbuild.browser.mjs';
import { electronOptions } from './gen-esbuild.electron.mjs';
import { nodeOptions } from './gen-esbuild.node.mjs';

await bundleApplication({ browserOptions, nodeOptions, electronOptions });
