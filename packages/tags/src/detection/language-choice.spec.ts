import { expect, test } from 'vitest';
import { chooseLanguage } from './language-choice';

test.each([
    ['src/MAIN.C', '', 'c'],
    ['Rakefile', '', 'ruby'],
    ['lib.rb/notes', '', undefined],
    ['notes.txt', '', undefined],
    ['.emacs', '', 'elisp'],

    ['run', '#!/bin/sh\n', 'shellscript'],
    ['run', '#! /usr/bin/env -S LANG=C python3.11 -u\r\n', 'python'],
    ['run.cgi', '#!/usr/bin/perl -w\n', 'perl'],
    ['run', '#!/usr/bin/awk -f\n', undefined],
    ['run.pl', '#!/usr/bin/env swipl\n', 'prolog'],
    ['run.rb', '#!/bin/sh\nexec ruby -x "$0"\n', 'ruby'],

    ['vector', '// <vector> -*- C++ -*-\n', 'cpp'],
    ['a.c', '/* -*- tab-width: 4; Mode: objc; -*- */', 'objective-c'],
    ['a.c', '/* -*- indent-tabs-mode: nil -*- */', 'c'],
    ['a.py', '# -*- coding: utf-8 -*-', 'python'],
    ['run', '#!/bin/sh\n# -*- mode: python-ts -*-\n', 'python'],
    ['notes', 'text\n# -*- python -*-\n', undefined],
    ['config', 'a\n;; Local Variables:\n;; indent-tabs-mode: nil\n;; mode: emacs-lisp\n;; End:\n', 'elisp'],
    ['config', '# vim: set ts=4 ft=sh:\n', 'shellscript'],
    ['config', `${'\r\n'.repeat(20)}// vim:filetype=javascript\r\n`, 'javascript'],
    ['config', `${'a\n'.repeat(9)}# vim: ft=sh\n${'a\n'.repeat(9)}`, undefined],
    ['init.el', ';; -*- lisp -*-', 'elisp'],
    ['a.c', '// vim: ft=cobol', 'c'],

    ['queue.h', 'struct queue;\n/*\n class of service\n*/', 'c'],
    ['queue.h', '#ifdef __cplusplus\nnamespace q {\n#endif\n', 'c'],
    ['queue.h', 'asm("nop" ::: "memory"); // @interface a::b\nchar *s = "a::b";', 'c'],
    ['queue.h', 'namespace q {}', 'cpp'],
    ['QUEUE.H', 'int a;\r#include <vector>', 'cpp'],
    ['queue.h', 'std::string name();', 'cpp'],
    ['queue.h', '#import <Foundation/Foundation.h>', 'objective-c'],
    ['queue.h', '@interface Queue\n@end', 'objective-c'],
    ['queue.h', 'namespace q {}\n@interface Queue\n@end', 'objective-cpp'],
    ['queue.h', 'struct queue : list {\n};', 'cpp'],
    ['queue.h', 'struct queue {\n    ~queue();\n};', 'cpp'],
    ['queue.h', 'struct queue { int operator[](int); };', 'cpp'],
    ['queue.h', 'struct node { int operator; };', 'c'],
    ['queue.C', 'class queue {};', 'cpp'],

    ['a.m', '', 'objective-c'],
    ['a.m', '/*\n:- module a.\n*/\n@implementation A\n@end', 'objective-c'],
    ['a.m', '% @interface\n:- module a.', 'mercury']
])('%s with the text %j is %s', (name, text, expected) => {
    expect(chooseLanguage(name, text)?.id).toBe(expected);
});
