import { candidateLanguages, familyOf, TagLanguage } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { isUri } from '../../model/definition';
import { Include } from '../../model/includes';
import { modulePathOf, segmentsOf, stemOfFile } from '../../model/module-names';
import { distanceBetween, nearestFirst } from '../../model/path-distance';
import { ALL_FAMILIES, conventionsOf } from '../families';
import { IncludeEdge, Sight } from './include-closure';
import { firstFile, orElse } from './module-files';
import { foldersAbove } from './project-files';

/** The file that contains an include or import. */
export interface Importer {
    path: string;
    language: TagLanguage | undefined;
}

/**
 * Finds the files that includes and imports mean. The search path of a build is unknown, so the nearest file whose path ends in
 * the imported name is taken.
 */
export class Modules {
    private readonly byStem = new Map<string, string[]>();
    private readonly known = new Map<string, string[]>();
    private readonly likeliest = new WeakMap<string[], string[]>();
    private readonly missing = new Map<string, string[]>();

    /** `isSettled` says that no file will be added or removed, so that a failed search can be remembered too. */
    constructor(
        private readonly filesWithStem: (stem: string) => string[],
        private readonly isSettled = false
    ) {}

    /** The files that an import may mean, the likeliest first. For an import of a whole directory, they are all its files. */
    filesOf(from: Importer, module: string): string[] {
        const { family, importsByDirectory, hasHeaders } = conventionsOf(from.language);
        const key = `${importsByDirectory ? `${family} ${path.dirname(from.path)}` : from.path}\n${module}`;
        let files = this.known.get(key) ?? this.missing.get(key);
        if (!files) {
            files = isUri(from.path) ? this.endingIn(from, segmentsOf(module, from.language)) : this.find(from, module);
            (files.length > 0 || hasHeaders || this.isSettled ? this.known : this.missing).set(key, files);
        }
        return files;
    }

    /** A missing file may appear without a change in the index, so each question seeks it again. For headers that would cost too much. */
    forgetMissing(): void {
        this.missing.clear();
    }

    /** The one file that is clearly meant, or else all candidates, among which only a build could choose. */
    likeliestOf(from: Importer, module: string): string[] {
        const files = this.filesOf(from, module);
        return files.length < 2 ? files : remembered(this.likeliest, files, () => this.likeliestAmong(from, module, files));
    }

    private likeliestAmong(from: Importer, module: string, files: string[]): string[] {
        const distances = files.slice(0, 2).map(file => distanceBetween(from.path, file));
        // `include/linux/io.h` is right below a directory above the importer, and `arch/x86/include/asm/io.h` is not.
        const isOnTheWay = distances[0] % 100 <= segmentsOf(module, from.language).length;
        const isClear = distances[0] < distances[1] && (isOnTheWay || distances[1] - distances[0] > 50);
        return isClear ? files.slice(0, 1) : withoutCopies(from.path, files);
    }

    /** Where an include leads, in a language with headers. */
    edgeOf(from: Importer, { name, isAngled, condition }: Include): IncludeEdge {
        const files = this.likeliestOf(from, name);
        // A tree that brings its own standard library keeps it in a folder `include` above its sources.
        const isOwn = (file: string): boolean => {
            const root = file.slice(0, -name.length - 1);
            return path.basename(root) === 'include' && from.path.startsWith(path.dirname(root));
        };
        const isStandIn = isAngled && Boolean(conventionsOf(from.language).standardIncludes?.test(name)) && !files.some(isOwn);
        const sight = condition || isStandIn ? Sight.Conditional : files.length > 1 ? Sight.Choice : Sight.Sure;
        return { name, files, sight, isOutside: condition !== 'platform' && (isStandIn || files.length === 0) };
    }

    /** The file of the module `name` within the module of `file`, such as `shop/cart.py` for `shop/__init__.py` and `cart`. */
    submoduleOf(file: string, name: string): string[] {
        return ALL_FAMILIES.flatMap(family => family.findSubmodule?.(file, name) ?? []);
    }

    private find(from: Importer, module: string): string[] {
        const { findModule, hasHeaders } = conventionsOf(from.language);
        const segments = segmentsOf(module, from.language);
        const endingIn = (names: readonly string[]): string[] => this.endingIn(from, names);
        if (findModule) {
            return findModule({ from: from.path, module, segments, endingIn, withStem: stem => this.withStem(stem) });
        }
        const endings = hasHeaders ? [''] : ['', path.extname(from.path)];
        return orElse(firstFile(path.resolve(path.dirname(from.path), module), endings), () => endingIn(segments));
    }

    /** The files of the importer's family whose paths end in these names, the nearest first. */
    private endingIn(from: Importer, segments: readonly string[]): string[] {
        const ending = `/${segments.join('/')}`.toLowerCase();
        const { family, hasHeaders } = conventionsOf(from.language);
        const stems = new Set([path.posix.basename(ending), stemOfFile(ending)]);
        const files = [...stems].flatMap(stem => this.withStem(stem));
        const exact = files.filter(file => file.replaceAll('\\', '/').toLowerCase().endsWith(ending));
        const isOfFamily = (file: string): boolean => candidateLanguages(file).some(each => familyOf(each) === family);
        const bare = hasHeaders ? [] : files.filter(file => modulePathOf(file).endsWith(ending) && isOfFamily(file));
        return segments.length === 0 ? [] : nearestFirst(from.path, [...new Set([...exact, ...bare])]);
    }

    private withStem(stem: string): string[] {
        return remembered(this.byStem, stem, () => this.filesWithStem(stem));
    }
}

/**
 * Leaves out the files in a part of the tree that keeps copies of its own, as a kernel's `tools/include/uapi/errno.h` repeats
 * `include/uapi/errno.h`. The nearest file comes first.
 */
function withoutCopies(from: string, files: string[]): string[] {
    const root = foldersAbove(from).find(folder => files[0].startsWith(folder + path.sep)) ?? '';
    const isCopy = (file: string): boolean => files.includes(root + file.slice(file.indexOf(path.sep, root.length + 1)));
    const topOf = (file: string): string => file.slice(0, file.indexOf(path.sep, root.length + 1));
    const copiers = new Set(files.filter(file => file.startsWith(root) && isCopy(file)).map(topOf));
    const kept = files.filter(file => !copiers.has(topOf(file)));
    return kept.length > 0 ? kept : files;
}
