import { addTo } from '@ecb/index/lib/add-to';
import { TagKind } from '@ecb/tags';
import { SiteDefinition } from '../tree/site-file';

/** What pages learn from other pages travels as lines of text, by the name of the pile that it goes to. */
export type Piles = Record<string, string>;

export const enum Certainty {
    Clear,
    /** The name may mean another definition too. */
    Possible,
    Declaration
}

export interface UseRecord {
    /** The definition's file, and `keyOfPosition` of its name. */
    target: number;
    key: number;
    file: number;
    line: number;
    certainty: Certainty;
    enclosing: string;
    /** The line's text, in three parts. */
    before: string;
    name: string;
    after: string;
}

/** A definition that links to its uses although it is only a prototype, or no tag. */
export interface DefinitionRecord {
    target: number;
    definition: SiteDefinition;
}

/** A file as a whole has no line. */
export type Choice = [file: number, line: number | null, kind: TagKind, signature: string, scope?: string];

/** One of the lists that a name's uses link to. */
export interface ChoiceRecord {
    name: string;
    id: string;
    choices: Choice[];
    isCut: boolean;
}

/** A row of the indexes. `uses` is null where none are collected. */
export type NameRecord = [
    name: string,
    kind: TagKind,
    detail: string,
    file: number,
    line: number,
    character: number,
    uses: number | null
];

export class PileWriter {
    private piles = new Map<string, string[]>();

    add(pile: string, line: string): void {
        addTo(this.piles, pile, line);
    }

    take(): Piles {
        const entries = [...this.piles].map(([pile, lines]): [string, string] => [pile, `${lines.join('\n')}\n`]);
        this.piles = new Map();
        return Object.fromEntries(entries);
    }
}

/** There is one for each link, so they are not JSON. Their texts have no tabs and no line breaks. */
export function useLine({ target, key, file, line, certainty, enclosing, before, name, after }: UseRecord): string {
    return `${target}\t${key}\t${file}\t${line}\t${certainty}\t${enclosing}\t${before}\t${name}\t${after}`;
}

export function parseUse(text: string): UseRecord {
    const [target, key, file, line, certainty, enclosing, before, name, after] = text.split('\t');
    return { target: +target, key: +key, file: +file, line: +line, certainty: +certainty, enclosing, before, name, after };
}

/** The group of the indexes that a name is in. */
export function letterOf(name: string): string {
    const first = name.charAt(0).toLowerCase();
    return /^[a-z_]$/.test(first) ? first : 'other';
}
