import { HtmlBytes } from '../html-bytes';
import { escapeAttribute, filledTemplate } from '../markup';
import { PageOptions } from '../options';

/** On a phone, the windows lie below the code. */
export const WINDOWS_JUMP = '<a class="jump" href="#windows">Outline</a>';

export interface DocumentParts {
    title: string;
    /** This field and the following ones are HTML. */
    head: string;
    bar: string;
    main: string | ((out: HtmlBytes) => void);
    windows?: string;
    /** The values of the placeholders in the header and the footer. */
    values: Record<'title' | 'path' | 'name' | 'root', string>;
}

/** Writes what all pages share. The windows come last, so that the code comes first on a phone and for a screen reader. */
export function writeDocument(
    out: HtmlBytes,
    { title, head, bar, main, windows, values }: DocumentParts,
    options: PageOptions
): HtmlBytes {
    const template = (name: 'header' | 'footer'): string =>
        options[name] && `<div class="own-${name}">${filledTemplate(options[name], values)}</div>\n`;
    out.html(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta name="generator" content="ECB">
<title>${escapeAttribute(title)}</title>
${head}
</head>
<body>
<header class="bar">${bar}</header>
<main>
${template('header')}`);
    if (typeof main === 'string') {
        out.html(main);
    } else {
        main(out);
    }
    return out.html(`
${template('footer')}</main>
${windows ? `<aside id="windows">${windows}</aside>\n` : ''}</body>
</html>
`);
}

export function windowHtml(id: string, name: string, list: string): string {
    return `\n<nav id="${id}" aria-label="${name}"><h2>${name}</h2>${list}</nav>`;
}
