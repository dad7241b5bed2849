import { addTo } from '@ecb/index/lib/add-to';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { Piles } from './records';

const MAX_HELD_SIZE = 8_000_000;

/** Gathers the threads' piles in the scratch folder, since a kernel's uses are larger than memory. */
export class Spool {
    private readonly held = new Map<string, string[]>();
    private heldSize = 0;

    constructor(private readonly scratch: string) {}

    add(piles: Piles): void {
        for (const [pile, text] of Object.entries(piles)) {
            addTo(this.held, pile, text);
            this.heldSize += text.length;
        }
        if (this.heldSize > MAX_HELD_SIZE) {
            this.flush();
        }
    }

    flush(): void {
        this.held.forEach((texts, pile) => appendFileSync(path.join(this.scratch, pile), texts.join('')));
        this.held.clear();
        this.heldSize = 0;
    }
}

/** Its lines, in no fixed order. */
export function readPile(scratch: string, pile: string): string[] {
    const file = path.join(scratch, pile);
    return existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
}

export function readRecords<T>(scratch: string, pile: string): T[] {
    return readPile(scratch, pile).map(line => JSON.parse(line) as T);
}
