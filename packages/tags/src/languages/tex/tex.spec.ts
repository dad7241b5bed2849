import { expect, test } from 'vitest';
import { briefOutline } from '../../scanning/brief-outline';
import { tex, texinfo } from './tex';

function check(language, input, expected) {
    expect(briefOutline(language, input)).toBe(expected);
}

test('a heading may have a star, options and comments', () => {
    check(tex, '\\section*{a}\\subsection[{]}]%\n {b {c}}\\section {d}', 'a[b {c}] d');
    check(tex, '\\sectionmark{no} \\let\\a\\section \\titleformat{\\section}{no}', '\\a');
});

test('comments and verbatim text have no headings', () => {
    check(tex, '\\\\% \\section{no}\n\\url{a%20}\\section{a}', 'a');
    check(tex, '\\begin{lstlisting}\n\\section{no}\n\\end{lstlisting}\n\\iffalse\n\\section{no}\n\\fi\\section{a}', 'a');
    check(texinfo, '@c @chapter no\n@verbatim\n@chapter no\n@end verbatim\n@chapter a', 'a');
});

test('what is half-typed ends with its line', () => {
    check(tex, '\\section{a\n\\section{b}', 'a b');
    check(tex, '\\newcommand{\\a}{\\textbf{\n\\def\\b{\n\\section[\n\\section{c}', '\\a \\b c');
    check(tex, '\\begin{verbatim}\n\\section{a}', 'a');
    check(texinfo, '@macro a\n@ignore\n@deffn {Half b\n@defun c\n@chapter d', 'a c d');
});
