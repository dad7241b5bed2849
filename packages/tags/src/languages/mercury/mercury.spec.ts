import { expect, test } from 'vitest';
import { chooseLanguage } from '../../detection/language-choice';
import { SourceText } from '../../model/source-text';
import { briefOutline } from '../../scanning/brief-outline';
import { mercury } from './mercury';

function check(input, expected) {
    expect(briefOutline(mercury, input)).toBe(expected);
}

test('a declaration may have prefixes and span lines', () => {
    check(':- some [T, U]\n  impure pred\n  a(T, U).\n:- all [T] (func b(T) = T).\n:-pred c is det.', 'a b c');
    check(":- func T + T = T.\n:- pred 'odd name'(int).", '+ odd name');
    check(':- type t ---> some [T] a(T) => c(T) ; b where equality is no.', 't[a b]');
});

test('an infix name and a field access go by the name', () => {
    check(':- func int `plus` int = int.\nA `plus` B = A + B.', 'plus plus');
    check(':- func map(K, V) ^ elem(K) = V.\nM ^ elem(K) = get(M, K).\n(M ^ elem(K) := V) = set(M, K, V).', 'elem elem elem');
});

test('a predicate or function has one first clause', () => {
    check('a(1, !IO).\na(2, X, X).\na(1) = 2.\na(2) = 3.', 'a a');
});

test('a half-typed declaration ends at the next one', () => {
    check(':- pred a\n:- pred b(int).\nc("x").', 'a b c');
    check(':- pred a(int::in,\n:- pred b(int).\nc("x").', 'a b c');
    check(':- type a --->\n:- pred b(int).\nc("x").', 'a b c');
    check(':- func a("half\n:- pred b(int).\nc("x").', 'a b c');
});

test('only clauses are optional in a tags file', () => {
    const tags = mercury.scan(new SourceText(':- type t.\n:- pred a is det.\na.'));
    expect(tags.map(mercury.isOptionalInTagsFile)).toEqual([false, false, true]);
});

test('comments do not decide the language of a .m file', () => {
    const idOf = text => chooseLanguage('a.m', text).id;
    expect(idOf('% #import <a.h> /*\n% @interface A\n:- module a.\n')).toBe('mercury');
    expect(idOf('/*\n#import <a.h>\n*/\n:- module a.\n')).toBe('mercury');
    expect(idOf('/*\n:- module a.\n*/\nint main() {}\n')).toBe('objective-c');
    expect(idOf('// :- module a.\n@interface A\n@end\n')).toBe('objective-c');
});
