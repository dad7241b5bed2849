import type { Position } from '@ecb/tags';

/** An import in a language without headers. Its position and length are those of the name as it is written. */
export interface StoredImport extends Position {
    length: number;
    /** What it imports. A group such as `use shop::{cart, item}` has one path for each of its members. */
    paths: string[];
}

/** What the index keeps of a file for the overview of its tree, so that the file need not be read again. */
export interface FileFacts {
    lines: number;
    /** Whether the comment at its head says that a program wrote it, or it is minified. */
    isGenerated: boolean;
    /** The line at which it starts to run as a program, if that is in no function: a shebang, or a test such as Python's for `__main__`. */
    startLine?: number;
    /** The result of `encodeImports`. */
    imports?: string;
}

/** A file as the index lists it. `path` is relative to the tree. A file that is not source code has no language and no lines. */
export interface ListedFile extends Omit<FileFacts, 'imports'> {
    path: string;
    language?: string;
}

export function encodeImports(imports: readonly StoredImport[]): string | undefined {
    const rows = imports.map(({ line, character, length, paths }) => [line, character, length, ...paths].join('\t'));
    return rows.join('\n') || undefined;
}

export function decodeImports(text: string): StoredImport[] {
    return text.split('\n').map(row => {
        const [line, character, length, ...paths] = row.split('\t');
        return { line: Number(line), character: Number(character), length: Number(length), paths };
    });
}
