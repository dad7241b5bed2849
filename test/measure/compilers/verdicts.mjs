import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CACHE } from '../debian-trees.mjs';

export const idOf = ({ path: file, line, character }) => `${file}:${line}:${character}`;

/** Some compilers place a declaration at the sign before its name, as in `*args` and `~Shape`. */
export function atName(id) {
    const [, file, line, character] = /^(\/.*):(\d+):(\d+)$/.exec(id) ?? [];
    const text = file && existsSync(file) ? readFileSync(file, 'utf8').split('\n')[line] : '';
    const signs = /^[*~(]+(?=\w)/.exec(text?.slice(character) ?? '')?.[0];
    return signs ? `${file}:${line}:${Number(character) + signs.length}` : id;
}

/** What a compiler says that the names in a tree mean. Its answers are kept beside the trees, since getting them takes minutes. */
export class Verdicts {
    #compiler;

    /** `tree` is a row of `COMPILED_TREES`, with its folder as `root` and the paths of its `files`. */
    constructor(tree) {
        this.tree = tree;
        this.file = path.join(CACHE, '.verdicts', `${tree.name}.json`);
        this.known = existsSync(this.file) ? JSON.parse(readFileSync(this.file, 'utf8')) : {};
    }

    /** Asks about places, file by file, so that the compiler reads each file once. A place has the `name` that stands there. */
    async learn(places) {
        const missing = places.filter(
            place =>
                !this.known[idOf(place)] &&
                (this.tree.files.includes(place.path) || this.tree.built?.test(path.relative(this.tree.root, place.path)))
        );
        for (const place of missing.sort((left, right) => left.path.localeCompare(right.path))) {
            this.#compiler ??= await this.tree.compiler(this.tree);
            this.known[idOf(place)] ??= [...new Set((await this.#compiler.verdictAt(place)).map(atName))];
        }
    }

    /** The ids of the symbol at a place. The list is empty if the compiler does not know the name, or has not been asked. */
    at(place) {
        return this.known[idOf(place)] ?? [];
    }

    close() {
        this.#compiler?.stop();
        mkdirSync(path.dirname(this.file), { recursive: true });
        writeFileSync(this.file, JSON.stringify(this.known));
    }
}
