import { SourceText } from '@ecb/tags';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CtagsRunner } from './ctags-runner';
import { ctagsTags } from './ctags-tags';
import { drawTags, expectWellFormed } from '../../../../test/support/draw-tags';

const runner = new CtagsRunner();

async function check(fileName, text, expected, languageId = 'plaintext') {
    const tags = ctagsTags(await runner.run({ fileName, languageId, text }, []), new SourceText(text));
    expect(drawTags(tags)).toEqual(expected);
    expectWellFormed(tags);
}

test('without ends from ctags, a tag reaches to the next; locals are left out', () =>
    check(
        'STACK.ADB',
        `package body Stack is
   Größe, Top : Integer;
   -- A comment.
   type Color is (Red, Green);
   procedure Push (X : Integer) is
      Old : Integer;
   begin null; end Push;

   procedure Pop is begin null; end Pop;
end Stack;
`,
        [
            '1-10:13 module/package Stack',
            '  2-2:3 variable Größe',
            '  2-2:10 variable Top',
            '  4-4:8 type Color',
            '    4-4:18 variable/enumerator Red',
            '    4-4:23 variable/enumerator Green',
            '  5-7:13 function/subprogram Push',
            '  9-10:13 function/subprogram Pop'
        ]
    ));

test('parents, protection and signatures, with columns in UTF-16 units', () =>
    check('a.d', 'class Shape : Base, Other {\n  /* 😀 areas */ private int area(int scale, char c) {\n  }\n}\n', [
        '1-4:6 type/class Shape: Base, Other',
        '  2-3:29 private function area(int scale, char c)'
    ]));

test('includes and anonymous types', () =>
    check('a.cu', '#include <a.h>\nstruct { int x; } point;\nstatic int f(void) {}\n#undef X\n', [
        '1-1:10 include a.h',
        '2-2:13 public variable/field x: int',
        '2-2:18 variable point',
        '3-3:11 function f(void): int'
    ]));

test('a member outside its type has an owner', () =>
    check('a.tcl', 'namespace eval shop {}\nproc other {} {}\nproc shop::buy {} {}\n', [
        '1-1:15 module/namespace shop',
        '2-2:5 function/procedure other()',
        '3-3:11 function/procedure buy() in shop'
    ]));

test('second names are left out', () =>
    check('Kconfig.debug', 'menu "Net"\nconfig FOO\n\tbool\nendmenu\n', [
        '1-4:6 section/menu Net',
        '  2-3:7 variable/config FOO'
    ]));

test('members that ctags prints before their parent', () =>
    check('a.json', '{"a": {"b": {"c": 1}},\n "d": {"b": 2}}', [
        '1-1:2 variable/object a',
        '  1-1:8 variable/object b',
        '    1-1:14 variable/number c',
        '2-2:2 variable/object d',
        '  2-2:8 variable/number b'
    ]));

test("the editor's language wins over the name", async () => {
    await check('rules.adb', 'all:\n\ttrue\n', ['1-2:0 function/target all'], 'makefile');
    await check('main.c', 'int a;\n', [], 'zig');
});

test('any output gives a sound tree', () => {
    const name = fc.constantFrom('a', 'b', 'a.b', '', '\\t');
    const kind = fc.constantFrom('class', 'function', 'variable', 'constructor');
    const row = fc
        .tuple(name, kind, fc.nat(7), fc.option(fc.nat(9)), kind, name, fc.string())
        .map(([own, ownKind, line, end, scopeKind, scope, junk]) =>
            [own, 'f', '1;"', `kind:${ownKind}`, `line:${line}`, `end:${end}`, `scope:${scopeKind}:${scope}`, junk].join('\t')
        );
    const source = new SourceText('a b\n  b\n\n a.b a\nb\n');
    fc.assert(fc.property(fc.array(row), rows => expectWellFormed(ctagsTags(rows.join('\n'), source))));
});
