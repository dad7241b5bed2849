import { expect, test } from 'vitest';
import { languageById, LANGUAGES } from '../languages';
import { SourceText } from '../model/source-text';
import { literalAt, withoutLiterals } from './literal';
import { literalsOf } from './literals-of';

const literalsIn = (text, id) => literalsOf(new SourceText(text), languageById(id));

/** Comments are marked as ‹…› and strings as «…». */
async function check(id, marked) {
    const text = marked.replace(/[‹›«»]/g, '');
    const found = (await literalsIn(text, id)).reduceRight((rest, { kind, start, end }) => {
        const [open, close] = kind === 'comment' ? '‹›' : '«»';
        return `${rest.slice(0, start)}${open}${rest.slice(start, end)}${close}${rest.slice(end)}`;
    }, text);
    expect(found).toBe(marked);
}

test.each([
    ['c', 'a ‹/* " */› / «"b\\"//"» + «\'"\'» ‹// c›\nd'],
    ['c', '‹// a \\\n b›\n«"c\\\nd"» e'],
    ['c', '# include «<a/b.h>»\n#include «"c.h"»\nint a = b < c > d;'],
    ['c', "#error don«'t»\nint a;"],
    ['c', '#define A(x) f(x, «"a"») \\\n g()'],
    ['c', 'a ‹/* b›'],
    ['cpp', 'R«"x(a)"\n)x"» BAR«"(a"» b'],
    ['cpp', "1'000'000 + 0xFF'FF'FF + u8«'a'»"],
    ['objective-c', '#import «<A/B.h>»\n@«"a"»'],
    ['java', '«"""\n a " b\n"""» + «\'"\'» ‹// c›'],
    ['go', '«`a\\`» + «"b"» ‹/* c */›'],
    ['csharp', 'var a = «$"b »{c«:N2»}« d"» + «@"e\\"» + «\'f\'»; ‹// g›'],
    ['kotlin', '«"a »$b« \\$c »${d(«"e"»)}«"» ‹/* /* f */ */› `g\'s`'],
    ['kotlin', '«"""a\n»$b«"""» «"open»\nc'],
    ['scala', '«"$a ${b}"» + s«"»$c« »${d}«"» + «\'e\'» + \'f'],
    ['python', '«f"a »{b«!r»«:>»{c}}« {{d}}"» + «r\'{e}\'» ‹# f›'],
    ['javascript', '«`a »${b(«"c"»)}«`» + «/[/"]{2}/g».test(d / e) ‹// f›'],
    ['javascript', '<a b=«"c"»>«text»{d}</a>'],
    ['typescript', 'let a: string | «`b»${C}«`» = «"{d}"»'],
    ['rust', 'fn a<\'b>() { m!(«r#"c"d"#», «\'e\'», «"{}"») } ‹/* /* f */ */›'],
    ['ruby', '«"a »#{b}«"» + «/c/» + «%w[d e]» + :f ‹# g›'],
    ['ruby', 'a(«<<~END»)«\n  b »#{c}«\nEND»\nd'],
    ['ruby', 'a = <<~END\nb(«"c"»)'],
    ['php', '«<p>»<?php «"a »$b->c« {»$d->e()«}"» . «\'$f\'»; ‹# g›\n?>«</p>»'],
    ['php', '<?php f(«<<<END\na »$b«\nEND»);'],
    ['lua', 'a(«[[{b}]]», «"$c"») ‹--[[ d\n]]›'],
    ['shellscript', 'a «"b »$c« »$(d «\'e\'»)«"» $# f#g ‹# h›'],
    ['shellscript', "cat <<A\n«b »$c«\nA\n»cat <<'A'\n«$d\nA\n»e «\"open»"],
    ['elisp', '(a «"b ; c"» «?\\"») ‹; d›'],
    ['commonlisp', '‹#| a #| b |# |#› (c «#\\;»)'],
    ['perl', '$#a / 2; «"b »$c« \\$d"»; «q{$e}»; «s/f/g/» ‹# h›\n‹=pod\n\ni\n\n=cut›\nj'],
    ['perl', "a(«<<A», «<<'B'»);\n«b »$c«\nA»\n«$d\nB»\ne"],
    ['prolog', "'a'(«\"b\"», «'c d'», «0'%»). ‹% e›"],
    ['mercury', 'a(X) :- X `b` «"c"». ‹/* d */›'],
    ['latex', '5\\% "a" ‹% b›'],
    ['texinfo', 'a@@c @code{b} ‹@c c›\n‹@ignore\nd\n@end ignore›'],
    ['markdown', '`<!--` "a" ‹<!-- b\n-->› <!-- c']
])('%s: %j', check);

test('a literal is found by an offset, and can be taken out', async () => {
    const text = 'a /* b\n*/"c"d';
    const literals = await literalsIn(text, 'c');
    expect([1, 2, 8, 9, 12].map(offset => literalAt(literals, offset)?.kind)).toEqual([
        undefined,
        'comment',
        'comment',
        'string',
        undefined
    ]);
    expect(withoutLiterals(text, literals)).toBe('a     \n  """d');
});

test.each(LANGUAGES.filter(language => language.literals))('$id copes with long literals that are not closed', async ({ id }) => {
    for (const text of [`"${'\\a'.repeat(100_000)}`, '/* R"( <!-- \' ${"\n'.repeat(5000)]) {
        expect((await literalsIn(text, id)).every(({ end }) => end <= text.length)).toBe(true);
    }
});
