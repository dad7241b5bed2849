// The grammar packages are large, and only one file of each is needed at run time.
import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const { LANGUAGES } = require('../lib/languages');
const { RUNTIME_WASM } = require('../lib/reading/grammars');
const target = fileURLToPath(new URL('../../../wasm', import.meta.url));

mkdirSync(target, { recursive: true });
for (const file of [RUNTIME_WASM, ...LANGUAGES.flatMap(language => language.grammar ?? [])]) {
    copyFileSync(require.resolve(file), path.join(target, path.basename(file)));
}
