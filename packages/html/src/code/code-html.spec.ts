import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { attribute, elementsOf, textOf } from '../../../../test/support/site';
import { HtmlBytes } from '../html-bytes';
import { encodePath, relativeUrl } from '../markup';
import { writeCode } from './code-html';

const format = { attributeOf: style => (style ? ` class="s${style}"` : ''), hasLineNumbers: true };
const piece = fc.tuple(
    fc.constantFrom('a', ' ', '\t', '\n', '<', '&amp;', '>', '"', 'é', '😀', '\r', '\x7f', 'x'.repeat(700)),
    fc.nat(2)
);

test('the text is the code, each visible character has its style, and neighbours of one style are one span', () => {
    fc.assert(
        fc.property(fc.array(piece, { maxLength: 30 }), pieces => {
            const text = pieces.map(([part]) => part).join('');
            const styles = Uint32Array.from(pieces.flatMap(([part, style]) => Array(part.length).fill(style)));
            const html = writeCode(new HtmlBytes(), { text, styles }, format).toString();
            const code = parseFragment(html);
            expect(textOf(code)).toBe(text);
            const shown = code.childNodes.flatMap(node =>
                Array(textOf(node).length).fill(Number(attribute(node, 'class')?.[1] ?? 0))
            );
            const visible = list => [...list].filter((_, offset) => !/[ \t\n]/.test(text[offset]));
            expect(visible(shown)).toEqual(visible(styles));
            expect(html).not.toMatch(/<span (class="\w+")>[^<]*<\/span>[ \t]*<span \1>|"><\/span>/);
            const lines = text.replace(/\n$/, '').split('\n');
            expect(elementsOf(code).flatMap(each => attribute(each, 'id') ?? [])).toEqual(lines.map((_, line) => `L${line + 1}`));
        })
    );
});

test('a number is written as JavaScript writes it', () => {
    fc.assert(fc.property(fc.nat(), number => new HtmlBytes().html('a').number(number).toString() === `a${number}`));
});

test('a relative URL leads from any page to any other', () => {
    const path = fc
        .array(fc.constantFrom('a', 'ab', 'a b', 'a:b', '#?%', "'", 'ü', '\\'), { minLength: 1, maxLength: 4 })
        .map(names => encodePath(names.join('/')));
    fc.assert(
        fc.property(
            path,
            path,
            (from, to) => new URL(relativeUrl(from, to), `file:///site/${from}`).href === `file:///site/${to}`
        )
    );
});
