import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

/**
 * Languages are read in threads and processes that have no container to bind them in. So an application's extensions name their
 * modules under `ecbLanguages`, and every bundle gets them in place of an empty list.
 */
export function contributedLanguages(applicationFolder, outputFolder) {
    const manifest = path.resolve(applicationFolder, 'package.json');
    const require = createRequire(manifest);
    const modules = Object.keys(readJson(manifest).dependencies).flatMap(name => {
        const file = require.resolve
            .paths(name)
            .map(folder => path.join(folder, name, 'package.json'))
            .find(existsSync);
        return (readJson(file).ecbLanguages ?? []).map(module => require.resolve(path.join(path.dirname(file), module)));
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

function readJson(file) {
    return JSON.parse(readFileSync(file, 'utf8'));
}
