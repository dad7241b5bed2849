import { Link, PackedListing, unpack } from '../../common/scan-protocol';

/** The sorted names of a directory's entries, without those that the rules hide. */
export class Listing {
    readonly directories: readonly string[];
    readonly files: readonly string[];
    readonly links: ReadonlyMap<string, Link>;
    readonly hiddenCount: number;
    /** Why the directory could not be read. */
    readonly problem?: string;
    readonly isMissing?: boolean;
    protected ignored: ReadonlySet<string> | undefined;

    constructor(protected readonly packed: PackedListing) {
        this.directories = unpack(packed.directories);
        this.files = unpack(packed.files);
        this.links = new Map(packed.links);
        this.hiddenCount = packed.hidden;
        this.problem = packed.problem;
        this.isMissing = packed.missing;
    }

    get size(): number {
        return this.directories.length + this.files.length + this.hiddenCount;
    }

    isIgnored(name: string): boolean {
        const { ignored } = this.packed;
        return ignored === true || (this.ignored ??= new Set(unpack(ignored))).has(name);
    }

    equals(other: PackedListing): boolean {
        const fields = ['directories', 'files', 'ignored', 'hidden', 'problem'] as const;
        return (
            fields.every(field => this.packed[field] === other[field]) &&
            JSON.stringify(this.packed.links) === JSON.stringify(other.links)
        );
    }
}
