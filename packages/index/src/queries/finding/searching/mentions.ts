import { remembered } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { Sources } from '../../../resolve/sources';
import { pause } from '../../../support/pause';
import { Sign, signOf } from '../matching/words';

/** Of a larger tree, files with about this many lines in all are read, spread evenly over it. */
const MAX_LINES = 600_000;
const MAX_LINES_OF_FILE = 20_000;
const SLOT_BITS = 21;
const [UNDERSCORE, SLASH, DOT, COLON] = [...'_/.:'].map(character => character.charCodeAt(0));
const HASH_FACTOR = 0x01000193;

export interface Word {
    length: number;
    codeAt(offset: number): number;
}

/**
 * In how many files each word occurs, be it in code, in a comment or in a string. That is far cheaper to count than references, and
 * only serves to rank. The words are not kept but hashed, so that a rare one may share its count with another.
 */
export class Mentions {
    private readonly counts = new Uint16Array(1 << SLOT_BITS);
    private readonly ofFiles = new WeakMap<object, number>();

    static async count(files: readonly { path: string; lines: number }[], sources: Sources): Promise<Mentions> {
        const mentions = new Mentions();
        const readable = files.filter(({ lines }) => lines <= MAX_LINES_OF_FILE).sort((a, b) => (a.path < b.path ? -1 : 1));
        const stride = Math.max(1, readable.reduce((sum, { lines }) => sum + lines, 0) / MAX_LINES, readable.length / 0xffff);
        const lastFiles = new Uint16Array(1 << SLOT_BITS);
        for (let number = 1; (number - 1) * stride < readable.length; number++) {
            mentions.add(sources.textOf(readable[Math.floor((number - 1) * stride)].path)?.text ?? '', number, lastFiles);
            await pause();
        }
        return mentions;
    }

    of(word: Word): number {
        return this.counts[slotOf(hashOf(word))];
    }

    /** In how many files the last two names of a file's path stand together, as in `linux/slab.h` or `nodes.Element`. */
    ofFile(file: { path: string }): number {
        return remembered(this.ofFiles, file, () => {
            const [folder, stem] = [path.basename(path.dirname(file.path)), path.parse(file.path).name].map(text =>
                hashOf({ length: text.length, codeAt: offset => text.charCodeAt(offset) })
            );
            return this.counts[slotOf(pairOf(folder, stem))];
        });
    }

    /** `lastFiles` has for each slot the number of the last file that has counted there. */
    private add(text: string, file: number, lastFiles: Uint16Array): void {
        const count = (slot: number): void => {
            this.counts[slot] += Number(lastFiles[slot] !== file);
            lastFiles[slot] = file;
        };
        let hash = 0;
        let before = 0;
        for (let at = 0; at <= text.length; at++) {
            const code = at < text.length ? text.charCodeAt(at) : 0;
            const sign = signOf(code);
            if (code === UNDERSCORE || (sign !== Sign.Separator && sign !== Sign.Symbol)) {
                hash = Math.imul(hash ^ code, HASH_FACTOR);
                continue;
            }
            if (hash !== 0) {
                count(slotOf(hash));
                if (before !== 0) {
                    count(slotOf(pairOf(before, hash)));
                }
            }
            before = code === SLASH || code === DOT || code === COLON ? hash || before : 0;
            hash = 0;
        }
    }
}

function hashOf(word: Word): number {
    let hash = 0;
    for (let offset = 0; offset < word.length; offset++) {
        hash = Math.imul(hash ^ word.codeAt(offset), HASH_FACTOR);
    }
    return hash;
}

function pairOf(first: number, second: number): number {
    return Math.imul(first, HASH_FACTOR) ^ (second >>> 1);
}

function slotOf(hash: number): number {
    return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> (32 - SLOT_BITS);
}
