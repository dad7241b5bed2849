import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SourceText } from '../../model/source-text';
import { scopesOf } from '../../scopes/scopes-of';
import { c } from './c';
import { quickLocals } from './quick-locals';

/** `f` or `SYSCALL_DEFINE2` is the function's name. */
const localsOf = text => quickLocals(text, text.search(/(?<=\b(?:f|SYSCALL_DEFINE2))\b/), text.length);
const described = locals => locals.map(({ name, role, type, scope }) => `${role} ${name}: ${type} to ${scope.end}`);

test.each([
    'static int __init f(const struct a __user *p, char *v[]) { static int i = 1, *j; }',
    'int f(void) { unsigned long a; { T *b = g(a, c), d[2] = { 1, x * y }; } return a * b; }',
    'void f(int n) { for (int i = 0; i < n; i++) { T t; } for (T *p = q; p; ) g(p); n *= 2; }',
    'void f(int (*each)(struct page *page), ...) { void (*done)(int); int g(void); extern int e; }',
    'void f(void) { LIST_HEAD(pages); DEFINE_MUTEX(lock); u8 kind __maybe_unused; struct later; goto out; out: ; }',
    'void f(void) {\n#ifdef A\n int a;\n#else\n long a;\n#endif\n#define M(x) { T y; \\\n T z; }\n}',
    'char *\nf (a, b)\n  char *a;\n  int b;\n{ int c; }',
    'SYSCALL_DEFINE2(swapon, const char __user *, file, int, flags) { int error; }'
])('%j has the locals that the grammar finds', async text => {
    expect(described(localsOf(text))).toEqual(described((await scopesOf(new SourceText(text), c)).locals));
});

test.each([
    'extern int f PARAMS((int a, char *b));',
    'int FDECL(f, (int a, char *b));',
    'int f(int a) { static DEFINE_MUTEX(b); }'
])('%j has a and b', text => {
    expect(localsOf(text).map(({ name }) => name)).toEqual(['a', 'b']);
});

test.each([
    'void f(void) { struct { int a; } b; }',
    'void f(void) { typedef int T; }',
    'void f(void) { typeof(a) b; }',
    'void f(void) { int a, (*b)(void); }',
    'void f(void) { if (a) { }'
])('%j is left to the grammar', text => expect(localsOf(text)).toBeUndefined());

test('it ends on any text, and each local is written where it says', () => {
    const piece = fc.constantFrom(...'int T a b * ( ) { } [ ] ; , = for # \\ \n struct LIST_HEAD'.split(' '));
    fc.assert(
        fc.property(fc.array(piece, { maxLength: 30 }), pieces => {
            const text = `void f(${pieces.join(' ')}`;
            return (localsOf(text) ?? []).every(({ name, at }) => text.startsWith(name, at));
        }),
        { numRuns: 2000 }
    );
});
