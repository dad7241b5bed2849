import fc from 'fast-check';
import { expect, test } from 'vitest';
import { conventionsOf } from '../resolve/families';
import { shapesOf } from './type-text';

const draw = ({ path, typeArguments, form }) =>
    `${form ?? path.join('.')}${typeArguments.length > 0 ? `<${typeArguments.join(';')}>` : ''}`;

test.each([
    ['c', 'const struct file __user *', 'file'],
    ['c', '__u32 [4]', '__u32'],
    ['c', 'const std::map<int, a::B<C>> &', 'std.map<int;a::B<C>>'],
    ['java', '@Nullable Item[]', 'list<Item>'],
    ['javascript', 'A | B<C | D> | undefined', 'A B<C | D>'],
    ['javascript', '(a: A, b?: B) => C', 'function<A;B>'],
    ['javascript', 'readonly (A | B)[]', 'list<(A | B)>'],
    ['python', '"Optional[shop.Cart]"', 'Optional<shop.Cart>'],
    ['go', 'map[string]*a.B', 'map<string;*a.B>'],
    ['go', '(cart *Cart, err error)', 'tuple<*Cart;error>'],
    ['rust', "&'a mut dyn Draw + Send", 'Draw Send']
])('%s: %s', (family, text, expected) => expect(shapesOf(text, conventionsOf(family)).map(draw).join(' ')).toBe(expected));

test('any text has shapes whose names are in it', () =>
    fc.assert(
        fc.property(
            fc.string({ unit: fc.constantFrom(...'ab <>()[]{}|&*.,:=-') }),
            fc.constantFrom('c', 'javascript', 'go', 'rust'),
            (text, family) => {
                shapesOf(text, conventionsOf(family)).forEach(({ path }) => path.forEach(name => expect(text).toContain(name)));
            }
        )
    ));
