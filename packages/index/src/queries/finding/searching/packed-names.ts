import { EXACT, partialQuality, Term } from '../matching/name-match';
import { Sign, signOf, startsWord } from '../matching/words';
import { LetterPairs } from './letter-pairs';
import { automatonOf, STARTS_WORD } from './term-automaton';

const MAX_LENGTH = 255;
/** The first name of each block of this many is stored whole, so that a scan can start there. */
const BLOCK_SIZE = 48;

/** A name that a scan has reached. The scan uses one such object for all names. */
export class ScannedName {
    index = 0;
    length = 0;
    /** Has the bit `1 << n` if the term `n` may match the name. */
    terms = 0;
    /** Whether a term may match the name's first letter. */
    mayMatchStart = false;
    readonly bytes = new Uint8Array(MAX_LENGTH);
    /** The name itself, if it is not in `bytes`. */
    unpacked: string | undefined;

    codeAt(offset: number): number {
        return this.unpacked === undefined ? this.bytes[offset] & ~STARTS_WORD : this.unpacked.charCodeAt(offset);
    }

    /** Terms with so many letters in all cannot match the name better than this, nor its first `length` characters. */
    bestQuality(count: number, length = this.length): number {
        let letters = 0;
        for (let offset = 0; offset < length && letters <= count; offset++) {
            const sign = signOf(this.codeAt(offset));
            letters += Number(sign !== Sign.Separator && sign !== Sign.Accent);
        }
        return letters > count ? partialQuality(length - count, this.mayMatchStart) : EXACT;
    }

    get text(): string {
        const codes: number[] = [];
        for (let offset = 0; this.unpacked === undefined && offset < this.length; offset++) {
            codes.push(this.bytes[offset] & ~STARTS_WORD);
        }
        return this.unpacked ?? String.fromCharCode(...codes);
    }
}

/**
 * A list of names that is small and quick to search. Each name is stored as the number of bytes that it shares with the one
 * before, and the bytes that follow. In a sorted list that leaves about a quarter, and a scan reads the shared bytes only once.
 */
export class PackedNames {
    private readonly bytes: Uint8Array;
    private readonly blockStarts: Uint32Array;
    private readonly pairs: LetterPairs;
    /** The rare names that are not ASCII or are very long, by their index. They are empty in `bytes`. */
    private readonly unpacked = new Map<number, string>();

    /** `names` is UTF-8, with a zero byte between two names. */
    constructor(names: Uint8Array, count: number) {
        const packed = new Uint8Array(names.length + 2 * count);
        this.blockStarts = new Uint32Array(Math.ceil(count / BLOCK_SIZE));
        this.pairs = new LetterPairs(this.blockStarts.length);
        const marked = new Uint8Array(MAX_LENGTH);
        let size = 0;
        let [before, lengthBefore] = [0, 0];
        for (let start = 0, index = 0; index < count; index++) {
            const block = Math.floor(index / BLOCK_SIZE);
            if (index % BLOCK_SIZE === 0) {
                this.blockStarts[block] = size;
                lengthBefore = 0;
            }
            let shared = 0;
            while (shared < lengthBefore && names[start + shared] === names[before + shared]) {
                shared++;
            }
            let end = start + shared;
            let highBits = 0;
            while (end < names.length && names[end] !== 0) {
                highBits |= names[end++];
            }
            const isPlain = highBits < STARTS_WORD && end - start <= MAX_LENGTH;
            const length = isPlain ? end - start : 0;
            if (!isPlain) {
                this.unpacked.set(index, Buffer.from(names.subarray(start, end)).toString());
            }
            // Whether a letter starts a word can depend on the next one, which the two names need not share.
            shared = Math.min(shared, length);
            shared -= Number(shared > 0 && marked[shared - 1] !== markedByte(names, start + shared - 1));
            packed[size++] = shared;
            packed[size++] = length;
            for (let offset = shared; offset < length; offset++) {
                const byte = (packed[size++] = marked[offset] = markedByte(names, start + offset));
                this.pairs.add(block, byte, byte >= STARTS_WORD || offset === 0 ? undefined : marked[offset - 1]);
            }
            before = start;
            lengthBefore = length;
            start = end + 1;
        }
        this.bytes = packed.slice(0, size);
    }

    /** Visits each name that some term may match, or with `needsLast` the last term. It misses none that `matchName` accepts. */
    scan(terms: readonly Term[], needsLast: boolean, visit: (name: ScannedName) => void): void {
        const { matches, jumps, starts, keeps, notFirst, ends } = automatonOf(terms);
        const needed = needsLast ? terms.slice(-1) : terms;
        const neededEnds = ends.slice(-needed.length).reduce((all, end) => all | end);
        const passesAll = needed.some(({ codes }) => codes.length === 0);
        const { bytes } = this;
        const name = new ScannedName();
        const own = name.bytes;
        // The states after each byte of the current name, from which the next name goes on.
        const runs = new Int32Array(MAX_LENGTH + 1);
        const reaches = new Int32Array(MAX_LENGTH + 1);
        for (let block = this.nextBlock(0, needed); block < this.blockStarts.length; block = this.nextBlock(block + 1, needed)) {
            const end = block + 1 < this.blockStarts.length ? this.blockStarts[block + 1] : bytes.length;
            for (let at = this.blockStarts[block], index = block * BLOCK_SIZE; at < end; index++) {
                let offset = bytes[at++];
                const length = bytes[at++];
                let run = runs[offset];
                let reached = reaches[offset];
                while (offset < length) {
                    const byte = (own[offset++] = bytes[at++]);
                    run =
                        (((((run | (reached & jumps[byte])) << 1) & notFirst) | starts[byte]) & matches[byte]) |
                        (run & keeps[byte]);
                    runs[offset] = run;
                    reaches[offset] = reached |= run;
                }
                if ((passesAll || (reached & neededEnds) !== 0) && length > 0) {
                    name.index = index;
                    name.length = length;
                    name.mayMatchStart = keeps[own[0]] !== 0 || reaches[1] !== 0;
                    name.terms = 0;
                    for (let term = 0; term < ends.length; term++) {
                        name.terms |= ends[term] === 0 || (reached & ends[term]) !== 0 ? 1 << term : 0;
                    }
                    visit(name);
                }
            }
        }
        for (const [index, unpacked] of this.unpacked) {
            visit(
                Object.assign(name, {
                    index,
                    unpacked,
                    length: unpacked.length,
                    mayMatchStart: true,
                    terms: (1 << terms.length) - 1
                })
            );
        }
    }

    private nextBlock(from: number, terms: readonly Term[]): number {
        let block = from;
        while (block < this.blockStarts.length && !terms.some(term => this.pairs.mayMatch(block, term))) {
            block++;
        }
        return block;
    }
}

function markedByte(names: Uint8Array, at: number): number {
    const before = at > 0 ? names[at - 1] : 0;
    const after = at + 1 < names.length ? names[at + 1] : 0;
    return names[at] | (startsWord(signOf(before), signOf(names[at]), signOf(after)) ? STARTS_WORD : 0);
}
