import { SourceText, Tag, TagLanguage } from '@ecb/tags';

/** Which tags are written. The options have the names that etags gives them. */
export interface EntryOptions {
    /** Whether prototypes and externs are written. */
    declarations: boolean;
    /** Whether macros without parameters, and enumerators, are written. */
    defines: boolean;
}

/** A tag that goes into a tags file, with the tag that encloses it. */
export interface Entry {
    tag: Tag;
    parent?: Tag;
}

export interface TaggedFile {
    /** The path of the file as it is written in the tags file. */
    name: string;
    bytes: Uint8Array;
    /** The file's text, which is absent if the file was not parsed. */
    source?: SourceText;
    entries: Entry[];
}

export interface Format {
    /** The name under which Emacs or Vim looks for a tags file of this format. */
    defaultName: string;
    write(file: TaggedFile): string;
    /** Turns what `write` gave for some files into a part of the tags file, sorting it if the format needs that. */
    order(written: Buffer): Buffer;
    /** Joins the parts into the content of the whole tags file, which it gives in pieces. */
    join(parts: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
    /** Makes a part out of an existing tags file, without the files that are tagged anew. Throws if it is in another format. */
    keep(existing: Buffer, isReplaced: (name: string) => boolean): Buffer;
}

/** The entries for the tags of one file, in the order of the source. */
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
