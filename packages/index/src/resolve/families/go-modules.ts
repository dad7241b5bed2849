import { homedir } from 'node:os';
import * as path from 'node:path';
import { ModuleSearch } from '../conventions';
import { foldersOfVariable, installationsOf, namesIn, pathsLike } from '../libraries/machine';
import { orElse } from '../modules/module-files';
import { filesAbove, textIn } from '../modules/project-files';

const STANDARD_PACKAGE =
    /^(?:archive|bufio|builtin|bytes|cmp|compress|container|context|crypto|database|debug|embed|encoding|errors|expvar|flag|fmt|go|hash|html|image|index|io|iter|log|maps|math|mime|net|os|path|plugin|reflect|regexp|runtime|slices|sort|strconv|strings|sync|syscall|testing|text|time|unicode|unsafe)$/;

/** The files of the package that an import means. */
export function findPackage({ from, module, segments, endingIn, withStem }: ModuleSearch): string[] {
    const [own] = filesAbove(from, 'go.mod');
    if (own) {
        const inTree = withStem('go').filter(file => path.basename(file) === 'go.mod');
        const homes = [...replacedIn(own), ...[own, ...usedBy(from), ...inTree].map(file => [nameOf(file), path.dirname(file)])];
        const folders = foldersOf(module, homes);
        // The standard library is the one module whose name is no part of its imports.
        const below = nameOf(own) === 'std' ? ['.', 'vendor'] : ['vendor'];
        return firstPackage([...folders, ...below.map(name => path.join(own, '..', name, module))]);
    }
    // Without a `go.mod`, the start of an import, such as `github.com/owner`, may name anything.
    const starts = segments[0]?.includes('.') ? segments : segments.slice(0, STANDARD_PACKAGE.test(segments[0]) ? 1 : 2);
    for (const skipped of starts.keys()) {
        // `fmt` is not `internal/fmt`, so the shortest path wins.
        const folders = endingIn(segments.slice(skipped)).map(file => path.dirname(file));
        if (folders.length > 0) {
            return firstPackage(folders.sort((left, right) => left.length - right.length));
        }
    }
    return [];
}

/** The files of a package in `GOROOT` or in the cache of modules. */
export function findInstalledPackage({ from, module }: Pick<ModuleSearch, 'from' | 'module'>): string[] {
    const installations = installationsOf('go').flatMap(folder => [folder, path.join(folder, 'go')]);
    const roots = [...foldersOfVariable('GOROOT'), ...installations, '/usr/local/go', ...pathsLike('/usr/lib', 'go*')];
    const workspaces = orElse(foldersOfVariable('GOPATH'), () => [path.join(homedir(), 'go')]);
    const [cache = path.join(workspaces[0], 'pkg', 'mod')] = foldersOfVariable('GOMODCACHE');
    // The cache writes a capital letter as `!` and the small letter.
    const required = [...textIn(filesAbove(from, 'go.mod')[0] ?? '').matchAll(/^(?:require)?[ \t]+(\S+) (v\S+)/gm)].map(
        ([, name, version]) => [
            name,
            path.join(
                cache,
                `${name}@${version}`.replace(/[A-Z]/g, letter => `!${letter.toLowerCase()}`)
            )
        ]
    );
    const sources = [...roots, ...workspaces, '/usr/share/gocode'].map(root => path.join(root, 'src', module));
    return firstPackage([...foldersOf(module, required), ...sources]);
}

function nameOf(manifest: string): string {
    return /^module[ \t]+"?([^\s"]+)/m.exec(textIn(manifest))?.[1] ?? '';
}

/** The modules that a `go.mod` or `go.work` replaces with folders. */
function replacedIn(manifest: string): string[][] {
    const texts = [manifest, ...filesAbove(manifest, 'go.work').slice(0, 1)];
    return texts.flatMap(file =>
        Array.from(textIn(file).matchAll(/^(?:replace)?[ \t]+(\S+)(?: v\S+)? => ([./]\S*)/gm), ([, name, folder]) => [
            name,
            path.resolve(file, '..', folder)
        ])
    );
}

/** The `go.mod` files of the workspace that a file belongs to. */
function usedBy(from: string): string[] {
    const [work] = filesAbove(from, 'go.work');
    return work
        ? Array.from(textIn(work).matchAll(/^(?:use)?[ \t]+([./]\S*)/gm), match => path.resolve(work, '..', match[1], 'go.mod'))
        : [];
}

/** Where an import leads in modules that are given with their folders. The module with the longest name comes first. */
function foldersOf(module: string, homes: string[][]): string[] {
    return homes
        .filter(([name]) => `${module}/`.startsWith(`${name}/`))
        .sort(([left], [right]) => right.length - left.length)
        .map(([name, folder]) => path.join(folder, module.slice(name.length)));
}

function firstPackage(folders: string[]): string[] {
    const filesIn = (folder: string): string[] =>
        namesIn(folder)
            .filter(name => /^[^_.].*(?<!_test)\.go$/.test(name))
            .map(name => path.join(folder, name));
    return folders.reduce((files: string[], folder) => orElse(files, () => filesIn(folder)), []);
}
