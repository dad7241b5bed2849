import { describeError } from '@ecb/workers';
import { ByteString } from './byte-string';
import { RuleDisk, RuleFileStatus, shownPath } from './rule-disk';

const MAX_TEXT_MB = 16;

/** Files that decide what is in a tree, each with its stamp at the time it was read. A missing file has an empty stamp. */
export type RuleFileStamps = [file: ByteString, stamp: string][];

export function isMissingError(error: unknown): boolean {
    return ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
}

/** Reads the rule files for one listing, each of them once, and records which it has looked at and which have failed. */
export class RuleReader {
    /** A line `path: cause` for each file that exists but could not be used. */
    readonly problems: string[] = [];
    readonly stamps = new Map<ByteString, string>();
    private readonly texts = new Map<ByteString, Promise<ByteString | undefined>>();
    private readonly optionalFiles = new Set<ByteString>();

    constructor(readonly disk: RuleDisk) {}

    /** Only a regular file has a status here, since reading a pipe or a device might never end. */
    async statusOf(file: ByteString): Promise<RuleFileStatus | undefined> {
        this.stamps.set(file, '');
        const status = await this.disk.stat(file).catch((error: unknown) => {
            if (!isMissingError(error)) {
                throw error;
            }
        });
        if (!status?.isFile) {
            return undefined;
        }
        this.stamps.set(file, status.stamp);
        return status;
    }

    /** The content of a file, or `undefined` if it is missing or cannot be read. */
    text(file: ByteString): Promise<ByteString | undefined> {
        const text = this.texts.get(file) ?? this.read(file).catch((error: unknown) => this.report(file, error));
        this.texts.set(file, text);
        return text;
    }

    /** Marks files for which it is no problem if the user may not read them. */
    markOptional(files: readonly ByteString[]): void {
        files.forEach(file => this.optionalFiles.add(file));
    }

    report(file: ByteString, error: unknown): undefined {
        const isExcused = this.optionalFiles.has(file) && (error as NodeJS.ErrnoException).code === 'EACCES';
        const problem = `${shownPath(file)}: ${describeError(error)}`;
        if (!isExcused && !this.problems.includes(problem)) {
            this.problems.push(problem);
        }
    }

    private async read(file: ByteString): Promise<ByteString | undefined> {
        const status = await this.statusOf(file);
        if (status && status.size > MAX_TEXT_MB * 1024 * 1024) {
            throw new Error(`larger than the limit of ${MAX_TEXT_MB} MB`);
        }
        // Some files of `/proc` have no size, and block whoever reads them.
        return status && (status.size === 0 ? '' : (await this.disk.read(file, status.size)).toString('latin1'));
    }
}
