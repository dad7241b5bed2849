import { readFileSync, realpathSync } from 'node:fs';
import * as path from 'node:path';
import { statOfFile } from '../store/file-stamp';
import { nearestTo } from './names/name-ranking';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.js', '.jsx', '.mjs', '.cjs'];
const ENDINGS = [...EXTENSIONS, '', ...EXTENSIONS.map(extension => `/index${extension}`)];
const COMPILED = /(?:\.d)?\.[cm]?[jt]sx?$/;
const OUTPUT_FOLDER = /^(?:\.\/)?(?:lib|dist|out|build)(?:\/(?:esm|cjs|types))?(?=\/|$)/;
const MAX_MANIFEST_SIZE = 1_000_000;

interface Manifest {
    name?: unknown;
    types?: unknown;
    main?: unknown;
}

/** The file that an import of JavaScript or TypeScript means. A source is preferred to what is compiled from it. */
export function nodeModuleFile(from: string, module: string, manifestsInTree: readonly string[]): string[] {
    if (module.startsWith('.')) {
        return scriptAt(path.resolve(path.dirname(from), module));
    }
    const [, name, below] = /^((?:@[^/]+\/)?[^/]*)\/?(.*)$/s.exec(module) as RegExpExecArray;
    const inTree = manifestsInTree.filter(file => path.basename(file) === 'package.json' && readManifest(file).name === name);
    const manifest = nearestTo(from, inTree, file => file)[0] ?? installedManifest(path.dirname(from), name);
    if (!manifest) {
        return [];
    }
    const { types, main } = readManifest(manifest);
    const entries = below ? [below] : [types, main, 'src/index', 'index'].filter(entry => typeof entry === 'string');
    const places = entries.flatMap(entry => [entry.replace(OUTPUT_FOLDER, 'src'), entry]);
    return places.flatMap(place => scriptAt(path.join(path.dirname(manifest), place))).slice(0, 1);
}

export function firstFile(start: string, endings: readonly string[]): string[] {
    const file = endings.map(ending => path.normalize(start + ending)).find(statOfFile);
    return file ? [file] : [];
}

function scriptAt(place: string): string[] {
    return firstFile(place.replace(COMPILED, ''), ENDINGS);
}

function installedManifest(folder: string, name: string): string | undefined {
    const [file] = firstFile(path.join(folder, 'node_modules'), [`/@types/${name}/package.json`, `/${name}/package.json`]);
    const parent = path.dirname(folder);
    return file ? realpathSync(file) : parent === folder ? undefined : installedManifest(parent, name);
}

const manifests = new Map<string, { changed: number; manifest: Manifest }>();

function readManifest(file: string): Manifest {
    const status = statOfFile(file);
    if (!status || status.size > MAX_MANIFEST_SIZE) {
        return {};
    }
    if (manifests.get(file)?.changed !== status.ctimeMs) {
        manifests.set(file, { changed: status.ctimeMs, manifest: parseManifest(file) });
    }
    return manifests.get(file)?.manifest ?? {};
}

function parseManifest(file: string): Manifest {
    try {
        return { ...(JSON.parse(readFileSync(file, 'utf8').trimStart()) as Manifest) };
    } catch {
        return {};
    }
}
