import { Engine } from '@ecb/engine';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchTree, settle } from './marked-tree';

/** A tree with these files, and an engine that has begun to index it. */
export async function engineOn(files, settings = {}, options = {}) {
    const tree = scratchTree();
    Object.entries(files).forEach(([name, content]) => tree.write(name, content));
    await settle();
    const engine = new Engine({ trees: [tree.root], ...settings }, options);
    onTestFinished(() => engine.dispose());
    const shown = ({ path: file, line, character }) => `${path.relative(tree.root, file)}:${line + 1}:${character + 1}`;
    return {
        ...tree,
        engine,
        /** `file:line:column` of each definition of a name. */
        definitions: async name => (await engine.ask('definitionsNamed', [name, ''])).value.candidates.map(shown),
        /** The answer of a question that streams, with `file:line:column` of each hit. */
        hits: async (question, ...args) => {
            const places = [];
            const onHits = parts =>
                parts.forEach(part => places.push(...part.hits.map(hit => shown({ ...hit, path: part.path }))));
            return { ...(await engine.ask(question, args, { onHits })), places: places.sort() };
        }
    };
}
