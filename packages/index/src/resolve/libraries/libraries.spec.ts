import { definitionsAt } from '@ecb/index';
import { Libraries } from '@ecb/index/lib/resolve/libraries/libraries';
import { strToU8, zipSync } from 'fflate';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { markedTree } from '../../../../../test/support/marked-tree';

/** Installs files in a folder beside the tree, which the environment variable then names, and says where each mark leads. */
async function answers(variable, installed, files) {
    const tree = await markedTree(files);
    const home = path.join(tree.root, '..', 'home');
    for (const [name, content] of Object.entries(installed)) {
        mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
        writeFileSync(path.join(home, name), content);
    }
    vi.stubEnv(variable, home);
    tree.catalog.libraries = new Libraries();
    const found = [];
    for (const { place } of tree.marks) {
        const {
            candidates: [first],
            isClear,
            outside
        } = await definitionsAt(tree.lookup(), place);
        found.push({
            first,
            text: `${isClear && first.isInLibrary && outside.certainty} ${path.basename(first?.path ?? '')}:${first?.line + 1} ${outside?.import}`
        });
    }
    return Object.assign(
        found.map(({ text }) => text),
        { firsts: found.map(({ first }) => first) }
    );
}

test('C: the headers of the system, also where the tree has a stand-in for another platform', async () => {
    const found = await answers(
        'CPATH',
        { 'gadget.h': '#include <gadget/parts.h>\nint gadget_open(void);', 'gadget/parts.h': 'struct part { int size; };' },
        {
            'compat.h': 'int gadget_open(void);',
            'a.c': '#include <«»gadget.h>\n#ifdef _WIN32\n#include "compat.h"\n#endif\nint f(struct part *p) { return «»gadget_open() + p->«»size; }'
        }
    );
    expect([...found]).toEqual(['certain gadget.h:1 gadget.h', 'certain gadget.h:2 gadget.h', 'certain parts.h:1 gadget.h']);
});

test("Python: the environment's packages", async () => {
    const site = 'lib/python3.12/site-packages/gadget';
    const found = await answers(
        'VIRTUAL_ENV',
        { [`${site}/__init__.py`]: 'from .core import Part', [`${site}/core.py`]: 'class Part:\n    def fit(self): pass' },
        { 'a.py': 'from gadget import Part\n«»Part().«»fit()' }
    );
    expect([...found]).toEqual(['certain core.py:1 gadget', 'certain core.py:2 gadget']);
});

test("Go: the version in the modules' cache that go.mod requires", async () => {
    const found = await answers(
        'GOMODCACHE',
        {
            'example.com/!acme/gadget@v1.2.0/part.go': 'package gadget\ntype Part struct{}\nfunc New() *Part { return nil }',
            'example.com/!acme/gadget@v1.2.0/fit.go': 'package gadget\nfunc (p *Part) Fit() {}',
            'example.com/!acme/gadget@v1.3.0/all.go': 'package gadget\nfunc New() {}'
        },
        {
            'go.mod': 'module app\n\nrequire example.com/Acme/gadget v1.2.0\n',
            'a.go': 'package a\nimport "example.com/Acme/gadget"\nfunc f() { gadget.«»New().«»Fit() }'
        }
    );
    expect([...found]).toEqual(['certain part.go:3 example.com/Acme/gadget', 'certain fit.go:2 example.com/Acme/gadget']);
});

test("Rust: the version in Cargo's registry that the lock file names", async () => {
    const found = await answers(
        'CARGO_HOME',
        {
            'registry/src/index/gadget-1.2.0/src/lib.rs': '\npub fn fit() {}',
            'registry/src/index/gadget-1.3.0/src/lib.rs': 'pub fn fit() {}'
        },
        {
            'Cargo.toml': '[package]\nname = "app"\n[dependencies]\ngadget = "1"',
            'Cargo.lock': '[[package]]\nname = "gadget"\nversion = "1.2.0"',
            'src/main.rs': 'use gadget::fit;\nfn main() { «»fit(); }'
        }
    );
    expect([...found]).toEqual(['certain lib.rs:2 gadget']);
});

test("Java: a class is unpacked from the JDK's archive as a file that cannot be written", async () => {
    const archive = zipSync({
        'java.base/java/util/Gadget.java': strToU8('package java.util;\npublic class Gadget {\n public void fit() {} }')
    });
    const found = await answers(
        'JAVA_HOME',
        { 'lib/src.zip': archive },
        { 'A.java': 'import java.util.Gadget;\nclass A { void f(Gadget g) { g.«»fit(); } }' }
    );
    expect([...found]).toEqual(['certain Gadget.java:3 java.util']);
    expect(statSync(found.firsts[0].path).mode & 0o222).toBe(0);
});

test('a damaged archive leaves the answer that the name is defined outside the tree', async () => {
    const found = await answers(
        'JAVA_HOME',
        { 'lib/src.zip': 'no archive' },
        { 'A.java': 'import java.util.Gadget;\nclass A { «»Gadget g; }' }
    );
    expect([...found]).toEqual(['undefined A.java:1 java.util']);
});

test('node_modules counts as a library although it lies in the tree', async () => {
    const found = await answers(
        'UNUSED',
        {},
        {
            '.gitignore': 'node_modules',
            'node_modules/gadget/package.json': '{ "types": "main.d.ts" }',
            'node_modules/gadget/main.d.ts': 'export declare function fit(): void;',
            'a.ts': "import { fit } from 'gadget';\n«»fit();"
        }
    );
    expect([...found]).toEqual(['certain main.d.ts:1 undefined']);
});
