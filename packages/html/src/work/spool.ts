import { addTo } from '@ecb/tags/lib/model/maps';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { Piles } from './records';

const MAX_HELD_SIZE = 16_000_000;

/** Gathers the threads' piles in the scratch folder, since a kernel's uses are larger than memory. */
export class Spool {
    private readonly held = new Map<string, Uint8Array[]>();
    private heldSize = 0;

    constructor(private readonly scratch: string) {}

    add(piles: Piles): void {
        for (const [pile, part] of Object.entries(piles)) {
            addTo(this.held, pile, part);
            this.heldSize += part.length;
        }
        if (this.heldSize > MAX_HELD_SIZE) {
            this.flush();
        }
    }

    flush(): void {
        this.held.forEach((parts, pile) => appendFileSync(path.join(this.scratch, pile), Buffer.concat(parts)));
        this.held.clear();
        this.heldSize = 0;
    }
}

/** The content of a pile, whose records are in no fixed order. */
export function readPile(scratch: string, pile: string): Buffer {
    const file = path.join(scratch, pile);
    return existsSync(file) ? readFileSync(file) : Buffer.alloc(0);
}
