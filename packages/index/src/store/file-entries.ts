import { definitionsOf, SNIFFED_BYTES, Tag, TagLanguage } from '@ecb/tags';
import { isUtf8 } from 'node:buffer';
import { Definition } from '../model/definition';
import { stemsOfInclude } from '../model/module-names';
import { isBlock, TagDefinitions, TaggedText } from '../model/tag-definitions';
import { plainTypeName } from '../model/type-text';
import { readSource } from '../parsing/source-file';
import { FileEntries, SourceFile } from '../parsing/source-job';
import { conventionsOf } from '../resolve/families';
import { encodeEntry, Link } from './entry';

/** Calls `add` with each key under which one of a file's tags can be found. */
export function forEachEntry(file: TaggedText, add: (link: Link, key: string, definition: Definition, tag: Tag) => void): void {
    const definitions = new TagDefinitions(file);
    const reopens = conventionsOf(file.language).typeBodies !== undefined;
    const visit = (tags: readonly Tag[], around: Tag[]): void => {
        const parent = around.at(-1);
        const body = parent?.kind === 'type' && (reopens || isBlock(parent)) ? parent.name : undefined;
        for (const tag of tags) {
            const definition = definitions.of(tag, around);
            const owner = tag.owner ?? body;
            if (tag.kind === 'include') {
                stemsOfInclude(tag.name, file.path, file.language).forEach(stem => add(Link.Include, stem, definition, tag));
            } else if (tag.kind !== 'region' && !isBlock(tag)) {
                add(Link.Name, tag.name, definition, tag);
            }
            if (owner) {
                add(Link.Member, `${plainTypeName(owner)}.${tag.name}`, definition, tag);
            }
            tag.parents?.forEach(name => add(Link.Parent, plainTypeName(name), definition, tag));
            if (tag.children) {
                visit(tag.children, tag.kind === 'region' ? around : [...around, tag]);
            }
        }
    };
    visit(file.tags, []);
}

export async function readFileEntries(file: SourceFile): Promise<FileEntries> {
    const { path } = file;
    const { bytes, text, language } = readSource(file);
    const entries = new EntryList();
    if (language) {
        forEachEntry({ path, language, ...(await definitionsOf(text, language)) }, entries.add);
    }
    const encoding = bytes.subarray(0, SNIFFED_BYTES).includes(0) ? 'wide' : isUtf8(bytes) ? undefined : 'narrow';
    return { path, encoding, ...entries.stored(language) };
}

/** Collects the entries of one file. */
export class EntryList {
    private readonly members: string[] = [];
    private readonly includes: string[] = [];

    readonly add = (link: Link, key: string, definition: Definition): void => {
        this.members.push(encodeEntry(link, key, definition));
        if (link === Link.Include) {
            this.includes.push(definition.name);
        }
    };

    stored(language: TagLanguage | undefined): Omit<FileEntries, 'path'> {
        return {
            language: language?.id,
            includes: conventionsOf(language).hasHeaders ? this.includes : undefined,
            entries: `{${this.members.join()}}`,
            size: this.members.length
        };
    }
}
