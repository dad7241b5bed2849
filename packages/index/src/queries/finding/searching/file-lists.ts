import { remembered } from '@ecb/tags/lib/model/maps';
import { describeError } from '@ecb/workers';
import { TreeWalk } from '../../../listing/tree-walk';
import { FileListing } from '../../../model/finding';
import { DeclaredRoles } from '../../../overview/files/declared-roles';
import { Roles } from '../../../overview/files/roles';
import { PackedNames } from './packed-names';

/** The files of a folder, sorted by their names. */
export interface FileList {
    /** The path of each file below the folder. */
    paths: string[];
    names: PackedNames;
    roles: Roles;
    /** Why files may be missing. */
    remarks: string[];
}

/** A list is used for this many times as long as it took to make. So a small tree is listed at each key, and Linux twice a minute. */
const REST_FACTOR = 20;
/** A search does not wait for a listing that takes longer than this, if there is an earlier one. */
const PATIENCE_MS = 150;

/** Keeps the list of a folder's files, and makes it anew when a search finds it old. */
export class FileLists {
    private static readonly ofOwners = new WeakMap<object, Map<string, FileLists>>();

    private last: FileList | undefined;
    private next: Promise<FileList> | undefined;
    private lastDuration = 0;
    private freshUntil = 0;

    private constructor(
        readonly folder: string,
        private readonly listing: FileListing
    ) {}

    /** The lists are kept for as long as their `owner` is. */
    static of(owner: object, folder: string, listing: FileListing): FileLists {
        const key = JSON.stringify([folder, listing.excludes, listing.listsIgnored]);
        const lists = remembered(this.ofOwners, owner, () => new Map<string, FileLists>());
        return remembered(lists, key, () => new FileLists(folder, listing));
    }

    /** The fresh list if it can be had soon, and otherwise the last one. */
    async soon(): Promise<FileList> {
        const fresh = this.fresh();
        return this.last && this.lastDuration > PATIENCE_MS ? this.last : fresh;
    }

    /** The listing goes on if the search that has started it is cancelled, since the next one needs it too. */
    fresh(): Promise<FileList> {
        if (!this.next || performance.now() > this.freshUntil) {
            const start = performance.now();
            this.freshUntil = Infinity;
            this.next = this.list().then(list => {
                this.lastDuration = performance.now() - start;
                this.freshUntil = performance.now() + REST_FACTOR * this.lastDuration;
                return (this.last = list);
            });
        }
        return this.next;
    }

    private async list(): Promise<FileList> {
        const { excludes, listsIgnored } = this.listing;
        const walk = new TreeWalk(this.folder, { excludes, listsIgnored });
        const files: { name: string; path: string }[] = [];
        const problems: string[] = [];
        try {
            for await (const directory of walk.directories()) {
                directory.files.forEach(name => files.push({ name, path: directory.path + name }));
            }
        } catch (error) {
            problems.push(`${this.folder}: ${describeError(error)}`);
        }
        files.sort((left, right) => (left.name < right.name ? -1 : Number(left.name > right.name)));
        const [problem] = [...problems, ...walk.problems];
        const paths = files.map(({ path }) => path);
        return {
            paths,
            roles: new Roles(new DeclaredRoles(this.folder, paths)),
            names: new PackedNames(Buffer.from(files.map(({ name }) => name).join('\0')), files.length),
            remarks: problem ? [`Not all files are listed: ${problem}.`] : walk.whyEmpty ? [`${walk.whyEmpty}.`] : []
        };
    }
}
