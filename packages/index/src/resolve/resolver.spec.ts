import { definitionsAt } from '@ecb/index';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkDefinitions as check } from '../../../../test/support/check-definitions';
import { markedTree } from '../../../../test/support/marked-tree';

const C = {
    'include/list.h': `struct «list»list { struct list *«next»next; int «count»count; };
typedef struct list «list_t»list_t;
int «push.h»push(struct list *list);
static inline int «empty»empty(list_t *list) { return !list->«>next»next; }
#define «EACH»EACH(«p»p, head) for («>p»p = head; p; p = p->next)
enum { «RED»RED };`,
    'include/all.h': '#include "list.h"\nstruct ops { int (*«read»read)(void); struct { int «inner»inner; } nested; };',
    'lib/list.c': `#include <list.h>
int «push»push(struct list *list) { return list->«>count»count; }
static int helper(void) { return 1; }
int «twice.lib»twice(void) { return 2; }`,
    'tools/include/list.h': 'struct list { int next; };\nstatic inline int empty(void) { return 0; }',
    'tools/other.c': `struct other { int count; int read; int «a»only; int «b»both; };
int «twice.tools»twice(void) { return 2; }
static int push(void) { return 0; }
struct third { int «c»both; };`,
    'script.py': 'def alien(): pass',
    'app/main.c': `#include "«>include/all.h:1»all.h"
int «count.global»count;
static int helper(void);
static int «read.function»read(void) { return «>count.global»count; }
static struct ops table = { .«>read»read = «>read.function»read, .nested = { .«>inner»inner = 1 } };
int main(int «argc»argc) {
    struct «>list»list *«head»list, all[2];
    «>list_t»list_t *alias;
    int «outer»i;
    { int «shadow»i = «>argc»argc; «>shadow»i++; }
    «>outer»i = «>push»push(«>head»list) + «>empty»empty(alias) + «>helper»helper() + «>RED»RED;
    «>EACH»EACH(alias, list) list->next->«>count»count = all[1].«>count»count + alias->«>count»count;
    ((struct list *)argc)->«>next»next = table.nested.«>inner»inner;
    unknown()->«>a?»only = unknown()->«>b|c»both + «>twice.lib|twice.tools»twice() + «>»alien();
    if (i) goto «>out»out; /* «>»push */
«out»out:
    return 0;
}
static int «helper»helper(void) { return 0; }`
};

test('C', () => check(C));

test('C: an include that several architectures have leaves the choice to the reader', () =>
    check({
        'arch/arm/include/asm/io.h': 'static inline void «arm»out(void) {}',
        'arch/x86/include/asm/io.h': 'static inline void «x86»out(void) {}',
        'arch/x86/boot.c': '#include <asm/io.h>\nvoid f(void) { «>x86»out(); }',
        'drivers/net.c': '#include <asm/io.h>\nvoid f(void) { «>arm|x86»out(); }'
    }));

test('an assignment declares a member in JavaScript, but not in TypeScript, where it may be that of a library', async () => {
    const text =
        "import { Widget } from 'widgets';\nclass Part extends Widget { constructor() { this.«set»id = 1; } f() { this.«use»id; } }";
    const answerIn = async name => {
        const tree = await markedTree({ [name]: text });
        const { candidates, isClear, outside } = await definitionsAt(tree.lookup(), tree.place('use'));
        return outside ? 'outside' : isClear && tree.labelOf(candidates[0]);
    };
    expect([await answerIn('part.js'), await answerIn('part.ts')]).toEqual(['set', 'outside']);
});

test('a call that no overload takes lists them all, also one without parameters', async () => {
    const tree = await markedTree({ 'a.cpp': 'void «none»f();\nvoid «one»f(int);\nvoid g() { «use»f(1, 2); }' });
    const { candidates, isClear } = await definitionsAt(tree.lookup(), tree.place('use'));
    expect([candidates.map(each => tree.labelOf(each)).sort(), isClear]).toEqual([['none', 'one'], false]);
});

test('the name of a function that is stored in a declared member or local leads to that declaration', () =>
    check({
        'a.ts': `interface Handler { «run»run(): void; «stop»stop?: () => void }
function register(handler: Handler) {
    let «later»later: () => void;
    «>later»later = () => {};
    handler.«>stop»stop = () => {};
    class Inner { «field»«>field»later = () => {}; }
    { const «own»«>own»later = () => {}; }
}
register({ «>run»run: () => {} });
register({ «method»«>method»run() {} });
const free = { «free»«>free»run: () => {} };`
    }));

test('C: the macro that writes the head of a function leads to that macro', () =>
    check({
        'task.h': '#define «macro»TEST(name) int run_##name(void)\n#define twice(n) (2 * (n))',
        'tests.c': `#include "task.h"
«>macro»TEST(first) { return 0; }
«>macro»TEST(second) { return 0; }
#undef twice
int «typed»«>typed»twice(int n) { return 2 * n; }
«old»«>old»main() { return 0; }`
    }));

test('C++', () =>
    check({
        'shape.hpp': `namespace geo {
class «Base»Base { public: int «id»id; virtual double «Base.area»area() const; };
template <class T> struct Holder { T «held»held; };
class Shape : public «>Base»Base { public: double area() const; void «move1»move(int) {} void «move2»move(int, int) {} Shape *parent(); };
int «scale»scale();
}
namespace other { int scale(); class Base { int id; }; }`,
        'shape.cpp': `#include "shape.hpp"
namespace geo { double Shape::«area»area() const { «>move2»move(1, 2); return this->«>id»id + «>id»id; } }`,
        'main.cpp': `#include "shape.hpp"
using namespace geo;
int main() {
    std::unique_ptr<Shape> shape;
    auto made = std::make_shared<geo::Shape>();
    Holder<Shape> holder;
    std::vector<Shape> all;
    shape->«>area»area() + made->parent()->«>id»id + holder.«>held»held.«>id»id + geo::«>scale»scale() + «>scale»scale();
    for (auto &each : all) each.«>move1»move(1);
    return all.«>»id;
}`
    }));

test('Java', () =>
    check({
        'src/a/Base.java':
            'package a;\npublic class «Base»Base<T> { protected T «value»value; public static int «max»max() { return 0; } void «run»run() {} }',
        'src/b/Base.java': 'package b;\npublic class Base { int value; static int max() { return 0; } }',
        'src/c/Item.java': 'package c;\nclass «Item»Item { int «size»size; Item() {} enum Kind { «BIG»BIG } }',
        'src/d/Item.java': 'package d;\nclass Item { int size; }',
        'src/c/Cart.java': `package c;
import a.Base;
import static a.Base.max;
class Cart extends «>Base»Base<Item> {
    java.util.List<Item> items;
    void run() {
        var made = new «>Item»Item();
        super.«>run»run();
        int sum = «>value»value.«>size»size + made.«>size»size + «>max»max() + items.get(0).«>size»size;
        items.forEach(item -> use(item.«>size»size, Item.Kind.«>BIG»BIG));
    }
}`
    }));

test('C#', () =>
    check({
        'Shop/Cart.cs': 'namespace Shop.Core;\npublic partial class «Cart»Cart { public int «Total»Total { get; set; } }',
        'Shop/Cart.More.cs':
            'namespace Shop.Core;\npublic partial class Cart { public void «Clear»Clear() { «>Total»Total = 0; } }',
        'Old/Cart.cs': 'namespace Old { class Cart { int Total; void Clear() {} } }',
        'App/Main.cs': `using Shop.Core;
class App { async void Run(List<Cart> carts) {
    var cart = await Load();
    cart?.«>Clear»Clear();
    foreach (var each in carts) each.«>Total»Total++;
} Task<Cart> Load() => null; }`
    }));

test('Python', () =>
    check({
        'shop/__init__.py': 'from .cart import *',
        'shop/cart.py': `from . import util
class «Base»Base:
    def «save»save(self): pass
class «Cart»Cart(«>Base»Base):
    def __init__(self, owner: "Base"):
        self.«owner»owner = owner
    def «total»total(self):
        self.«>owner»owner.«>save»save()
        super().«>save»save()
        return util.«>add»add(total)`,
        'shop/util.py': 'def «add»add(): pass',
        'other/util.py': 'def add(): pass\nclass Cart:\n    def total(self): pass\n    def save(self): pass',
        'main.py': `import shop.util
from shop import Cart as Basket
from requests import «get»get
def run(carts: list[Basket]):
    cart = «>Cart»Basket()
    for each in carts: each.«>total»total()
    cart.«>save»save(), shop.util.«>add»add(), «>get»get(), "text".«>»save()`
    }));

test('TypeScript and JavaScript', () =>
    check({
        'packages/core/package.json': '{ "name": "@shop/core", "main": "lib/index.js" }',
        'packages/core/src/index.ts': "export * from './cart';\nexport { default as Till } from './till.js';",
        'packages/core/src/till.ts': 'export default class «Till»Cashier { «open»open() {} }',
        'packages/core/src/cart.ts': `export interface «Item»Item { «price»price: number; size: { «width»width: number } }
export class Box<T> { constructor(readonly «content»content: T) {} }
export class Cart { items: Item[] = []; box = new Box<Item>(this.items[0]); async «load»load(): Promise<Item | undefined> {} }
export const LIMITS = { «most»most: 3 };
export function «add»add(item: Item, done: (cart: Cart) => void) {}`,
        'decoy.ts': 'export class Decoy { price; width; content; most; length; load() {} open() {} }\nexport function add() {}',
        'old/util.js': 'function «round»round() {}\nmodule.exports = { round };',
        'old/main.js':
            "const util = require('./util');\nconst { round } = require('./util.js');\nutil.«>round»round(«>round»round());",
        'app.ts': `import { add, Cart, «>Item»Item, LIMITS, Till } from '@shop/core';
import * as core from '@shop/core/lib/cart';
class Mine extends Cart {
    async run(given: unknown, name: string) {
        const { «size»size } = (await this.«>load»load()) ?? this.items[0];
        this.items.map(item => item.«>price»price + «>size»size.«>width»width + LIMITS.«>most»most + name.«>»length);
        «>add»add({ «>price»price: (given as Item).«>price»price }, cart => cart.box.«>content»content.«>price»price);
        new «>Till»Till().«>open»open(core.«>add»add);
    }
}`
    }));

test('Go', () =>
    check({
        'store/cart.go':
            'package store\ntype Base struct { «ID»ID int }\ntype «Cart»Cart struct { *Base; «Items»Items []Item }\ntype Item struct { «Price»Price int }',
        'store/total.go':
            'package store\nfunc (c *«>Cart»Cart) «Total»Total() int { return c.«>ID»ID }\nfunc «New»New() (*Cart, error) { return nil, nil }',
        'other/cart.go':
            'package other\ntype Cart struct { ID, Price, Items int }\nfunc (c Cart) Total() int { return 0 }\nfunc New() {}',
        'main.go': `package main
import "example.com/shop/store"
func main() {
    cart, _ := store.«>New»New()
    for _, item := range cart.«>Items»Items { use(item.«>Price»Price, cart.«>Total»Total()) }
    made := &store.Cart{«>Items»Items: nil}
    use(made.«>ID»ID)
}`
    }));

test('Rust', () =>
    check({
        'src/shape.rs': `pub struct «Shape»Shape { pub «side»side: u32 }
pub enum Kind { «Flat»Flat }
pub trait Draw { fn «draw»draw(&self) {} }
impl Draw for Shape {}
impl Shape { pub fn «new»new() -> Self { Self { «>side»side: 1 } } }
pub fn «helper»helper() {}`,
        'src/shape/more.rs': 'use super::Shape;\nimpl «>Shape»Shape { pub fn «area»area(&self) -> u32 { self.«>side»side } }',
        'src/other.rs':
            'struct Shape { side: u32 }\nimpl Shape { fn new() {} fn area(&self) {} fn draw(&self) {} }\nfn helper() {}',
        'src/main.rs': `mod shape;
use crate::shape::{Kind, Shape};
fn main(boxed: Option<Box<Shape>>, «x»x: u32) {
    let «y»x = «>x»x + 1;
    let made = Shape::«>new»new();
    made.«>area»area(«>y»x, Kind::«>Flat»Flat);
    boxed.unwrap().«>draw»draw();
    shape::«>helper»helper(crate::shape::«>helper»helper());
}`
    }));

test('other languages go by the enclosing type and includes, and nearness only orders their guesses', () =>
    check({
        'lib/base.rb': 'class Base\n  def «save»save!; end\nend',
        'lib/cart.rb': "require_relative 'base'\nclass Cart < Base\n  def pay\n    «>save»save!\n  end\nend",
        'far/other.rb': 'class Other\n  def save!; end\nend',
        'lisp/a.el': '(defun «mine»shop-total () 1)',
        'lisp/b.el': '(defun shop-run () («>mine|far»shop-total))',
        'far/c.el': '(defun «far»shop-total () 2)',
        'bin/lib.sh': '«greet»greet() { :; }',
        'far/lib2.sh': 'greet() { :; }',
        'run.sh': '. bin/lib.sh\n«>greet»greet'
    }));

test("a library's name does not lead to a namesake in the tree", () =>
    check({
        'a.cpp': 'struct Path { int string(); };\nstd::«>»string text;',
        'a.go': 'package a\nimport "x.y/pflag"\ntype C struct{}\nfunc (C) Flag() {}\nvar f *pflag.«>»Flag',
        'B.java': 'class B { boolean exists; static int TRUE; enum E { «ON»ON } }',
        'A.java':
            'import java.nio.Files;\nclass A { void f(B.E e) { Files.«>»exists(Boolean.«>»TRUE); switch (e) { case «>ON»ON: } } }',
        'a.cs': 'enum Kind { Uri }\nclass A : Outside { void Bind(«>»Uri value) { base.«>»Bind(); } }',
        'a.rs': 'struct S;\nimpl T for S { type Err = (); }\nfn f() { «>»Err(()) }',
        'a.py': 'import os\nclass Job:\n    def join(self): pass\nos.path.«>»join()'
    }));

test('a call, a qualifier and an initializer say which namesake is meant', () =>
    check({
        'h.hpp': 'struct H { void Reset(); void Reset(Handle h); };\nvoid shut(); void shut(int);',
        'h.cpp': '#include "h.hpp"\nvoid H::Reset() {}\nvoid H::«one»Reset(int h) {}\nvoid «shut»shut() {} void shut(int) {}',
        'use.cpp': '#include "h.hpp"\nvoid f(H h) { h.«>one»Reset(1); «>shut»shut(); }',
        'a.cs': `class Info { public int Size; } class Other { public int «Size»Size; }
class D { void F(Other «type»type) { var made = new Other { «>Size»Size = «>type»type.«>Size»Size }; } }`,
        'ast.rs':
            'pub enum «Range»Range { A }\npub struct B { «field»limit: u32 }\nimpl B { pub fn «method»limit(&self) -> u32 { self.«>field»limit } }',
        'hir.rs': 'pub enum Range { A }',
        'lib.rs': 'mod ast;\nfn g(ast: ast::B) { ast::«>Range»Range::A; ast.«>method»limit(); }'
    }));

test('what refers to itself ends', () =>
    check({
        'loop.ts': `import { a } from './loop';
export * from './loop';
class A extends B { «x»x: A }
class B extends A {}
type T<U> = T<U[]>;
const p = q, q = p;
declare const t: T<A>;
p.«>x?»x, t.«>x?»x, new B().«>x»x.«>»none;`
    }));

test('any place in a half-typed file gets an answer', async () => {
    const tree = await markedTree(C);
    const text = C['app/main.c'].replace(/«[^»]*»/g, '');
    const offset = fc.nat(text.length);
    await fc.assert(
        fc.asyncProperty(
            offset,
            offset,
            fc.constantFrom('c', 'cpp', 'typescript', 'rust', 'python'),
            async (cut, at, languageId) => {
                const path = tree.at('app/main.c');
                tree.catalog.sources.setEditorText(path, { text: text.slice(0, cut), languageId });
                const unit = await tree.catalog.sources.unitOf(path);
                const found = await definitionsAt(tree.lookup(), unit.placeAt(Math.min(at, cut)));
                for (const { name, line, character, specifier } of found?.candidates.filter(each => each.path === path) ?? []) {
                    expect(specifier === 'file' || unit.source.line(line).startsWith(name, character)).toBe(true);
                }
            }
        ),
        { numRuns: 60 }
    );
});

test('a long chain of calls on something unknown gets an answer', () =>
    check({ 'a.ts': `import { z } from 'z';\nz${'.clone().a()'.repeat(9)}.«>»last();` }));

test('a parameter hides a definition also without a query of scopes, and the name of an argument means its parameter', () =>
    check({
        'a.php': '<?php\nfunction «php»name() {}\nfunction f($«p1»name) { return $«>p1»name . «>php»name(); }\necho $«>»name;',
        'a.rb': 'class A\n  attr_reader :«rb»title\n  def set(«p2»title) = puts(«>p2»title)\n  def go = «>rb»title\nend',
        'a.lua': 'function count() end\nlocal function f(«p3»count) return «>p3»count + 1 end',
        'a.kt': 'fun by() {}\nfun step(«p4»by: Int = 1): Int = step(«>p4»by = «>p4»by)',
        'a.el': '(defun «el»name ())\n(defun f («p5»name) («>el»name «>p5»name))',
        'a.py': 'def path(): pass\ndef run(«p6»path=1): return dict(«>»path=«>p6»path)\nrun(0, «>p6»path=1)'
    }));
