import { expect, test } from 'vitest';
import { COLOURED_LANGUAGES } from './coloured-languages';
import { editorLanguage, MODE_NAMES } from './editor-language';

const isRegistered = id => COLOURED_LANGUAGES.some(language => language.id === id);

test.each([
    ['queue.h', 'int size;', 'cpp', 'c'],
    ['queue.h', 'namespace shop {}', 'cpp', 'cpp'],
    ['run', '#!/usr/bin/env pypy3\n', 'plaintext', 'python'],
    ['notes.txt', 'x\n# vim: ft=ruby\n', 'plaintext', 'ruby'],
    ['init.el', ';; -*- lisp -*-', 'elisp', 'elisp'],
    ['view.jsx', '', 'javascriptreact', 'javascriptreact'],
    ['view.mm', '', 'objective-cpp', 'objective-cpp'],
    ['rules', '# -*- makefile-gmake -*-', 'plaintext', 'makefile'],
    ['start.sh', '# vim: ft=tcl', 'shellscript', 'tcl'],
    ['main.c', '/* -*- linux-c -*- */', 'c', 'c'],
    ['style.css', '', 'css', 'css']
])('%s with %j, which the editor takes for %s, is %s', (name, text, guessed, expected) => {
    expect(editorLanguage(name, text, guessed, isRegistered)).toBe(expected);
});

test('each name of a mode leads to a language', () => {
    expect([...MODE_NAMES.values()].filter(id => !isRegistered(id))).toEqual([]);
});
