import { TagKind } from '@ecb/tags';
import { HtmlBytes } from '../html-bytes';
import { SiteDefinition } from '../tree/site-file';

/** What pages learn from other pages, by the name of the pile that it goes to. */
export type Piles = Record<string, Uint8Array>;

/** The uses of one definition in one file, as they will be shown. */
export interface UseGroup {
    /** The definition's file, and `keyOfPosition` of its name. */
    target: number;
    key: number;
    file: number;
    count: number;
    /** How many of these uses are only possible. */
    possible: number;
    rows: Uint8Array;
}

/** A definition that links to its uses although it is only a prototype, or is no tag. */
export interface DefinitionRecord {
    target: number;
    definition: SiteDefinition;
}

/** A choice that means a whole file has no line. */
export type Choice = [file: number, line: number | null, kind: TagKind, signature: string, scope?: string];

/** One of the lists that a name's uses link to. */
export interface ChoiceRecord {
    name: string;
    id: string;
    choices: Choice[];
    isCut: boolean;
    /** Whether the name may also mean something that is defined outside the tree. */
    mayBeOutside: boolean;
}

/** A row of the indexes. */
export type NameRecord = [
    name: string,
    kind: TagKind,
    detail: string,
    file: number,
    line: number,
    character: number,
    uses: number,
    owner: string
];

/** The head of a stored `UseGroup`: its numbers, and the length of the rows that follow it. */
const GROUP_HEAD = new Float64Array(6);
const GROUP_HEAD_BYTES = new Uint8Array(GROUP_HEAD.buffer);

export class PileWriter {
    private piles = new Map<string, HtmlBytes>();

    /** Adds a record to a pile, as a line of JSON. */
    addRecord(pile: string, record: object): void {
        this.pile(pile).html(`${JSON.stringify(record)}\n`);
    }

    addUses(pile: string, { target, key, file, count, possible, rows }: UseGroup): void {
        GROUP_HEAD.set([target, key, file, count, possible, rows.length]);
        this.pile(pile).bytes(GROUP_HEAD_BYTES).bytes(rows);
    }

    take(): Piles {
        const entries = [...this.piles].map(([pile, bytes]): [string, Uint8Array] => [pile, bytes.content.slice()]);
        this.piles = new Map();
        return Object.fromEntries(entries);
    }

    private pile(name: string): HtmlBytes {
        let pile = this.piles.get(name);
        if (!pile) {
            this.piles.set(name, (pile = new HtmlBytes()));
        }
        return pile;
    }
}

export function parseRecords<T>(pile: Buffer): T[] {
    return JSON.parse(`[${pile.toString().slice(0, -1).replaceAll('\n', ',')}]`) as T[];
}

export function parseUses(pile: Buffer): UseGroup[] {
    const groups: UseGroup[] = [];
    for (let at = 0; at < pile.length; at += GROUP_HEAD[5]) {
        GROUP_HEAD_BYTES.set(pile.subarray(at, (at += GROUP_HEAD_BYTES.length)));
        const { 0: target, 1: key, 2: file, 3: count, 4: possible, 5: length } = GROUP_HEAD;
        groups.push({ target, key, file, count, possible, rows: pile.subarray(at, at + length) });
    }
    return groups;
}

/** The group of the indexes that a name is in. */
export function letterOf(name: string): string {
    const first = name.charAt(0).toLowerCase();
    return /^[a-z_]$/.test(first) ? first : 'other';
}

export const INDEXES = ['definitions', 'uses'] as const;
export type IndexSort = (typeof INDEXES)[number];
/** How many rows each index has under each letter. */
export type LetterCounts = Record<IndexSort, Record<string, number>>;
