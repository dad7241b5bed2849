import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const ENDINGS = ['', '.ts', '.tsx', '/index.ts'];

/** For each file that was read, its time of modification and its imports. An editor keeps this module loaded while files change. */
const knownImports = new Map();

/**
 * Refuses an import that leads back to the importing file. Knip and eslint-plugin-import can find circles too, but both leave
 * out the imports of types. Only relative imports are followed, because the layer rules exclude circles between packages.
 */
export const noImportCircle = {
    meta: { type: 'problem', schema: [], messages: { circle: 'This import closes a circle: {{files}}.' } },
    create: context => ({
        Program() {
            const { filename, sourceCode } = context;
            const folder = path.dirname(filename);
            for (const { file, offset } of importsIn(sourceCode.text, folder)) {
                const way = findWay(file, filename, new Set());
                if (way) {
                    const files = [filename, ...way].map(step => path.relative(folder, step)).join(' -> ');
                    context.report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'circle', data: { files } });
                }
            }
        }
    })
};

/** A chain of imports from one file to another, including both, or undefined if there is none. */
function findWay(from, to, visited) {
    if (from === to) {
        return [to];
    }
    if (!visited.has(from)) {
        visited.add(from);
        for (const { file } of importsOf(from)) {
            const way = findWay(file, to, visited);
            if (way) {
                return [from, ...way];
            }
        }
    }
    return undefined;
}

function importsOf(file) {
    const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
    if (modified === undefined) {
        return [];
    }
    if (knownImports.get(file)?.modified !== modified) {
        knownImports.set(file, { modified, imports: importsIn(readFileSync(file, 'utf8'), path.dirname(file)) });
    }
    return knownImports.get(file).imports;
}

/** The files that a text imports or re-exports by a relative path. TypeScript finds them with its scanner, without parsing. */
function importsIn(text, folder) {
    const isFile = file => statSync(file, { throwIfNoEntry: false })?.isFile();
    return ts
        .preProcessFile(text)
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName, pos }) => ({
            file: ENDINGS.map(ending => path.resolve(folder, fileName + ending)).find(isFile),
            offset: pos
        }))
        .filter(({ file }) => file);
}
