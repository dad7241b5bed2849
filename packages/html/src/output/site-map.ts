import * as path from 'node:path';
import { compareTexts, encodePath } from '../markup';
import { DIRECTORY_PAGE, SiteOptions } from '../options';
import { SiteFile } from '../tree/site-file';
import { digestOf, MANIFEST } from './manifest';

const OWN_FOLDER = 'ecb-site';
/** The longest name that common file systems allow. */
const MAX_NAME_BYTES = 255;

/** A file of the site. Both its name and its URL start below the site's root. */
export interface Address {
    name: string;
    /** The URL is encoded, and has the extension for links. */
    url: string;
}

export interface Directory {
    /** The directory's path in the tree, which is empty for the root. */
    path: string;
    name: string;
    parent?: Directory;
    /** The directories and the files are each sorted by name. */
    directories: Directory[];
    files: number[];
    page: Address;
    /** The number of files at any depth below the directory. */
    fileCount: number;
    lines: number;
}

/** Gives each file, directory and list its place in the site. */
export class SiteMap {
    readonly root: Directory;
    readonly directories: Directory[] = [];

    private readonly pages: Address[] = [];
    private readonly parents: Directory[] = [];
    private ownFolder = OWN_FOLDER;

    constructor(
        readonly files: readonly SiteFile[],
        private readonly options: SiteOptions
    ) {
        const byPath = new Map<string, Directory>();
        const directoryOf = (file: string): Directory => {
            const folder = file.slice(0, Math.max(0, file.lastIndexOf('/')));
            let directory = byPath.get(folder);
            if (!directory) {
                const parent = folder ? directoryOf(folder) : undefined;
                const name = folder ? path.posix.basename(folder) : (options.title ?? '');
                directory = {
                    path: folder,
                    name,
                    parent,
                    directories: [],
                    files: [],
                    page: this.page(''),
                    fileCount: 0,
                    lines: 0
                };
                byPath.set(folder, directory);
                parent?.directories.push(directory);
            }
            return directory;
        };
        this.root = directoryOf('');
        files.forEach((file, id) => (this.parents[id] = directoryOf(file.path)).files.push(id));
        this.place(this.root, '');
    }

    nameOf(file: number): string {
        return path.posix.basename(this.files[file].path);
    }

    pageOf(file: number): Address {
        return this.pages[file];
    }

    directoryOf(file: number): Directory {
        return this.parents[file];
    }

    /** The page with the uses of a file's definitions. `part` is given for a definition whose uses have pages of their own. */
    usesOf(file: number, part = ''): Address {
        return this.page(`${this.ownFolder}/uses/${flatName(this.nameOf(file), this.files[file].path)}${part && `-${part}`}`);
    }

    choicesOf(name: string): Address {
        return this.page(`${this.ownFolder}/choices/${flatName(name, name)}`);
    }

    /** One of the two indexes, or a part of it. */
    index(name: string, part?: string): Address {
        return this.page(part === undefined ? name : `${this.ownFolder}/indexes/${name}/${part}`);
    }

    /** A style sheet, script or picture. */
    resource(file: string): Address {
        const name = `${this.ownFolder}/${file}`;
        return { name, url: encodePath(name) };
    }

    /** Whether a name is that of a list or resource, and not of a source's or directory's page. */
    isOwn(name: string): boolean {
        const { definitionsIndex, usesIndex } = this.options;
        return (
            name.startsWith(`${this.ownFolder}/`) ||
            name === this.index(definitionsIndex).name ||
            name === this.index(usesIndex).name
        );
    }

    private page(stem: string): Address {
        const { extension, linkExtension = extension } = this.options;
        return { name: stem + extension, url: encodePath(stem + linkExtension) };
    }

    /** A source that would take the name of one of the site's own files gets an underscore after its name. */
    private place(directory: Directory, folder: string): void {
        const { extension, definitionsIndex, usesIndex } = this.options;
        const byName = (left: string, right: string): number =>
            compareTexts(left.toLowerCase(), right.toLowerCase()) || compareTexts(left, right);
        directory.directories.sort((left, right) => byName(left.name, right.name));
        directory.files.sort((left, right) => byName(this.nameOf(left), this.nameOf(right)));
        directory.page = this.page(folder + DIRECTORY_PAGE);
        this.directories.push(directory);

        const own = [DIRECTORY_PAGE, ...(folder ? [] : [definitionsIndex, usesIndex])].map(name => name + extension);
        // The site may be copied to a disk that ignores letter case.
        const reserved = new Set([...own, MANIFEST].map(name => name.toLowerCase()));
        const natural = new Set([
            ...directory.directories.map(({ name }) => name),
            ...directory.files.map(id => this.nameOf(id) + extension)
        ]);
        const taken = new Set<string>();
        const claim = (name: string, ending: string): string => {
            let stem = fitted(name, ending);
            const isFree = (whole: string): boolean =>
                !taken.has(whole) && !reserved.has(whole.toLowerCase()) && (stem === name || !natural.has(whole));
            while (!isFree(stem + ending)) {
                stem += '_';
            }
            taken.add(stem + ending);
            return stem;
        };
        directory.directories.forEach(inner => this.place(inner, `${folder}${claim(inner.name, '')}/`));
        directory.files.forEach(id => (this.pages[id] = this.page(folder + claim(this.nameOf(id), extension))));
        const files = directory.files.map(id => ({ fileCount: 1, lines: this.files[id].lines }));
        for (const { fileCount, lines } of [...directory.directories, ...files]) {
            directory.fileCount += fileCount;
            directory.lines += lines;
        }
        const lowerCase = folder ? [] : [...taken, ...reserved].map(name => name.toLowerCase());
        while (lowerCase.includes(this.ownFolder)) {
            this.ownFolder += '_';
        }
    }
}

/** A name that is safe in any file system and URL, and different for each key. */
function flatName(name: string, key: string): string {
    return `${name.replace(/[^\w-]+/g, '-').slice(0, 60)}-${digestOf(key).slice(0, 12)}`;
}

function fitted(name: string, ending: string): string {
    const fits = Buffer.byteLength(name + ending) <= MAX_NAME_BYTES;
    return fits ? name : `${[...name].slice(0, 50).join('')}-${digestOf(name)}`;
}
