import { definitionsAt } from '@ecb/index';
import { describe, expect, test } from 'vitest';
import { checkDefinitions as check } from '../../../../../test/support/check-definitions';
import { markedTree } from '../../../../../test/support/marked-tree';

describe('project files say what an import means', () => {
    test('tsconfig.json, with comments, a parent, patterns and a base', () =>
        check({
            'base.json':
                '{ // shared\n "compilerOptions": { "baseUrl": ".", "paths": { "@money": ["libs/cash/index.ts"], "@ui/*": ["gone/*", "libs/ui/*"] }, } }',
            'app/tsconfig.json': '\ufeff{\r\n "extends": "../base" }',
            'libs/cash/index.ts': "export * from './round';",
            'libs/cash/round.ts': 'export function «round»round() {}',
            'libs/ui/box.ts': 'export function «box»box() {}',
            'shared/log.ts': 'export function «log»log() {}',
            'app/old.ts': 'export function round() {}\nexport function box() {}\nexport function log() {}',
            'app/main.ts': `import { round } from '@money';\nimport { box } from '@ui/box';\nimport { log } from 'shared/log';
«>round»round(«>box»box(), «>log»log());`
        }));

    test('package.json, with exports and imports', () =>
        check({
            'rules/package.json':
                '{ "name": "@core/policy", "exports": { ".": { "import": "./dist/main.js" }, "./rules/*": "./src/each/*.ts" } }',
            'rules/src/main.ts': 'export function «main»main() {}',
            'rules/src/each/can.ts': 'export function «can»can() {}',
            'web/package.json': '{ "name": "web", "imports": { "#db": "./src/store/db.js" } }',
            'web/src/store/db.ts': 'export function «open»open() {}',
            'web/src/local.ts': 'export function can() {}\nexport function main() {}\nexport function open() {}',
            'web/src/page.ts': `import { main } from '@core/policy';\nimport { can } from '@core/policy/rules/can';\nimport { open } from '#db';
«>main»main(«>can»can(), «>open»open());`
        }));

    test('values of the wrong kind say nothing', () =>
        check({
            'tsconfig.json': '{ "extends": "./tsconfig.json", "compilerOptions": { "paths": 7, "baseUrl": [[]] } }',
            'package.json': '[1]',
            'Cargo.toml': 'dependencies = 1',
            'a.ts': "import { b } from './b';\nimport { c } from 'c';\n«>b»b(«>outside»c);",
            'b.ts': 'export const «b»b = 1, c = 2;',
            'src/lib.rs': 'use serde::Value;\nfn f(v: «>outside»Value) {}'
        }));

    test.each([
        ['tsconfig.json', '{ "compilerOptions": ', 'a.ts', "import { c } from 'c';\n«use»c();"],
        ['Cargo.toml', '[[[', 'src/lib.rs', 'fn f() { other::«use»c(); }'],
        ['go.mod', 'modul ex (', 'a.go', 'package a\nimport "ex.com/m/u"\nfunc f() { u.«use»F() }'],
        ['pyproject.toml', '[tool', 'a.py', 'from other import c\n«use»c()']
    ])('a malformed %s leaves it open whether an import leads out of the tree', async (project, content, file, code) => {
        const tree = await markedTree({ [project]: content, [file]: code });
        const { outside } = await definitionsAt(tree.lookup(), tree.marks[0].place);
        expect(outside).toMatchObject({ certainty: 'possible', malformedFile: tree.at(project) });
    });

    test('Cargo.toml, with a workspace, a renamed dependency and a crate that is handed on', () =>
        check({
            'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\nmill = { path = "crates/all" }',
            'crates/text/Cargo.toml': '[package]\nname = "mill-text"',
            'crates/text/src/lib.rs': 'mod wrap;\npub use crate::wrap::{wrap_lines, Layout};',
            'crates/text/src/wrap.rs': 'pub fn «wrap»wrap_lines() {}\npub trait «Layout»Layout {}',
            'crates/all/Cargo.toml': '[package]\nname = "mill"\n[dependencies]\nmill-text = { path = "../text" }',
            'crates/all/src/lib.rs': 'pub extern crate mill_text as text;',
            'crates/app/Cargo.toml':
                '[package]\nname = "app"\n[dependencies]\nmill.workspace = true\nwords = { package = "mill-text", path = "../text" }',
            'crates/app/src/main.rs':
                'use words::Layout;\nstruct Page;\nimpl «>Layout»Layout for Page {}\nfn main() { mill::text::«>wrap»wrap_lines(); }'
        }));

    test('go.mod and go.work, where a folder with the name of a library is not that library', () =>
        check({
            'go.work': 'go 1.21\n\nuse (\n\t./app\n\t./kit\n)',
            'kit/go.mod': 'module example.com/go-kit/v2',
            'kit/kit.go': 'package kit\nfunc «Tool»Tool() {}',
            'app/go.mod': 'module example.com/app',
            'app/errors/errors.go': 'package errors\nfunc «New»New() {}',
            'app/main.go': `package main
import (
    "github.com/pkg/errors"
    own "example.com/app/errors"
    "example.com/go-kit/v2"
)
func main() { errors.«>outside»New(); own.«>New»New(); kit.«>Tool»Tool() }`
        }));

    test('pyproject.toml and src, where a file with the name of a standard module is not that module', () =>
        check({
            'pyproject.toml': '[tool.setuptools.packages.find]\nwhere = ["lib"]',
            'lib/shop/__init__.py': 'def «buy»buy(): pass',
            'src/till.py': 'def «ring»ring(): pass',
            'space/inner.py': 'def «deep»deep(): pass',
            'tests/data/shop/__init__.py': 'def buy(): pass',
            'tests/data/json.py': 'def loads(): pass',
            'tests/test_it.py': `import json, shop, till, space.inner
from space import inner
json.«>outside»loads(shop.«>buy»buy(), till.«>ring»ring(), inner.«>deep»deep(), space.inner.«>deep»deep())`
        }));
});

describe('aliases', () => {
    test('C++', () =>
        check({
            'io.hpp': `namespace plant { inline namespace v2 { struct «Gauge»Gauge { }; } namespace io { void «reset»reset(); } }
namespace other { void reset(); void start(); }
namespace detail { void «start»start(); }
namespace api { using detail::start; using namespace plant::io; }`,
            'far.hpp': 'namespace plant { struct Gauge { }; }',
            'main.cpp': `#include "io.hpp"
namespace pio = plant::io;
using api::start;
void run() { pio::«>reset»reset(); plant::«>Gauge»Gauge g; api::«>start»start(); api::«>reset»reset(); «>start»start(); }`
        }));

    test('C#', () =>
        check({
            'Globals.cs': 'global using Far;',
            'Far/Gauge.cs': `namespace Far;
public class «Gauge»Gauge { }
public class «Audit»AuditAttribute { }
public static class Tools { public static void «Zero»Zero(this Gauge g, int «to»to = 0) { } }`,
            'App/Near/Gauge.cs': 'namespace Near;\npublic class Gauge { public void Zero() { } }',
            'App/Panel.cs':
                'namespace App;\n[«>Audit»Audit]\nclass Panel { void Go(«>Gauge»Gauge g) { g.«>Zero»Zero(«>to»to: 1); } }'
        }));

    test('Rust', () =>
        check({
            'src/net/mod.rs': 'pub enum State { «Idle»Idle }\npub(crate) use crate::net::load::load;\nmod load;',
            'src/net/load.rs': 'pub fn «load»load() {}',
            'src/run.rs': 'pub fn «run»run() {}\npub enum Motor { Idle }\npub mod deep { pub use super::run as again; }',
            'src/main.rs': `mod net;\nmod run;\nuse run::run;\nuse crate::net::State::*;
fn main() { «>run»run(); let state = «>Idle»Idle; net::«>load»load(); run::deep::«>run»again(); }`
        }));

    test('Python', () =>
        check({
            'pkg/__init__.py': '',
            'pkg/rules.py': 'def «check»check(): ...',
            'main.py': `try:
    from pkg import rules as maybe
except ImportError:
    maybe = None
def late():
    from «>pkg/__init__.py:1»pkg.rules import check as test
    «>check»test(maybe.«>check»check())`
        }));
});

describe('a name never leads to a namesake that its file cannot see', () => {
    test('C', () =>
        check({
            'test/runner.c': '#define read _read\nstatic int helper(void) { return 0; }',
            'vendor/windows.h': '#define strcasecmp stricmp',
            'other.c': 'void size(void) {}',
            'pump.c':
                '#include <string.h>\nint pump(void *p) { return «>»read(0) + «>»strcasecmp(0) + «>»helper() + p->«>»size; }'
        }));

    test('the languages with imports', () =>
        check({
            'pool.rs': 'pub struct Pool;\nimpl Pool { pub fn new() {} }\npub enum Reply { Ok, None }',
            'main.rs': 'mod pool;\nfn main() { let a = Vec::«>outside»new(); let b = «>outside»Ok(«>outside»None); }',
            'routes.ts': 'export class Routes { delete() {} forEach() {} }\nexport function fetch() {}',
            'reply.ts':
                "export function f(r: Response) { r.headers.«>outside»delete(); ['a'].«>outside»forEach(«>outside»fetch); }",
            'fake.py': 'def print(): pass\nclass Fake:\n    def read(self): pass',
            'load.py': 'def load(path):\n    with open(path) as stream:\n        «>outside»print(stream.«>outside»read())',
            'far/List.java': 'package far;\npublic class List { int size() { return 0; } }',
            'A.java':
                'import java.util.*;\nclass A extends ArrayList<A> { int f(«>outside»List<A> l) { return l.«>outside»size() + «>outside»size(); } }'
        }));
});

test('C: the default build orders alternatives, a branch sees its own, and a header borrows the view of its includer', () =>
    check({
        'port.h':
            '#ifdef _WIN32\n#define «win»SEP 1\n#else\n#define «posix»SEP 2\n#endif\ntypedef int «id»id_t;\nstruct secret;\nstruct box { struct secret *inner; };',
        'part.h': '«>id»id_t make(void);',
        'b.c': '#include "port.h"\nstruct secret { int key; };',
        'a.c': `#include "port.h"\n#include "part.h"
struct secret { int «key»key; };
#ifdef FAST
static int «fast»step(void) { return 0; }
int one(void) { return «>fast»step(); }
#else
static int «slow»step(void) { return 1; }
int one(void) { return «>slow»step(); }
#endif
int f(struct box *b) { return «>posix|win»SEP + b->inner->«>key»key + offsetof(struct secret, «>key»key); }`
    }));
