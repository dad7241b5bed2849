/** How surely a file includes a header. */
export const enum Sight {
    Sure,
    /** An include on the way may mean several files, as `asm/io.h` does in a kernel. */
    Choice,
    /** An include on the way needs an option or another platform, or is only a stand-in for a header of the system. */
    Conditional
}

/** What one include leads to. */
export interface IncludeEdge {
    name: string;
    /** The files of the tree that it may mean, the likeliest first. */
    files: readonly string[];
    sight: Sight;
    /** Whether it may mean a header of a library. */
    isOutside: boolean;
}

/** Of the files that one include may mean, only so many are followed further. */
const MAX_FOLLOWED_CHOICES = 2;

/** The headers that a file includes, directly or through other headers. They are followed only as far as a question needs. */
export class IncludeClosure {
    private readonly sights = new Map<string, Sight>();
    private readonly followed = new Set<string>();
    /** For each sight, the includes that have been found and not yet taken. */
    private readonly waiting: IncludeEdge[][] = [[], [], []];
    private readonly outside = new Set<string>();
    private sight = Sight.Sure;
    private depth = 0;

    constructor(
        start: string,
        readonly direct: readonly IncludeEdge[],
        private readonly edgesOf: (path: string) => readonly IncludeEdge[]
    ) {
        this.sights.set(start, Sight.Sure);
        this.followed.add(start);
        this.note(direct);
    }

    /**
     * Finds the surest sight with which any of some headers is included, and those of them that are included so. With `isOneEnough`,
     * the search ends at the first level that has one.
     */
    seenAmong(
        files: readonly string[],
        maxDepth = Infinity,
        isOneEnough = false
    ): { sight: Sight; seen: Set<string> } | undefined {
        for (const sight of files.length > 0 ? [Sight.Sure, Sight.Choice, Sight.Conditional] : []) {
            const isSeen = (file: string): boolean => this.sights.has(file) && this.sights.get(file)! <= sight;
            this.followUntil(sight, () => (isOneEnough ? files.some(isSeen) : files.every(isSeen)) || this.depth >= maxDepth);
            if (files.some(isSeen)) {
                return { sight, seen: new Set(files.filter(isSeen)) };
            }
        }
        return undefined;
    }

    isSurelyIncluded(file: string): boolean {
        this.followUntil(Sight.Sure, () => this.sights.has(file));
        return this.sights.get(file) === Sight.Sure;
    }

    /** The includes that lead out of the tree, from the file and from the headers that it surely includes. */
    libraryIncludes(maxDepth = Infinity): string[] {
        this.followUntil(Sight.Sure, () => this.depth >= maxDepth);
        return [...this.outside];
    }

    private followUntil(limit: Sight, isDone: () => boolean): void {
        let hasMore = true;
        while (hasMore && !isDone()) {
            hasMore = this.step(limit);
        }
    }

    /** Goes one level deeper, unless only includes are left that are less sure than `limit`. */
    private step(limit: Sight): boolean {
        while (this.sight < limit && this.waiting[this.sight].length === 0) {
            this.sight++;
        }
        const edges = this.sight <= limit ? this.waiting[this.sight].splice(0) : [];
        this.depth += Number(edges.length > 0);
        for (const { files } of edges) {
            files.forEach((file, index) => {
                this.sights.set(file, this.sights.get(file) ?? this.sight);
                if (index < MAX_FOLLOWED_CHOICES && this.followed.size < this.followed.add(file).size) {
                    this.note(this.edgesOf(file));
                }
            });
        }
        return edges.length > 0;
    }

    private note(edges: readonly IncludeEdge[]): void {
        for (const edge of edges) {
            if (edge.isOutside && this.sight === Sight.Sure) {
                this.outside.add(edge.name);
            }
            if (edge.files.length > 1 || (edge.files.length === 1 && !this.followed.has(edge.files[0]))) {
                this.waiting[Math.max(this.sight, edge.sight)].push(edge);
            }
        }
    }
}
