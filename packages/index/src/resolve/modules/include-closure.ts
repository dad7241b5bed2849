/** An include that may mean more files than this, such as `asm/io.h` in a kernel, is not followed any further. */
const MAX_FOLLOWED_CHOICES = 3;

/** The headers that a file includes, directly or through other headers. They are followed only as deep as a question needs. */
export class IncludeClosure {
    private readonly depths = new Map<string, number>();
    private readonly followed = new Set<string>();
    private readonly frontier: string[] = [];
    private depth = 1;

    /** For each include of a file, `includes` and `includesOf` give the files that it may mean. */
    constructor(
        private readonly start: string,
        includes: readonly string[][],
        private readonly includesOf: (path: string) => readonly string[][]
    ) {
        this.depths.set(start, 0);
        this.followed.add(start);
        this.reach(includes);
    }

    /** Follows the includes until they reach one of `files`, and returns a test for being included at that depth or nearer. */
    testFor(files: readonly string[], maxDepth: number): (file: string) => boolean {
        const others = files.filter(file => file !== this.start);
        const isSearching = (): boolean => others.length > 0 && !others.some(file => this.depths.has(file));
        while (this.frontier.length > 0 && this.depth < maxDepth && isSearching()) {
            this.depth++;
            this.frontier.splice(0).forEach(path => this.reach(this.includesOf(path)));
        }
        const nearest = others.reduce((least, file) => Math.min(least, this.depths.get(file) ?? Infinity), maxDepth);
        return file => (this.depths.get(file) ?? Infinity) <= Math.min(nearest, this.depth);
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
