import { readFileSync, realpathSync } from 'node:fs';
import * as path from 'node:path';
import { distanceBetween } from '../../model/path-distance';
import { statOfFile } from '../../store/file-stamp';
import { Family, ModuleSearch } from '../conventions';
import { firstFile, orElse } from '../modules/module-files';
import { withoutInlineTags } from './doc-markup';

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

/** JavaScript and TypeScript. */
export const javascript: Family = {
    operators: ['?.', '.'],
    selfWords: ['this'],
    keySign: ':',
    hasUntypedLiterals: true,
    mergesDeclarations: true,
    unionSigns: '|&',
    hasAssignedMembers: true,
    needsImports: true,
    importsPaths: true,
    importsByDirectory: true,
    hasExplicitExports: true,
    exportsObject: 'exports',
    directoryFiles: /^index\.(?:d\.)?[cm]?[jt]sx?$/,
    findModule({ from, module, segments, endingIn, withStem }) {
        // What no package has may be a bundler's alias for a folder of the tree, as in `@/shop/cart`.
        const aliased = (): string[] => (segments.length < 2 ? [] : endingIn(segments.slice(Number(/^[@~#]/.test(module)))));
        return module.startsWith('.')
            ? scriptAt(path.resolve(path.dirname(from), module))
            : orElse(fileInPackage(from, module, withStem('package')), aliased);
    },
    stemsOfImport,
    docAsProse: withoutInlineTags,
    dialects: { javascript: { stemsOfImport: undefined } }
};

/** An import may leave its extension out, so only that of a script is cut off: `./cart.spec` has the stem `cart.spec`. */
function stemsOfImport({ from, module, segments }: Pick<ModuleSearch, 'from' | 'module' | 'segments'>): string[] {
    const last = segments.at(-1) ?? '';
    const folder = path.basename(path.join(from, '..', module, '..')).toLowerCase();
    return [/^index(?:\.\w+)?$/.test(last) ? folder : last.replace(/\.[cm]?[jt]sx?$/, '')];
}

/** The file that an import such as `@shop/cart/lib/item` means. A source is preferred to what is compiled from it. */
function fileInPackage(from: string, module: string, manifestsInTree: readonly string[]): string[] {
    const [, name, below] = /^((?:@[^/]+\/)?[^/]*)\/?(.*)$/s.exec(module) as RegExpExecArray;
    const inTree = manifestsInTree.filter(file => path.basename(file) === 'package.json' && readManifest(file).name === name);
    const [nearest] = inTree.sort((left, right) => distanceBetween(from, left) - distanceBetween(from, right));
    const manifest = nearest ?? installedManifest(path.dirname(from), name);
    if (!manifest) {
        return [];
    }
    const { types, main } = readManifest(manifest);
    const entries = below ? [below] : [types, main, 'src/index', 'index'].filter(entry => typeof entry === 'string');
    const places = entries.flatMap(entry => [entry.replace(OUTPUT_FOLDER, 'src'), entry]);
    return places.flatMap(place => scriptAt(path.join(path.dirname(manifest), place))).slice(0, 1);
}

function scriptAt(place: string): string[] {
    return firstFile(place.replace(COMPILED, ''), ENDINGS);
}

function installedManifest(folder: string, name: string): string | undefined {
    const [file] = firstFile(path.join(folder, 'node_modules'), [`/@types/${name}/package.json`, `/${name}/package.json`]);
    const parent = path.dirname(folder);
    return file ? realpathSync(file) : parent === folder ? undefined : installedManifest(parent, name);
}

/** The parsed `package.json` files, each with the time of its last change. */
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
