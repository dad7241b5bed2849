import { Engine } from '@ecb/engine';
import { positionAt } from '@ecb/tags/lib/model/text-edit';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { GEOMETRY } from './geometry-files';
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

/** An engine that answers as the command's does, on the tree of `GEOMETRY` with some files added or replaced. */
export async function geometryEngine(changed = {}) {
    const files = { ...GEOMETRY, ...changed };
    const tree = await engineOn(files, {}, { isCommand: true });
    return {
        ...tree,
        ask: async (question, ...args) => (await tree.engine.ask(question, args)).value,
        /** The first match of a text in a file, at its `|` or else at its start. */
        placeOf: (text, name = 'main.cpp') => {
            const offset = files[name].indexOf(text.replace('|', '')) + Math.max(0, text.indexOf('|'));
            return { path: tree.at(name), ...positionAt(files[name], offset) };
        }
    };
}
