import { candidateLanguages, familyOf, TagLanguage } from '@ecb/tags';
import * as path from 'node:path';
import { isUri } from '../../model/definition';
import { modulePathOf, segmentsOf, stemOfFile } from '../../model/module-names';
import { statOfFile } from '../../store/file-stamp';
import { conventionsOf } from '../conventions';
import { distanceBetween } from '../names/name-ranking';
import { firstFile, nodeModuleFile } from '../node-modules';

const PYTHON_ENDINGS = ['.py', '.pyi', '/__init__.py', '/__init__.pyi'];

/** The file that an include or import stands in. */
export interface Importer {
    path: string;
    language: TagLanguage | undefined;
}

/** Finds the files that includes and imports mean. Without a build's search path, the nearest file whose path ends so is taken. */
export class Modules {
    private readonly byStem = new Map<string, string[]>();
    private readonly known = new Map<string, string[]>();

    /** With `isSettled`, no file comes or goes. */
    constructor(
        private readonly filesWithStem: (stem: string) => string[],
        private readonly isSettled = false
    ) {}

    /** The likeliest is first. For a package of Go, they are all its files. */
    filesOf(from: Importer, module: string): string[] {
        // An include of C or an import of JavaScript means the same from all files of a directory.
        const family = from.language && familyOf(from.language);
        const isC = family === 'c';
        const key = `${isC || family === 'javascript' ? `${family} ${path.dirname(from.path)}` : from.path}\n${module}`;
        let files = this.known.get(key);
        if (!files) {
            files = isUri(from.path) ? this.endingIn(from, segmentsOf(module, from.language)) : this.find(from, module);
            // A file that is missing may come without the index seeing it.
            if (files.length > 0 || isC || this.isSettled) {
                this.known.set(key, files);
            }
        }
        return files;
    }

    /** The one file that is clearly meant, or else all that are as likely. A build would choose among these. */
    likeliestOf(from: Importer, module: string): string[] {
        const files = this.filesOf(from, module);
        const distances = files.slice(0, 2).map(file => distanceBetween(from.path, file));
        // `include/linux/io.h` is right below a directory above the importer, and `arch/x86/include/asm/io.h` is not.
        const isOnTheWay = distances[0] % 100 <= segmentsOf(module, from.language).length;
        return files.length < 2 || (distances[0] < distances[1] && (isOnTheWay || distances[1] - distances[0] > 50))
            ? files.slice(0, 1)
            : files;
    }

    /** The module `name` within that of a file, in Python and Rust. */
    submoduleOf(file: string, name: string): string[] {
        const folder = folderOfModule(file);
        const inner = file.endsWith('.rs') ? ['.rs', '/mod.rs'] : /\.pyi?$/.test(file) ? PYTHON_ENDINGS : [];
        return firstFile(path.join(folder, name), inner);
    }

    private find(from: Importer, module: string): string[] {
        const segments = segmentsOf(module, from.language);
        const folder = path.dirname(from.path);
        switch (conventionsOf(from.language).family) {
            case 'javascript':
                return orElse(nodeModuleFile(from.path, module, this.withStem('package')), () =>
                    module.startsWith('.') || segments.length < 2
                        ? []
                        : this.endingIn(from, segments.slice(Number(/^[@~#]/.test(module))))
                );
            case 'python':
                return this.pythonFiles(from, module, segments);
            case 'rust':
                return this.rustFiles(from, segments);
            case 'go':
                return this.goFiles(from, segments);
            case 'java':
                return module.endsWith('*')
                    ? []
                    : orElse(this.endingIn(from, segments), () => this.endingIn(from, segments.slice(0, -1)));
            default:
                return orElse(
                    firstFile(
                        path.resolve(folder, module),
                        conventionsOf(from.language).family === 'c' ? [''] : ['', path.extname(from.path)]
                    ),
                    () => this.endingIn(from, segments)
                );
        }
    }

    private pythonFiles(from: Importer, module: string, segments: string[]): string[] {
        const dots = /^\.*/.exec(module)?.[0].length ?? 0;
        const folder = path.join(path.dirname(from.path), '../'.repeat(Math.max(0, dots - 1)));
        if (dots > 0) {
            return firstFile(path.join(folder, ...segments), segments.length > 0 ? PYTHON_ENDINGS : PYTHON_ENDINGS.slice(2));
        }
        // What lies within a package is not known by its own name alone.
        const outside = (file: string): boolean =>
            !statOfFile(path.join(folderOfModule(file), '../'.repeat(segments.length), '__init__.py'));
        return this.endingIn(from, segments).filter(outside);
    }

    /** Follows the path as far as it leads through files. The rest names something in the last. */
    private rustFiles(from: Importer, [first, ...rest]: string[]): string[] {
        const start =
            first === 'crate'
                ? crateRootOf(from.path)
                : first === 'self'
                  ? [from.path]
                  : orElse(this.rustStep(from.path, first), () => this.crateNamed(from.path, first));
        let files = start;
        for (const name of rest) {
            const inner = files.length > 0 ? this.rustStep(files[0], name) : [];
            if (inner.length === 0) {
                break;
            }
            files = inner;
        }
        return files;
    }

    private rustStep(file: string, name: string): string[] {
        const parent = path.dirname(folderOfModule(file));
        return name === 'super' ? firstFile(parent, ['.rs', '/mod.rs', '/lib.rs', '/main.rs']) : this.submoduleOf(file, name);
    }

    private crateNamed(from: string, name: string): string[] {
        const isIts = (file: string): boolean => path.basename(path.join(file, '..', '..')).replaceAll('-', '_') === name;
        return nearestFirst(
            from,
            this.withStem('lib').filter(file => file.endsWith('.rs') && isIts(file))
        );
    }

    /** The start of an import's path names the module, and is not on the disk. */
    private goFiles(from: Importer, segments: string[]): string[] {
        for (
            let skipped = 0;
            skipped < (segments[0]?.includes('.') ? segments.length : Math.min(2, segments.length));
            skipped++
        ) {
            const files = this.endingIn(from, segments.slice(skipped)).filter(file => !file.endsWith('_test.go'));
            if (files.length > 0) {
                // `fmt` is not `internal/fmt`, so the shortest path wins.
                const [folder] = files.map(file => path.dirname(file)).sort((left, right) => left.length - right.length);
                return files.filter(file => path.dirname(file) === folder);
            }
        }
        return [];
    }

    /** The files of the importer's family whose paths end in these names, the nearest first. */
    private endingIn(from: Importer, segments: readonly string[]): string[] {
        const ending = `/${segments.join('/')}`.toLowerCase();
        const { family } = conventionsOf(from.language);
        const stems = new Set([path.posix.basename(ending), stemOfFile(ending)]);
        const files = [...stems].flatMap(stem => this.withStem(stem));
        const exact = files.filter(file => file.replaceAll('\\', '/').toLowerCase().endsWith(ending));
        const bare = files.filter(
            file =>
                family !== 'c' &&
                modulePathOf(file).endsWith(ending) &&
                candidateLanguages(file).some(each => familyOf(each) === family)
        );
        return segments.length === 0 ? [] : nearestFirst(from.path, [...new Set([...exact, ...bare])]);
    }

    private withStem(stem: string): string[] {
        let files = this.byStem.get(stem);
        if (!files) {
            files = this.filesWithStem(stem);
            this.byStem.set(stem, files);
        }
        return files;
    }
}

function orElse(files: string[], otherwise: () => string[]): string[] {
    return files.length > 0 ? files : otherwise();
}

function nearestFirst(from: string, files: string[]): string[] {
    return files.sort((left, right) => distanceBetween(from, left) - distanceBetween(from, right) || (left < right ? -1 : 1));
}

/** Where the modules within that of a file lie. */
function folderOfModule(file: string): string {
    const isFolders = /^(?:(?:mod|lib|main)\.rs|__init__\.pyi?)$/.test(path.basename(file));
    return isFolders ? path.dirname(file) : file.replace(/\.\w+$/, '');
}

function crateRootOf(file: string): string[] {
    const folder = path.dirname(file);
    return folder === file ? [] : orElse(firstFile(folder, ['/lib.rs', '/main.rs']), () => crateRootOf(folder));
}
