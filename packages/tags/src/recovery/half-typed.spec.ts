import { expect, test } from 'vitest';
import { chooseLanguage } from '../detection/language-choice';
import { outlineOf } from '../reading/parsed-source';

const BRACES = 'class A {\n    before\n    ▮\n    after\n}\n';
const braces = (before, after) => BRACES.replace('before', before).replace('after', after);
const BODY = '{\n        if (ready && count(a[0], "x")) {\n            run();\n        }\n    }';

/** A file with a gap between the functions `before` and `after`, and what is typed into it. */
const CASES = [
    [
        'a.c',
        'void before(void) {}\n\n▮\n\nint after(void)\n{\n}\n',
        'static int typed(int a, char *b)\n{\n    if (f(a[0], "x")) {\n        g();\n    }\n}'
    ],
    [
        'a.c',
        'void before(void) {}\n\n▮\n\nint after(void)\n{\n}\n',
        'typedef struct typed {\n    enum { B = 1, C } a;\n} typed_t;'
    ],
    ['a.c', 'void before(void) {}\n\n▮\n\nint after(void)\n{\n}\n', 'static int typed[] = {\n    F(1),\n};'],
    ['a.cpp', braces('void before() {}', 'void after() {}'), `template <class T> std::vector<T> typed(T a = {}) const ${BODY}`],
    ['a.cpp', `namespace n {\n${braces('void before() {}', 'void after() {}')}}`, 'A(int a) : b(a), c{2} {\n    }'],
    [
        'a.m',
        '@implementation A\n- (void)before {}\n▮\n- (void)after {\n}\n@end\n',
        '- (id)typed:(int)a b:(id)b {\n    [self run:f(a)];\n}'
    ],
    ['a.java', braces('void before() {}', 'void after() {}'), `public <T> List<T> typed(int a) throws E ${BODY}`],
    ['a.cs', braces('void before() {}', 'void after() {}'), `public List<int> typed(int a) ${BODY}`],
    ['a.kt', braces('fun before() {}', 'fun after() {}'), `private fun typed(a: Int): Int ${BODY}`],
    ['a.scala', braces('def before() = {}', 'def after() = {}'), `private def typed(a: Int): Int = ${BODY}`],
    ['a.js', braces('before() {}', 'after() {}'), `typed(a, b) ${BODY}`],
    ['a.ts', braces('before() {}', 'after() {}'), `private typed(a: string): void ${BODY}`],
    ['a.php', `<?php\n${braces('function before() {}', 'function after() {}')}`, `public function typed($a) ${BODY}`],
    ['a.rs', 'impl A {\n    fn before() {}\n    ▮\n    fn after() {}\n}\n', `pub fn typed(&self, a: u8) -> u8 ${BODY}`],
    [
        'a.go',
        'package a\n\nfunc before() {}\n\n▮\n\nfunc after() {}\n',
        'func (a *A) typed(b int) error {\n\tif f(b, "x") {\n\t\tg()\n\t}\n}'
    ],
    [
        'a.py',
        'class A:\n    def before(self): pass\n    ▮\n    def after(self):\n        """Doc."""\n',
        'def typed(self, a=[1]):\n        """Doc."""\n        if f(a, "x"):\n            pass'
    ],
    [
        'a.rb',
        'class A\n  def before; end\n  ▮\n  def after\n  end\nend\n',
        'def typed(a)\n    a.each do |b|\n      f(b, "x")\n    end\n  end'
    ],
    [
        'a.lua',
        'function before() end\n▮\nfunction after()\nend\n',
        'local function typed(a)\n  if f(a, "x") then\n    g({1})\n  end\nend'
    ],
    ['a.sh', 'before() { :; }\n▮\nafter() {\n  :\n}\n', 'typed() {\n  if [ -n "$1" ]; then\n    a=$(f)\n  fi\n}']
];

function functionPaths(tags, above = '') {
    return tags.flatMap(({ name, children = [] }) => [
        ...(['before', 'after'].includes(name) ? [above + name] : []),
        ...functionPaths(children, `${above}${name} > `)
    ]);
}

test.each(CASES)('%s keeps the other tags at every keystroke of case %#', async (file, template, typed) => {
    const pathsAfter = async length => {
        const text = template.replace('▮', () => typed.slice(0, length));
        return functionPaths((await outlineOf(text, chooseLanguage(file, text))).tags).join(', ');
    };
    const expected = await pathsAfter(typed.length);
    expect(expected).toMatch(/before, .*after$/);
    const faults = [];
    for (let length = 0; length < typed.length; length++) {
        const paths = await pathsAfter(length);
        if (paths !== expected) {
            faults.push(`${JSON.stringify(typed.slice(0, length))} gives ${paths}`);
        }
    }
    expect(faults).toEqual([]);
});

test.each([
    ['a.c', 'int typed(int a,\n\nint after(void) {}'],
    ['a.c', 'void typed(void) {\n    if (a) {\n}\n\nint after(void) {}'],
    ['a.c', 'void typed(void) {\n    if (a)\n    }\n    int local;\n}\n\nint after(void) {}'],
    ['a.go', 'func typed(a int\n\nfunc after() {}'],
    ['a.py', 'def typed(a,\n\ndef after(): pass'],
    ['a.rs', 'fn typed() {\n    let a = f(\n}\nfn after() {}'],
    ['a.ts', 'function typed() {\n    if (a && f(\n}\nfunction after() {}']
])('in %s, %j has the half-typed function too', async (file, text) => {
    const { tags } = await outlineOf(text, chooseLanguage(file, text));
    expect(tags.map(tag => tag.name)).toEqual(['typed', 'after']);
});

test.each([
    ['a.c', 'void before(void) {}\nstruct typed { int a\n\nint after(void) {}'],
    ['a.cpp', 'void before() {}\nauto typed = R"(a\n\nint after() {}'],
    ['a.js', 'function before() {}\nconst typed =\n\nfunction after() {}'],
    ['a.ts', 'function before() {}\nexport const typed =\n\nclass after {}'],
    ['a.php', '<?php\nfunction before() {}\n#[A] function typed($a = [\n\n#[A]\nfunction after() {}'],
    ['a.rb', 'def before; end\ntyped = <<~TEXT\n\ndef after; end'],
    ['a.scala', 'def before() = 1\nval typed\ndef after() = 1'],
    ['a.sh', 'before() { :; }\ncat <<EOF\n\nafter() { :; }']
])('in %s, %j keeps the definitions around it', async (file, text) => {
    const { tags } = await outlineOf(text, chooseLanguage(file, text));
    expect(functionPaths(tags)).toEqual(['before', 'after']);
});

test.each([
    ['a.cpp', 'struct A {\n  void before() {}\nvoid typed(int\n\nvoid after() {}\n};'],
    ['a.rb', '# On A.\nclass A\n  def before; end\n\n  # On typed.\n  def typed(a\n\n  class B\n  end\n  def after; end\nend']
])('in %s, %j keeps the members in their type', async (file, text) => {
    const { tags } = await outlineOf(text, chooseLanguage(file, text));
    expect(functionPaths(tags)).toEqual(['A > before', 'A > after']);
});
