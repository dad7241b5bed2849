import { definitionsOf, SNIFFED_BYTES, SourceText, Tag, TagLanguage, tagPathAt } from '@ecb/tags';
import { isUtf8 } from 'node:buffer';
import { Definition } from '../model/definition';
import { encodeInclude, includeOf } from '../model/includes';
import { stemsOfInclude } from '../model/module-names';
import { isBlock, TagDefinitions, TaggedText } from '../model/tag-definitions';
import { declaredTypeName, plainTypeName } from '../model/type-text';
import { readSource } from '../parsing/source-file';
import { FileEntries, SourceFile } from '../parsing/source-job';
import { conventionsOf } from '../resolve/families';
import { encodeEntry, Link } from './entry';
import { factsOfFile } from './facts-of-file';

/** Matches a line in a macro that may declare a field of a struct, and captures its type and its name. */
const FIELD_IN_MACRO =
    /\n[ \t]*(?:(?:const|struct|union)[ \t]+)*(?!int\b|char\b|long\b|return\b|goto\b)(\w+)[ \t*]+(\w+)(?:\[\w*\])?;/g;

function textOf(source: SourceText, { range }: Tag): string {
    return source.text.slice(source.startOfLine(range.start.line), source.endOfLine(range.end.line));
}

/** Calls `add` with each key under which one of a file's tags can be found. */
export function forEachEntry(
    file: TaggedText,
    add: (link: Link, key: string, definition: Definition, tag?: Tag) => void,
    definitions = new TagDefinitions(file)
): void {
    const { typeBodies, hasDeclarators, aliasesIn } = conventionsOf(file.language);
    const reopens = typeBodies !== undefined;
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
            if (tag.parents && isBlock(tag)) {
                add(Link.Block, tag.name, definition, tag);
            }
            const type = hasDeclarators && tag.type && declaredTypeName(tag.type);
            if (type) {
                add(Link.Typed, type, definition, tag);
            }
            if (hasDeclarators && tag.kind === 'macro' && tag.range.end.line > tag.range.start.line) {
                for (const [, fieldType, name] of textOf(file.source, tag).matchAll(FIELD_IN_MACRO)) {
                    add(Link.Typed, fieldType, { ...definition, name, kind: 'variable', reach: 'member' }, tag);
                }
            }
            if (tag.children) {
                visit(tag.children, tag.kind === 'region' ? around : [...around, tag]);
            }
        }
    };
    visit(file.tags, []);
    for (const { name, at, target, isEverywhere } of aliasesIn?.(file.source.text) ?? []) {
        const position = file.source.positionAt(at);
        const scope = isEverywhere ? undefined : definitions.scopeIn(tagPathAt(file.tags, position));
        const place = { path: file.path, ...position, language: file.language?.id };
        add(Link.Alias, `${scope ?? ''}.${name}`, { ...place, name, kind: 'include', specifier: target, scope });
    }
}

export async function readFileEntries(file: SourceFile): Promise<FileEntries> {
    const { path } = file;
    const { bytes, text, language } = readSource(file);
    const entries = new EntryList();
    const tagged = language && { path, language, ...(await definitionsOf(text, language)) };
    if (tagged) {
        entries.addAll(tagged);
    }
    const encoding = bytes.subarray(0, SNIFFED_BYTES).includes(0) ? 'wide' : isUtf8(bytes) ? undefined : 'narrow';
    return { path, encoding, facts: tagged && factsOfFile(tagged), ...entries.stored(language) };
}

/** Collects the entries of one file. */
export class EntryList {
    private readonly members: string[] = [];
    private readonly includes: string[] = [];

    readonly add = (link: Link, key: string, definition: Definition): void => {
        this.members.push(encodeEntry(link, key, definition));
    };

    addAll(file: TaggedText): void {
        forEachEntry(file, (link, key, definition) => {
            this.add(link, key, definition);
            if (link === Link.Include) {
                this.includes.push(encodeInclude(includeOf(definition, file.source)));
            }
        });
    }

    stored(language: TagLanguage | undefined): Omit<FileEntries, 'path'> {
        return {
            language: language?.id,
            includes: conventionsOf(language).hasHeaders ? this.includes : undefined,
            entries: `{${this.members.join()}}`,
            size: this.members.length
        };
    }
}
