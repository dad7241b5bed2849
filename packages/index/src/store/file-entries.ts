import { definitionsOf, familyOf, SNIFFED_BYTES, SourceText, Tag, TagLanguage } from '@ecb/tags';
import { isUtf8 } from 'node:buffer';
import { Definition } from '../definition';
import { stemsOfInclude } from '../module-names';
import { readSource } from '../source-file';
import { FileEntries, SourceFile } from '../source-job';
import { isBlock, TagDefinitions } from '../tag-definitions';
import { plainTypeName } from '../type-text';
import { encodeEntry, Link } from './entry';

/** Their types are put together from several bodies. */
const REOPENING_LANGUAGES = ['csharp', 'ruby', 'objective-c', 'objective-cpp'];

export interface TaggedText {
    path: string;
    source: SourceText;
    language?: TagLanguage;
    tags: readonly Tag[];
}

/** Calls `add` with each key under which one of a file's tags can be found. */
export function forEachEntry(file: TaggedText, add: (link: Link, key: string, definition: Definition) => void): void {
    const definitions = new TagDefinitions(file);
    const reopens = REOPENING_LANGUAGES.includes(file.language?.id ?? '');
    const visit = (tags: readonly Tag[], around: Tag[]): void => {
        const parent = around.at(-1);
        const body = parent?.kind === 'type' && (reopens || isBlock(parent)) ? parent.name : undefined;
        for (const tag of tags) {
            const definition = definitions.of(tag, around);
            const owner = tag.owner ?? body;
            if (tag.kind === 'include') {
                stemsOfInclude(tag.name, file.path, file.language).forEach(stem => add(Link.Include, stem, definition));
            } else if (tag.kind !== 'region' && !isBlock(tag)) {
                add(Link.Name, tag.name, definition);
            }
            if (owner) {
                add(Link.Member, `${plainTypeName(owner)}.${tag.name}`, definition);
            }
            tag.parents?.forEach(name => add(Link.Parent, plainTypeName(name), definition));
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
    const members: string[] = [];
    const includes: string[] = [];
    if (language) {
        forEachEntry({ path, language, ...(await definitionsOf(text, language)) }, (link, key, definition) => {
            members.push(encodeEntry(link, key, definition));
            if (link === Link.Include) {
                includes.push(definition.name);
            }
        });
    }
    return {
        path,
        language: language?.id,
        encoding: bytes.subarray(0, SNIFFED_BYTES).includes(0) ? 'wide' : isUtf8(bytes) ? undefined : 'narrow',
        includes: language && familyOf(language) === 'c' ? includes : undefined,
        entries: `{${members.join()}}`,
        size: members.length
    };
}
