import { remembered } from '@ecb/tags/lib/model/maps';
import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { segmentsOf } from '../../model/module-names';
import { cacheOfWeight } from '../../support/cache';
import { conventionsOf } from '../families';
import { firstFile, orElse } from '../modules/module-files';
import { Importer } from '../modules/modules';
import { namesIn } from './machine';

/** The total length of the library files whose words stay in memory. */
const MAX_KEPT_SIZE = 40_000_000;
/** One include of a large library brings in this many headers at most. */
const MAX_HEADERS = 1500;

interface ScannedFile {
    size: number;
    words: Set<string>;
    includes: string[];
}

/** Finds the sources of libraries on this machine. They have no index: the few files that hold a word are found by reading them. */
export class Libraries {
    private readonly scanned = cacheOfWeight<string, ScannedFile>(MAX_KEPT_SIZE, ({ size }) => size);
    private readonly headers = new Map<string, string[]>();
    private readonly closures = new Map<string, string[]>();

    /** The files outside the tree that an import means. */
    filesOf(from: Importer, module: string): string[] {
        const search = { from: from.path, module, segments: segmentsOf(module, from.language) };
        return conventionsOf(from.language).findInLibraries?.(search) ?? [];
    }

    /** The headers that an include of a library brings in. There are none if the library is not on this machine. */
    headersOf(from: Importer, include: string): string[] {
        const find = (name: string): string[] => remembered(this.headers, name, () => this.filesOf(from, name));
        return remembered(this.closures, include, () => {
            const files = new Set(find(include));
            for (const file of files) {
                const includes = files.size < MAX_HEADERS ? this.scan(file).includes : [];
                const beside = (name: string): string[] => firstFile(path.join(path.dirname(file), name), ['']);
                includes.flatMap(name => orElse(find(name), () => beside(name))).forEach(each => files.add(each));
            }
            return [...files];
        });
    }

    /** The files beside a file that have its extension, including itself. */
    siblingsOf(file: string): string[] {
        const names = namesIn(path.dirname(file)).filter(name => path.extname(name) === path.extname(file));
        return names.map(name => path.join(path.dirname(file), name));
    }

    hasWord(file: string, word: string): boolean {
        return this.scan(file).words.has(word);
    }

    private scan(file: string): ScannedFile {
        return remembered<string, ScannedFile>(this.scanned, file, () => {
            const text = textOf(file);
            const includes = Array.from(
                text.matchAll(/^[ \t]*#[ \t]*include(?:_next)?[ \t]*[<"]([^>"\n]+)/gm),
                match => match[1]
            );
            return { size: text.length, words: new Set(text.match(/[A-Za-z_]\w*/g)), includes };
        });
    }
}

function textOf(file: string): string {
    try {
        return readFileSync(file, 'latin1');
    } catch {
        return '';
    }
}
