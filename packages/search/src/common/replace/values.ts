export type Value = string | number | boolean;

export const MAX_TEXT_LENGTH = 1_000_000;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$|^0x[\da-f]+$|^0b[01]+$/i;

export function toNumber(value: Value): number {
    if (typeof value === 'string' && !NUMBER.test(value.trim())) {
        throw new Error(`"${value.slice(0, 40)}" is not a number`);
    }
    return exact(Number(value));
}

/** Throws if a number is so large that it may have lost digits, since it must not get into a file. */
export function exact(number: number): number {
    if (!(Math.abs(number) <= Number.MAX_SAFE_INTEGER)) {
        throw new Error('a number is too large to be exact');
    }
    return number;
}

/** Converts a value to text. A fraction is rounded to 15 digits, so that 0.1 + 0.2 gives 0.3. */
export function toText(value: Value): string {
    return String(typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(15)) : value);
}

export function checkLength(length: number): number {
    if (length > MAX_TEXT_LENGTH) {
        throw new Error(`a text is longer than the limit of ${MAX_TEXT_LENGTH.toLocaleString('en')} characters`);
    }
    return length;
}
