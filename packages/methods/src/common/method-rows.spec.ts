import { rowLabel, rowText } from '@ecb/core/lib/common/tree/row';
import { languageById, outlineOf, tagPathAt } from '@ecb/tags';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entriesOf } from './entries';
import { migrateEntryKey } from './key-migration';
import { methodRows, rowPathOf, targetOf } from './method-rows';
import { METHODS_PREFERENCES } from './methods-preferences';
import { DEFAULT_ROW_OPTIONS, readRowOptions } from './row-options';
import { CLASS_NAMES } from './tag-class';
import { entryTest } from './tag-filter';
import { allTags } from './tag-search';

const SOURCE = `#include <cmath>
#define TURN 6
enum Fill { SOLID };
class Shape : Base, ui::Widget<int> { int count; public: double area(int scale); void b() {} protected: void a() {} };
#include "late.h"
int total;
void reset();
/** Square units. */
double Shape::area(int scale) {}
void Canvas::clear() {}
void draw(int) {}
void draw(char) {}
`;

const OUTSIDE = { regexp: source => name => new RegExp(source).test(name), predicate: () => tag => tag.doc !== undefined };

const parse = (text, language = 'cpp') => outlineOf(text, languageById(language));
const flatten = rows => rows.flatMap(row => [row, ...flatten(row.children)]);

/** The settings are named without `ecb.methods.`. */
function rowsOf({ tags, language }, settings = {}, filters = []) {
    const options = readRowOptions(
        name => settings[name.slice('ecb.methods.'.length)] ?? METHODS_PREFERENCES.properties[name].default
    );
    return methodRows(entriesOf(tags, options.groupMembers), language, options, entryTest(filters, OUTSIDE));
}

/** `a{b}` is expanded, `a[b]` is collapsed, and `~a` is there only for what it holds. */
const draw = rows =>
    rows
        .map(({ dimmed, name, expandable, startsExpanded, children }) => {
            const below = !expandable ? '' : startsExpanded ? `{${draw(children)}}` : `[${draw(children)}]`;
            return `${dimmed ? '~' : ''}${name}${below}`;
        })
        .join(' ');

const drawn = async (text, settings, language, filters) => draw(rowsOf(await parse(text, language), settings, filters));

test('by default', async () => {
    expect(await drawn(SOURCE)).toBe(
        'Includes[cmath late.h] Macros[TURN] Variables[total] Prototypes[reset] Fill[SOLID] ' +
            'Shape{Parents[Base ui::Widget<int>] Variables[count] Prototypes[area] b a area} Canvas{clear} draw draw'
    );
});

test('the settings have the defaults of the options', () => {
    expect(readRowOptions(name => METHODS_PREFERENCES.properties[name].default)).toEqual(DEFAULT_ROW_OPTIONS);
});

describe('display', () => {
    test.each([
        ['flattened', 'f v g'],
        ['expanded', 'Variables{v} f g'],
        ['collapsed', 'Variables[v] f g'],
        ['hidden', 'f g']
    ])('%s', async (display, expected) => {
        expect(await drawn('void f() {} int v; void g() {}', { 'display.variable': display })).toBe(expected);
    });

    test.each(CLASS_NAMES)('the class %s can have a bucket, be flat or be hidden', async tagClass => {
        const text = `${SOURCE}namespace geo { int inside; }\n#pragma mark Later\n`;
        const outline = await (tagClass === 'section' ? parse('# Title', 'markdown') : parse(text));
        const kinds = display => {
            const rows = flatten(rowsOf(outline, { [`display.${tagClass}`]: display })).filter(row => row.tagClass === tagClass);
            return [...new Set(rows.map(row => (row.bucket ? 'bucket' : 'tag')))].sort();
        };
        expect(['collapsed', 'flattened', 'hidden'].map(kinds)).toEqual([['bucket', 'tag'], ['tag'], []]);
    });

    test('a hidden type takes its members along, and a hidden namespace leaves them', async () => {
        const settings = { 'display.type': 'hidden', 'display.module': 'hidden' };
        expect(await drawn('namespace n { struct S { void m() {} }; void f() {} }', settings)).toBe('f');
    });

    test.each([
        [true, 'Includes[a.h] Variables{v} Prototypes{f}', 'S{a b}'],
        [false, 'Includes[a.h] Variables[v] Prototypes[f]', 'S{Variables[a b]}']
    ])('openLoneBuckets %s', async (openLoneBuckets, header, struct) => {
        expect(await drawn('#include "a.h"\nextern int v; void f();', { openLoneBuckets })).toBe(header);
        expect(await drawn('struct S { int a, b; };', { openLoneBuckets })).toBe(struct);
    });

    test.each([
        ['auto', 'Prototypes[f] S{m n}'],
        ['always', 'Prototypes[f] S{Prototypes[m] n}'],
        ['never', 'f S{m n}']
    ])('separatePrototypes %s', async (separatePrototypes, expected) => {
        expect(await drawn('void f(); struct S { void m(); void n() {} };', { separatePrototypes })).toBe(expected);
    });

    test.each([
        [['Widget'], 'S{Parents[Base] m}'],
        [['Base', 'ui::Widget<int>'], 'S{m}']
    ])('hiddenParents %j', async (hiddenParents, expected) => {
        expect(await drawn('struct S : Base, ui::Widget<int> { void m(); };', { hiddenParents })).toBe(expected);
    });

    test.each([
        [[], 'E[A] S[a] G[m]'],
        [['enum', 'group'], 'E{A} S[a] G{m}'],
        [['type'], 'E{A} S{a} G{m}']
    ])('expandedTypes %j', async (expandedTypes, expected) => {
        expect(await drawn('enum E { A }; struct S { int a; }; void G::m() {}', { expandedTypes })).toBe(expected);
    });

    test('regions nest their tags, but give their includes to the bucket', async () => {
        const text =
            '#pragma region Headers\n#include <a>\n#pragma endregion\n#pragma mark - Drawing\n#include <b>\nvoid draw() {}\n#pragma mark Later\n';
        expect(await drawn(text)).toBe('Includes[a b] Drawing{draw} Later');
    });
});

describe('sort', () => {
    test.each([
        ['position', 'C{z10 B z9 a}'],
        ['name', 'C{a B z9 z10}'],
        ['protection', 'C{a z9 B z10}']
    ])('by %s', async (sort, expected) => {
        const text = 'class C { void z10(); protected: void B(); public: void z9(); void a(); };';
        expect(await drawn(text, { 'sort.function': sort })).toBe(expected);
    });

    test('a sorted class stands together, also in a bucket', async () => {
        const text = 'int y; void b() {} struct Z {}; int x; void a() {} struct A {};';
        expect(await drawn(text, { 'sort.function': 'name', 'sort.variable': 'name' })).toBe('Variables[x y] Z A a b');
    });
});

describe('members defined outside their type', () => {
    test.each([
        ['cpp', 'void A::f() {} void g() {} void A::h() {}', 'A{f h} g'],
        ['cpp', 'namespace n { struct S { struct In {}; }; } void n::S::In::f() {}', 'n{S{In{f}}}'],
        ['cpp', 'namespace n { struct A {}; } namespace n { struct B {}; void n::g() {} } void n::B::f() {}', 'n{A} n{B{f} g}'],
        ['cpp', 'struct O {}; struct O::I {}; void O::I::f() {}', 'O{I{f}}'],
        ['cpp', 'struct S {};\n#pragma mark Io\nvoid S::f() {}\n', 'S Io{S{f}}'],
        ['go', 'func (t *T) Early() {}\ntype T struct{ a int }\nfunc (t T) Late() {}\n', 'T{Variables[a] Early Late}'],
        ['rust', 'enum E { A } impl E { fn f() {} } impl fmt::Debug for E { fn g() {} }', 'E{Variables[A] f fmt::Debug{g}}'],
        ['rust', 'impl Far { fn f() {} } impl Far { fn g() {} }', 'Far{f g}'],
        ['javascript', 'function F() {}\nF.prototype.m = function () {};', 'F{m}']
    ])('%s: %s', async (language, text, expected) => {
        expect(await drawn(text, {}, language)).toBe(expected);
    });

    test('without grouping they name their type', async () => {
        const rows = rowsOf(await parse('struct S {}; void S::f() {}'), { groupMembers: false });
        expect(rows.map(rowLabel)).toEqual(['S, struct', 'f(): void, in S, function']);
    });

    test('a definition has the protection of its declaration', async () => {
        const rows = rowsOf(
            await parse('class S { void f(int); public: void f(char); }; void S::f(char c) {} void S::f(int i) {}')
        );
        expect(rows[0].children.slice(1).map(row => [row.states.at(-1), row.overlay])).toEqual([
            ['public', undefined],
            ['private', 'codicon codicon-lock']
        ]);
    });
});

describe('labels', () => {
    const TEXT = 'class S : B { protected: char *find(int n, char *v[], void *); int a[3]; };';

    test.each([
        ['signature', 'S: B', 'find(int n, char *v[], void *): char *', 'a: int[3]'],
        ['name', 'S', 'find', 'a'],
        ['abbreviated', 'S', 'find()', 'a'],
        ['prototype', 'class S: B', 'char *find(int n, char *v[], void *)', 'int a[3]'],
        ['umlAbbreviated', 'S : B', '#find : char *', '#a : int[3]'],
        ['umlConcise', 'S : B', '#find(int, char *[], void *) : char *', '#a : int[3]'],
        ['umlPrototype', 'S : B', '#find(n : int, v : char *[], void *) : char *', '#a : int[3]']
    ])('%s', async (labelStyle, ...expected) => {
        const rows = flatten(
            rowsOf(await parse(TEXT), { labelStyle, 'display.variable': 'flattened', 'display.parent': 'hidden' })
        );
        expect(rows.map(rowText)).toEqual(expected);
        expect(rows.every(row => rowLabel(row).startsWith(row.name))).toBe(true);
    });

    test.each([
        ['go', 'func F(a int) error {}', 'F(a int) error'],
        ['python', 'def f(a: int, b) -> str: pass', 'f(a: int, b): str']
    ])('a prototype is as %s writes it', async (language, text, expected) => {
        expect(rowsOf(await parse(text, language), { labelStyle: 'prototype' }).map(rowText)).toEqual([expected]);
    });

    test('colours and icons can be left out', async () => {
        const outline = await parse(SOURCE);
        const roles = settings =>
            flatten(rowsOf(outline, settings)).flatMap(row => [row.nameRole, ...(row.after ?? []).map(span => span.role)]);
        expect(new Set(roles({}))).toEqual(new Set([undefined, 'string', 'macro', 'variable', 'constant', 'function', 'type']));
        expect(roles({ colours: false }).filter(Boolean)).toEqual([]);
        expect([true, false].map(icons => new Set(flatten(rowsOf(outline, { icons })).map(row => Boolean(row.icon))))).toEqual([
            new Set([true]),
            new Set([false])
        ]);
    });

    test("a row's description is its doc comment, cut short if it is long", async () => {
        const rows = rowsOf(await parse(`/** Short. */\nvoid a() {}\n/** ${'long\n'.repeat(300)}*/\nvoid b() {}`));
        expect(rows.map(row => row.description)).toEqual(['Short.', expect.stringMatching(/^(long\s){200}…$/)]);
    });
});

describe('filters', () => {
    const filter = text => ({ by: text.split(' ').at(-2), value: text.split(' ').at(-1), inverse: text.startsWith('not ') });

    test.each([
        [['regexp ^a'], '~Shape{Prototypes{area} a area}'],
        [['regexp ^Shape'], 'Shape'],
        [['not regexp [aeiou]'], 'Macros{TURN} ~Fill{SOLID} ~Shape{b}'],
        [['protection protected'], '~Shape{a}'],
        [['class variable'], 'Variables{total} ~Fill{SOLID} ~Shape{count}'],
        [['class prototype'], 'Prototypes{reset} ~Shape{area}'],
        [['type Canvas'], 'Canvas{clear}'],
        [['predicate documented'], '~Shape{area}'],
        [['type Shape', 'class function', 'not protection public'], '~Shape{a}'],
        [['class function', 'not type Shape'], '~Canvas{clear} draw draw']
    ])('%j', async (texts, expected) => {
        expect(await drawn(SOURCE, {}, 'cpp', texts.map(filter))).toBe(expected);
    });

    test('the current type works without grouping, and a hidden class stays hidden', async () => {
        const settings = { groupMembers: false, 'display.variable': 'hidden' };
        expect(await drawn(SOURCE, settings, 'cpp', [filter('type Shape')])).toBe('Shape{area b a} area');
    });
});

test.each([
    [4, 0, ['Includes', 'late.h']],
    [3, 70, ['Shape', 'Prototypes', 'area']],
    [8, 20, ['Shape', 'area']],
    [9, 8, ['Canvas', 'clear']],
    [12, 0, []]
])('the rows at line %i, column %i are %j', async (line, character, expected) => {
    const outline = await parse(SOURCE);
    expect(rowPathOf(rowsOf(outline), tagPathAt(outline.tags, { line, character })).map(row => row.name)).toEqual(expected);
});

test("the row of an impl block is its type's, and that of a hidden tag is its parent's", async () => {
    const outline = await parse('struct S { a: u8 }\nimpl S {\n}', 'rust');
    const rows = rowsOf(outline, { 'display.variable': 'hidden' });
    const names = (line, character) => rowPathOf(rows, tagPathAt(outline.tags, { line, character })).map(row => row.name);
    expect([names(1, 0), names(0, 11)]).toEqual([['S'], ['S']]);
});

test.each([
    ['S', 'S', 1],
    ['Base', 'Base', 0],
    ['Missing', undefined, undefined],
    ['T', 'g', 2]
])('the last row named %s leads to the tag %s', async (name, target, line) => {
    const outline = await parse('struct Base {};\nstruct S : Base, Missing {};\nvoid T::g() {}');
    const tag = targetOf(
        flatten(rowsOf(outline)).findLast(row => row.name === name),
        outline.tags
    );
    expect([tag?.name, tag?.range.start.line]).toEqual([target, line]);
});

test('keys survive an edit above', async () => {
    const keysOf = async text => flatten(rowsOf(await parse(text))).map(row => row.key);
    expect(await keysOf(`void draw(long);\nint added;\n${SOURCE}`)).toEqual(expect.arrayContaining(await keysOf(SOURCE)));
});

test.each([
    ['an overload before it', 'void f(char) {}\nvoid f(int) {}', 'void f(int) {}'],
    ['a region around it', '#pragma region R\nstruct S { int x; };\n#pragma endregion', 'struct S { int x; };'],
    ['a type that takes the place of its group', 'struct S {};\nvoid S::f() {}', 'void S::f() {}']
])('a row keeps its key with %s', async (_, after, before) => {
    const lastKey = async text => flatten(rowsOf(await parse(text))).at(-1).key;
    expect(await lastKey(after)).toBe(await lastKey(before));
});

test('a row has the same key whether or not members are grouped', async () => {
    const outline = await parse(SOURCE);
    const keyOf = groupMembers => flatten(rowsOf(outline, { groupMembers })).find(({ name }) => name === 'clear').key;
    expect(keyOf(true)).toBe(keyOf(false));
});

test('the keys that version 2 of the stored state has are converted to those of the same rows', async () => {
    const outline = await parse(
        'struct S : B { int x; void f(); };\nvoid S::f() {}\nvoid T::g() {}\n#pragma mark R\nvoid h(int) {}\nvoid h(char) {}'
    );
    const released = [
        '\ntype S 1',
        '\ntype S 1\nParents',
        '\ntype S 1\nparent B',
        '\ntype S 1\nVariables',
        '\ntype S 1\nvariable x 1',
        '\ntype S 1\nPrototypes',
        '\ntype S 1\nprototype f 1',
        '\ntype S 1\nfunction f 1',
        '\ntype T 1',
        '\ntype T 1\nfunction g 1',
        '\nregion R 1',
        '\nregion R 1\nfunction h 1',
        '\nregion R 1\nfunction h 2'
    ];
    const migrate = key => migrateEntryKey(entriesOf(outline.tags, true), key);
    const keys = flatten(rowsOf(outline)).map(({ key }) => key);
    expect(released.map(migrate)).toEqual(keys);
    expect(keys.map(migrate)).toEqual(keys);
    expect(migrate('\nfunction gone 1')).toBe('\nfunction gone 1');
});

test('under any options that hide nothing, each tag has one row, with a key of its own', () => {
    const name = fc.constantFrom('a', 'b', 'c');
    const { tags } = fc.letrec(tie => ({
        tags: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('tag'), { maxLength: 4 })),
        tag: fc.record({
            name,
            kind: fc.constantFrom('module', 'type', 'function', 'variable', 'region'),
            owner: fc.option(fc.oneof(name, fc.constant('a::b')), { nil: undefined, freq: 2 }),
            prototype: fc.boolean(),
            parents: fc.option(fc.array(name), { nil: undefined }),
            children: tie('tags')
        })
    }));
    const settings = fc.record({
        groupMembers: fc.boolean(),
        openLoneBuckets: fc.boolean(),
        ...Object.fromEntries(CLASS_NAMES.map(each => [`display.${each}`, fc.constantFrom('flattened', 'collapsed')])),
        ...Object.fromEntries(CLASS_NAMES.map(each => [`sort.${each}`, fc.constantFrom('position', 'name', 'protection')]))
    });
    fc.assert(
        fc.property(tags, settings, (tree, chosen) => {
            const rows = flatten(rowsOf({ tags: tree, language: 'cpp' }, chosen));
            const shown = rows.flatMap(row => (row.context === 'tag' ? row.tag : []));
            expect(new Set(rows.map(row => row.key)).size).toBe(rows.length);
            expect([shown.length, new Set(shown).size]).toEqual([allTags(tree).length, allTags(tree).length]);
        }),
        { numRuns: 500 }
    );
});
