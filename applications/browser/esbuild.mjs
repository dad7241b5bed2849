// `theia build` generates the option files and then runs this one.
import { bundleApplication } from '@ecb/bundling/application.mjs';
import { browserOptions, watch } from './gen-esbuild.browser.mjs';
import { nodeOptions } from './gen-esbuild.node.mjs';

await bundleApplication({ browserOptions, nodeOptions, watch });
