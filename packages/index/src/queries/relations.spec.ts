import { callPaths, overridesIn, relatedAt, relatedTo, subjectsAt } from '@ecb/index';
import { describe, expect, test } from 'vitest';
import { markedTree } from '../../../../test/support/marked-tree';

/** Each item is the mark of its definition or else its name, with `?` if it is possible and `*` if it is indirect. */
async function related(tree, label, relation) {
    const { items } = await relatedAt(tree.lookup(), tree.place(label), relation);
    return items.map(({ definition, certainty, via, isIndirect, access }) => {
        const name = tree.labelOf(definition).includes(':') ? definition.name : tree.labelOf(definition);
        return `${name}${certainty === 'possible' ? '?' : ''}${isIndirect ? '*' : ''}${via ? ` ${access ?? 'via'} ${via}` : ''}`;
    });
}

describe('implementations and overrides', () => {
    test.each([
        [
            'a.cpp',
            'struct «I»I { virtual void «top»run(int) = 0; };\nstruct «A»A : I { void run(int) override; void run(); };\nvoid A::«own»run(int) {}\nstruct X { void run(int); };\nvoid «user»use(I *i) { i->run(1); }'
        ],
        [
            'A.java',
            'interface «I»I<T> { void «top»run(T t); }\nclass «A»A implements I<A> { public void «own»run(A a) {} void run() {} }\nclass X { void run(A a) {} void «user»use(I<A> i) { i.run(null); } }'
        ],
        [
            'a.cs',
            'interface «I»I { void «top»Run(); }\nclass «A»A : I { public void «own»Run() {} }\nclass X { void Run() {} void «user»Use(I i) { i.Run(); } }'
        ],
        [
            'a.ts',
            'interface «I»I { «top»run(): void }\nclass «A»A implements I { «own»run() {} }\nclass X { run() {} }\nfunction «user»use(i: I) { i.run(); }'
        ],
        [
            'a.go',
            'package a\ntype «I»I interface { «top»Run(int); Stop() }\ntype «A»A struct{}\nfunc (A) «own»Run(n int) {}\nfunc (*A) Stop() {}\ntype X struct{}\nfunc (X) Run(n int) {}\nfunc «user»use(i I) { i.Run(1) }'
        ],
        [
            'a.rs',
            'trait «I»I { fn «top»run(&self); }\nstruct «A»A;\nimpl I for A { fn «own»run(&self) {} }\nstruct X;\nimpl X { fn run(&self) {} }\nfn «user»call(i: &dyn I) { i.run(); }'
        ],
        [
            'abstract.py',
            'from abc import ABC, abstractmethod\nclass «I»I(ABC):\n    @abstractmethod\n    def «top»run(self): ...\nclass «A»A(I):\n    def «own»run(self): pass\nclass X:\n    def run(self): pass\ndef «user»use(i: I): i.run()'
        ],
        [
            'protocol.py',
            'from typing import Protocol\nclass «I»I(Protocol):\n    def «top»run(self): ...\n    def stop(self): ...\nclass «A»A:\n    def «own»run(self): pass\n    def stop(self): pass\nclass X:\n    def run(self): pass\ndef «user»use(i: I): i.run()'
        ]
    ])('lead both ways, and calls pass through them, in %s', async (name, text) => {
        const tree = await markedTree({ [name]: text });
        const via = `I.${name.endsWith('.go') || name.endsWith('.cs') ? 'Run' : 'run'}`;
        expect({
            types: await related(tree, 'I', 'implementations'),
            parents: await related(tree, 'A', 'supertypes'),
            below: await related(tree, 'top', 'implementations'),
            above: await related(tree, 'own', 'overridden'),
            callers: await related(tree, 'own', 'callers'),
            callees: await related(tree, 'user', 'callees'),
            underIt: await related(tree, 'top', 'callees')
        }).toEqual({
            types: ['A'],
            parents: ['I'],
            below: ['own'],
            above: ['top'],
            callers: [`user via ${via}`],
            callees: ['top*'],
            underIt: [`own via ${via}`]
        });
        const marks = (await overridesIn(tree.lookup(), tree.at(name))).map(
            ({ definition, above, below }) => `${tree.labelOf(definition)} ${above.length} ${below.length}`
        );
        expect(marks).toEqual(expect.arrayContaining(['I 0 1', 'top 0 1', 'own 1 0']));
    });

    test('include a class without a name, and an object in braces', async () => {
        const tree = await markedTree({
            'I.java': 'interface I { void «java»run(); }',
            'A.java': 'class A { I f() { return new I() { public void «anonymous»run() {} }; } }',
            'a.ts': 'interface I { «script»run(): void }\nfunction «named»named() {}\nconst a: I = { «method»run() {} }, b: I = { run: named }, c = { run() {} };'
        });
        expect(await related(tree, 'java', 'implementations')).toEqual(['anonymous']);
        expect(await related(tree, 'script', 'implementations')).toEqual(['method', 'named']);
    });
});

describe('pointers to functions in C', () => {
    const FILES = {
        'fs.h': 'struct ops { int (*open)(void); int (*«field»read)(int); };\nstruct other { int (*read)(int); };\nstruct file { const struct ops *f_op; };',
        'vfs.c':
            '#include "fs.h"\nint «vfs»vfs_read(struct file *file) { return file->f_op->read(1); }\nint wrong(struct other *o) { return o->read(1); }\nint «sys»sys_read(void) { return vfs_read(0); }',
        'disk.c': `#include "fs.h"
static int «leaf»leaf(void) { return 0; }
static int «disk»disk_read(int n) { return leaf(); }
static int late_read(int n) { return 0; }
static int old_read(int n) { return 0; }
static int other_read(int n) { return 0; }
static struct ops disk = { .read = disk_read };
static struct ops old = { 0, old_read };
static struct other unrelated = { .read = other_read };
static int «given»given_read(int n) { return 0; }
void init(struct ops *ops, int (*read)(int)) { ops->read = read; }
void setup(struct ops *ops) { ops->read = &late_read; on_ready(disk_read); init(ops, given_read); }`
    };

    test('a field lists the functions that are stored in it, and they list its calls', async () => {
        const tree = await markedTree(FILES);
        expect(await related(tree, 'vfs', 'callees')).toEqual(['field*']);
        expect(await related(tree, 'field', 'implementations')).toEqual(['disk', 'given', 'late_read', 'old_read']);
        expect(await related(tree, 'disk', 'callers')).toEqual(['setup address on_ready', 'vfs via ops.read']);
        expect(await related(tree, 'given', 'callers')).toEqual(['setup address init', 'vfs via ops.read']);
        expect(await related(tree, 'disk', 'overridden')).toEqual(['field']);
    });

    test('a field that a macro declares has its callers and its functions', async () => {
        const tree = await markedTree({
            'stream.h': 'typedef void (*cb_t)(int);\n#define FIELDS cb_t «field»on_read; int size;\nstruct stream { FIELDS };',
            'stream.c': `#include "stream.h"
static void «stored»echo(int size) {}
void start(struct stream *s) { s->on_read = echo; }
void «caller»poll(struct stream *s) { s->«use»on_read(1); }`
        });
        expect(await related(tree, 'use', 'callers')).toEqual(['caller']);
        expect(await related(tree, 'use', 'implementations')).toEqual(['stored']);
        expect(await related(tree, 'stored', 'callers')).toEqual(['caller via FIELDS.on_read']);
    });

    test('a call path goes through the field', async () => {
        const tree = await markedTree(FILES);
        const at = async label => [(await subjectsAt(tree.lookup(), tree.place(label))).function];
        const { chains, isCut } = await callPaths(tree.lookup(), await at('sys'), await at('leaf'));
        expect(chains.map(chain => chain.map(({ definition, via = '' }) => `${tree.labelOf(definition)} ${via}`.trim()))).toEqual(
            [['sys', 'vfs', 'disk ops.read', 'leaf']]
        );
        expect(isCut).toBe(false);
        expect(await callPaths(tree.lookup(), await at('leaf'), await at('sys'))).toMatchObject({ chains: [], isCut: false });
    });
});

test('a call path says when a limit has ended the search, and a type without a constructor calls nothing', async () => {
    const chain = Array.from({ length: 30 }, (_, index) => `def «f${index}»f${index}(): f${index + 1}()`).join('\n');
    const tree = await markedTree({ 'a.py': `${chain}\nclass A:\n    def m(self): f1()\ndef «make»make(): A()` });
    const at = async label => [(await subjectsAt(tree.lookup(), tree.place(label))).function];
    expect(await callPaths(tree.lookup(), await at('f0'), await at('f29'))).toEqual({
        chains: [],
        isCut: true,
        whyCut: 'The search ended at chains of 20 calls.'
    });
    expect((await callPaths(tree.lookup(), await at('make'), await at('f1'))).chains).toEqual([]);
});

test.each([
    [
        'a.py',
        'class A:\n    @property\n    def «first»size(self): one()\n    @size.setter\n    def «second»size(self, to): two()'
    ],
    ['a.ts', 'class A { get «first»size() { return one(); } set «second»size(to) { two(); } }'],
    [
        'a.rs',
        'struct A;\nimpl From<u8> for A { fn «first»from(a: u8) -> A { one() } }\nimpl From<u16> for A { fn «second»from(a: u16) -> A { two() } }'
    ],
    ['a.go', 'package a\nfunc «first»init() { one() }\nfunc «second»init() { two() }'],
    ['a.cpp', '«first»TEST(Suite, A) { one(); }\n«second»TEST(Suite, B) { two(); }']
])('two functions of one name have their own callees in %s', async (name, text) => {
    const tree = await markedTree({ [name]: text });
    const callees = async label =>
        (await related(tree, label, 'callees')).map(each => each.replace('?', '')).filter(each => /one|two/.test(each));
    expect([await callees('first'), await callees('second')]).toEqual([['one'], ['two']]);
});

test('the type in the declaration of a pointer to a function is not called', async () => {
    const tree = await markedTree({
        'a.c': `typedef int num; typedef num (*handler)(int);
            handler «get»get(int key);
            void «run»run(int *key) { num (*local)(int) = 0; num (*rows)[3]; local = (num (*)(int)) 0; get(*key)(1); }`
    });
    expect(await related(tree, 'run', 'callees')).toEqual(['get']);
});

test('the callers in tests come after the others, even if they are nearer', async () => {
    const tree = await markedTree({
        'lib/a.py': 'def «f»f(): pass',
        'lib/a_test.py': 'from lib.a import f\ndef «check»check(): f()',
        'app/main.py': 'from lib.a import f\ndef «run»run(): f()'
    });
    expect(await related(tree, 'f', 'callers')).toEqual(['run', 'check']);
});

test('a local variable that holds a function has callers', async () => {
    const tree = await markedTree({ 'a.go': 'package a\nfunc «outer»outer() { «local»step := func() {}; step() }' });
    const { items } = await relatedTo(tree.lookup(), { ...tree.place('local'), name: 'step', kind: 'variable' }, 'callers');
    expect(items.map(({ definition }) => tree.labelOf(definition))).toEqual(['outer']);
});

test('`super()` calls the constructor of the parent, and a bare decorator is a call', async () => {
    const tree = await markedTree({
        'a.ts': 'class Base { «ts»constructor() {} }\nclass Mid extends Base { «child»constructor() { super(); } }',
        'A.java':
            'class Base { «one»Base(int a) {} Base() {} }\nclass A extends Base { «A»A() { super(1); } void make() { new Base(2); new Base(); } }',
        'a.py': 'def «cached»cached(f): pass\n@cached\ndef «slow»slow(): pass'
    });
    expect([await related(tree, 'child', 'callees'), await related(tree, 'ts', 'callers')]).toEqual([['ts'], ['child']]);
    expect([await related(tree, 'A', 'callees'), await related(tree, 'one', 'callers')]).toEqual([['one'], ['A', 'make']]);
    expect([await related(tree, 'slow', 'callees'), await related(tree, 'cached', 'callers')]).toEqual([['cached'], ['slow']]);
});

describe('the relations of unusual code', () => {
    const FROM = `pub struct B;
impl From<u32> for B { fn «number»from(_: u32) -> B { B } }
impl From<&str> for B { fn «text»from(_: &str) -> B { B } }
fn «known»known() { B::from("x"); }
fn «unknown»unknown() { B::from(lib::get()); }`;
    const BRANCHES = `class A:\n    def «a»run(self): pass\nclass B:\n    def «b»run(self): pass
def «f»f(c):\n    if c:\n        w = A()\n    else:\n        w = B()\n    w.run()`;
    const LOCK = `struct «type»Lock { «made»Lock(int *m) {} ~Lock() {} };
void «g»g(int *m) { Lock l(m); int n(static_cast<int>(1)); }\nvoid «h»h(int *m) { Lock l{m}; }\nLock other(int *m);`;
    const TRAIT = `trait «S»S { fn «top»m(&self) {} }\nstruct A;\nstruct B;\nimpl S for A { fn «a»m(&self) {} }\nimpl S for B {}
impl<T: S> S for Box<T> { fn «box»m(&self) {} }\nimpl B { fn other(&self) { B.m(); } }`;
    const SUPER = 'class K:\n    def «base»__init__(self): pass\nclass L(K):\n    def «own»__init__(self): super().__init__()';

    // prettier-ignore
    test.each([
        ['an impl is chosen by the argument', 'a.rs', FROM, 'known', 'callees', ['text']],
        ['a call that may mean another impl is possible', 'a.rs', FROM, 'number', 'callers', ['unknown?']],
        ['the members of a union are possible callees', 'a.py', BRANCHES, 'f', 'callees', ['A', 'B', 'b?', 'a?']],
        ['a call on a union is a possible caller', 'a.py', BRANCHES, 'b', 'callers', ['f?']],
        ['a variable with arguments calls the constructor', 'a.cpp', LOCK, 'made', 'callers', ['g', 'h']],
        ['the constructor is the callee there, and a cast is none', 'a.cpp', LOCK, 'g', 'callees', ['made']],
        ['an impl for a wrapper implements the method', 'a.rs', TRAIT, 'top', 'implementations', ['a', 'box']],
        ['a trait is not its own subtype', 'a.rs', TRAIT, 'S', 'subtypes', ['A', 'B', 'Box']],
        ['a call on another branch of the hierarchy is no caller', 'a.rs', TRAIT, 'a', 'callers', []],
        ['a call through super has one callee', 'a.py', SUPER, 'own', 'callees', ['base']],
        [
            'a class that is defined outside its owner overrides', 'a.cpp',
            'struct It { virtual void «top»next() = 0; };\nstruct Block { class Iter; };\nclass Block::Iter : public It { void «own»next() override {} };',
            'top', 'implementations', ['own']
        ],
        [
            'a nested class overrides', 'a.cpp',
            'struct It { virtual void «top»next() = 0; };\nclass Db {\n class Iter : public It {\n  void «own»next() override {\n   go_on();\n  }\n };\n};',
            'top', 'implementations', ['own']
        ],
        [
            'a field of the same name does not override', 'A.java',
            'interface I { int «top»size(); }\nclass A implements I { int size; public int «own»size() { return size; } }',
            'top', 'implementations', ['own']
        ],
        [
            'a method without const hides one with it', 'a.cpp',
            'struct A { virtual void «top»c() const; };\nstruct B : A { void c(); };\nstruct C : A { void «own»c() const; };',
            'top', 'implementations', ['own']
        ],
        [
            'a method without override hides', 'a.cs',
            'class A { public virtual void «top»Hi() {} }\nclass B : A { public new void Hi() {} }\nclass C : A { public override void «own»Hi() {} }',
            'top', 'implementations', ['own']
        ],
        [
            'a method that needs more arguments fits no protocol', 'a.py',
            'from typing import Protocol\nclass «P»P(Protocol):\n    def close(self): ...\nclass A:\n    def close(self, x): pass\nclass B:\n    def close(self, x=1): pass',
            'P', 'subtypes', ['B']
        ],
        [
            'a struct satisfies an interface through what it embeds', 'a.go',
            'package a\ntype «R»R interface { Read() }\ntype Good struct{}\nfunc (*Good) Read() {}\ntype Emb struct{ *Good }',
            'R', 'subtypes', ['Good', 'Emb']
        ],
        [
            'accessors are callees', 'a.ts',
            'class A { get «get»v() { return 1; } set «set»v(n) {} w = 1; }\nfunction «f»f(a: A) { a.v = a.w + a.v; }',
            'f', 'callees', ['set', 'get']
        ]
    ])('%s', async (_, name, text, label, relation, expected) => {
        expect(await related(await markedTree({ [name]: text }), label, relation)).toEqual(expected);
    });

    test('a method of a class in a source file is called through its parent from any file', async () => {
        const tree = await markedTree({
            'it.h': 'class It { public: virtual void next() = 0; };',
            'own.cc': '#include "it.h"\nclass Own : public It { void «own»next() override {} };',
            'user.cc': '#include "it.h"\nvoid «user»use(It *it) { it->next(); }'
        });
        expect(await related(tree, 'own', 'callers')).toEqual(['user via It.next']);
    });

    test('a constructor that is called through super has one call', async () => {
        const tree = await markedTree({ 'a.py': SUPER });
        const { items } = await relatedAt(tree.lookup(), tree.place('base'), 'callers');
        expect(items.flatMap(({ sites }) => sites)).toHaveLength(1);
    });

    test.each([
        ['a.py', 'import logging\nclass H(logging.Handler):\n    def «m»emit(self): pass', 'possible', 'Handler'],
        ['b.py', 'class T:\n    def «m»__len__(self): pass', 'certain', undefined],
        ['A.java', 'class A implements Runnable { @Override public void «m»run() {} }', 'certain', 'Runnable'],
        ['B.java', 'class B { @Override public String «m»toString() { return ""; } }', 'certain', undefined],
        ['a.rs', 'struct A;\nimpl Drop for A { fn «m»drop(&mut self) {} }', 'certain', 'Drop']
    ])('a method in %s overrides one outside the tree', async (name, text, certainty, scope) => {
        const tree = await markedTree({ [name]: text });
        const { items } = await relatedAt(tree.lookup(), tree.place('m'), 'overridden');
        expect(items).toMatchObject([{ isMissing: true, certainty, definition: { scope } }]);
    });
});
