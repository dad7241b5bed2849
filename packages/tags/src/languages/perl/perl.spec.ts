import { expect, test } from 'vitest';
import { briefOutline } from '../../scanning/brief-outline';
import { perl } from './perl';

function check(input, expected) {
    expect(briefOutline(perl, input)).toBe(expected);
}

test('quotes of every kind hide their text', () => {
    check("sub a { q{ { sub no {} } }; tr/{'/ /; s{'} # c\n {\"}x; m#}# } sub b {}", 'a b');
    check("print <<A, <<'B';\nsub no {\nA\nsub no {\nB\nsub a {}", 'a');
    check('=pod\n\nsub no {}\n\n=cut\nsub a {}', 'a');
});

test('what only looks like a quote is code', () => {
    check('sub a { $h{s} / 2; $x->y(1); -s $f; (q => 1) } sub b { 1 / 2 }', 'a b');
    check('sub a { $#{$x}; $#x; $\'; $"; 1<<BITS } sub s($) {} sub c($x, $) {}', 'a s c');
});

test('locals are not tags', () => {
    check('my $a; { my $no; our $b } sub c { my $no; require No } my $d = sub { my $no };', '$a $b c $d');
});

test('a package lasts to the next one, or to the end of its block', () => {
    check('package A; sub a {} { package B; sub b {} } sub c {} package D { sub d {} }', 'A[a B[b] c D[d]]');
});

test('subs after the end count only with a loader', () => {
    check('sub a {}\n__END__\nsub no {}', 'a');
    check('use AutoLoader;\n__END__\nsub a {}', 'AutoLoader a');
});

test('a half-typed definition ends at the next one', () => {
    check('sub a\nsub b { print "x" }\nsub c { print "y" }', 'a b c');
    check('sub a (\nsub b { print "x" }\nsub c { print "y" }', 'a b c');
    check('sub a {\n  if (1) {\nsub b { print "x" }\nsub c { print "y" }', 'a b c');
    check('sub a { print "half\nsub b { print "x" }\nsub c { print "y" }', 'a b c');
    check('sub a { print <<END;\nsub b { print "x" }\nsub c { print "y" }', 'a b c');
    check('sub a { s/half\nsub b { print "x" }\nsub c { print "y" }', 'a b c');
});

test('nesting past the limit is refused', () => {
    expect(() => briefOutline(perl, 'sub a {'.repeat(100_000))).toThrow('nested deeper');
});
