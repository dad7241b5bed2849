import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { debianTree } from '../debian-trees.mjs';
import { javac } from './javac.mjs';
import { npmPackage } from './programs.mjs';
import { clangd, gopls, pyright } from './servers.mjs';
import { checkoutOf, typescript } from './typescript.mjs';

const debian =
    (name, below = '') =>
    () =>
        path.join(debianTree(name), below);
/** Go loads nothing if a module that the tree requires is missing, so the tree gets a `go.mod` without requirements. */
const goModule = name => () => {
    const root = debianTree(`src:golang-github-${name.replace('/', '-')}`);
    writeFileSync(path.join(root, 'go.mod'), `module github.com/${name}\n\ngo 1.19\n`);
    return root;
};
const theia = () =>
    checkoutOf(
        'theia',
        ['core', 'editor', 'filesystem', 'workspace'].map(name => `@theia/${name}`)
    );

/**
 * The trees on which ECB's answers are compared with a compiler's. ECB indexes all of `root`, and the compiler reads the `files`
 * of one build. Further files that are `built` with them may hold the definitions. The resolver's rules must not be tuned on the differences of a tree that `isHeldOut`.
 */
// prettier-ignore
export const COMPILED_TREES = [
    {
        language: 'C', name: 'libuv', compiler: clangd, root: debian('src:libuv1'),
        files: /^(?:src\/[^/]+|src\/unix\/(?!aix|bsd|cygwin|darwin|freebsd|fsevents|haiku|hurd|ibmi|kqueue|netbsd|no-|openbsd|os390|posix|qnx|random-get|sunos|sysinfo|pthread)[^/]+|test\/test-[^/]+)\.c$/,
        flags: ['-Iinclude', '-Isrc', '-D_GNU_SOURCE']
    },
    {
        language: 'C', name: 'Git', compiler: clangd, root: debian('src:git'), files: /^(?:refs\/|xdiff\/)?[^/]+\.c$/,
        built: /^(?:builtin|ewah|trace2|negotiator|reftable|sha1dc|sha256)\/|^[^/]+\.h$/, flags: ['-I.', '-DSHA1_DC', '-DSHA256_BLK', '-DNO_OPENSSL', '-DNO_GETTEXT']
    },
    {
        language: 'C', name: 'Redis', isHeldOut: true, compiler: clangd, root: debian('src:redis'),
        files: /^src\/(?!ae_)[^/]+\.c$/, built: /^deps\/(?:hiredis|linenoise|lua|hdr_histogram)\/|^src\/[^/]+\.h$/,
        flags: ['hiredis', 'linenoise', 'lua/src', 'hdr_histogram'].map(name => `-Ideps/${name}`)
    },
    {
        language: 'C++', name: 'LevelDB', compiler: clangd, root: debian('src:leveldb'),
        files: /^(?!.*(?:_test|windows|testutil|port_example))(?:db|table|util|helpers|include)\/.*\.(?:cc|h)$/,
        flags: ['-xc++', '-std=c++17', '-I.', '-Iinclude', '-DLEVELDB_PLATFORM_POSIX']
    },
    {
        language: 'C++', name: 'yaml-cpp', compiler: clangd, root: debian('src:yaml-cpp'), files: /^src\/.*\.(?:cpp|h)$/,
        built: /^include\//, flags: ['-xc++', '-std=c++17', '-Iinclude', '-Isrc']
    },
    {
        language: 'C++', name: 'Ninja', isHeldOut: true, compiler: clangd, root: debian('src:ninja-build'),
        files: /^src\/(?!.*(?:test|win32|bench|\.in\.))[^/]+\.(?:cc|h)$/, flags: ['-xc++', '-std=c++17']
    },
    { language: 'Java', name: 'jsoup', compiler: javac, root: debian('src:jsoup'), files: /^src\/(?:main|test)\/java\/.*\.java$/ },
    { language: 'Java', name: 'JUnit', compiler: javac, root: debian('src:junit4'), files: /^src\/(?:main|test)\/java\/.*\.java$/ },
    {
        language: 'Java', name: 'Compress', isHeldOut: true, compiler: javac, root: debian('src:libcommons-compress-java'),
        files: /^src\/main\/java\/.*\.java$/
    },
    { language: 'Python', name: 'Rich', compiler: pyright, root: debian('src:rich'), files: /^(?:rich|tests)\/.*\.py$/ },
    {
        language: 'Python', name: 'Django', compiler: pyright, root: debian('python3-django', 'usr/lib/python3/dist-packages'),
        files: /^django\/(?!conf\/locale|contrib\/gis).*\.py$/
    },
    { language: 'Python', name: 'Sphinx', isHeldOut: true, compiler: pyright, root: debian('src:sphinx'), files: /^sphinx\/.*\.py$/ },
    {
        language: 'Go', name: 'esbuild', compiler: gopls, root: goModule('evanw/esbuild'),
        files: /^(?!.*_(?:wasm|darwin|windows|other)\.go)(?:cmd|internal|pkg)\/.*\.go$/
    },
    { language: 'Go', name: 'goldmark', compiler: gopls, root: goModule('yuin/goldmark'), files: /^[^_].*\.go$/ },
    {
        language: 'Go', name: 'GopherLua', isHeldOut: true, compiler: gopls, root: goModule('yuin/gopher-lua'),
        files: /^[^_].*\.go$/
    },
    { language: 'TypeScript', name: 'Theia', compiler: typescript, root: theia, files: /\.tsx?$/ },
    { language: 'TypeScript', name: 'RxJS', compiler: typescript, root: () => checkoutOf('rxjs', ['rxjs']), files: /\.ts$/ },
    {
        language: 'TypeScript', name: 'Ajv', isHeldOut: true, compiler: typescript, files: /\.ts$/,
        root: () => checkoutOf('ajv', [npmPackage('ajv', '8.17.1')], 'lib')
    }
];
