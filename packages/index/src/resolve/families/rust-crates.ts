import { homedir } from 'node:os';
import * as path from 'node:path';
import { nearestFirst } from '../../model/path-distance';
import { ModuleSearch } from '../conventions';
import { foldersOfVariable, pathsLike } from '../libraries/machine';
import { firstFile, orElse } from '../modules/module-files';
import { entriesAt, filesAbove, stringsAt, tomlIn, valueAt } from '../modules/project-files';

const STANDARD_CRATE = /^(?:std|core|alloc)$/;

const asCrateName = (name: string): string => name.replaceAll('-', '_');

/** The root file of the crate in the tree that a file knows by a name. */
export function findCrate(from: string, name: string, withStem: ModuleSearch['withStem']): string[] {
    const [manifest] = filesAbove(from, 'Cargo.toml');
    const dependency = manifest && dependencyOf(manifest, name);
    if (dependency && dependency.folder) {
        return rootOfLibrary(dependency.folder);
    }
    const namesOf = (file: string): string[] => ['lib', 'package'].flatMap(table => stringsAt(tomlIn(file), table, 'name'));
    const wanted = dependency ? asCrateName(dependency.package) : name;
    const manifests = withStem('cargo').filter(file => file.endsWith('.toml') && namesOf(file).map(asCrateName).includes(wanted));
    const isCrate = (file: string): boolean =>
        file.endsWith('.rs') && asCrateName(path.basename(path.join(file, '..', '..'))) === name;
    const named = nearestFirst(from, manifests).flatMap(file => rootOfLibrary(path.dirname(file)));
    return orElse(named, () => (dependency ? [] : nearestFirst(from, withStem('lib').filter(isCrate))));
}

/** The root file of a crate in Cargo's registry, or of the standard library. */
export function findInstalledCrate({ from, segments: [name] }: Pick<ModuleSearch, 'from' | 'segments'>): string[] {
    const [cargo = path.join(homedir(), '.cargo')] = foldersOfVariable('CARGO_HOME');
    const [rustup = path.join(homedir(), '.rustup')] = foldersOfVariable('RUSTUP_HOME');
    if (STANDARD_CRATE.test(name)) {
        const libraries = [
            ...pathsLike(rustup, 'toolchains/*/lib/rustlib/src/rust/library'),
            ...pathsLike('/usr/src', 'rustc-*/library')
        ];
        return libraries.flatMap(folder => rootOfLibrary(path.join(folder, name))).slice(0, 1);
    }
    const dependency = filesAbove(from, 'Cargo.toml')
        .slice(0, 1)
        .map(manifest => dependencyOf(manifest, name))[0];
    const locked = entriesAt(tomlIn(filesAbove(from, 'Cargo.lock')[0] ?? ''), 'package').map(([, each]) => each);
    const [version = '*'] = stringsAt(
        locked.findLast(each => valueAt(each, 'name') === dependency?.package),
        'version'
    );
    const folders = [`${dependency?.package}-${version}`].flatMap(folder => [
        ...pathsLike(cargo, `registry/src/*/${folder}`),
        ...pathsLike('/usr/share/cargo/registry', folder)
    ]);
    const isIts = (folder: string): boolean => /^-\d/.test(path.basename(folder).slice(dependency?.package.length));
    return dependency ? folders.filter(isIts).flatMap(rootOfLibrary).slice(0, 1) : [];
}

/** The root files that the nearest manifest names for its library, programs and tests. */
export function targetsOf(from: string): string[] {
    const [manifest] = filesAbove(from, 'Cargo.toml');
    const data = manifest && tomlIn(manifest);
    const targets = [
        valueAt(data, 'lib'),
        ...['bin', 'test', 'example', 'bench'].flatMap(key => entriesAt(data, key).map(([, each]) => each))
    ];
    return targets.flatMap(each => stringsAt(each, 'path')).map(file => path.resolve(manifest, '..', file));
}

/** The package that a manifest depends on under a name, with its folder if the manifest or its workspace gives one. */
function dependencyOf(manifest: string, name: string): { package: string; folder?: string } | undefined {
    const data = tomlIn(manifest);
    const sections = [data, ...entriesAt(data, 'target').map(([, each]) => each)];
    const all = sections.flatMap(each =>
        ['dependencies', 'dev-dependencies', 'build-dependencies'].flatMap(key => entriesAt(each, key))
    );
    const [key, own] = all.find(([each]) => asCrateName(each) === name) ?? [];
    if (key === undefined) {
        return undefined;
    }
    const sharedIn = (file: string): unknown => valueAt(tomlIn(file), 'workspace', 'dependencies', key);
    const workspace = valueAt(own, 'workspace') ? filesAbove(manifest, 'Cargo.toml').find(sharedIn) : undefined;
    const entry = workspace ? sharedIn(workspace) : own;
    const [folder] = stringsAt(entry, 'path').map(place => path.resolve(workspace ?? manifest, '..', place));
    return { package: stringsAt(entry, 'package')[0] ?? key, folder };
}

function rootOfLibrary(folder: string): string[] {
    const [file = 'src/lib.rs'] = stringsAt(tomlIn(path.join(folder, 'Cargo.toml')), 'lib', 'path');
    return firstFile(path.join(folder, file), ['']);
}
