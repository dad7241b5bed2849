function words(list: string, earlier: Iterable<string> = []): ReadonlySet<string> {
    return new Set([...earlier, ...list.split(/\s+/)]);
}

export const C_WORDS = words(`auto break case char const continue default do double else enum extern float for goto if inline int
    long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while asm typeof
    bool true false NULL _Alignas _Alignof _Atomic _Bool _Complex _Generic _Noreturn _Static_assert _Thread_local __asm__
    __attribute__ __inline __inline__ __typeof__ __volatile__`);

export const CPP_WORDS = words(
    `alignas alignof and catch char8_t char16_t char32_t class co_await co_return co_yield concept const_cast consteval constexpr
    constinit decltype delete dynamic_cast explicit export final friend mutable namespace new noexcept not nullptr operator or
    override private protected public reinterpret_cast requires static_assert static_cast template this thread_local throw try
    typeid typename using virtual wchar_t`,
    C_WORDS
);

export function withObjcWords(base: ReadonlySet<string>): ReadonlySet<string> {
    return words('id nil Nil self super YES NO BOOL SEL instancetype', base);
}
