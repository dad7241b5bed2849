/** The server closes a connection that sends it a message of 100 MB, and shorter messages also let other requests through. */
const PART_BYTES = 4 * 1024 * 1024;

/** Says where a piece belongs in a content that travels in several messages. */
export interface Part {
    transfer: number;
    offset: number;
    total: number;
}

let transfers = 0;

/** Sends the bytes in order, in at least one piece. */
export async function sendInParts(bytes: Uint8Array, send: (piece: Uint8Array, part: Part) => Promise<void>): Promise<void> {
    const transfer = transfers++;
    let offset = 0;
    do {
        await send(bytes.subarray(offset, offset + PART_BYTES), { transfer, offset, total: bytes.length });
        offset += PART_BYTES;
    } while (offset < bytes.length);
}

/** Joins the pieces that arrive over one connection. */
export class PartJoiner {
    private readonly unfinished = new Map<number, Uint8Array>();

    /** Gives the whole content once its last piece is there. */
    add(piece: Uint8Array, { transfer, offset, total }: Part): Uint8Array | undefined {
        const whole = offset === 0 ? new Uint8Array(total) : this.unfinished.get(transfer);
        if (!whole) {
            throw new Error('the connection was lost while it was sent');
        }
        whole.set(piece, offset);
        if (offset + piece.length < total) {
            this.unfinished.set(transfer, whole);
            return undefined;
        }
        this.unfinished.delete(transfer);
        return whole;
    }
}
