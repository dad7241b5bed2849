import { expect, test } from 'vitest';
import { familyOf, languageById, LANGUAGES } from '../languages';
import { nameAt } from './names';

/** `‸` marks the offset. */
function check(id, marked, expected) {
    const text = marked.replace('‸', '');
    const name = nameAt(text, marked.indexOf('‸'), languageById(id));
    expect(name && text.slice(name.start, name.end)).toBe(expected);
}

test.each([
    ['c', 'a->‸size_2 + 1', 'size_2'],
    ['c', 'si‸ze', 'size'],
    ['c', 'size‸(a)', 'size'],
    ['c', 'a ‸ b', undefined],
    ['c', '0x‸FFu', undefined],
    ['c', '‸', undefined],
    ['python', '«grö‸ße𝒳»', 'größe𝒳'],
    ['none', 'a-‸b', 'b'],
    ['java', 'Outer$‸Inner', 'Outer$Inner'],
    ['kotlin', '"$‸name"', 'name'],
    ['javascript', '$‸el.a', '$el'],
    ['typescript', 'this.‸#size', '#size'],
    ['typescriptreact', 'this.#si‸ze', '#size'],
    ['php', '$‸total', 'total'],
    ['ruby', 'a.‸empty?', 'empty?'],
    ['ruby', 'save!‸', 'save!'],
    ['ruby', '‸a!=b', 'a'],
    ['ruby', '‸a?==b', 'a?'],
    ['ruby', '@@‸count', '@@count'],
    ['ruby', '‸$opened', '$opened'],
    ['perl', '%pri‸ces', '%prices'],
    ['perl', '$a%‸b', 'b'],
    ['perl', '@$‸list', '$list'],
    ['perl', 'Shop::‸Basket::new', 'Shop::Basket'],
    ['perl', 'Shop::Basket::‸new', 'new'],
    ['shellscript', 'send-‸mail -v', 'send-mail'],
    ['shellscript', '‸shop::open', 'shop::open'],
    ['shellscript', '$‸name-old', 'name'],
    ['shellscript', '${‸name:-none}', 'name'],
    ['elisp', "#'tally--‸half", 'tally--half'],
    ['elisp', '(‸1+ a)', '1+'],
    ['elisp', '-‸1.5', undefined],
    ['commonlisp', ',@shop:*‸all*', '*all*'],
    ['scheme', '(‸set-crop! a)', 'set-crop!'],
    ['prolog', 'a:-‸b_c.', 'b_c'],
    ['latex', '\\a\\no‸rm2', '\\norm'],
    ['latex', '\\‸my_do:n', '\\my_do:n'],
    ['texinfo', '@code{‸find-file}', 'find-file']
])('in %s, the name in %s is %s', check);

test('a word of megabytes is no name, and costs little', () => {
    const text = 'a'.repeat(4_000_000);
    for (let offset = 0; offset <= text.length; offset += 2000) {
        expect(nameAt(text, offset, undefined)).toBeUndefined();
    }
});

test('only kin share a family', () => {
    const kin = LANGUAGES.filter(language => familyOf(language) !== language.id);
    expect(kin.map(language => `${language.id}:${familyOf(language)}`).join(' ')).toBe(
        'objective-cpp:c objective-c:c cpp:c kotlin:java scala:java typescript:javascript typescriptreact:javascript'
    );
});
