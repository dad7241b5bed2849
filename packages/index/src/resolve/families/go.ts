import * as path from 'node:path';
import { Family } from '../conventions';
import { GO_NAMES } from './built-in-names';
import { findInstalledPackage, findPackage } from './go-modules';

const FILE_FOR_OTHER_PLATFORM =
    /_(?:windows|darwin|ios|android|(?:free|net|open)bsd|dragonfly|solaris|illumos|aix|plan9|js|wasip1|zos|wasm|386|arm(?:64)?|loong64|mips\w*|ppc64(?:le)?|riscv64|s390x)(?:_\w+)?\.go$/;
/** Matches a build constraint that does not hold for Linux without tags. */
const CONSTRAINT = /^\/\/go:build (?!!(?!linux|unix)|.*(?<!!)\b(?:linux|unix|amd64|go1|gc)\b)/m;

export const go: Family = {
    operators: ['.'],
    keywords: /^(?:if|else|for|switch|select|case|return|func|range|go|defer|var|const|type|import)$/,
    keySign: ':',
    typeTakingFunctions: ['new', 'make'],
    hasTypeAssertions: true,
    declaresAfterValue: true,
    repeatedNames: /^(?:init|_)$/,
    builtInNames: GO_NAMES,
    entryPoints: /^(?:main|init|_|(?:Test|Benchmark|Example|Fuzz)\w*)$/,
    isMain: ({ name, scope }) => name === 'main' && scope === 'main',
    hasLabels: true,
    branchesIn(file, { text }) {
        const condition = FILE_FOR_OTHER_PLATFORM.test(file)
            ? 'platform'
            : CONSTRAINT.test(text.slice(0, 2000))
              ? 'option'
              : undefined;
        return { conditionAt: () => condition, depthAt: () => 0, areExclusive: () => false };
    },
    listType: /^\*?(?:\[[^\]]*\]|\.\.\.|(?:<-)?chan(?:<-)? )(.*)/s,
    mapType: /^\*?map\[/,
    functionType: /^func\s*\(/,
    loopsOverMaps: 'values',
    hasNamedResults: true,
    hasDistinctAliases: true,
    embedsParents: true,
    isStructural: ({ specifier }) => specifier === 'interface',
    needsImports: true,
    sharesDirectory: true,
    isIgnoredFile: file => /^[_.]/.test(path.basename(file)),
    importTarget: 'directory',
    importsPaths: true,
    importsByDirectory: true,
    directoryFiles: /\.go$/,
    findModule: findPackage,
    projectFiles: ['go.mod'],
    findInLibraries: findInstalledPackage,
    implicitImports: ['builtin']
};
