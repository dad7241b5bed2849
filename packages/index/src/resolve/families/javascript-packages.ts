import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import * as path from 'node:path';
import { nearestFirst } from '../../model/path-distance';
import { ModuleSearch } from '../conventions';
import { firstFile, orElse } from '../modules/module-files';
import { entriesAt, filesAbove, jsonIn, stringsAt, valueAt } from '../modules/project-files';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.d.mts', '.d.cts', '.js', '.jsx', '.mjs', '.cjs'];
const ENDINGS = [...EXTENSIONS, '', ...EXTENSIONS.map(extension => `/index${extension}`)];
const COMPILED = /(?:\.d)?\.[cm]?[jt]sx?$/;
const OUTPUT_FOLDER = /^(?:\.\/)?(?:lib|dist|out|build)(?:\/(?:esm|cjs|types))?(?=\/|$)/;
/** A chain of `extends` that is longer than this is a circle. */
const MAX_CONFIGURATIONS = 10;

/** The file that an import means. A source is preferred to what is compiled from it. */
export function findScript({ from, module, segments, endingIn, withStem }: ModuleSearch): string[] {
    if (module.startsWith('.')) {
        return firstScript([path.resolve(path.dirname(from), module)]);
    }
    const ways = [
        () => firstScript(placesByConfiguration(from, module)),
        () =>
            filesAbove(from, 'package.json')
                .slice(0, 1)
                .flatMap(own => inPackage(own, mapped(entriesAt(jsonIn(own), 'imports'), module))),
        () => (isBuiltin(module) ? [] : fileInPackage(from, module, withStem('package'))),
        // What no package has may be a bundler's alias for a folder of the tree, as in `@/shop/cart`.
        () => (segments.length < 2 || isBuiltin(module) ? [] : endingIn(segments.slice(Number(/^(?:[~#]|@\/)/.test(module)))))
    ];
    return ways.reduce(orElse, []);
}

/** Where the `paths` and the `baseUrl` of the nearest `tsconfig.json` lead. */
function placesByConfiguration(from: string, module: string): string[] {
    const chain = filesAbove(from, 'tsconfig.json', 'jsconfig.json').slice(0, 1);
    for (let index = 0; index < Math.min(chain.length, MAX_CONFIGURATIONS); index++) {
        const [file, data] = [chain[index], jsonIn(chain[index])];
        const extended = stringsAt(data, 'extends').toReversed();
        // The configuration at the top of a project often only refers to those of its parts.
        const referenced = index === 0 ? entriesAt(data, 'references').flatMap(([, each]) => stringsAt(each, 'path')) : [];
        for (const name of [...extended, ...referenced]) {
            const installed = filesAbove(file, ...['', '.json', '/tsconfig.json'].map(ending => `node_modules/${name}${ending}`));
            chain.push(...orElse(firstFile(path.resolve(file, '..', name), ['', '.json']), () => installed.slice(0, 1)));
        }
    }
    const setting = (name: string): string | undefined => chain.find(file => valueAt(jsonIn(file), 'compilerOptions', name));
    const [withBase, withPaths] = [setting('baseUrl'), setting('paths')];
    const bases = withBase
        ? stringsAt(jsonIn(withBase), 'compilerOptions', 'baseUrl').map(url => path.resolve(withBase, '..', url))
        : [];
    const targets = withPaths ? mapped(entriesAt(jsonIn(withPaths), 'compilerOptions', 'paths'), module) : [];
    return [
        ...targets.map(target => path.resolve(bases[0] ?? path.dirname(withPaths!), target)),
        ...bases.map(base => path.join(base, module))
    ];
}

/** The targets of the pattern that fits a name best, in a map such as `paths` or `exports`. A pattern may have one `*`. */
function mapped(map: [string, unknown][], name: string): string[] {
    const fitting = map.flatMap(([pattern, target]) => {
        const [start, end] = pattern.split('*');
        const fits = end === undefined ? name === start : name.startsWith(start) && name.slice(start.length).endsWith(end);
        const filling = name.slice(start.length, name.length - (end?.length ?? 0));
        return fits ? { rank: end === undefined ? Infinity : start.length, target, filling } : [];
    });
    const [best] = fitting.sort((left, right) => right.rank - left.rank);
    return best ? targetsIn(best.target).map(target => target.replaceAll('*', () => best.filling)) : [];
}

/** The paths in a target, which may be a list or have conditions such as `import` and `types`. Any of them leads to the same source. */
function targetsIn(target: unknown, depth = 0): string[] {
    return typeof target === 'string'
        ? [target]
        : depth < 10
          ? entriesAt(target).flatMap(([, each]) => targetsIn(each, depth + 1))
          : [];
}

/** The file that an import such as `@shop/cart/lib/item` means, in a workspace of the tree or else in `node_modules`. */
function fileInPackage(from: string, module: string, manifestsInTree: readonly string[]): string[] {
    const [, name, below] = /^((?:@[^/]+\/)?[^/]*)\/?(.*)$/s.exec(module) as RegExpExecArray;
    const inTree = manifestsInTree.filter(
        file => path.basename(file) === 'package.json' && valueAt(jsonIn(file), 'name') === name
    );
    const folders = [`@types/${name.replace(/^@(.*)\//, '$1__')}`, name];
    const installed = (): string[] => filesAbove(from, ...folders.map(folder => `node_modules/${folder}/package.json`));
    const [found] = orElse(nearestFirst(from, inTree), installed);
    if (!found) {
        return [];
    }
    const manifest = inTree.length > 0 ? found : realpathSync(found);
    const data = jsonIn(manifest);
    const subpaths = entriesAt(data, 'exports').filter(([key]) => key.startsWith('.'));
    const exported = mapped(subpaths.length > 0 ? subpaths : [['.', valueAt(data, 'exports')]], below ? `./${below}` : '.');
    const main = [...['types', 'typings', 'module', 'main'].flatMap(key => stringsAt(data, key)), 'src/index', 'index'];
    return inPackage(manifest, [...exported, ...(below ? [below] : main)]);
}

function inPackage(manifest: string, entries: string[]): string[] {
    const places = entries.flatMap(entry => [entry.replace(OUTPUT_FOLDER, 'src'), entry]);
    return firstScript(places.map(place => path.join(path.dirname(manifest), place)));
}

function firstScript(places: string[]): string[] {
    return places.reduce((files: string[], place) => orElse(files, () => firstFile(place.replace(COMPILED, ''), ENDINGS)), []);
}
