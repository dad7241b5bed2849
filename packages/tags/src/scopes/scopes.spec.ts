import { describe, expect, test } from 'vitest';
import { languageById, LANGUAGES } from '../languages';
import { SourceText } from '../model/source-text';
import { hasScopes, scopesOf } from './scopes-of';

const ROLE_MARKS = { parameter: '^', variable: '', function: 'fn ', type: 'type ', attribute: '.' };
const scopesIn = (id, text, span = undefined) => scopesOf(new SourceText(text), languageById(id), span);

function describeLocal({ name, role, type, value, steps = [], callback }, text) {
    const path = steps.map(step => (step === 'element' ? '[]' : `.${step.member ?? `(${step})`}`)).join('');
    const origin = `${type ? `: ${type}` : ''}${value ? ` = ${text.slice(value.start, value.end)}` : ''}`;
    return `${ROLE_MARKS[role]}${name}${callback ? `#${callback.index}` : ''}${origin}${path && ` @${path}`}`;
}

describe('locals', () => {
    /** `^a#1` is the second parameter of a callback, and `@` starts the steps. */
    async function check(id, text, expected) {
        expect((await scopesIn(id, text)).locals.map(local => describeLocal(local, text)).join('; ')).toBe(expected);
    }

    test.each([
        ['c', 'char *\nfind (table, key)\n  TABLE *table;\n  char *key;\n{ }', '^table: TABLE *; ^key: char *'],
        ['c', 'PRIVATE TABLE *\nf (a)\nint a;\n{ }', '^a: int'],
        [
            'c',
            'int g; static int __init f(const struct a __user *p, char *v[]) { static int i = 1, *j; }',
            '^p: const struct a *; ^v: char *[]; i: int = 1; j: int *'
        ],
        [
            'c',
            'void f(void) { int (*g)(int n); extern int e; int h(void); __u32 __x __maybe_unused; }',
            'g: int (*)(int n); ^n: int; __x: __u32'
        ],
        ['c', 'char *f(a, b)\nint a;\nchar *b;\n{ int c; }', '^a: int; ^b: char *; c: int'],
        ['c', 'void f() { typeof(*p) a = *p; }', 'a = *p'],
        ['cpp', 'MY_INLINE A(int a) : b(a) {}', '^a: int'],
        ['c', 'main(n)\nint n;\n{ }', '^n: int'],
        [
            'c',
            'void f() { list_for_each_entry(a, b, c) { T *t = container_of(a, struct b, c); } }',
            't: T * = container_of(a, struct b, c)'
        ],
        ['c', 'void f() {\n#ifdef A\n if (a) {\n#else\n if (b) {\n#endif\n int c; } LIST_HEAD(d); }', 'c: int; d'],
        ['c', 'SYSCALL_DEFINE2(read, unsigned int, fd, char __user *, buf)\n{ }', '^fd: unsigned int; ^buf: char *'],
        [
            'c',
            'struct s { int m; }; void f() { struct t { int n; } u; enum { E }; typedef int I; }',
            'type t; u: struct t; E; type I: int'
        ],
        [
            'cpp',
            'template <class T, int N> T f(const a::B<T> &b, int c = 2) { auto d = b.e(); Lock l(m); }',
            'type T; ^N: int; ^b: const a::B<T> &; ^c: int = 2; d = b.e(); l: Lock'
        ],
        [
            'cpp',
            'void f() { for (auto &[k, v] : m) {} for (T t : m) {} try {} catch (E &e) {} }',
            'k = m @[].0; v = m @[].1; t: T; ^e: E &'
        ],
        ['cpp', 'void f() { g([n = 1](int, auto b) {}); if (auto *p = h()) {} }', 'n = 1; ^b#1; p = h()'],
        ['cpp', 'MY_API explicit A(int a) MY_NOEXCEPT\n : b(a) { int c; }', '^a: int; c: int'],
        ['cpp', 'namespace n { int a; template <class T> struct S { int b; using U = T; }; }', 'type T'],
        [
            'java',
            'class A<T extends B> { int a; void f(int b, C... c) { var d = g(); for (var e : c) {} } }',
            'type T: B; ^b: int; ^c: C...; d = g(); e = c @[]'
        ],
        [
            'java',
            'class A { A() { try (R r = g()) {} catch (E | F e) {} if (r instanceof S s) h((a, b) -> 1); class L {} } }',
            'r: R = g(); ^e: E | F; s: S; ^a#0; ^b#1; type L'
        ],
        ['java', 'record R(int a) { int f() { return switch (a) { case P(int b) -> 1; case Q q -> 2; }; } }', 'b: int; q: Q'],
        [
            'csharp',
            'class A<T> { int a; void F(int b = 1, params C[] c) { var d = G(out E e); if (d is H h) {} } }',
            'type T; ^b: int = 1; ^c: C[]; d = G(out E e); e: E; h: H'
        ],
        [
            'csharp',
            'foreach (var a in b) { var (c, d) = a; F(e => e); int G() => 1; } var h = from i in b let j = i select j;',
            'a = b @[]; c = a @.0; d = a @.1; ^e#0; fn G: int; h = from i in b let j = i select j; i = b @[]; j = i'
        ],
        [
            'python',
            'a = 1\ndef f(self, b: B, c=1, *d: D):\n  e: E = g()\n  e = b = 2\n  global a\n  a = 2',
            '^self; ^b: B; ^c = 1; ^d; e: E = g()'
        ],
        [
            'python',
            'def f():\n  a, b = 1, 2\n  c, *d = g\n  h = i = j\n  def k() -> K: pass',
            'a = 1; b = 2; c = g @.0; d = g; h = j; i = j; fn k: K'
        ],
        [
            'python',
            'for a in b: c = 1\nwith d() as e: pass\ntry: pass\nexcept E as g: [(h := i) for i in a]',
            'a = b @[]; e = d(); g: E; h = i; i = a @[]'
        ],
        [
            'python',
            'class A[T: B]:\n  a = 1\n  def f(self, b):\n    self.b: B = b\n    self.b = 2\n    g(lambda c: c)',
            'type T: B; ^self; ^b; .b: B = b; ^c#0'
        ],
        ['python', 'def f():\n  match a:\n    case P(b, c=d) | [E.F, *g] as h: pass', 'b; d; g; h'],
        [
            'javascript',
            'const a = 1; function f({ b, c: [d], e = 1, ...g }, h = 2) { var i = h, i; function j() {} }',
            '^b @.b; ^d @.c.0; ^e @.e; ^g; ^h = 2; i = h; fn j'
        ],
        [
            'javascript',
            'for (const { a } of b) {} for (let c in b) {} for (d of b) {} try {} catch (e) {} f(function g(h, i) {})',
            'a = b @[].a; c; ^e; fn g; ^h#0; ^i#1'
        ],
        [
            'javascript',
            'class A { f() { this.a = 1; this.a = this.#b = 2; const c = require("c"); } } this.d = 1',
            '.a = 1; .#b = 2'
        ],
        [
            'typescript',
            'function f<T extends B>({ a }: P, b?: (c: C) => void) { const d: D = g(); interface I {} }',
            'type T: B; ^a: P @.a; ^b: (c: C) => void; ^c: C; d: D = g(); type I'
        ],
        [
            'typescript',
            'type A<T> = T extends (infer U)[] ? { [K in keyof U]: 1 } : 2; namespace N { const a = 1; class B {} }',
            'type T; type U; type K: keyof U'
        ],
        ['typescriptreact', 'const A = ({ b }: P) => <i onClick={e => b} />', '^b#0: P @.b; ^e#0'],
        [
            'go',
            'var g = 1\nfunc (s *S[T]) f(a, b int, c ...C) (err error) { d, err := h(); var e, i E = 1, 2 }',
            '^s: *S[T]; type T; ^a: int; ^b: int; ^c: ...C; ^err: error; d = h() @.0; e: E = 1; i: E = 2'
        ],
        [
            'go',
            'func f() { for a, b := range c {}; for _, d = range c {}; switch e := a.(type) {}; g(func(h, i int) (j int) {}) }',
            'a = c @.(key); b = c @[]; e = a; ^h#0: int; ^i#1: int; ^j: int'
        ],
        [
            'rust',
            'const A: u8 = 1; fn f<T: B>(&self, mut a: &T) { let a = a.b(); let (c, _, d): P = g; fn h() -> H {} }',
            'type T: B; ^a: &T; a = a.b(); c: P = g @.0; d: P = g @.2; fn h: H'
        ],
        [
            'rust',
            'fn f() { if let Some(a) = b {} for c in &b {} match b { None => 1, Ok(d) => 2, S { e, g: ref h } => 3 }; i(|_, j| j) }',
            'a = b @.(content); c = &b @[]; d = b @.(content); e: S = b @.e; h: S = b @.g; ^j#1'
        ]
    ])('%s: %j', check);
});

describe('scopes', () => {
    /** The locals whose scope has the `‸`. */
    async function check(id, marked, expected) {
        const cursor = marked.indexOf('‸');
        const { locals } = await scopesIn(id, marked.replace('‸', ''));
        expect(
            locals
                .filter(({ scope }) => scope.start <= cursor && cursor < scope.end)
                .map(({ name }) => name)
                .join(' ')
        ).toBe(expected);
    }

    test.each([
        ['c', 'int (*f(int a, void g(int b)))(int c) { { int d; } for (int e;;) { int h; ‸; int i; } }', 'a g e h'],
        ['cpp', 'A::A(int a) : b(a) { if (int c = a) {} [](int d) { ‸; }; }', 'a d'],
        ['java', 'class A<T> { <U> void f(int a) { try (R b = c) {} finally { ‸; } int d; } }', 'T U a'],
        ['csharp', 'class A { ‸T F<T>(int a) { } }', 'T'],
        ['csharp', 'class A(int a) { void F() { ‸; int b; void G(int c) {} } }', 'a G'],
        ['python', 'def f(a):\n  ‸[b for b in a]\n  if a:\n    c = 1\n  def g(d): pass', 'a b c g'],
        ['python', 'def f(a):\n  ‸pass\n  [b for b in a]', 'a'],
        ['python', 'def ‸f():\n  f = 1', ''],
        ['javascript', 'function f() { ‸; { var a; let b; } const c = 1; for (var d of c) {} function g(h) {} }', 'a c d g'],
        ['typescript', 'type A<T> = T extends B<infer U> ? 1 : ‸2', 'T'],
        ['go', 'func f() { a := 1; if a, b := g(); b { ‸h() }; c := 1 }', 'a a b'],
        ['rust', 'fn f() { let a = 1; if let Some(b) = a {} else { ‸g() } let c = 1; fn g() {} }', 'a g']
    ])('%s: %j', check);

    const HEADS = {
        c: 'void f(T *p) {\n    T *a = p;',
        cpp: 'void f(T *p) {\n    auto a = p;',
        java: 'class A { void f(T p) {\n    T a = p;',
        csharp: 'class A { void F(T p) {\n    T a = p;',
        javascript: 'function f(p) {\n    const a = p;',
        typescript: 'function f(p: T) {\n    const a = p;',
        go: 'func f(p T) {\n    a := p',
        rust: 'fn f(p: T) {\n    let a = p;',
        python: 'def f(p):\n    a = p'
    };
    const tailOf = id => (id === 'python' ? '    return a\n' : `    return a;\n}${HEADS[id].startsWith('class') ? '}' : ''}\n`);

    describe.each(Object.keys(HEADS))('in %s, survive', id => {
        test.each(['p.‸', 'g(a, ‸', 'a = ‸', 'g(p.‸)', 'g(h[p.‸', id === 'c' ? 'p->‸' : 'if (p.‸'])('%s', line =>
            check(id, `${HEADS[id]}\n    ${line}\n${tailOf(id)}`, 'p a')
        );
    });

    test('offsets after a mended line, and in a span, are those of the whole text', async () => {
        const text = 'class A {\n  A(int a) {\n    g(a->\n    int b = h();\n  }\n};';
        const { locals, calls } = await scopesIn('cpp', text, { start: text.indexOf('A('), end: text.indexOf('\n};') });
        expect(locals.map(local => [describeLocal(local, text), local.at])).toEqual([
            ['^a: int', text.indexOf('a)')],
            ['b: int = h()', text.indexOf('b =')]
        ]);
        expect(calls.map(({ start, end }) => text.slice(start, end))).toEqual(['g', 'h']);
    });
});

describe('imports', () => {
    async function check(id, text, expected) {
        const { imports } = await scopesIn(id, text);
        const describeImport = ({ name, module, original, isExport }) =>
            `${isExport ? 'export ' : ''}${name}=${module}${original ? `#${original}` : ''}`;
        expect(imports.map(describeImport).join(' ')).toBe(expected);
        for (const { original, originalAt } of imports.filter(item => 'originalAt' in item)) {
            expect(text.startsWith(original, originalAt)).toBe(true);
        }
    }

    test.each([
        ['javascript', 'import a, { b, c as d } from "m"; import * as e from "n"; import "o"', 'a=m#default b=m#b d=m#c e=n'],
        ['javascript', 'const a = require("m"), { b, c: d } = require("n"), e = require("o").f', 'a=m b=n#b d=n#c e=o#f'],
        [
            'javascript',
            'export { a as b } from "m"; export * from "n"; export * as c from "o"',
            'export b=m#a export *=n export c=o'
        ],
        ['javascript', 'export { a as b }; export default class A {}; export const c = 1', 'export b=#a export default=#A'],
        ['typescript', 'import a = require("m"); import type { B } from "n"; export default a', 'a=m B=n#B export default=#a'],
        ['python', 'import a.b, a.b as c\nfrom .m import d as e, f\nfrom .. import *', 'a=a c=a.b e=.m#d f=.m#f *=..'],
        ['java', 'import a.b.C; import static a.D.e; import a.f.*;', 'C=a.b#C e=a.D#e *=a.f'],
        ['csharp', 'using A.B; using static A.C; using X = A.B.D<int>;', '*=A.B *=A.C X=A.B#D'],
        ['cpp', '#include <a>\nusing namespace a::b; using a::c::d; namespace e = a::f;', '*=a::b d=a::c#d e=a::f'],
        ['go', 'import ("a/b"; c "d"; . "e"; _ "f"; "g/h/v2")', 'b=a/b c=d *=e h=g/h/v2'],
        [
            'rust',
            'use crate::a::{self, B as C, d::{E, *}}; use f; extern crate g as h;',
            'a=crate#a C=crate::a#B E=crate::a::d#E *=crate::a::d f=f h=g'
        ]
    ])('%s: %j', check);
});

describe('calls', () => {
    /** Each is marked with a `‸` before it. */
    async function check(id, marked) {
        const text = marked.replaceAll('‸', '');
        const { calls } = await scopesIn(id, text);
        expect(calls.reduceRight((rest, { start }) => `${rest.slice(0, start)}‸${rest.slice(start)}`, text)).toBe(marked);
    }

    test.each([
        ['c', 'int f(void) __acquires(l) { p->‸a(‸b()); (*p->‸c)(); (u8)(d); ‸for_each(e) ‸g(); }'],
        ['cpp', 'void f() { a::‸b<T>(); c.d.‸e<T>(); new a::‸G<T>(); ‸h(‸I{}); }'],
        ['java', 'class A { void f() { a.b.‸c(new d.‸E<F>()); } }'],
        ['csharp', 'a.‸B<T>(c?.‸D(), new E.‸F<G>(), ‸H());'],
        ['python', '@a.‸b()\n@‸c\ndef f(): ‸d(e[0]())'],
        ['javascript', '@‸a() class B { f() { c?.‸d(new e.‸F, this.‸#g(), ‸h`i`, <‸J><k.‸L /><m /></J>) } }'],
        ['typescript', 'async function f() { await a.‸b<T>(‸c!()) }'],
        ['go', 'func f() { a.‸b(‸c[T](d), ‸e[T, U]()) }'],
        ['rust', '#[derive(A)] fn f() { a::‸b::<T>(c.‸d()); ‸e!(‸g(h), ‸i![j]); }']
    ])('%s: %j', check);
});

test('a language without a query has no scopes', async () => {
    expect(
        LANGUAGES.filter(hasScopes)
            .map(({ id }) => id)
            .join(' ')
    ).toBe('c cpp java csharp python javascript typescript typescriptreact go rust');
    expect(await scopesIn('ruby', 'a')).toBeUndefined();
});
