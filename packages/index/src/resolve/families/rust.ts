import * as path from 'node:path';
import { nearestFirst } from '../../model/path-distance';
import { Family, ModuleSearch } from '../conventions';
import { firstFile, folderOfModule, lastTwoSegments, orElse } from '../modules/module-files';

const FOLDER_MODULE = /^(?:mod|lib|main)\.rs$/;

export const rust: Family = {
    operators: ['::', '.'],
    selfWords: ['self', 'Self'],
    keySign: ':',
    qualifiesWithColons: true,
    bareEnumerators: 'imported',
    declaresAfterValue: true,
    unionSigns: '+',
    listType: /^[&\s]*(?:mut\s*)?\[([^;]*).*\]$/s,
    extendsForeignTypes: true,
    definesMembersAnywhere: true,
    needsImports: true,
    hasInlineModules: true,
    moduleWords: ['crate', 'super', 'self'],
    directoryFiles: /^mod\.rs$/,
    findModule,
    findSubmodule,
    stemsOfImport: lastTwoSegments
};

/** Follows the path as far as it leads through files. The remaining segments name something within the last file. */
function findModule({ from, segments: [first, ...rest], withStem }: ModuleSearch): string[] {
    const isCrate = (file: string): boolean =>
        file.endsWith('.rs') && path.basename(path.join(file, '..', '..')).replaceAll('-', '_') === first;
    const otherCrate = (): string[] => nearestFirst(from, withStem('lib').filter(isCrate));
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
    return file.endsWith('.rs') ? firstFile(path.join(folderOfModule(file, FOLDER_MODULE), name), ['.rs', '/mod.rs']) : [];
}

function crateRootOf(file: string): string[] {
    const folder = path.dirname(file);
    return folder === file ? [] : orElse(firstFile(folder, ['/lib.rs', '/main.rs']), () => crateRootOf(folder));
}
