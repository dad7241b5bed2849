import { entryPointsOf } from '@ecb/index';
import path from 'node:path';
import { expect, test } from 'vitest';
import { markedTree } from '../../../../../test/support/marked-tree';

async function entryPointsIn(files) {
    const tree = await markedTree(files);
    const { entryPoints, leftOut } = await entryPointsOf(tree.lookup(), tree.root);
    const lines = entryPoints.map(each => `${path.relative(tree.root, each.path)}:${each.line + 1} ${each.name}: ${each.why}`);
    return leftOut > 0 ? [...lines, `${leftOut} more`] : lines;
}

const MAIN = 'int main(void) {}';

test.each([
    [
        'main in C, but not in tests, vendored code or a self-test',
        {
            'src/server.c': `int main(void);\n${MAIN}`,
            'src/hash.c': `#ifdef HASH_TEST\n${MAIN}\n#endif`,
            'src/page.cpp': 'struct Page { int main() {} };',
            'tools/table.c': MAIN,
            'tools/release.sh': '#!/bin/sh',
            'test/a.c': MAIN,
            'vendor/a.c': MAIN
        },
        ['src/server.c:2 main: main function', 'tools/table.c:1 main: main function of a helper program']
    ],
    [
        'a kernel',
        { 'init/main.c': 'void start_kernel(void) {}', 'arch/alpha/boot/main.c': 'void start_kernel(void) {}', 'boot/a.c': MAIN },
        [
            'init/main.c:1 start_kernel: where the system starts after booting',
            'boot/a.c:1 main: main function of a separate program'
        ]
    ],
    [
        'the outermost public headers, with the one that tests include first',
        {
            'include/shop/alloc.h': '',
            'include/shop/db.h': '',
            'include/shop/detail/a.h': '',
            'src/a.h': '',
            'test/a.c': '#include <shop/db.h>'
        },
        ['db.h', 'alloc.h'].map(name => `include/shop/${name}:1 ${name}: public header, in a folder "include"`)
    ],
    [
        'what package.json names, mapped back to its source',
        {
            'package.json': JSON.stringify({
                name: 'shop',
                bin: { till: './dist/cli.js', gone: 'a.js' },
                exports: { '.': { import: './dist/esm/api.mjs' } }
            }),
            'src/cli.ts': '',
            'src/api.ts': 'export {};',
            'dist/cli.js': ''
        },
        ['src/cli.ts:1 cli.ts: program "till" in package.json', 'src/api.ts:1 api.ts: interface of the npm package "shop"']
    ],
    [
        'a crate',
        {
            'Cargo.toml': '[package]\nname = "shop"',
            'src/main.rs': '\nfn main() {}',
            'src/lib.rs': 'pub fn main(input: Tokens) {}'
        },
        ['src/main.rs:2 main: program "shop" in Cargo.toml', 'src/lib.rs:1 lib.rs: interface of the crate "shop"']
    ],
    [
        'Python',
        {
            'pyproject.toml': '[project]\nname = "my-shop"\n[project.scripts]\ntill = "my_shop.cli:run"',
            'src/my_shop/__init__.py': 'a = 1',
            'src/my_shop/__main__.py': 'a = 1',
            'src/my_shop/cli.py': 'a = 1\ndef run(): pass',
            'src/my_shop/seed.py': "a = 1\nif __name__ == '__main__':\n    pass"
        },
        [
            'src/my_shop/cli.py:2 run: program "till" in pyproject.toml',
            'src/my_shop/__main__.py:1 __main__.py: what "python -m" runs',
            'src/my_shop/__init__.py:1 __init__.py: interface of the Python project "my-shop"',
            'src/my_shop/seed.py:2 seed.py: script'
        ]
    ],
    [
        'Go, whose main counts only in the package main',
        { 'cmd/till/main.go': 'package main\nfunc main() {}', 'a/a.go': 'package a\nfunc main() {}' },
        ['cmd/till/main.go:2 main: main function']
    ],
    [
        'Java and C#',
        {
            'pom.xml': '<project><artifactId>shop</artifactId></project>',
            'src/main/java/Shop.java': 'class Shop {}',
            'src/main/java/App.java': 'class App { public static void main(String[] a) {} }',
            'Till.cs': 'class Till { static void Main() {} }'
        },
        [
            'src/main/java/App.java:1 main: main function',
            'Till.cs:1 Main: main function',
            'src/main/java/Shop.java:1 Shop: type named after the Maven module "shop"'
        ]
    ],
    ['a script, where there is nothing better', { 'backup.sh': '#!/bin/sh', 'lib.sh': '' }, ['backup.sh:1 backup.sh: script']],
    ['nothing', { 'a.c': 'int a;' }, []]
])('%s', async (_, files, expected) => {
    expect(await entryPointsIn(files)).toEqual(expected);
});

test('a long list is cut', async () => {
    const lines = await entryPointsIn(Object.fromEntries(Array.from({ length: 23 }, (_, at) => [`p${at}.c`, MAIN])));
    expect(lines.slice(20)).toEqual(['3 more']);
});
