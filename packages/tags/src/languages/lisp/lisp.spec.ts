import { expect, test } from 'vitest';
import { briefOutline } from '../../scanning/brief-outline';
import { commonLisp, emacsLisp, scheme } from './lisp';

function check(language, input, expected) {
    expect(briefOutline(language, input)).toBe(expected);
}

test('characters, strings and comments hide their brackets', () => {
    check(emacsLisp, '(defvar a ?\\() (defvar b ?") (defvar c ?\\C-\\;) (defvar d "\\")")', 'a b c d');
    check(commonLisp, '(defvar a #\\() (defvar |b)| 1) #| #| |# (defun no ()) |# (defvar c)', 'a |b)| c');
    check(scheme, '#!/bin/sh\nexec guile "\n!#\n#;(define no 1) (define [a] #\\))', 'a');
});

test('data and locals are not definitions', () => {
    check(emacsLisp, "'(defun no ()) `(progn (defun ,no ())) [defun no] (defun a () (defun no ()))", 'a');
    check(scheme, '(let () (define no 1)) (begin (define a 1))', 'a');
    check(commonLisp, '#+nil (defun no ()) #-(and) (defun no ()) #+(or x y) (defun a ())', 'a');
});

test('any definer and any wrapper counts', () => {
    check(emacsLisp, "(my-defcommand a ()) (define-thing b) (define-key map 'no 1) (default-value 'no)", 'a b');
    check(commonLisp, '(quietly (defun a ())) (cond (x (defun b ())))', 'a b');
});

test('a half-typed definition ends at the next one', () => {
    check(emacsLisp, '(defun a (x\n(defun b ())\n(defvar c)', 'a b c');
    check(emacsLisp, '(defun a ()\n  "Half\n(defun b () "Doc.")\n(defun c () "Doc.")', 'a b c');
    check(commonLisp, '#| half\n(defun a ())', 'a');
    check(scheme, '(library (l)\n  (define (a x\n  (define (b) 1))\n(define c 1)', 'l[a b] c');
});

test('nesting past the limit is refused', () => {
    expect(() => briefOutline(emacsLisp, '(progn '.repeat(100_000))).toThrow('nested deeper');
});
