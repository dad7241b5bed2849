import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { manifestIn } from './installed-packages.mjs';

/**
 * Languages are read in threads and processes that have no container to bind them in. So an application's extensions name their
 * modules under `ecbLanguages`, and every bundle gets them in place of an empty list.
 */
export function contributedLanguages(applicationFolder, outputFolder) {
    const require = createRequire(path.resolve(applicationFolder, 'package.json'));
    const modules = Object.keys(manifestIn(applicationFolder).dependencies).flatMap(name => {
        const folder = require.resolve
            .paths(name)
            .map(parent => path.join(parent, name))
            .find(each => existsSync(path.join(each, 'package.json')));
        return (manifestIn(folder).ecbLanguages ?? []).map(module => require.resolve(path.join(folder, module)));
    });
    for (const module of modules) {
        const { grammar } = require(module).default;
        if (grammar) {
            cpSync(createRequire(module).resolve(grammar), path.join(outputFolder, 'wasm', path.basename(grammar)));
        }
    }
    const list = modules.map(module => `require(${JSON.stringify(module)}).default`).join(', ');
    return {
        name: 'ecb-contributed-languages',
        setup(build) {
            build.onLoad({ filter: /tags[\\/]lib[\\/]languages[\\/]contributed\.js$/ }, () => ({
                contents: `exports.CONTRIBUTED_LANGUAGES = [${list}];`
            }));
        }
    };
}
