import * as path from 'node:path';
import { Family, ModuleSearch } from '../conventions';
import { firstFile, folderOfModule, lastTwoSegments, orElse } from '../modules/module-files';
import { filesAbove, foldersAbove } from '../modules/project-files';
import { RUST_NAMES } from './built-in-names';
import { pathsInGroups, withoutSlashComments } from './import-groups';
import { findCrate, findInstalledCrate, targetsOf } from './rust-crates';

const FOLDER_MODULE = /^(?:mod|lib|main)\.rs$/;
/** Each file in these folders is the root of a crate, whose modules lie beside it. */
const FOLDER_OF_ROOTS = /^(?:tests|examples|benches|bin)$/;
const PROGRAM_FILE = /[\\/](?:main|build|bin[\\/][^\\/]+)\.rs$/;
const TEST_ATTRIBUTE = /^\s*#\[(?:test|cfg\((?:all\()?test\b[^\]]*)\]\s*$/;

export const rust: Family = {
    operators: ['::', '.'],
    keywords: /^(?:if|else|while|for|loop|match|return|in|as|let|mut|move|unsafe|async|pub|fn|Fn|FnMut|FnOnce)$/,
    selfWords: ['self', 'Self'],
    keySign: ':',
    qualifiesWithColons: true,
    hasShorthands: true,
    hasTryOperator: true,
    bareEnumerators: 'imported',
    separatesMethodNames: true,
    builtInNames: RUST_NAMES,
    entryPoints: /^(?:main|test_\w+)$/,
    // In a library, `main` is a function like any other.
    isMain: ({ name, scope, path: file }) =>
        name === 'main' && !scope && (PROGRAM_FILE.test(file) || filesAbove(file, 'lib.rs').length === 0),
    functionType: /^&?(?:mut )?(?:impl |dyn )?(?:Fn(?:Mut|Once)?|fn)\(/,
    specialMembers: { index: 'index', fallback: 'deref' },
    rootMembers: /^(?:clone|to_string|to_owned|(?:try_)?(?:into|from)|default|eq|ne|(?:partial_)?cmp|fmt|hash|as_ref|borrow)$/,
    declaresAfterValue: true,
    unionSigns: '+',
    listType: /^[&\s]*(?:mut\s*)?\[([^;]*).*\]$/s,
    extendsForeignTypes: true,
    definesMembersAnywhere: true,
    needsImports: true,
    hasInlineModules: true,
    hasModuleFolders: true,
    hasGlobalMacros: true,
    deriveList: /\bderive\([\w\s:,]*$/,
    overloadsByTraits: true,
    projectFiles: ['Cargo.toml'],
    findInLibraries: findInstalledCrate,
    implicitImports: ['std::prelude::v1'],
    moduleWords: ['crate', 'super', 'self'],
    directoryFiles: /^mod\.rs$/,
    findModule,
    findSubmodule,
    pathsOfImport,
    isTestOnly: ({ kind, name, range }, source) =>
        (kind === 'module' && /^tests?$/.test(name)) ||
        [range.start.line - 1, range.start.line].some(line => line >= 0 && TEST_ATTRIBUTE.test(source.line(line).slice(0, 200))),
    stemsOfImport: lastTwoSegments
};

/** The paths are as they would be written at the top of the file, where `super` means another module than in an inner one. */
function pathsOfImport({ name, statement, modules }: { name: string; statement: string; modules: readonly string[] }): string[] {
    const [, tree] = /\buse\b(.*)/s.exec(withoutSlashComments(statement)) ?? [];
    const ownSteps = new RegExp(`^(?:super::){1,${modules.length || 1}}`);
    return (tree ? pathsInGroups(tree) : [name]).map(each =>
        modules.length > 0 ? each.replace(ownSteps, 'self::').replace(/^self::super/, 'super') : each
    );
}

/** Follows the path as far as it leads through files. The remaining segments name something within the last file. */
function findModule({ from, segments: [first, ...rest], withStem }: ModuleSearch): string[] {
    const otherCrate = (): string[] => findCrate(from, first, withStem);
    let files = first === 'crate' ? crateRootOf(from) : first === 'self' ? [from] : orElse(step(from, first), otherCrate);
    for (const name of rest) {
        const inner = files.length > 0 ? step(files[0], name) : [];
        if (inner.length === 0) {
            break;
        }
        files = inner;
    }
    return files;
}

function step(file: string, name: string): string[] {
    const parent = path.dirname(folderOfModule(file, FOLDER_MODULE));
    return name === 'super' ? firstFile(parent, ['.rs', '/mod.rs', '/lib.rs', '/main.rs']) : findSubmodule(file, name);
}

function findSubmodule(file: string, name: string): string[] {
    const isRoot = FOLDER_OF_ROOTS.test(path.basename(path.dirname(file)));
    const folders = file.endsWith('.rs') ? [folderOfModule(file, FOLDER_MODULE), ...(isRoot ? [path.dirname(file)] : [])] : [];
    return folders.flatMap(folder => firstFile(path.join(folder, name), ['.rs', '/mod.rs'])).slice(0, 1);
}

/** The nearest file above that is the root of a crate, by its name or by its manifest. A lone test or example is its own root. */
function crateRootOf(file: string): string[] {
    const targets = targetsOf(file);
    for (const folder of foldersAbove(file)) {
        const roots = orElse(firstFile(folder, ['/lib.rs', '/main.rs']), () =>
            targets.filter(each => path.dirname(each) === folder)
        );
        const holdsRoots =
            FOLDER_OF_ROOTS.test(path.basename(folder)) &&
            firstFile(folder, ['/mod.rs']).length === 0 &&
            folder === path.dirname(file);
        if (roots.length > 0 || holdsRoots) {
            return roots.includes(file) || roots.length === 0 ? [file] : roots.slice(0, 1);
        }
    }
    return [];
}
