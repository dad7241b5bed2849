import { Definition } from '@ecb/index';
import { Position, TagKind } from '@ecb/tags';

/** A text file that gets a page. Its id is its place in the list of all, which is sorted by path. */
export interface SiteFile {
    /** The path below the exported folder, with slashes. */
    path: string;
    /** The id of the language that colours it. */
    language?: string;
    lines: number;
    size: number;
    /** Whether the file gets a plain page, because it is too large to be parsed or the parser has failed on it. */
    isPlain?: boolean;
}

/** What the pages say about a definition. */
export interface SiteDefinition extends Position {
    name: string;
    /** The length of the name as it is written, within its line. */
    length: number;
    kind: TagKind;
    specifier?: string;
    scope?: string;
    prototype?: boolean;
    signature: string;
}

export function siteDefinitionOf(definition: Definition, length: number, signature: string): SiteDefinition {
    const { name, line, character, kind, specifier, scope, prototype } = definition;
    return { name, line, character, length, kind, specifier, scope, prototype, signature };
}

/** A number that stands for a position as the key of a map. No line is as long as the factor. */
export function keyOfPosition({ line, character }: Position): number {
    return line * 2 ** 26 + character;
}

/** The id of a definition's section on the page of its file's uses. */
export function usesAnchor({ line, character }: Position): string {
    return `d${line + 1}-${character + 1}`;
}
