import { describeError } from '@ecb/index';
import { lstatSync, mkdirSync, openSync, readFileSync, unlinkSync, writeFileSync, writeSync } from 'node:fs';
import * as path from 'node:path';
import { digestOf, MANIFEST, manifestLine, readManifest, Written } from './manifest';

export interface WriteReport {
    /** The site's files, including those that were already up to date. */
    written: Written[];
    changed: number;
    problems: string[];
}

/** The error when the disk refuses a write, after which there is no point in going on. */
export class UnwritableSiteError extends Error {}

class InTheWayError extends Error {}

/** Writes a site's files from one thread. It leaves alone what is up to date, and what ECB did not write. */
export class PageWriter {
    private report: WriteReport = { written: [], changed: 0, problems: [] };
    private readonly folders = new Set<string>(['.']);
    private earlier: ReadonlyMap<string, unknown> | undefined;
    private journal: number | undefined;

    constructor(private readonly root: string) {}

    /** Writes one file. Its name starts below the site's root, and has slashes. */
    write(name: string, data: string | Uint8Array): void {
        const content = typeof data === 'string' ? Buffer.from(data) : data;
        const written: Written = [name, digestOf(content)];
        try {
            this.makeFolder(path.posix.dirname(name));
            this.report.changed += Number(this.writeIfChanged(written, content));
            this.report.written.push(written);
        } catch (error) {
            const problem = `${path.join(this.root, name)}: ${describeError(error)}`;
            if (!(error instanceof InTheWayError) && (error as NodeJS.ErrnoException).code !== 'ENAMETOOLONG') {
                throw new UnwritableSiteError(problem, { cause: error });
            }
            this.report.problems.push(problem);
        }
    }

    /** Reports all that has been written since the previous report. */
    takeReport(): WriteReport {
        const { report } = this;
        this.report = { written: [], changed: 0, problems: [] };
        return report;
    }

    private writeIfChanged(written: Written, content: Uint8Array): boolean {
        const file = path.join(this.root, written[0]);
        const old = lstatSync(file, { throwIfNoEntry: false });
        if (old?.isFile() && old.size === content.length && readFileSync(file).equals(content)) {
            return false;
        }
        if (old && !(old.isFile() && (this.earlier ??= readManifest(this.root)?.digests)?.has(written[0]))) {
            throw new InTheWayError('not written, because something that ECB did not write has that name');
        }
        // The file is noted before it is written, so that after a kill the next export still knows it as its own.
        writeSync((this.journal ??= openSync(path.join(this.root, MANIFEST), 'a')), manifestLine(written));
        if (old) {
            // The old file is removed first, because it may also belong to a copy of the site that was made with hard links.
            unlinkSync(file);
        }
        writeFileSync(file, content, { flag: 'wx' });
        return true;
    }

    private makeFolder(name: string): void {
        if (this.folders.has(name)) {
            return;
        }
        this.makeFolder(path.posix.dirname(name));
        const folder = path.join(this.root, name);
        if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) {
            throw new InTheWayError(`not written, because ${folder} is a link or a file`);
        }
        // Another thread may make it at the same time.
        mkdirSync(folder, { recursive: true });
        this.folders.add(name);
    }
}
