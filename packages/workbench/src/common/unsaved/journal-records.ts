export const JOURNAL_VERSION = 1;

/** Replaces `length` UTF-16 units at `offset` by `text`. */
export type Edit = readonly [offset: number, length: number, text: string];

export interface DocumentFacts {
    uri: string;
    languageId: string;
    encoding?: string;
    /** The version of the file that the edits began from. An untitled document has none. */
    base?: string;
}

/** The record with which a journal begins. Changes to a document are numbered, and `n` is the last one that a record includes. */
export interface StartRecord extends DocumentFacts {
    version: number;
    n: number;
    length: number;
    /**
     * If this is missing, the text is that of the file at `base`. The first edit of a large file can thus be kept before its text
     * is sent.
     */
    text?: string;
}

export interface EditRecord {
    n: number;
    /** These edits apply one after another. */
    edits: readonly Edit[];
}

export type JournalRecord = StartRecord | EditRecord;

/** A start record with the unbroken run of changes that follow it. */
export interface Chain {
    start: StartRecord;
    edits: Edit[];
    n: number;
}

/**
 * Writes one line of JSON for each record. The text is a start record's last field, so that the others can be read without it.
 */
export function writeRecords(records: readonly JournalRecord[]): Uint8Array {
    return new TextEncoder().encode(records.map(record => `${JSON.stringify(record)}\n`).join(''));
}

/** Reads the records of a journal, and leaves out a line that a crash has cut short. */
export function readRecords(bytes: Uint8Array): JournalRecord[] {
    return new TextDecoder()
        .decode(bytes)
        .split('\n')
        .flatMap(line => parseRecord(line) ?? []);
}

/** The first record without its text, from the first few kilobytes of a journal. */
export function readHead(bytes: Uint8Array): StartRecord | undefined {
    const [firstLine] = new TextDecoder().decode(bytes).split('\n', 1);
    // In JSON, a quotation mark inside a string has a backslash before it, so this finds only the field.
    const record = parseRecord(firstLine.replace(/,"text":".*/s, '}'));
    return record && isStart(record) ? record : undefined;
}

export function isStart(record: JournalRecord): record is StartRecord {
    return 'uri' in record;
}

/**
 * Finds the chain that reaches the latest change. The records may come from several stores, in any order. Of two chains that
 * reach equally far, the one with its own text wins.
 */
export function longestChain(records: readonly JournalRecord[]): Chain | undefined {
    const changes = new Map(records.flatMap(record => (isStart(record) ? [] : [[record.n, record.edits] as const])));
    const chains = records.filter(isStart).map(start => {
        const runs: (readonly Edit[])[] = [];
        for (let next; (next = changes.get(start.n + runs.length + 1));) {
            runs.push(next);
        }
        return { start, edits: runs.flat(), n: start.n + runs.length };
    });
    const hasText = ({ start }: Chain): number => Number(start.text !== undefined);
    return chains.sort((a, b) => b.n - a.n || hasText(b) - hasText(a))[0];
}

/**
 * Applies edits to a text. It works on a list of pieces, so that the cost of an edit does not depend on the length of the text.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
    const pieces = [text];
    /** Makes a piece begin at the offset, and gives its index. */
    const cutAt = (offset: number): number => {
        let [index, rest] = [0, offset];
        while (index < pieces.length && rest >= pieces[index].length) {
            rest -= pieces[index++].length;
        }
        if (rest > 0 && index < pieces.length) {
            pieces.splice(index, 1, pieces[index].slice(0, rest), pieces[index].slice(rest));
            return index + 1;
        }
        return index;
    };
    for (const [offset, length, inserted] of edits) {
        const first = cutAt(offset);
        pieces.splice(first, cutAt(offset + length) - first, inserted);
    }
    return pieces.join('');
}

function parseRecord(line: string): JournalRecord | undefined {
    try {
        const record = JSON.parse(line) as Partial<StartRecord & EditRecord>;
        const isKnown = typeof record.uri === 'string' ? record.version === JOURNAL_VERSION : Array.isArray(record.edits);
        return isKnown && typeof record.n === 'number' ? (record as JournalRecord) : undefined;
    } catch {
        return undefined;
    }
}
