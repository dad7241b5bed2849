import { debianTree, filesIn } from './debian-trees.mjs';

/**
 * Ctags' parsers for these languages give many false tags. Each test takes the source line of a tag and its name, and passes
 * whatever could be a function's definition. It does not depend on what ECB finds.
 */
const MAY_DEFINE = {
    // Not a keyword, a macro call, a word in a method's header, or a function pointer's result.
    objc: (line, name) =>
        !/^(__attribute__|sizeof|if|asm|[A-Z_]+)$/.test(name) && line.match(/\w+(?=\s*\((?!\*))/g)?.includes(name),
    // Not a lambda's parameter or a loop's variable.
    kotlin: (line, name) => /\bfun\b/.test(line) && line.replace(/[\s`]/g, '').includes(`${name.replace(/[\s`]/g, '')}(`),
    // Not a call that takes a function.
    lua: line => /\bfunction\s+[\w.:]+|^[^(]*=\s*\(?function\b/.test(line),
    // Not `array=()`, or a call in a message.
    shell: line => /^\s*function\s|^\s*[^\s(=]+\s*\(\)\s*([{(]|$)|[^\s=]\s*\(\)\s*\{/.test(line),
    scheme: line => !/\(define-module\b/.test(line)
};

/** `peer` is the language's name in Universal Ctags, and `kinds` are those of its tags that count. */
function corpus(id, tree, files, peer, kinds = 'function') {
    return { id, tree, peer, kinds: kinds.split(' '), mayDefine: MAY_DEFINE[id], files: () => filesIn(debianTree(tree), files) };
}

const OBJECTIVE_C = corpus('objc', 'src:gnustep-base', /^(Source|Tools|Headers)\/.*\.[mh]$/, 'ObjectiveC');

/** What accuracy is measured on. The ids are those of `ecb --language`. */
// prettier-ignore
export const CORPORA = [
    corpus('c', 'linux-source-6.1', /^[^/]+\/(kernel|mm|fs\/(ext4|btrfs|nfs)|net\/(core|ipv4)|include\/linux|arch\/x86\/kernel)\/.*\.[ch]$/, 'C'),
    corpus('c', 'src:bash', /\.[ch]$/, 'C'),
    corpus('c', 'src:nethack', /^(src|sys|util|include)\/.*\.[ch]$/, 'C'),
    corpus('cpp', 'libstdc++-12-dev', /^usr\/include\/c\+\+\/12\/.*\.(h|hpp|tcc)$/, 'C++'),
    corpus('cpp', 'llvm-14-dev', /^usr\/include\/llvm-14\/.*\.h$/, 'C++'),
    corpus('cpp', 'googletest', /\.(cc|h)$/, 'C++'),
    { ...OBJECTIVE_C, kinds: ['method', 'class'], mayDefine: undefined },
    { ...OBJECTIVE_C, note: 'C functions' },
    corpus('java', 'openjdk-17-source', /^java\.base\/.*\.java$/, 'Java', 'method'),
    corpus('csharp', 'src:newtonsoft-json', /\.cs$/, 'C#', 'method'),
    corpus('csharp', 'src:keepass2', /\.cs$/, 'C#', 'method'),
    corpus('kotlin', 'src:kotlin', /^(libraries\/stdlib|core)\/.*\.kt$/, 'Kotlin', 'method'),
    corpus('scala', 'src:scala', /^src\/(library|reflect|compiler)\/.*\.scala$/),
    corpus('python', 'libpython3.11-stdlib', /\.py$/, 'Python', 'function member'),
    corpus('python', 'python3-django', /\.py$/, 'Python', 'function member'),
    corpus('javascript', 'src:node-webpack', /^lib\/.*\.js$/, 'JavaScript', 'function method generator getter setter'),
    corpus('javascript', 'eslint', /\/eslint\/lib\/.*\.js$/, 'JavaScript', 'function method generator getter setter'),
    corpus('typescript', 'src:node-typescript', /^src\/(compiler|services|server|harness)\/.*\.ts$/, 'TypeScript', 'function method generator'),
    corpus('go', 'golang-1.19-src', /^(?!.*\/testdata\/).*\.go$/, 'Go', 'func methodSpec'),
    corpus('rust', 'rust-src', /\/library\/(core|alloc|std)\/.*\.rs$/, 'Rust', 'function method'),
    corpus('ruby', 'libruby3.1', /\.rb$/, 'Ruby', 'method singletonMethod'),
    corpus('php', 'wordpress', /\.php$/, 'PHP'),
    corpus('lua', 'nmap-common', /\.lua$/, 'Lua'),
    corpus('shell', 'bash-completion', /^usr\/share\/bash-completion\//, 'Sh'),
    corpus('shell', 'src:git', /\.(sh|bash)$/, 'Sh'),
    corpus('elisp', 'emacs-el', /\.el$/, 'EmacsLisp', 'function subst inline macro'),
    corpus('commonlisp', 'sbcl-source', /\/src\/.*\.lisp$/, 'Lisp', 'function macro'),
    corpus('scheme', 'guile-3.0-libs', /\.scm$/, 'Scheme'),
    corpus('perl', 'perl-modules-5.36', /\.pm$/, 'Perl', 'subroutine'),
    corpus('prolog', 'swi-prolog-core', /\/library\/.*\.pl$/),
    corpus('markdown', 'rust-src', /\.md$/, 'Markdown', 'chapter section subsection subsubsection l4subsection l5subsection'),
    corpus('latex', 'pari-doc', /\.tex$/, 'Tex', 'part chapter section subsection subsubsection paragraph subparagraph'),
    corpus('texinfo', 'src:texinfo', /^doc\/.*\.texi$/)
];
