import { describe, test } from 'vitest';
import { checkDefinitions as check } from '../../../../../test/support/check-definitions';

// Each tree has a decoy with the same members, so that no answer can come from the name alone.

describe('overloads go by the types of the arguments', () => {
    test('Java', () =>
        check({
            'Out.java': `class Base {}
class Out extends Base {
    «make»Out(int a) {}
    Out(String a) { «>make»this(1); }
    void «text»put(String text) {}
    void «long»put(long number) {}
    void «base»put(Base other) {}
    void «many»put(Class<?>... all) {}
    void copy(Out other, int size, Unknown.Thing thing) {
        «>long»put(size); «>long»put(size + 1); «>base»put(other); «>text»put("a" + size); «>many»put(Out.class); «>many»put();
        «>text|long»put(thing.get());
    }
}`
        }));

    test('C++, with defaults, conversions and constness', () =>
        check({
            'a.hpp': `struct Slice { Slice(const char *); };
struct Key { explicit Key(const char *); };
struct Table {
    void «slice»find(Slice s, int limit = 0);
    void find(const Key &k);
    int «writable»at() { return 0; }
    int «const»at() const { return 0; }
};`,
            'a.cpp':
                '#include "a.hpp"\nvoid f(Table &t, const Table &c) { t.«>slice»find("a"); t.«>writable»at(); c.«>const»at(); }'
        }));

    test('a stub or a signature leads to the implementation', () =>
        check({
            'a.py': 'from typing import overload\n@overload\ndef find(key: int): ...\n@overload\ndef find(key: str): ...\ndef «find»find(key): pass\n«>find»find(1)',
            'a.ts': 'function pick(a: string): void;\nfunction «pick»pick(a: unknown) {}\n«>pick»pick("a");\nexport {};'
        }));
});

test('the place of a name says what it can be', () =>
    check({
        'lib.ts': `export type «type»Reader = { size: number };
export const «value»Reader = () => ({ «size»size: 1 });
export const Colour = Object.freeze({ «RED»RED: 1 });
export class Box { static «static»now() {} «own»now() {} get «get»width() { return 0; } set «set»width(to) {} }`,
        'app.ts': `import { Box, Colour, Reader } from './lib';
let last: «>type»Reader = «>value»Reader();
Box.«>static»now(Colour.«>RED»RED, Reader().«>size»size);
const box = new Box();
box.«>set»width = box.«>get»width + box.«>own»now();`,
        'A.java':
            'class A { int «field»size; int «method»size() { int «local»count = «>field»size; return «>method»size() + «>count»count() + «>local»count; } int «count»count() { return 0; } }'
    }));

test('TypeScript: generics, tuples, maps, promises, callbacks and tests of a type', () =>
    check({
        'decoy.ts': 'export class Decoy { name; radius; run() {} }',
        'a.tsx': `class Shape { «name»name = ''; «run»run() { return this; } }
class Circle extends Shape { «radius»radius = 1; }
declare function first<T>(all: T[]): T;
declare function isCircle(shape: unknown): shape is Circle;
function Dot(props: { «size»size: number }) {}
async function f(byId: Map<string, Circle>, pair: [Shape, Circle], later: Promise<Circle>, shape: Shape) {
    first([new Circle()]).«>radius»radius;
    for (const [, each] of byId) each.«>radius»radius;
    pair[1].«>radius»radius + (await later).«>radius»radius + byId.get('')!.run().«>radius»radius;
    later.then(circle => circle.«>radius»radius);
    [shape].map(() => new Circle()).forEach(made => made.«>radius»radius);
    if (shape instanceof Circle) shape.«>radius»radius;
    if (!isCircle(shape)) return <Dot «>size»size={1} />;
    return shape.«>radius»radius + shape.«>name»name;
}
export {};`
    }));

test('Python: results, assignments, tuples, tests of a type and the names of arguments', () =>
    check({
        'decoy.py': 'class Decoy:\n    def attach(self): pass\n    def grow(self): pass',
        'a.py': `from dataclasses import dataclass
from typing import Optional, TypeVar
T = TypeVar("T")
def same(it: T) -> T: ...
class Leaf:
    def «grow»grow(self): pass
@dataclass
class Point:
    «x»x: int
class Branch:
    def «init»__init__(self, «depth»depth=0):
        self.children: list[tuple[Branch, dict]] = []
        self.last = None
    def «attach»attach(self, named: dict[str, Leaf], any, maybe: Optional[Leaf]):
        self.last = Leaf()
        for child, options in self.children: child.«>attach»attach()
        for key, leaf in named.items(): leaf.«>grow»grow()
        it = Leaf()
        it.«>grow»grow()
        it = make()
        it.«>attach»attach(same(maybe).«>grow»grow(), self.last.«>grow»grow())
        if isinstance(any, Leaf): any.«>grow»grow()
    link = «>attach»attach
def make(): return Branch(«>depth»depth=Point(«>x»x=1))`
    }));

test('Go: several results, maps, switches over types, embedded fields and labels', () =>
    check({
        'decoy/d.go': 'package decoy\ntype D struct { Size, Base int }',
        'a.go': `package a
type Base struct { «Size»Size int }
type Box struct { «Base»Base }
func two() (n int, box *Box) { return }
func f(byBox map[Box]int, it any) {
    _, box := two()
    use(box.«>Size»Size, box.«>Base»Base.«>Size»Size, map[string]Base{"a": {«>Size»Size: 1}})
«outer»outer:
    for key := range byBox { use(key.«>Size»Size); continue «>outer»outer }
    switch v := it.(type) {
    case *Box: use(v.«>Size»Size)
    }
    made := func() *Base { return nil }()
    use(made.«>Size»Size)
}`
    }));

test('Rust: wrappers, `?`, iterators, closures, variants and the holes of a format string', () =>
    check({
        'src/decoy.rs': 'pub struct Decoy { side: u32 }\nimpl Decoy { fn map(&self) {} }',
        'src/main.rs': `struct Shape { «side»side: u32 }
struct Meters(Shape);
enum Kind { Flat(Shape) }
fn load() -> Result<Option<Shape>, ()> { todo!() }
fn f(all: Vec<Shape>, kind: Kind, m: Meters, «total»total: u32) -> Result<(), ()> {
    load()?.unwrap().«>side»side + m.0.«>side»side + all.first().«>outside»map(|s| s.«>side»side);
    for (i, each) in all.iter().enumerate() { each.«>side»side; }
    match kind { Kind::Flat(inner) => inner.«>side»side };
    println!("{«>total»total:>5} {{«>»total}}");
}
trait Draw { fn «draw»draw(&self); }
struct Frame<T> { inner: T }
impl<T> Frame<T> where T: Draw { fn show(&self) { self.inner.«>draw»draw(); } }
check!(name, |shape: Shape| { shape.«>side»side });`
    }));

test('C++: smart pointers, maps, iterators, templates and initializers of members', () =>
    check({
        'a.cpp': `struct Decoy { int size; void reset(); };
struct Item { int «size»size; void «reset»reset(); Item(int «given»size) : «>size»size(«>given»size) {} };
template <typename «T»T> struct Handle { «>T»T *operator->(); };
void f(std::unique_ptr<Item> p, std::map<int, Item> m, std::vector<Item> rows[2], Handle<Item> h) {
    p->«>reset»reset(); p.«>outside»reset();
    m.find(1)->second.«>size»size + rows[0][1].«>size»size + h->«>size»size;
    for (auto &[key, item] : m) item.«>size»size;
}`
    }));

test('a type that is declared in a function, has no name, or gets fields from a macro has members', () =>
    check({
        'walk.cc':
            'struct Other { bool seen; };\nvoid walk() {\n  struct State { bool «seen»seen; void mark() { «>seen»seen = 1; } };\n  State state;\n  state.«>seen»seen = true;\n}',
        'a.c': `struct other { int count, id; };
#define COMMON_FIELDS \\
    int «id»id;
struct node {
    COMMON_FIELDS
};
void f(struct node *n) {
    struct { int «count»count; } all[2];
    all[0].«>count»count = n->«>id»id;
}`,
        'a.go': 'package a\ntype Config struct{ want int }\nfunc check() {\n\tcases := []struct {\n\t\t«want»want int\n\t}{\n\t\t{«>want»want: 1},\n\t}\n\tfor _, each := range cases {\n\t\t_ = each.«>want»want\n\t}\n}',
        'A.java':
            'class A { void f(int count) { run(new Runnable() { int «own»count; public void run() { «>own»count++; } }); } }'
    }));

test('what follows from a guess is a guess too', () =>
    check({
        'a.ts': 'class Inner { «size»size; }\nclass Outer { «inner»inner: Inner; }\nexport function f(it) { it.«>inner?»inner.«>size?»size; }'
    }));

test('circles of imports, parents, typedefs and ever larger generics end', () =>
    check({
        'a.py': 'from b import *\nfrom b import it\nclass A(B): pass\nit.«>»none, A().«>»none',
        'b.py': 'from a import *\nfrom a import it\nclass B(A): pass',
        'a.c': 'typedef b_t a_t;\ntypedef a_t b_t;\n#define LOOP LOOP->next\nvoid f(a_t a) { a.«>»none; LOOP->«>»none; }',
        'a.cpp':
            'namespace a { using namespace b; }\nnamespace b { using namespace a; using a::none; }\ntemplate <class T> struct G : G<G<T>> {};\nvoid f(G<int> g) { g.«>»none; }',
        'src/lib.rs': 'pub use self::a::*;\npub mod a { pub use super::*; pub use super::it; }\nfn f() { a::«>»none(); }'
    }));

describe('a type that the code leaves open gives no certain member', () => {
    test('JavaScript', () =>
        check({
            'a.js': `class A { «a»run() {} } class B { «b»run() {} }
let z = new A(), same = new A();
z = new B();
z.«>a?»run(same.«>a»run());
function f(c) { let y = new A(); if (c) y = new B(); y.«>a?»run(); }
function g(o = new A()) { o.«>a?»run(); }
for (const e of [new A(), new B()]) e.«>a|b»run();`
        }));

    test('Python', () =>
        check({
            'a.py': `class A:\n    def «a»run(self): pass\nclass B:\n    def «b»run(self): pass
for e in [A(), B()]: e.«>a|b»run()
def h(o=None):\n    if o is None:\n        o = A()\n    o.«>a?»run()
def k(o):\n    o = o or A()\n    o.«>a?»run()
def m(o):\n    o = A()\n    o.«>a»run()`
        }));

    test('Java, where an inner class inherits from a library', () =>
        check({
            'A.java': `import java.util.ArrayList;
class A { int «size»size() { return 0; } void «object»p(Object o) {} void «int»p(int n) {}
  Object f(Integer boxed) { «>object»p(boxed); «>int»p(1); return new ArrayList<String>() { int z() { return «>size?»size(); } }; } }`
        }));

    test('C#, where an anonymous type has its own members', () =>
        check({ 'a.cs': 'class A { int Size { get; } int F() { var a = new { «own»Size = 1 }; return a.«>own»Size + 1; } }' }));

    test('C++, where a macro makes a method of a fixture', () =>
        check({
            'a.cc': `#include <gtest/gtest.h>
struct Other { int Get(int k); };
class Fx : public testing::Test { public: int «get»Get(int k) { return k; } };
TEST_F(Fx, One) { «>get?»Get(1); }`
        }));
});
