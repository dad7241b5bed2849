import {
    candidateLanguages,
    checkSourceSize,
    chooseLanguage,
    decodeSource,
    isBinary,
    languageById,
    MODE_LINE_REACH,
    SourceError,
    TagLanguage,
    whyNotText
} from '@ecb/tags';
import { unicodeByMarkOrZeros } from '@ecb/tags/lib/detection/encoding-detection';
import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { SourceFile } from './source-job';

/** A larger file is read only once its start has shown that it is text. */
const SNIFF_FIRST_SIZE = 256 * 1024;

export const UNKNOWN_LANGUAGE = 'unknown language';

/** The error for a file that is not source code, which is nothing unusual in a tree. */
export class NotSourceError extends SourceError {}

/** Whether an error is the fault of the file, and not of the parser. */
export function isFileFault(error: unknown): boolean {
    return error instanceof SourceError || (error instanceof Error && 'syscall' in error);
}

export interface ReadSource {
    bytes: Buffer;
    text: string;
    /** The language is absent if the user chose `none`. */
    language?: TagLanguage;
}

export function readSource({ path, language: chosen, encoding }: SourceFile): ReadSource {
    // Without the flag, opening a pipe would wait for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
        const status = fstatSync(descriptor);
        if (!status.isFile()) {
            throw status.isDirectory() ? new NotSourceError('a directory, not a file') : new SourceError('not a regular file');
        }
        const isNamedAsSource = chosen !== undefined || candidateLanguages(path).length > 0;
        if (!isNamedAsSource || status.size > SNIFF_FIRST_SIZE) {
            const ends = readEnds(descriptor, status.size);
            checkIsText(ends);
            if (!isNamedAsSource) {
                knownLanguage(path, decodeSource(ends));
            }
        }
        checkSourceSize(status.size);
        const bytes = readFileSync(descriptor);
        checkIsText(bytes);
        const text = decodeFile(bytes, encoding);
        return { bytes, text, language: chosen === undefined ? knownLanguage(path, text) : languageById(chosen) };
    } finally {
        closeSync(descriptor);
    }
}

/** Decodes a file as the editor does. `encoding` is the user's setting, as in `SourceFile`. */
export function decodeFile(bytes: Uint8Array, encoding: string | undefined): string {
    return decodeSource(bytes, encoding && !unicodeByMarkOrZeros(bytes) ? { encoding, bomLength: 0 } : undefined);
}

/** Reads enough to find a shebang or a mode line in any encoding, without reading all of a large file that has none. */
function readEnds(descriptor: number, size: number): Buffer {
    const half = 4 * MODE_LINE_REACH;
    const ends = Buffer.alloc(Math.min(size, 2 * half));
    const first = readSync(descriptor, ends, 0, Math.min(ends.length, half), 0);
    readSync(descriptor, ends, first, ends.length - first, size - (ends.length - first));
    return ends;
}

function checkIsText(bytes: Uint8Array): void {
    if (isBinary(bytes)) {
        throw new NotSourceError(whyNotText(bytes));
    }
}

function knownLanguage(path: string, text: string): TagLanguage {
    const language = chooseLanguage(path, text);
    if (!language) {
        throw new NotSourceError(UNKNOWN_LANGUAGE);
    }
    return language;
}
