import { ColouredLanguage, colouredLanguageOf } from '@ecb/colours';
import { readSource } from '@ecb/index';
import { languageById, TagLanguage } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import * as path from 'node:path';

/** A longer text is mostly generated, and its page would be too heavy with links. It gets only line numbers. */
export const MAX_PARSED_SIZE = 4_000_000;

export interface TextFile {
    /** The file's text with LF line ends. */
    text: string;
    coloured?: ColouredLanguage;
    language?: TagLanguage;
}

/** Throws `NotSourceError` for a binary file. */
export function readText(file: string): TextFile {
    const text = normalizeLineEnds(readSource({ path: file, language: 'none' }).text);
    const coloured = colouredLanguageOf(path.basename(file), text);
    return { text, coloured, language: coloured && languageById(coloured.id) };
}
