import { escapeText } from './markup';

const ENCODER = new TextEncoder();
/** The greatest number of bytes that one character can become. */
const MAX_GROWTH = 6;

const TAB = 9;
const RETURN = 13;
const SPACE = 32;
const AMPERSAND = 38;
const ZERO = 48;
const LESS = 60;
const GREATER = 62;
const LAST_ASCII = 126;

/**
 * Builds HTML directly as UTF-8. A site is ten times the size of its sources, and joining that much from strings takes several
 * times as long.
 */
export class HtmlBytes {
    length = 0;
    private buffer = new Uint8Array(1024);

    /** The bytes so far. They are valid only until the next change. */
    get content(): Uint8Array {
        return this.buffer.subarray(0, this.length);
    }

    clear(): this {
        this.length = 0;
        return this;
    }

    html(html: string): this {
        if (html === '') {
            return this;
        }
        const buffer = this.withRoom(3 * html.length);
        // A loop is quicker for a short text, because each call of the encoder has a fixed cost.
        if (html.length < 64) {
            const start = this.length;
            let all = 0;
            for (let at = 0; at < html.length; at++) {
                const code = html.charCodeAt(at);
                buffer[start + at] = code;
                all |= code;
            }
            if (all < 128) {
                this.length += html.length;
                return this;
            }
        }
        this.length += ENCODER.encodeInto(html, buffer.subarray(this.length)).written;
        return this;
    }

    bytes(bytes: Uint8Array): this {
        this.withRoom(bytes.length).set(bytes, this.length);
        this.length += bytes.length;
        return this;
    }

    /** Adds a part of a text, escaped. With `isSqueezed`, each run of white space becomes one space. */
    text(text: string, start = 0, end = text.length, isSqueezed = false): this {
        // The buffer stays the same while an escape is added.
        const buffer = this.withRoom(MAX_GROWTH * (end - start + 4));
        let length = this.length;
        for (let at = start; at < end; at++) {
            const code = text.charCodeAt(at);
            if (isSqueezed && (code === SPACE || code === TAB)) {
                buffer[length] = SPACE;
                length += Number(at === start || buffer[length - 1] !== SPACE);
            } else if (isPlain(code)) {
                buffer[length++] = code;
            } else {
                let next = at + 1;
                while (next < end && text.charCodeAt(next) > LAST_ASCII) {
                    next++;
                }
                this.length = length;
                length = this.html(next === at + 1 && code === GREATER ? '&gt;' : escapeText(text.slice(at, next))).length;
                at = next - 1;
            }
        }
        this.length = length;
        return this;
    }

    /** Adds a whole number that is not negative. */
    number(value: number): this {
        const buffer = this.withRoom(16);
        for (let rest = value; rest >= 10; rest = (rest / 10) | 0) {
            this.length++;
        }
        for (let rest = value, at = this.length++; rest > 0 || at === this.length - 1; rest = (rest / 10) | 0) {
            buffer[at--] = ZERO + (rest % 10);
        }
        return this;
    }

    toString(): string {
        return new TextDecoder('utf-8', { ignoreBOM: true }).decode(this.content);
    }

    private withRoom(room: number): Uint8Array {
        if (this.length + room > this.buffer.length) {
            const larger = new Uint8Array(2 * this.buffer.length + room);
            larger.set(this.content);
            this.buffer = larger;
        }
        return this.buffer;
    }
}

function isPlain(code: number): boolean {
    return code > GREATER
        ? code <= LAST_ASCII
        : code !== GREATER && code !== LESS && code !== AMPERSAND && code !== 0 && code !== RETURN;
}
