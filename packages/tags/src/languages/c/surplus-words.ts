import { blanked } from '../../masks/blanking';
import { Span } from '../../model/source-text';

interface Word extends Span {
    text: string;
}

const wordsOf = (list: string): Set<string> => new Set(list.split(/\s+/));

const BASE_TYPES = wordsOf('void char short int long float double signed unsigned _Bool bool _Complex __int128 auto');
const TYPE_KEYS = wordsOf('struct union enum class');
const QUALIFIERS =
    wordsOf(`const volatile restrict static extern inline register typedef _Atomic _Noreturn _Thread_local thread_local
    virtual mutable constexpr consteval constinit typename final override noexcept`);
/** No declaration continues across one of these keywords. */
const KEYWORDS = wordsOf(`if else for while do switch case default return goto break continue sizeof asm __asm__
    new delete throw try catch using namespace template operator public protected private requires concept decltype and or not xor
    co_await co_return co_yield`);

const TOKEN = /[\w$\u0080-\uffff]+|::|\S/g;
const PART_OF_NAME = /^(?:[A-Za-z_$\u0080-\uffff]|::)/;
const KNOWN_MACRO =
    /^(?:__(?:\w*init\w*|exit|user|iomem|rcu|percpu|force|weak|sched|cold|\w*unused|\w*inline\w*|must_check)|asmlinkage|noinline\w*|notrace)$/;

/** A declaration has one word for its type and one for its name. Any others are macros, as in `int __init f(char __user *p)`. */
export function withoutSurplusWords(code: string): string {
    const surplus: Word[][] = [];
    let words: Word[] = [];
    let hasType = false;
    let previous = '';
    for (const { 0: text, index: start } of code.matchAll(TOKEN)) {
        if (BASE_TYPES.has(text) || TYPE_KEYS.has(text) || text === 'explicit') {
            // After `explicit` comes a constructor, which needs no word for a type.
            hasType = true;
        } else if (KEYWORDS.has(text) || !PART_OF_NAME.test(text)) {
            const room = (text === '*' || text === '&' || text === 'operator' ? 1 : 2) - Number(hasType);
            // Macros may stand for the pieces of a string.
            surplus.push(words.length > room && text !== '"' ? likeliestMacros(words, words.length - room) : []);
            [words, hasType] = [[], text === '*'];
        } else if (
            text !== '::' &&
            !(previous === '::' && words.length > 0) &&
            !TYPE_KEYS.has(previous) &&
            !QUALIFIERS.has(text)
        ) {
            words.push({ text, start, end: start + text.length });
        }
        previous = text;
    }
    return blanked(
        code,
        surplus.flat().map(({ start, end }) => ({ start, end }))
    );
}

function likeliestMacros(words: Word[], count: number): Word[] {
    const likelihood = ({ text }: Word): number =>
        KNOWN_MACRO.test(text) ? 3 : /^__/.test(text) ? 2 : /^[A-Z\d_]{2,}$/.test(text) ? 1 : 0;
    return words.sort((left, right) => likelihood(right) - likelihood(left)).slice(0, count);
}
