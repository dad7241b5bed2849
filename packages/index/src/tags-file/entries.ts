import { Tag, TagLanguage } from '@ecb/tags';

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
