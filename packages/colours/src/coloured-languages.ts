import { MERCURY_GRAMMAR } from './mercury-grammar';
import { PHP_PAGE_GRAMMAR } from './php-page-grammar';
import { comments, HASH, LISP, MARKUP, NONE, Punctuation, SHELL, SLASHES, SLASHES_AND_BACKTICKS, TEX } from './punctuation';
import { TEXINFO_GRAMMAR } from './texinfo-grammar';

export interface ColouredLanguage {
    /** VS Code's id where it has one, so that plugins and settings for the language apply. */
    id: string;
    name: string;
    /** The scope name of the language's TextMate grammar. */
    scope: string;
    /**
     * The files of the language. Extensions start with `*.`, and the other entries are whole names or globs. Where languages
     * share an entry, `editorLanguage` decides.
     */
    files: string[];
    punctuation: Punctuation;
    /** A regexp for the first line of a file whose name says nothing about its language. */
    firstLine?: string;
}

/** Where a grammar is served, relative to the page. */
export function grammarPath(scope: string): string {
    return `grammars/${scope}.json`;
}

function language(
    id: string,
    name: string,
    scope: string,
    files: string,
    punctuation: Punctuation,
    firstLine?: string
): ColouredLanguage {
    return { id, name, scope, files: files.split(' ').filter(Boolean), punctuation, firstLine };
}

function shebang(program: string): string {
    return `^#!.*\\b(${program})[\\d.]*\\b`;
}

/** Grammars that are no language of their own, but that those of the languages include. */
const INCLUDED_SCOPES = ['source.cpp.embedded.macro', 'source.php', 'source.regexp.python', 'text.html.derivative'];

// prettier-ignore
export const COLOURED_LANGUAGES: readonly ColouredLanguage[] = [
    language('asm', 'Assembly', 'source.asm.x86_64', '*.asm *.nasm *.s', comments(';', ['/*', '*/'])),
    language('awk', 'AWK', 'source.awk', '*.awk', HASH, shebang('g?awk')),
    language('bat', 'Batch', 'source.batchfile', '*.bat *.cmd', comments('REM')),
    language('c', 'C', 'source.c', '*.c *.i', SLASHES),
    language('clojure', 'Clojure', 'source.clojure', '*.clj *.cljs *.cljc *.edn', LISP),
    language('cmake', 'CMake', 'source.cmake', '*.cmake CMakeLists.txt', HASH),
    language('commonlisp', 'Common Lisp', 'source.commonlisp', '*.lisp *.lsp *.cl *.asd', comments(';;', ['#|', '|#'], ['"'])),
    language('cpp', 'C++', 'source.cpp', '*.cpp *.cc *.cxx *.c++ *.hpp *.hh *.hxx *.h++ *.h *.inl *.ipp *.tcc *.tpp', SLASHES, '-\\*- *[Cc]\\+\\+ *-\\*-'),
    language('csharp', 'C#', 'source.cs', '*.cs *.csx', SLASHES),
    language('css', 'CSS', 'source.css', '*.css', comments(undefined, ['/*', '*/'])),
    language('dart', 'Dart', 'source.dart', '*.dart', SLASHES),
    language('diff', 'Diff', 'source.diff', '*.diff *.patch *.rej', NONE),
    language('dockerfile', 'Dockerfile', 'source.dockerfile', '*.dockerfile Dockerfile Dockerfile.* Containerfile', HASH),
    language('elisp', 'Emacs Lisp', 'source.emacs.lisp', '*.el .emacs', LISP),
    language('elixir', 'Elixir', 'source.elixir', '*.ex *.exs', HASH),
    language('erlang', 'Erlang', 'source.erlang', '*.erl *.hrl', comments('%')),
    language('fortran', 'Fortran', 'source.fortran.free', '*.f90 *.f95 *.f03 *.f08', comments('!')),
    language('fsharp', 'F#', 'source.fsharp', '*.fs *.fsi *.fsx', comments('//', ['(*', '*)'], ['"'])),
    language('go', 'Go', 'source.go', '*.go', SLASHES_AND_BACKTICKS),
    language('groovy', 'Groovy', 'source.groovy', '*.groovy *.gradle Jenkinsfile', SLASHES),
    language('haskell', 'Haskell', 'source.haskell', '*.hs', comments('--', ['{-', '-}'], ['"'])),
    language('html', 'HTML', 'text.html.basic', '*.html *.htm *.xhtml', MARKUP),
    language('ini', 'INI', 'source.ini', '*.ini', comments(';')),
    language('java', 'Java', 'source.java', '*.java', SLASHES),
    language('javascript', 'JavaScript', 'source.js', '*.js *.mjs *.cjs', SLASHES_AND_BACKTICKS, shebang('node')),
    language('javascriptreact', 'JavaScript JSX', 'source.js.jsx', '*.jsx', SLASHES_AND_BACKTICKS),
    language('json', 'JSON', 'source.json', '*.json *.jsonl', SLASHES),
    language('jsonc', 'JSON with Comments', 'source.json.comments', '*.jsonc tsconfig.json tsconfig.*.json', SLASHES),
    language('julia', 'Julia', 'source.julia', '*.jl', comments('#', ['#=', '=#'], ['"'])),
    language('kotlin', 'Kotlin', 'source.kotlin', '*.kt *.kts', SLASHES),
    language('latex', 'LaTeX', 'text.tex.latex', '*.tex *.ltx', TEX),
    language('less', 'Less', 'source.css.less', '*.less', SLASHES),
    language('lua', 'Lua', 'source.lua', '*.lua', comments('--', ['--[[', ']]']), shebang('lua')),
    language('makefile', 'Makefile', 'source.makefile', '*.mk *.mak Makefile Makefile.* GNUmakefile Kbuild', HASH, shebang('make')),
    language('markdown', 'Markdown', 'text.html.markdown', '*.md *.markdown', { ...MARKUP, brackets: [] }),
    language('mercury', 'Mercury', MERCURY_GRAMMAR.scopeName, '', comments('%', ['/*', '*/'], ['"'])),
    language('objective-c', 'Objective-C', 'source.objc', '*.m', SLASHES),
    language('objective-cpp', 'Objective-C++', 'source.objcpp', '*.mm', SLASHES),
    language('ocaml', 'OCaml', 'source.ocaml', '*.ml *.mli', comments(undefined, ['(*', '*)'], ['"'])),
    language('pascal', 'Pascal', 'source.pascal', '*.pas *.dpr', comments('//', ['(*', '*)'])),
    language('perl', 'Perl', 'source.perl', '*.pl *.pm *.pod *.t', HASH, shebang('perl')),
    language('php', 'PHP', PHP_PAGE_GRAMMAR.scopeName, '*.php *.phtml', SLASHES, shebang('php')),
    language('powershell', 'PowerShell', 'source.powershell', '*.ps1 *.psm1 *.psd1', comments('#', ['<#', '#>'])),
    language('prolog', 'Prolog', 'source.prolog', '*.prolog', comments('%', ['/*', '*/'])),
    language('properties', 'Properties', 'source.ini', '*.properties *.cfg *.conf .editorconfig .gitconfig .gitmodules .npmrc', HASH),
    language('proto', 'Protocol Buffers', 'source.proto', '*.proto', SLASHES),
    language('python', 'Python', 'source.python', '*.py *.pyi *.pyw SConstruct SConscript', comments('#', ['"""', '"""']), shebang('python')),
    language('r', 'R', 'source.r', '*.r', HASH),
    language('restructuredtext', 'reStructuredText', 'source.rst', '*.rst', { ...NONE, lineComment: '..' }),
    language('ruby', 'Ruby', 'source.ruby', '*.rb *.rake *.gemspec Rakefile Gemfile', comments('#', ['=begin', '=end']), shebang('ruby')),
    language('rust', 'Rust', 'source.rust', '*.rs', { ...SLASHES, quotes: ['"'] }),
    language('scala', 'Scala', 'source.scala', '*.scala *.sbt *.sc', SLASHES),
    language('scheme', 'Scheme', 'source.scheme', '*.scm *.ss *.sld', comments(';;', ['#|', '|#'], ['"'])),
    language('scss', 'SCSS', 'source.css.scss', '*.scss', SLASHES),
    language('shellscript', 'Shell Script', 'source.shell', '*.sh *.bash *.zsh *.ksh .bashrc .bash_profile .profile .zshrc', SHELL, shebang('(ba|da|k|z)?sh')),
    language('sql', 'SQL', 'source.sql', '*.sql', comments('--', ['/*', '*/'])),
    language('swift', 'Swift', 'source.swift', '*.swift', SLASHES),
    language('tcl', 'Tcl', 'source.tcl', '*.tcl', HASH, shebang('tclsh')),
    language('tex', 'TeX', 'text.tex', '*.sty *.cls', TEX),
    language('texinfo', 'Texinfo', TEXINFO_GRAMMAR.scopeName, '*.texi *.texinfo *.txi', { ...NONE, lineComment: '@c', brackets: [['{', '}']] }),
    language('toml', 'TOML', 'source.toml', '*.toml Cargo.lock', HASH),
    language('typescript', 'TypeScript', 'source.ts', '*.ts *.mts *.cts', SLASHES_AND_BACKTICKS),
    language('typescriptreact', 'TypeScript JSX', 'source.tsx', '*.tsx', SLASHES_AND_BACKTICKS),
    language('verilog', 'Verilog', 'source.systemverilog', '*.v *.sv *.svh', { ...SLASHES, quotes: ['"'] }),
    language('vhdl', 'VHDL', 'source.vhdl', '*.vhd *.vhdl', comments('--', undefined, ['"'])),
    language('vue', 'Vue', 'text.html.vue', '*.vue', MARKUP),
    language('xml', 'XML', 'text.xml', '*.xml *.xsd *.xsl *.svg *.plist *.csproj', MARKUP, '^<\\?xml'),
    language('yaml', 'YAML', 'source.yaml', '*.yaml *.yml .clang-format', HASH),
    language('zig', 'Zig', 'source.zig', '*.zig', comments('//'))
];

export const OWN_GRAMMARS = [MERCURY_GRAMMAR, PHP_PAGE_GRAMMAR, TEXINFO_GRAMMAR];

/** The scopes of the grammars that come from `tm-grammars`. */
export const SERVED_SCOPES: readonly string[] = [
    ...new Set([...COLOURED_LANGUAGES.map(({ scope }) => scope), ...INCLUDED_SCOPES])
].filter(scope => !OWN_GRAMMARS.some(grammar => grammar.scopeName === scope));
