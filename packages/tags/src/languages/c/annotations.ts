// A declaration has one type and one name. In `static int __init setup(void)`, the word left over must be a macro,
// and the grammar would take it for the name.

const BUILT_IN_TYPES = new Set('void char short int long float double signed unsigned bool _Bool _Complex auto'.split(' '));
const TAG_KEYWORDS = new Set('struct union enum class'.split(' '));
const QUALIFIERS = new Set(
    `const volatile restrict static extern inline register typedef _Atomic _Noreturn _Thread_local thread_local
    constexpr consteval constinit virtual explicit friend mutable typename final override noexcept`.split(/\s+/)
);
/** A run of words with one of these is left to the grammar. */
const OTHER_KEYWORDS = new Set(
    `return else do case goto new delete throw sizeof operator using namespace template requires concept
    public protected private and or not co_return co_await co_yield __declspec asm __asm__`.split(/\s+/)
);

/** The grammar knows it in only some of its places. */
const GNU_ATTRIBUTE = /\b__attribute__ ?\(\((?:[^()\n]|\([^()\n]*\)){0,200}\)\)/g;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/;
const LITERAL = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\.)*'?|\d[\w.']*/;
const DIRECTIVE = /#(?:.*\\\n)*.*/;
const WORDS = /([A-Za-z_]\w*(?:[\s*]+[A-Za-z_]\w*){0,15})/;
/** The arguments of a macro at the end of a declaration, as in `int count GUARDED_BY(lock);`. */
const LAST_ARGUMENTS = /(\([\w .&>-]{1,80}\)(?=\s*[;=]))?/;
const SCANNER = new RegExp(
    [COMMENT, LITERAL, DIRECTIVE, WORDS].map(pattern => pattern.source).join('|') + LAST_ARGUMENTS.source,
    'g'
);

/** Replaces the macros among a declaration's words with spaces, which keeps every position. */
export function blankAnnotations(text: string): string {
    return text
        .replace(GNU_ATTRIBUTE, blank)
        .replace(SCANNER, (match: string, words: string | undefined, lastArguments: string | undefined, offset: number) => {
            const parts = words?.split(/([\s*]+)/) ?? [];
            if (parts.length < 5) {
                return match;
            }
            const end = offset + match.length;
            const last = parts.length - 1;
            const endsInMacroCall = lastArguments !== undefined && looksLikeMacro(parts[last]);
            const surplus = surplusWords(parts, lastArguments && !endsInMacroCall ? '(' : text.slice(end, end + 40).trimStart());
            parts[last] += lastArguments ?? '';
            return parts.map((part, index) => (surplus.includes(index) ? blank(part) : part)).join('');
        });
}

/** `parts` has words at the even places, and what separates them at the odd ones. Gives the places of the macros. */
function surplusWords(parts: string[], following: string): number[] {
    const places = parts.flatMap((_, index) => (index % 2 === 0 ? [index] : []));
    // Before `::` or `<`, the declaration has more words than the run.
    if (/^(::|<)/.test(following) || places.some(place => OTHER_KEYWORDS.has(parts[place]))) {
        return [];
    }
    const unknown = places.filter(place => ![BUILT_IN_TYPES, TAG_KEYWORDS, QUALIFIERS].some(set => set.has(parts[place])));
    const likeliest = (candidates: number[]): number | undefined =>
        candidates.findLast(place => !looksLikeMacro(parts[place])) ?? candidates.at(-1);
    const keyword = places.findLast(place => TAG_KEYWORDS.has(parts[place])) ?? -1;
    const firstStar = parts.findIndex(part => part.includes('*'));

    const opensBody = keyword >= 0 && firstStar < 0 && /^[{:]/.test(following);
    if (opensBody) {
        const typeName = likeliest(unknown.filter(place => place > keyword));
        return unknown.filter(place => place !== typeName);
    }
    const builtIn = places.findLast(place => BUILT_IN_TYPES.has(parts[place]));
    const beforeName = unknown.slice(0, -1).filter(place => firstStar < 0 || place < firstStar);
    const type =
        keyword >= 0
            ? keyword + 2
            : (builtIn ?? beforeName.find(place => !looksLikeMacro(parts[place])) ?? beforeName.at(-1) ?? -1);
    const afterType = unknown.filter(place => place > Math.max(type, firstStar));
    // A function's name stands right before its parameters, but a variable's annotation may follow its name.
    const name = following.startsWith('(') ? afterType.at(-1) : likeliest(afterType);
    return unknown.filter(place => place !== name && place !== type);
}

function blank(text: string): string {
    return ' '.repeat(text.length);
}

function looksLikeMacro(word: string): boolean {
    return /^(__|[A-Z\d_]+$)/.test(word);
}
