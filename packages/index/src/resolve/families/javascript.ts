import * as path from 'node:path';
import { Family, ModuleSearch } from '../conventions';
import { JAVASCRIPT_NAMES } from './built-in-names';
import { withoutInlineTags } from './doc-markup';
import { findScript } from './javascript-packages';

/** JavaScript and TypeScript. */
export const javascript: Family = {
    operators: ['?.', '.'],
    selfWords: ['this'],
    keySign: ':',
    hasUntypedLiterals: true,
    hasShorthands: true,
    hasListLiterals: true,
    builtInNames: JAVASCRIPT_NAMES,
    startOfScript: /^if ?\((?:require\.main ===? module|import\.meta\.main)\b/m,
    mergesDeclarations: true,
    hasLabels: true,
    unionSigns: '|&',
    hasAssignedMembers: true,
    hasDynamicMembers: true,
    infersResults: true,
    rootMembers: /^(?:constructor|prototype|toString|valueOf|hasOwnProperty|call|apply|bind)$/,
    needsImports: true,
    importsPaths: true,
    importsByDirectory: true,
    hasExplicitExports: true,
    exportsObject: 'exports',
    definesGlobals: text => !/^(?:import|export)\b|\brequire\(['"]|^(?:module\.)?exports\b/m.test(text),
    directoryFiles: /^index\.(?:d\.)?[cm]?[jt]sx?$/,
    findModule: findScript,
    projectFiles: ['tsconfig.json', 'jsconfig.json', 'package.json'],
    stemsOfImport,
    // A call after a quote, a slash or a star on its line may be in a string or a comment.
    untaggedImports: /^[^'"`/*\n]*?(?<![.\w])(?:require|import)\(['"]([^'"\n\t]+)(?=['"]\))/gm,
    docAsProse: withoutInlineTags,
    dialects: { javascript: { stemsOfImport: undefined, hasMarkup: true, isUntyped: true }, typescriptreact: { hasMarkup: true } }
};

/** An import may leave its extension out, so only that of a script is cut off: `./cart.spec` has the stem `cart.spec`. */
function stemsOfImport({ from, module, segments }: Pick<ModuleSearch, 'from' | 'module' | 'segments'>): string[] {
    const last = segments.at(-1) ?? '';
    const folder = path.basename(path.join(from, '..', module, '..')).toLowerCase();
    return [/^index(?:\.\w+)?$/.test(last) ? folder : last.replace(/\.[cm]?[jt]sx?$/, '')];
}
