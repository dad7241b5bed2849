import * as path from 'node:path';
import { Family } from '../conventions';
import { firstFile, folderOfModule } from '../modules/module-files';
import { PYTHON_NAMES } from './built-in-names';
import { pathsInGroups } from './import-groups';
import { ENDINGS, findInstalledModule, findPythonModule, PACKAGE_FILE } from './python-paths';

export const python: Family = {
    operators: ['.'],
    keywords: /^(?:if|elif|else|while|for|return|yield|await|raise|in|is|as|not|and|or|lambda|with|assert|except|del|from)$/,
    selfWords: ['self', 'cls'],
    argumentSign: '=',
    hasCollectionLiterals: true,
    assignsToDeclare: true,
    builtInNames: PYTHON_NAMES,
    entryPoints: /^(?:__\w+__|test\w*|Test\w*|setUp\w*|tearDown\w*)$/,
    startOfScript: /^if[ (]+(?:__name__ *== *['"]__main__['"]|['"]__main__['"] *== *__name__)/m,
    // A type that is defined further down is written in quotes.
    typeNoise: /['"]/g,
    unionSigns: '|&',
    loopsOverMaps: 'keys',
    specialMembers: { index: '__getitem__', loop: '__iter__', call: '__call__' },
    rootMembers: /^__\w+__$/,
    hasAssignedMembers: true,
    hasDynamicMembers: true,
    isUntyped: true,
    infersResults: true,
    typeVariable: /^\s*=\s*(?:\w+\.)?TypeVar\(/,
    isStructural: ({ parents = [] }) => parents.some(parent => /^(?:\w+\.)?Protocol\b/.test(parent)),
    needsImports: true,
    directoryFiles: PACKAGE_FILE,
    findModule: findPythonModule,
    pathsOfImport,
    importsMembers: true,
    findSubmodule: (file, name) =>
        /\.pyi?$/.test(file) ? firstFile(path.join(folderOfModule(file, PACKAGE_FILE), name), ENDINGS) : [],
    projectFiles: ['pyproject.toml'],
    findInLibraries: findInstalledModule
};

/** Each name after `from shop import` may be a module of that package. */
function pathsOfImport({ name, statement }: { name: string; statement: string }): string[] {
    const [, members] = /^from\b.*?\bimport\b(.*)/s.exec(statement.replace(/#.*|[()\\]/g, ' ')) ?? [];
    return members ? pathsInGroups(members).map(member => name + (name.endsWith('.') ? '' : '.') + member) : [name];
}
