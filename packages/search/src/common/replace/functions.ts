import { capitalized } from './letter-case';
import { checkLength, Value } from './values';

export interface ExpressionFunction {
    /** One letter for each parameter: `t` for a text and `n` for a number. */
    parameters: string;
    /** How many of the last parameters may be left out. */
    optional?: number;
    call(...args: never[]): Value;
}

const wordsOf = (text: string): string[] => text.match(/\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[\p{Ll}\p{Lo}\p{M}\p{N}]+/gu) ?? [];
const onText = (call: (text: string) => Value): ExpressionFunction => ({ parameters: 't', call });
const onNumber = (call: (number: number) => Value): ExpressionFunction => ({ parameters: 'n', call });
const padding = (side: 'padStart' | 'padEnd'): ExpressionFunction => ({
    parameters: 'tnt',
    optional: 1,
    call: (text: string, width: number, filler?: string) => text[side](checkLength(width), filler)
});

/** The functions that an expression can call. */
export const FUNCTIONS = new Map<string, ExpressionFunction>(
    Object.entries({
        upper: onText(text => text.toUpperCase()),
        lower: onText(text => text.toLowerCase()),
        capitalize: onText(capitalized),
        camel: onText(text => wordsOf(text).reduce((all, word) => all + (all ? capitalized : String)(word.toLowerCase()), '')),
        snake: onText(text => wordsOf(text).join('_').toLowerCase()),
        trim: onText(text => text.trim()),
        length: onText(text => [...text].length),
        slice: {
            parameters: 'tnn',
            optional: 1,
            call: (text: string, from: number, to?: number) => [...text].slice(from, to).join('')
        },
        replace: { parameters: 'ttt', call: replace },
        repeat: { parameters: 'tn', call: repeat },
        padStart: padding('padStart'),
        padEnd: padding('padEnd'),
        abs: onNumber(Math.abs),
        round: onNumber(Math.round),
        floor: onNumber(Math.floor),
        ceil: onNumber(Math.ceil),
        hex: onNumber(number => number.toString(16)),
        min: { parameters: 'nn', call: Math.min },
        max: { parameters: 'nn', call: Math.max },
        fixed: { parameters: 'nn', call: (number: number, digits: number) => number.toFixed(Math.min(20, Math.max(0, digits))) }
    })
);

function replace(text: string, old: string, replacement: string): string {
    const parts = old ? text.split(old) : [text];
    checkLength(text.length + (parts.length - 1) * (replacement.length - old.length));
    return parts.join(replacement);
}

function repeat(text: string, count: number): string {
    checkLength(text.length * count);
    return text.repeat(Math.max(0, count));
}
