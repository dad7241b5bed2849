import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { languageById } from '../languages';
import { outlineOf } from '../reading/parsed-source';
import { diffOutlines } from './outline-diff';
import { findTag, tagIdsOf, tagKey } from './tag-id';
import { tagPathAt } from './tag-path';
import { positionAt } from './text-edit';

/** The outline of a text, with the tag whose name follows the `|`, and that tag's id after a trip through JSON. */
async function parse(language, marked) {
    const text = marked.replace('|', '');
    const { tags } = await outlineOf(text, languageById(language));
    const tag = marked.includes('|') ? tagPathAt(tags, positionAt(text, marked.indexOf('|'))).at(-1) : undefined;
    expect(tag !== undefined).toBe(marked.includes('|'));
    return { tags, tag, id: tag && JSON.parse(JSON.stringify(tagIdsOf(tags).get(tag))), lines: text.split('\n') };
}

// prettier-ignore
test.each([
    ['a region around it', 'c', 'int |f() {}', '#pragma region R\nint |f() {}\n#pragma endregion'],
    ['nested regions', 'csharp', 'class A { void |F() {} }', '#region X\nclass A {\n#region Y\nvoid |F() {}\n#endregion\n}\n#endregion'],
    ['a mark above it', 'objective-c', '@implementation A\n- (void)|f {}\n@end', '@implementation A\n#pragma mark M\n- (void)|f {}\n@end'],
    ['a group of constants around it', 'go', 'package p\nconst |A = 1', 'package p\nconst (\n\tB = 0\n\t|A = 1\n)'],
    ['an overload before it', 'java', 'class A { void |f(int a) {} }', 'class A { void f(long a) {} void |f(int a) {} }'],
    ['an overload before two twins', 'cpp', 'struct A { int f(); int |f() const; };', 'struct A { int f(char); int f(); int |f() const; };'],
    ['an overload with another result', 'cpp', 'struct A { T &|at(); };', 'struct A { const T &at() const; T &|at(); };'],
    ['a prototype before it', 'c', 'int |f(int a) {}', 'int f(int a);\nint |f(int a) {}'],
    ['new names for its parameters', 'kotlin', 'fun f(a: Long) {}\nfun |f(a: Int) {}', 'fun |f(b: Int) {}\nfun f(b: Long) {}'],
    ['a getter before its setter', 'typescript', 'class A { set |x(v) {} }', 'class A { get x() {} set |x(v) {} }'],
    ['a class method of its name', 'ruby', 'class A\ndef |f; end\nend', 'class A\ndef self.f; end\ndef |f; end\nend'],
    ['a method of another receiver', 'go', 'package p\nfunc (a A) |F() {}', 'package p\nfunc (b B) F() {}\nfunc (a A) |F() {}'],
    ['another trait before its own', 'rust', 'impl Debug for A { fn |fmt() {} }', 'impl Display for A { fn fmt() {} }\nimpl Debug for A { fn |fmt() {} }'],
    ['another block of its type', 'rust', 'impl A { fn |f() {} }', 'struct A;\nimpl A { fn g() {} }\nimpl A { fn |f() {} }'],
    ['another block of its namespace', 'cpp', 'namespace n { void |f(int) {} }', 'namespace n { void f(char) {} }\nnamespace n { void |f(int) {} }'],
    ['a new parent of its class', 'python', 'class A:\n  def |f(self): pass', 'class A(B):\n  def |f(self): return 1'],
    ['a heading of its name elsewhere', 'markdown', '# B\n## |Use\n', '# A\n## Use\n# B\n## |Use\n']
])('a tag keeps its key, and is found, with and without %s', async (_, language, without, within) => {
    const [one, other] = [await parse(language, without), await parse(language, within)];
    expect(tagKey(other.id)).toBe(tagKey(one.id));
    expect(findTag(other.tags, one.id)).toBe(other.tag);
    expect(findTag(one.tags, other.id)).toBe(one.tag);
});

// Where the second text has no `|`, nothing must be found.
// prettier-ignore
test.each([
    ['a new parameter', 'python', 'def |f(a): pass', 'def |f(a, b): pass'],
    ['parameters more like those of its overload', 'cpp', 'void f(int) {}\nvoid |f(int, int) {}', 'void f(int) {}\nvoid |f(long, long) {}'],
    ['new parameters that its prototype lacks', 'c', 'int f(int a);\nint |f(int a) {}', 'int f(int a);\nint |f(long a) {}'],
    ['a new parameter and a new overload', 'java', 'class A { void |f(int a) {} }', 'class A { void f(long a) {} void |f(int a, int b) {} }'],
    ['a body for a prototype', 'c', 'int |f(void);', 'int |f(void) {}'],
    ['new parameters of the function around it', 'javascript', 'function f(a) { function |g() {} }', 'function f(b) { function |g() {} }'],
    ['a new parameter and a new block', 'rust', 'impl A { fn |f() {} }', 'impl A { fn g() {} }\nimpl A { fn |f(a: u8) {} }'],
    ['a twin in another specialization', 'cpp', 'struct A {};\nstruct A { void |f(); };', 'struct A { void f(); };\nstruct A { void |f(); };'],
    ['its removal, with an overload left', 'cpp', 'void f(int) {}\nvoid |f(char) {}', 'void f(int) {}'],
    ['its removal, with a namesake in another class', 'java', 'class A { int |x; } class B { int x; }', 'class A {} class B { int x; }'],
    ['the removal of its class', 'python', 'class A:\n  def |f(): pass', 'def f(): pass'],
    ['a new name', 'go', 'package p\nfunc |F() {}', 'package p\nfunc G() {}']
])('finding a tag after %s', async (_, language, before, after) => {
    const [old, now] = [await parse(language, before), await parse(language, after)];
    expect(findTag(now.tags, old.id)).toBe(now.tag);
});

describe.each([
    ['cpp', owner => `namespace ${owner} {`, (name, type) => `int ${name}(${type} a)`],
    ['java', owner => `class ${owner} {`, (name, type) => `int ${name}(${type} a)`],
    ['csharp', owner => `class ${owner} {`, (name, type) => `int ${name}(${type} a)`],
    ['kotlin', owner => `class ${owner} {`, (name, type) => `fun ${name}(a: ${type})`],
    ['rust', owner => `impl ${owner} for S {`, (name, type) => `fn ${name}(a: ${type})`]
])('after random edits in %s', (language, opener, head) => {
    const ALL = ['A', 'B'].flatMap(owner => ['f', 'g'].flatMap(name => ['X', 'Y', 'Z'].map(type => ({ owner, name, type }))));
    /** A version of a file has some of the functions in any order, each with one of two bodies, and perhaps in a region. */
    const versions = fc.tuple(
        fc.shuffledSubarray(ALL),
        fc.subarray(ALL),
        fc.subarray(ALL),
        fc.shuffledSubarray(['A', 'B'], { minLength: 2 })
    );

    async function read([present, edited, inRegion, owners]) {
        const functionText = each => {
            const text = `${head(each.name, each.type)} {\n    work(${Number(edited.includes(each))});\n}\n`;
            return inRegion.includes(each) ? `// #region R\n${text}// #endregion\n` : text;
        };
        const ownedBy = owner => present.filter(each => each.owner === owner);
        const file = await parse(
            language,
            owners.map(owner => `${opener(owner)}\n${ownedBy(owner).map(functionText).join('')}}\n`).join('')
        );
        const ids = tagIdsOf(file.tags);
        const functions = [...ids.keys()].filter(({ kind }) => kind === 'function');
        expect(functions).toHaveLength(present.length);
        return { ...file, ids, edited, tagOf: new Map(owners.flatMap(ownedBy).map((each, index) => [each, functions[index]])) };
    }

    test('each function that remains keeps its key and is found, and no two tags share a key', () =>
        fc.assert(
            fc.asyncProperty(versions, versions, async (first, second) => {
                const [old, now] = [await read(first), await read(second)];
                expect(new Set([...now.ids.values()].map(tagKey)).size).toBe(now.ids.size);
                for (const each of ALL.filter(each => old.tagOf.has(each) && now.tagOf.has(each))) {
                    const [id, tag] = [old.ids.get(old.tagOf.get(each)), now.tagOf.get(each)];
                    expect(findTag(now.tags, id)).toBe(tag);
                    expect(tagKey(now.ids.get(tag))).toBe(tagKey(id));
                }
            })
        ));

    test('the diff pairs each function that remains with itself, and accounts for all others once', () =>
        fc.assert(
            fc.asyncProperty(versions, versions, async (first, second) => {
                const [old, now] = [await read(first), await read(second)];
                const changes = diffOutlines(old, now, language);
                for (const each of ALL) {
                    const [before, after] = [old.tagOf.get(each), now.tagOf.get(each)];
                    const own = changes.filter(
                        change => (before && change.before === before) || (after && change.after === after)
                    );
                    if (before && after) {
                        expect(own).toEqual(old.edited.includes(each) === now.edited.includes(each) ? [] : [{ before, after }]);
                    } else if (own.length === 0 && (before ?? after)) {
                        // It may only have gone to the other `impl` block of the same type, with the same text.
                        expect(language).toBe('rust');
                    } else {
                        expect(own).toHaveLength(before || after ? 1 : 0);
                    }
                }
            })
        ));
});

// Quadratic work would take minutes here, and so exceed the time limit of a test.
test.each([
    ['different names', index => ({ name: `f${index}` })],
    ['one name and different parameters', index => ({ name: 'f', parameters: [{ name: 'a', type: `T${index}` }] })],
    ['one name and signature', () => ({ name: 'f' })]
])('100,000 tags with %s get their own keys, and are found and compared', (_, detailsOf) => {
    const version = body => {
        const lines = Array.from({ length: 100_000 }, (_, line) => `${body}${line}`);
        const rangeOf = line => ({ start: { line, character: 0 }, end: { line, character: lines[line].length } });
        const tagOf = line => ({ ...detailsOf(line), kind: 'function', range: rangeOf(line), selectionRange: rangeOf(line) });
        return { lines, tags: lines.map((_, line) => tagOf(line)) };
    };
    const [old, now] = [version('a'), version('b')];
    const ids = [...tagIdsOf(old.tags).values()];
    expect(new Set(ids.map(tagKey)).size).toBe(100_000);
    expect(findTag(now.tags, ids[70_000])).toBe(now.tags[70_000]);
    const changes = diffOutlines(old, now, 'c');
    expect(changes.filter(({ before, after }) => before.range.start.line === after.range.start.line).length).toBe(100_000);
});
