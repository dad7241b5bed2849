import { MODE_LINE_REACH } from './mode-line';

/** Vim's default for how many lines at each end of a file may hold a mode line. */
const VIM_LINES = 5;

/**
 * For each code page, its names in Emacs, Python and Vim, without punctuation. A code page that is a subset of another is read as
 * that other one.
 */
// prettier-ignore
const NAMES: Record<string, RegExp> = {
    windows1252: /^((iso)?latin1?|l1|iso88591)$/,
    iso88592: /^((iso)?latin2|l2)$/,
    iso88593: /^(iso)?latin3$/,
    iso88594: /^(iso)?latin4$/,
    iso88595: /^cyrillic(iso8bit)?$/,
    iso88597: /^greek(iso8bit)?$/,
    iso88598: /^hebrew(iso8bit)?$/,
    iso88599: /^(iso)?latin5$/,
    iso885915: /^(iso)?latin[09]$/,
    windows874: /^((cp|windows)874|(thai)?tis620)$/,
    koi8r: /^(koi8r?|cyrillickoi8)$/,
    koi8u: /^koi8u$/,
    macroman: /^(macroman|macintosh)$/,
    shiftjis: /^((japanese)?(shiftjis|cp932)|sjis|ms932|mskanji|windows31j)$/,
    eucjp: /^(eucjp(ms)?|eucjapan|ujis|japaneseiso8bit)$/,
    gbk: /^((chinese)?gbk|(cn)?gb2312|cp936|euccn|chineseiso8bit)$/,
    gb18030: /^(chinese)?gb18030$/,
    cp950: /^((chinese|cn)?big5|cp950)$/,
    big5hkscs: /^(chinese)?big5hkscs$/,
    euckr: /^(euckr|euckorea|(korean)?cp949|uhc|koreaniso8bit)$/
};

/** The code page that a file declares in the manner of Emacs, Python, Ruby, Vim or XML, if it is a known one. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
    const linesOf = (part: Uint8Array): string[] =>
        String.fromCharCode(...part)
            .trimEnd()
            .split(/\r\n?|\n/);
    const head = linesOf(bytes.subarray(0, MODE_LINE_REACH));
    const tail = linesOf(bytes.subarray(-MODE_LINE_REACH));
    const localVariables = tail.findLastIndex(line => /\blocal variables:/i.test(line));
    const name =
        firstMatch(head.slice(0, 2), /(?:^\s*#|-\*-|^<\?xml).*?coding\s*[:=]\s*["']?([\w.-]+)/) ??
        firstMatch(localVariables < 0 ? [] : tail.slice(localVariables), /(?<![\w-])coding:\s*([\w.-]+)/) ??
        firstMatch(
            [...head.slice(0, VIM_LINES), ...tail.slice(-VIM_LINES)],
            /(?:^|\s)(?:vim?|Vim|ex):(?:.*?[\s:])?(?:fileencoding|fenc)=([\w-]+)/
        );
    return name && codePageNamed(name);
}

function codePageNamed(name: string): string | undefined {
    const plain = name
        .toLowerCase()
        .replace(/[^a-z\d]/g, '')
        .replace(/(unix|dos|mac)$/, '');
    return (
        Object.keys(NAMES).find(encoding => NAMES[encoding].test(plain)) ??
        /^(iso8859([2-9]|1[013-6])|windows125[0-8]|cp(437|850|852|865|866))$/.exec(plain.replace(/^cp(?=125)/, 'windows'))?.[0]
    );
}

function firstMatch(lines: string[], pattern: RegExp): string | undefined {
    return lines.map(line => pattern.exec(line)?.[1]).find(Boolean);
}
