import { SourceText, Tag, TagLanguage } from '@ecb/tags';

/** As the options of etags. */
export interface EntryOptions {
    /** Whether prototypes and externs are written. */
    declarations: boolean;
    /** Whether macros without parameters, and enumerators, are written. */
    defines: boolean;
}

/** A tag that is worth jumping to, with the one around it. */
export interface Entry {
    tag: Tag;
    parent?: Tag;
}

export interface TaggedFile {
    /** As the tags file names it. */
    name: string;
    bytes: Uint8Array;
    /** Absent if it was not parsed. */
    source?: SourceText;
    entries: Entry[];
}

export interface Format {
    /** Of the file that its editor looks for. */
    defaultName: string;
    write(file: TaggedFile): string;
    /** Makes a part out of what was written for some files. */
    order(written: Buffer): Buffer;
    /** The whole tags file, in pieces. */
    join(parts: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
    /** Makes a part out of an existing tags file, without the files that are tagged anew. Throws if it is in another format. */
    keep(existing: Buffer, isReplaced: (name: string) => boolean): Buffer;
}

/** In the order of the source. */
export function entriesOf(tags: readonly Tag[], language: TagLanguage, { declarations, defines }: EntryOptions): Entry[] {
    const entries: Entry[] = [];
    const add = (tag: Tag, parent: Tag | undefined): void => {
        const isOptional = language.isOptionalInTagsFile?.(tag) ?? tag.prototype;
        const isDefine = tag.specifier === 'enumerator' || (tag.kind === 'macro' && !tag.parameters && 'readPieces' in language);
        const isLeftOut = tag.kind === 'include' && !language.includesInTagsFile;
        if (!isLeftOut && (declarations || !isOptional) && (defines || !isDefine)) {
            entries.push({ tag, parent });
        }
        tag.children?.forEach(child => add(child, tag));
    };
    tags.forEach(tag => add(tag, undefined));
    return entries;
}
