import { describeError } from '@ecb/index';
import { replaceFile } from '@ecb/index/lib/replace/replace-file';
import {
    appendFileSync,
    existsSync,
    lstatSync,
    mkdirSync,
    readdirSync,
    readFileSync,
    realpathSync,
    rmdirSync,
    unlinkSync,
    writeFileSync
} from 'node:fs';
import * as path from 'node:path';
import { Readable } from 'node:stream';
import { compareTexts } from '../markup';
import { digestOf, FIRST_LINE, MANIFEST, MANIFEST_VERSION, manifestLine, readManifest, Written } from './manifest';

/** The folder that a site is written to. It removes only files that its manifest names, and that are still as they were written. */
export class SiteFolder {
    /** Checks that the folder is missing, empty or an earlier export. Nothing is written before `open`. */
    static checked(folder: string, root: string): SiteFolder {
        try {
            const real = realPathOf(path.resolve(folder));
            if (path.join(root, path.sep).startsWith(path.join(real, path.sep))) {
                throw new Error(`it ${real === root ? 'is' : 'holds'} the folder that is exported`);
            }
            return new SiteFolder(real);
        } catch (error) {
            throw new Error(`${folder}: ${describeError(error)}`, { cause: error });
        }
    }

    removed = 0;

    private readonly old: Map<string, string[]>;
    private readonly manifestFile: string;

    private constructor(readonly path: string) {
        this.manifestFile = this.fileOf(MANIFEST);
        const names = existsSync(path) ? readdirSync(path) : [];
        const manifest = names.length > 0 ? readManifest(path) : undefined;
        if (!manifest && names.length > 0) {
            throw new Error(
                names.includes(MANIFEST)
                    ? `its ${MANIFEST} is damaged, so what ECB wrote there is unknown`
                    : 'it is not empty, and ECB did not write it'
            );
        }
        if (manifest && manifest.version > MANIFEST_VERSION) {
            throw new Error('a newer ECB wrote it');
        }
        this.old = manifest?.digests ?? new Map<string, string[]>();
    }

    open(): void {
        try {
            mkdirSync(this.path, { recursive: true });
            if (!existsSync(this.manifestFile)) {
                writeFileSync(this.manifestFile, FIRST_LINE, { flag: 'wx' });
            } else if (readFileSync(this.manifestFile).at(-1) !== '\n'.charCodeAt(0)) {
                appendFileSync(this.manifestFile, '\n');
            }
        } catch (error) {
            throw new Error(`${this.path}: ${describeError(error)}`, { cause: error });
        }
    }

    /** Removes the earlier files that fail a test, and the folders that are empty without them. */
    keepOnly(isKept: (name: string) => boolean): void {
        for (const [name, digests] of this.old) {
            if (!isKept(name)) {
                this.remove(name, digests);
                this.old.delete(name);
            }
        }
    }

    /** Ends the export. `written` must list all files of the site. */
    async finish(written: Written[]): Promise<void> {
        const names = new Set(written.map(([name]) => name));
        this.keepOnly(name => names.has(name));
        const lines = written.sort(([left], [right]) => compareTexts(left, right)).map(manifestLine);
        const content = Buffer.from(FIRST_LINE + lines.join(''));
        if (!content.equals(readFileSync(this.manifestFile))) {
            await replaceFile(this.manifestFile, Readable.from([content]));
        }
    }

    private remove(name: string, digests: string[]): void {
        const file = this.fileOf(name);
        // A folder on the way may have become a link.
        const isOwn = existsSync(file) && realpathSync(file) === file && lstatSync(file).isFile();
        if (isOwn && digests.includes(digestOf(readFileSync(file)))) {
            unlinkSync(file);
            this.removed++;
            for (let folder = path.dirname(file); folder !== this.path && removeIfEmpty(folder);) {
                folder = path.dirname(folder);
            }
        }
    }

    private fileOf(name: string): string {
        return path.join(this.path, name);
    }
}

/** The real path of a file, of which the last parts need not exist yet. */
function realPathOf(file: string): string {
    const parent = path.dirname(file);
    return existsSync(file) || parent === file ? realpathSync(file) : path.join(realPathOf(parent), path.basename(file));
}

function removeIfEmpty(folder: string): boolean {
    try {
        rmdirSync(folder);
        return true;
    } catch {
        return false;
    }
}
