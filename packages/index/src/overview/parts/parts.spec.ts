import { importsBetween, Lookup, partsOf, updateIndex } from '@ecb/index';
import fc from 'fast-check';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { markedTree, quietly, settle } from '../../../../../test/support/marked-tree';

/** A tree whose parts are given as lines such as `cart (crate) -> item 2`, in the order of their names. */
async function treeOf(files) {
    const tree = await markedTree(files);
    const ask = within => partsOf(tree.lookup(), tree.root, within);
    return {
        ...tree,
        ask,
        parts: async within => {
            const { parts, dependencies } = await ask(within);
            const lines = parts.map(({ name, kind, role }) => {
                const edges = dependencies.filter(({ from }) => from === name).map(({ to, imports }) => `${to} ${imports}`);
                return `${name} (${role === 'source' ? kind : role})${edges.length > 0 ? ` -> ${edges.sort().join(', ')}` : ''}`;
            });
            return lines.sort();
        },
        behind: async (from, to, within) => {
            const lines = [];
            for await (const file of importsBetween(tree.lookup(), tree.root, { from, to, within })) {
                for (const { line, text, character, length } of file?.hits ?? []) {
                    lines.push(`${path.relative(tree.root, file.path)}:${line + 1} ${text.slice(character, character + length)}`);
                }
            }
            return lines;
        }
    };
}

const json = data => JSON.stringify(data, undefined, 1);

describe('the parts that manifests declare', () => {
    test('an npm workspace: members only, with edges from imports and from manifests but not from tests', async () => {
        const tree = await treeOf({
            'package.json': json({ name: 'all', private: true, workspaces: ['packages/*'] }),
            'packages/app/package.json': json({
                name: '@shop/app',
                description: 'The\n shop',
                dependencies: { '@shop/cart-ui': '1', '@shop/cart': '1', '@shop/log': '1' },
                devDependencies: { '@shop/fake': '1' }
            }),
            'packages/app/src/index.ts': "import { a } from '@shop/cart';\nimport './view';\nimport 'lodash';",
            'packages/app/src/view.ts': "export * from '../../cart/src/index';",
            'packages/app/src/view.spec.ts': "import '@shop/fake';",
            'packages/app/template/package.json': json({ name: 'starter' }),
            'packages/app/template/index.js': '',
            ...Object.fromEntries(
                ['cart', 'log', 'fake'].flatMap(name => [
                    [`packages/${name}/package.json`, json({ name: `@shop/${name}`, main: 'lib/index.js' })],
                    [`packages/${name}/src/index.ts`, 'export const a = 1;']
                ])
            )
        });
        expect(await tree.parts()).toEqual([
            '@shop/app (npm package) -> @shop/cart 2, @shop/log 0',
            '@shop/cart (npm package)',
            '@shop/fake (npm package)',
            '@shop/log (npm package)'
        ]);
        expect((await tree.ask()).parts[0]).toMatchObject({ path: 'packages/app', description: 'The shop', files: 3, lines: 4 });
        expect(await tree.behind('packages/app', 'packages/cart')).toEqual([
            'packages/app/src/index.ts:1 @shop/cart',
            'packages/app/src/view.ts:1 ../../cart/src/index'
        ]);
        expect(await tree.behind('packages/app', 'packages/log')).toEqual(['packages/app/package.json:7 @shop/log']);
        expect(await tree.behind('packages/app', 'packages/fake')).toEqual([]);
        expect(await tree.parts('packages/app/src')).toEqual([
            'index.ts (file) -> view.ts 1',
            'view.spec.ts (test)',
            'view.ts (file)'
        ]);
    });

    test('a pnpm workspace, whose top only gathers its members', async () => {
        const tree = await treeOf({
            'package.json': json({ name: 'all' }),
            'pnpm-workspace.yaml': 'packages:\n  - "*"\n  - "!old"',
            'release.js': '',
            ...Object.fromEntries(
                ['a', 'b', 'old'].flatMap(name => [
                    [`${name}/package.json`, json({ name })],
                    [`${name}/a.js`, '']
                ])
            )
        });
        expect(await tree.parts()).toEqual(['a (npm package)', 'b (npm package)', 'old (directory)', 'release.js (file)']);
    });

    test('a Cargo workspace with a crate at its top, grouped uses and a module of tests', async () => {
        const tree = await treeOf({
            'Cargo.toml': '[package]\nname = "shop"\n[workspace]\n[dependencies]\ncart-core = { path = "cart" }',
            'src/main.rs': 'fn main() {}',
            'build.rs': '',
            'release.sh': '',
            'cart/Cargo.toml': '[package]\nname = "cart-core"\n[dev-dependencies]\nfake = { path = "../fake" }',
            'cart/src/lib.rs': 'mod item;\nmod price;\nmod tax;',
            'cart/src/item.rs':
                'use crate::{\n    price::{Price, rate::Rate}, // tax\n};\n#[cfg(test)]\nmod checks { use crate::tax::Tax; use fake::Clock; }',
            'cart/src/price.rs': 'pub mod rate;',
            'cart/src/price/rate.rs': '',
            'cart/src/tax.rs': '',
            'fake/Cargo.toml': '[package]\nname = "fake"',
            'fake/src/lib.rs': ''
        });
        expect(await tree.parts()).toEqual(['cart-core (crate)', 'fake (crate)', 'shop (crate) -> cart-core 0']);
        expect(await tree.parts('.')).toEqual(['build.rs (file)', 'release.sh (file)', 'src (directory)']);
        expect(await tree.parts('cart')).toEqual([
            'src/item.rs (file) -> src/price 1',
            'src/lib.rs (file) -> src/item.rs 1, src/price 1, src/tax.rs 1',
            'src/price (module)',
            'src/tax.rs (file)'
        ]);
        expect(await tree.parts('cart/src/price')).toEqual(['price.rs (file) -> rate.rs 1', 'rate.rs (file)']);
    });

    const pom = (name, rest = '') =>
        `<project><parent><artifactId>all</artifactId></parent><artifactId>${name}</artifactId>${rest}</project>`;
    const needs = (name, scope) => `<dependency><artifactId>${name}</artifactId><scope>${scope}</scope></dependency>`;

    test.each([
        [
            'Maven module',
            {
                'pom.xml': pom('all', '<packaging>pom</packaging>'),
                'a/pom.xml': pom('a', `<dependencies>${needs('b', 'compile')}${needs('c', 'test')}</dependencies>`),
                'b/pom.xml': pom('b'),
                'c/pom.xml': pom('c')
            },
            'src/main/java/X.java'
        ],
        [
            'Gradle module',
            {
                'a/build.gradle':
                    "dependencies {\n api project(':b')\n testImplementation project(':c')\n}\njvmTest { api(projects.c) }",
                'b/build.gradle': "// api project(':a')",
                'c/build.gradle': ''
            },
            'X.kt'
        ],
        [
            '.NET project',
            {
                'a/a.csproj': '<Project><ItemGroup><ProjectReference Include="..\\b\\b.csproj" /></ItemGroup></Project>',
                'b/b.csproj': '<Project />',
                'c/c.csproj': '<Project />'
            },
            'X.cs'
        ],
        [
            'Python project',
            {
                'a/pyproject.toml': '[project]\nname = "a"\ndependencies = ["B >= 1"]',
                'b/setup.cfg': '[metadata]\nname = b',
                'c/setup.py': 'setup(name="c")'
            },
            'x.py'
        ],
        [
            'Go module',
            {
                'a/go.mod': 'module a\nrequire (\n\tb v1.0.0\n\tc v1.0.0 // indirect\n)',
                'b/go.mod': 'module b',
                'c/go.mod': 'module c'
            },
            'x.go'
        ],
        [
            'Composer package',
            {
                'a/composer.json': json({ name: 'a', require: { b: '*' }, 'require-dev': { c: '*' } }),
                'b/composer.json': json({ name: 'b' }),
                'c/composer.json': json({ name: 'c' })
            },
            'X.php'
        ],
        [
            'gem',
            { 'a/a.gemspec': "s.add_dependency 'b'\ns.add_development_dependency 'c'", 'b/b.gemspec': '', 'c/c.gemspec': '' },
            'lib/x.rb'
        ]
    ])('each %s, with what it needs outside its tests', async (kind, manifests, source) => {
        const tree = await treeOf({
            ...manifests,
            ...Object.fromEntries(['a', 'b', 'c'].map(name => [`${name}/${source}`, '']))
        });
        expect(await tree.parts()).toEqual([`a (${kind}) -> b 0`, `b (${kind})`, `c (${kind})`]);
        expect(await tree.behind('a', 'b')).toEqual([expect.stringMatching(/^a\/.*:\d (?::?b|B|.*b\.csproj)$/)]);
    });

    test('a broken manifest is named and passed over, unless it is a fixture', async () => {
        const tree = await treeOf({
            'packages/a/package.json': '{\n"name": "a",,',
            'packages/a/index.js': "require('../b');",
            'packages/b/package.json': json({ name: 'bee', dependencies: 7, bin: [1], exports: { '.': null } }),
            'packages/b/index.js': '',
            'Cargo.toml': '[package',
            'go.mod': '',
            'pom.xml': '<project>\n</projekt>',
            'pnpm-workspace.yaml': 'packages: [',
            'composer.json': '[]',
            'pyproject.toml': '#'.repeat(1_000_001),
            'test/package.json': '{'
        });
        expect(await tree.parts()).toEqual(['bee (npm package)', 'packages/a (directory) -> bee 1']);
        expect(
            (await tree.ask()).brokenManifests.map(each => `${path.relative(tree.root, each.path)}: ${each.reason}`).sort()
        ).toEqual([
            'Cargo.toml: it is not valid TOML at line 1',
            'composer.json: it holds no JSON object',
            'go.mod: it has no line that starts with "module"',
            'packages/a/package.json: it is not valid JSON at line 2',
            'pnpm-workspace.yaml: it is not valid YAML at line 1',
            'pom.xml: it is not valid XML at line 2',
            'pyproject.toml: it is larger than 1 MB'
        ]);
    });

    test('a manifest in another encoding says the same, and a change to it counts after the next update', async () => {
        const tree = await treeOf({ 'a/x.rs': '', 'b/y.rs': '' });
        expect(await tree.parts()).toEqual(['a (directory)', 'b (directory)']);
        tree.write('a/Cargo.toml', Buffer.from('\ufeff[package]\r\nname = "größe"\r\n', 'utf16le'));
        await settle();
        await updateIndex(tree.root, quietly());
        tree.catalog.refresh();
        expect(await tree.parts()).toEqual(['b (directory)', 'größe (crate)']);
    });
});

describe('a tree that is one package is shown by its inner parts', () => {
    test('Go', async () => {
        const tree = await treeOf({
            'go.mod': 'module example.com/shop/v2',
            'shop.go': 'package shop\nimport "example.com/shop/v2/internal/store"',
            'cmd/till/main.go': 'package main\nimport (\n"fmt"\n"example.com/shop/v2"\n)',
            'internal/store/a.go': 'package store',
            'internal/store/b.go': 'package store',
            'internal/store/a_test.go': 'package store\nimport "example.com/shop/v2/internal/fmt"',
            'internal/fmt/a.go': 'package fmt'
        });
        expect(await tree.parts()).toEqual([
            'cmd/till (Go package) -> shop 1',
            'internal/fmt (Go package)',
            'internal/store (Go package)',
            'shop (Go package) -> internal/store 1'
        ]);
        expect((await tree.ask('internal/store')).blindSpot).toContain('without imports');
    });

    test('JavaScript, with imports within expressions', async () => {
        const tree = await treeOf({
            'index.js': "module.exports = require('./lib/app');",
            'lib/app.js': "const view = require('./view');\nfunction late() { return import('./route'); }\n\n\n",
            'lib/route.js': "// require('./app')\nconst hint = `require('./view')`;\n",
            'lib/view.js': ''
        });
        expect(await tree.parts()).toEqual([
            'index.js (file) -> lib/app.js 1',
            'lib/app.js (file) -> lib/route.js 1, lib/view.js 1',
            'lib/route.js (file)',
            'lib/view.js (file)'
        ]);
    });

    test('Python', async () => {
        const tree = await treeOf({
            'pyproject.toml': '[project]\nname = "shop"',
            'src/shop/__init__.py': '',
            'src/shop/cli.py': 'from . import (db,  # web\n    VERSION)\nimport yaml',
            'src/shop/db/__init__.py': '',
            'src/shop/web/__init__.py': 'from shop.db import connect',
            'tests/yaml.py': ''
        });
        expect(await tree.parts()).toEqual([
            'shop.db (Python package)',
            'shop.web (Python package) -> shop.db 1',
            'src/shop/__init__.py (file)',
            'src/shop/cli.py (file) -> shop.db 1, src/shop/__init__.py 1',
            'tests (test)'
        ]);
    });

    test('Java, in a package named example', async () => {
        const at = 'src/main/java/com/example';
        const tree = await treeOf({
            [`${at}/App.java`]: 'package com.example;\nimport com.example.db.*;\nimport java.util.List;\nclass App {}',
            [`${at}/db/Table.java`]: 'package com.example.db;\nimport static com.example.util.List.of;\nclass Table {}',
            [`${at}/util/List.java`]: 'package com.example.util;\nclass List { static void of() {} }',
            'src/test/java/com/example/AppTest.java': 'package com.example;\nimport com.example.db.Table;'
        });
        expect(await tree.parts()).toEqual([
            'com.example (Java package) -> com.example.db 1',
            'com.example.db (Java package) -> com.example.util 1',
            'com.example.util (Java package)',
            'src/test (test) -> com.example.db 1'
        ]);
    });

    test('C#, where a stand-in for a type of the platform is no dependency', async () => {
        const tree = await treeOf({
            'Web/Page.cs': 'using System.Text;\nusing Shop.Db;\nnamespace Shop.Web;',
            'Db/Table.cs': 'namespace Shop.Db { class Table {} }',
            'Legacy/Rune.cs': 'namespace System.Text;\nstruct Rune {}'
        });
        expect((await tree.parts()).at(-1)).toBe('Web (directory) -> Db 1');
        expect((await tree.ask()).blindSpot).toContain('outer namespace');
    });

    test('PHP, whose namespaces need not be named like its folders, and Ruby, whose libraries have namesakes in the tree', async () => {
        const php = await treeOf({
            'src/Web/Page.php': '<?php\nnamespace App\\Web;\nuse App\\{Db\\Table, Log\\Line as L};',
            'src/Db/Table.php': '<?php\nnamespace App\\Db;\nclass Table {}',
            'src/Log/Line.php': '<?php\nnamespace App\\Log;\nclass Line {}'
        });
        expect((await php.parts()).at(-1)).toBe('src/Web (directory) -> src/Db 1, src/Log 1');
        const ruby = await treeOf({
            'lib/shop/cart.rb': "require 'json'\nrequire 'shop/item'\nrequire_relative 'tax'",
            'lib/shop/item.rb': '',
            'lib/shop/json.rb': '',
            'lib/shop/tax.rb': ''
        });
        expect((await ruby.parts())[0]).toBe('lib/shop/cart.rb (file) -> lib/shop/item.rb 1, lib/shop/tax.rb 1');
    });
});

describe('directories', () => {
    const KERNEL = {
        'top.c': '#include "net/net.h"',
        'top.h': '',
        'include/linux/io.h': '#include <asm/io.h>',
        'arch/arm/include/asm/io.h': '',
        'arch/x86/include/asm/io.h': '',
        'tools/include/linux/io.h': '',
        'tools/include/asm/io.h': '',
        'tools/perf.c': '#include <linux/io.h>',
        'net/net.c': '#include <string.h>\n# include <linux/io.h>\n#include "twice.h"\n#include "tree.h"\n#include "zip.h"',
        'net/net.h': '',
        'net/ipv4/tcp.c': '#include "../net.h"',
        'fs/twice.h': '',
        'fs/string.h': '',
        'fs/btrfs/tree.h': '',
        'mm/twice.h': '',
        'third_party/zip/zip.h': ''
    };

    test('an include is an edge only if all that it may mean lies in one part', async () => {
        const tree = await treeOf(KERNEL);
        expect(await tree.parts()).toEqual([
            'arch (directory)',
            'fs (directory)',
            'include/linux (directory) -> arch 1',
            'mm (directory)',
            'net (directory) -> include/linux 1, third_party 1',
            'third_party (vendored)',
            'tools (directory)',
            'top-level files (files) -> net 1'
        ]);
        expect(await tree.behind('net', 'include/linux')).toEqual(['net/net.c:2 linux/io.h']);
        expect(await tree.parts('net')).toEqual(['ipv4 (directory) -> net/* 1', 'net/* (files)']);
        expect(await tree.behind('net/ipv4', 'net/.', 'net')).toEqual(['net/ipv4/tcp.c:1 ../net.h']);
        expect(await tree.parts('net/.')).toEqual(['net.c (file)', 'net.h (file)']);
    });

    test('a folder with most of the code is opened, but not one with only most of the lines', async () => {
        const filesIn = (folder, count, text) => Array.from({ length: count }, (_, at) => [`${folder}/${at}.c`, text]);
        const large = [...filesIn('core/a', 6, '\n'.repeat(99)), ...filesIn('core/b', 6, '\n'.repeat(99))];
        const partsBeside = async count => (await treeOf(Object.fromEntries([...large, ...filesIn('ui', count, '')]))).parts();
        expect(await partsBeside(2)).toEqual(['core/a (directory)', 'core/b (directory)', 'ui (directory)']);
        expect(await partsBeside(13)).toEqual(['core (directory)', 'ui (directory)']);
    });

    test('no file, one file, and a folder that is not there', async () => {
        expect(await (await treeOf({ 'a.txt': '' })).parts()).toEqual([]);
        const tree = await treeOf({ 'a.c': 'int a;\n' });
        expect((await tree.ask()).parts).toMatchObject([{ name: 'a.c', path: 'a.c', lines: 1, hasParts: false }]);
        expect(await tree.parts('.')).toEqual(['a.c (file)']);
        expect(await tree.parts('../b')).toEqual([]);
    });

    test('a cancelled question stops', async () => {
        const tree = await treeOf(KERNEL);
        await expect(partsOf(new Lookup(tree.catalog), tree.root, undefined, AbortSignal.abort('enough'))).rejects.toBe('enough');
    });

    test('in any layout, opening the parts reaches each file once, under unique names and paths', async () => {
        const folder = fc.array(fc.constantFrom('src', 'lib', 'a', 'b', 'test', 'vendor', 'docs'), { maxLength: 3 });
        const name = fc.constantFrom(
            'a.c',
            'a.h',
            'a.rs',
            'b.rs',
            'b.go',
            'a.py',
            '__init__.py',
            'a_test.go',
            'a.md',
            'b.md',
            'a.js',
            'Cargo.toml',
            'package.json'
        );
        const layout = fc.array(
            fc.tuple(folder, name).map(([names, file]) => [...names, file].join('/')),
            { maxLength: 25 }
        );
        const textOf = file =>
            file.endsWith('.toml') ? '[package]\nname = "a"' : file.endsWith('.json') ? '{"name": "a"}' : '\n';
        await fc.assert(
            fc.asyncProperty(layout, async files => {
                const tree = await treeOf(Object.fromEntries(files.map(file => [file, textOf(file)])));
                const filesBelow = async (within, above) => {
                    const { parts } = await tree.ask(within);
                    const paths = [...above, ...parts.map(part => part.path)];
                    expect(new Set(paths).size).toBe(paths.length);
                    expect(new Set(parts.map(part => part.name)).size).toBe(parts.length);
                    let count = 0;
                    for (const part of parts) {
                        count += part.hasParts ? await filesBelow(part.path, [...above, part.path]) : part.files;
                    }
                    return count;
                };
                expect(await filesBelow(undefined, [])).toBe(new Set(files.filter(file => textOf(file) === '\n')).size);
            }),
            { numRuns: Number(process.env.RUNS ?? 15) }
        );
    });
});
