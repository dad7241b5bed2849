// ECB finds no definitions in these programming languages. Their files still count in sizes, or a tree that is written in one of
// them would seem to consist of its shell scripts.
import { SourceText } from '@ecb/tags';
import { LRUCache } from 'lru-cache';
import * as path from 'node:path';
import { ListedFile } from '../../model/file-facts';
import { factsOfFile } from '../../store/facts-of-file';
import { currentStamp, isSameStamp } from '../../store/file-stamp';
import { readData } from './read-data';

/** Each language's id, name and extensions. An extension that is common outside its language, such as `.d`, is left out. */
const LANGUAGES = [
    ['ada', 'Ada', 'adb ads'],
    ['asm', 'Assembly', 'asm nasm s'],
    ['clojure', 'Clojure', 'clj cljs cljc'],
    ['cobol', 'COBOL', 'cob cbl'],
    ['crystal', 'Crystal', 'cr'],
    ['cuda', 'CUDA', 'cu cuh'],
    ['dart', 'Dart', 'dart'],
    ['elixir', 'Elixir', 'ex exs'],
    ['elm', 'Elm', 'elm'],
    ['erlang', 'Erlang', 'erl hrl'],
    ['fortran', 'Fortran', 'f f77 f90 f95 f03 f08'],
    ['fsharp', 'F#', 'fs fsi fsx'],
    ['groovy', 'Groovy', 'groovy'],
    ['haskell', 'Haskell', 'hs lhs'],
    ['julia', 'Julia', 'jl'],
    ['nim', 'Nim', 'nim'],
    ['ocaml', 'OCaml', 'ml mli'],
    ['pascal', 'Pascal', 'pas dpr'],
    ['powershell', 'PowerShell', 'ps1 psm1'],
    ['r', 'R', 'r'],
    ['racket', 'Racket', 'rkt'],
    ['solidity', 'Solidity', 'sol'],
    ['sql', 'SQL', 'sql'],
    ['svelte', 'Svelte', 'svelte'],
    ['swift', 'Swift', 'swift'],
    ['tcl', 'Tcl', 'tcl'],
    ['vb', 'Visual Basic', 'vb'],
    ['verilog', 'Verilog', 'v sv svh'],
    ['vhdl', 'VHDL', 'vhd vhdl'],
    ['vue', 'Vue', 'vue'],
    ['zig', 'Zig', 'zig']
];
const BY_EXTENSION = new Map(LANGUAGES.flatMap(([id, , extensions]) => extensions.split(' ').map(each => [`.${each}`, id])));

export const UNREAD_LANGUAGE_NAMES: ReadonlyMap<string, string> = new Map(LANGUAGES.map(([id, name]) => [id, name]));

/** These languages live in the packages of another, whose manifests therefore count for them. */
export const HOST_LANGUAGES: Record<string, string | undefined> = {
    fsharp: 'csharp',
    groovy: 'java',
    svelte: 'javascript',
    vb: 'csharp',
    vue: 'javascript'
};

/** The index has not read these files, so their facts are kept here from one state of the index to the next. */
const known = new LRUCache<string, { stamp: string | undefined; file: ListedFile }>({ max: 200_000 });

/** A file to which the index gives no language, with its language and its length if it is in one of these and can be read. */
export function withUnreadLanguage(root: string, file: ListedFile): ListedFile {
    const language = file.language === undefined ? BY_EXTENSION.get(path.extname(file.path).toLowerCase()) : undefined;
    if (!language) {
        return file;
    }
    const absolute = path.join(root, file.path);
    const [stamp, old] = [currentStamp(absolute), known.get(absolute)];
    if (old && isSameStamp(old.stamp, stamp)) {
        return { ...old.file, path: file.path };
    }
    try {
        const source = new SourceText(readData(absolute));
        const { lines, isGenerated } = factsOfFile({ source, language: undefined, tags: [], path: absolute });
        const read = source.text.includes('\0') ? file : { path: file.path, language, lines, isGenerated };
        known.set(absolute, { stamp, file: read });
        return read;
    } catch {
        // A file that is too large or cannot be read counts among the files of other kinds.
        return file;
    }
}
