// npm run accuracy -- [--differences] [LANGUAGE or TREE or definitions]...
import { parseArgs } from 'node:util';
import { CORPORA } from './corpora.mjs';
import { ctagsRecall } from './ctags-recall.mjs';

import { halfTypedSurvival } from './half-typed.mjs';
import { parserAgreement } from './parser-agreement.mjs';
import { symbolAccuracy } from './symbol-accuracy.mjs';

const { values, positionals } = parseArgs({ options: { differences: { type: 'boolean' } }, allowPositionals: true });
const corpora = CORPORA.filter(
    ({ id, tree }) => positionals.length === 0 || positionals.includes(id) || positionals.includes(tree)
);

if (corpora.length > 0) {
    await ctagsRecall(corpora, values.differences);
    await parserAgreement(corpora, values.differences);
    await halfTypedSurvival(corpora, values.differences);
}
await symbolAccuracy(positionals, values.differences);
