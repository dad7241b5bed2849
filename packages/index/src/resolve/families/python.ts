import * as path from 'node:path';
import { statOfFile } from '../../store/file-stamp';
import { Family } from '../conventions';
import { firstFile, folderOfModule } from '../modules/module-files';

const PACKAGE_FILE = /^__init__\.pyi?$/;
const ENDINGS = ['.py', '.pyi', '/__init__.py', '/__init__.pyi'];

export const python: Family = {
    operators: ['.'],
    selfWords: ['self', 'cls'],
    hasNamedArguments: true,
    // A type that is defined further down is written in quotes.
    typeNoise: /['"]/g,
    unionSigns: '|&',
    hasAssignedMembers: true,
    needsImports: true,
    directoryFiles: PACKAGE_FILE,
    findModule({ from, module, segments, endingIn }) {
        const dots = /^\.*/.exec(module)?.[0].length ?? 0;
        if (dots > 0) {
            const start = path.join(path.dirname(from), '../'.repeat(dots - 1), ...segments);
            return firstFile(start, segments.length > 0 ? ENDINGS : ENDINGS.slice(2));
        }
        // An absolute import starts outside all packages: `import json` does not mean `shop/json.py` if `shop` is a package.
        const rootOf = (file: string): string => path.join(folderOfModule(file, PACKAGE_FILE), '../'.repeat(segments.length));
        return endingIn(segments).filter(file => !statOfFile(path.join(rootOf(file), '__init__.py')));
    },
    findSubmodule: (file, name) =>
        /\.pyi?$/.test(file) ? firstFile(path.join(folderOfModule(file, PACKAGE_FILE), name), ENDINGS) : []
};
