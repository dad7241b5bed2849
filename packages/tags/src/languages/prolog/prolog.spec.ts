import { expect, test } from 'vitest';
import { chooseLanguage } from '../../detection/language-choice';
import { briefOutline } from '../../scanning/brief-outline';
import { prolog } from './prolog';

function check(input, expected) {
    expect(briefOutline(prolog, input)).toBe(expected);
}

test('a predicate is a name and an arity', () => {
    check('a(1). a(2). a(1, 2). b. a(3). a --> [].', 'a a b');
    check('X + Y :- p(X, Y). m:a(1). a(1).', '+ a a');
});

test('only a full stop ends a clause', () => {
    check("a(X) :- X =.. [0'., 1.5, 'x. no', \"y. no\"], % z. no\n no.\nb.", 'a b');
    check('a :-\nno,\nno.\nb\n:- no.', 'a b');
    check('a("two\nno. lines").\nb.', 'a b');
});

test('a half-typed clause ends at the next one', () => {
    check('a(X)\nb(X) :- p(\'x\').\nc("y").', 'a b c');
    check('a(X,\nb(X) :- p(\'x\').\nc("y").', 'a b c');
    check('a(X) :-\nb(X) :- p(\'x\').\nc("y").', 'a b c');
    check('a(X) :- p(X),\nb(X) :- p(\'x\').\nc("y").', 'a b c');
    check("a('half\nb(X) :- p('x').\nc(\"y\").", 'a b c');
    check('a("half\nb(X) :- p(\'x\').\nc("y").', 'a b c');
    check('a. /* half\nb(X) :- p(\'x\').\nc("y").', 'a b c');
});

test('a .pl file is Perl unless it is clearly Prolog', () => {
    const idOf = text => chooseLanguage('a.pl', text).id;
    expect(idOf('parent(ada, ben).\n')).toBe('prolog');
    expect(idOf('% use strict;\n:- use_module(lists).\n')).toBe('prolog');
    expect(idOf('use strict;\nmy $rules = <<END;\na :- b.\nEND\n')).toBe('perl');
    expect(idOf('print "hello";\n')).toBe('perl');
});
