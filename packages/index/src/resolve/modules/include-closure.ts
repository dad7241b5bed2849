import type { Catalog } from '../catalog';
import { Importer } from './modules';

/** An include that may mean more files, such as `asm/io.h` in a kernel, leads no further. */
const MAX_FOLLOWED_CHOICES = 3;

/** The headers that a file of C or its kin includes, directly or not. They are followed only as far as a question needs. */
export class IncludeClosure {
    private readonly depths = new Map<string, number>();
    private readonly followed = new Set<string>();
    private frontier: string[] = [];
    private depth = 0;

    /** `graph` has what each header includes, and is shared. */
    constructor(
        private readonly start: Importer,
        includes: readonly string[],
        private readonly catalog: Catalog,
        private readonly graph: Map<string, string[][]>
    ) {
        this.depths.set(start.path, 0);
        this.followed.add(start.path);
        this.depth++;
        this.reach(includes.map(name => catalog.modules.likeliestOf(start, name)));
    }

    /** A test for being included no deeper than the nearest of some files is. */
    testFor(files: readonly string[], maxDepth: number): (file: string) => boolean {
        const others = files.filter(file => file !== this.start.path);
        while (
            others.length > 0 &&
            this.frontier.length > 0 &&
            this.depth < maxDepth &&
            !others.some(file => this.depths.has(file))
        ) {
            this.deepen();
        }
        const nearest = others.reduce((least, file) => Math.min(least, this.depths.get(file) ?? Infinity), maxDepth);
        return file => (this.depths.get(file) ?? Infinity) <= Math.min(nearest, this.depth);
    }

    private deepen(): void {
        const { catalog, graph, frontier } = this;
        for (const path of frontier.filter(each => !graph.has(each))) {
            const names = catalog.includesOf(path);
            graph.set(
                path,
                names.map(name => catalog.modules.likeliestOf({ path, language: this.start.language }, name))
            );
        }
        this.frontier = [];
        this.depth++;
        frontier.forEach(path => this.reach(graph.get(path) ?? []));
    }

    private reach(includes: readonly string[][]): void {
        for (const choices of includes) {
            for (const file of choices) {
                if (!this.depths.has(file)) {
                    this.depths.set(file, this.depth);
                }
            }
            if (choices.length > 0 && choices.length <= MAX_FOLLOWED_CHOICES && !this.followed.has(choices[0])) {
                this.followed.add(choices[0]);
                this.frontier.push(choices[0]);
            }
        }
    }
}
