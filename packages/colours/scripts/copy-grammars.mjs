import { copyFileSync, mkdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { grammars, injections } from 'tm-grammars';

const require = createRequire(import.meta.url);
const { SERVED_SCOPES, grammarPath } = require('../lib/coloured-languages');

/** Puts the TextMate grammars, with their licences, into a folder's `grammars`. */
export function copyGrammars(parent) {
    const source = path.resolve(require.resolve('tm-grammars/grammars/c.json'), '..', '..');
    const folder = path.join(parent, path.dirname(grammarPath('any')));
    mkdirSync(folder, { recursive: true });
    copyFileSync(path.join(source, 'NOTICE'), path.join(folder, 'NOTICE'));
    for (const scope of SERVED_SCOPES) {
        const grammar = [...grammars, ...injections].find(candidate => candidate.scopeName === scope);
        if (!grammar) {
            throw new Error(`tm-grammars has no grammar with the scope ${scope}`);
        }
        copyFileSync(path.join(source, 'grammars', `${grammar.name}.json`), path.join(parent, grammarPath(scope)));
    }
}
