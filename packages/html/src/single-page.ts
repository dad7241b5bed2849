import { colouredLanguageById } from '@ecb/colours';
import { lookupInLoneText } from '@ecb/engine/lib/snapshot/lone-text';
import { MAX_PARSED_SIZE } from '@ecb/engine/lib/snapshot/read-text';
import { checkSourceSize, languageById, SourceError } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { completeByName } from './code/by-name';
import { linkFor } from './code/certainty';
import { CodeLink, StyledCode } from './code/code-html';
import { CodeStyle } from './code/code-style';
import { Mention, readCode } from './code/read-code';
import { signatureOfName, signatureOfTag } from './code/signatures';
import { HtmlBytes } from './html-bytes';
import { escapeAttribute, lineAnchor } from './markup';
import { checkedOptions, PageOptions } from './options';
import { WINDOWS_JUMP, writeDocument } from './pages/document';
import { outlineWindow } from './pages/outline';
import { styleSheet } from './pages/style-sheet';

export interface PageSource {
    /** The file's name without its directory. */
    name: string;
    text: string;
    languageId: string;
    /** The width of a tab in columns. The default is 8. */
    tabWidth?: number;
}

/** A page that needs no other file. Its names link to what the text itself defines. */
export async function singlePage(source: PageSource, given: Partial<PageOptions>): Promise<string> {
    const { name } = source;
    const options = checkedOptions(given);
    const style = new CodeStyle(options);
    const text = normalizeLineEnds(source.text);
    checkSourceSize(text.length);
    const { code, outline } = await linkedCode({ ...source, text }, style).catch((error: unknown) => {
        if (!(error instanceof SourceError)) {
            throw error;
        }
        return { code: { text, styles: new Uint32Array(text.length) }, outline: '' };
    });
    const block = new HtmlBytes();
    style.writeBlock(block, code, source.tabWidth && Math.trunc(source.tabWidth));
    const bar = `<div class="trail"><h1>${escapeAttribute(name)}</h1></div>${outline && `<div class="indexes">${WINDOWS_JUMP}</div>`}`;
    const head = `<style>\n${styleSheet(style, style.seenStyles)}</style>`;
    const values = { title: name, name, path: name, root: './' };
    return writeDocument(
        new HtmlBytes(),
        { title: name, head, bar, main: block.toString(), windows: outline, values },
        options
    ).toString();
}

async function linkedCode(
    { name, text, languageId }: PageSource,
    style: CodeStyle
): Promise<{ code: StyledCode; outline: string }> {
    const path = `/${name}`;
    const lookup = lookupInLoneText(path, { text, languageId });
    const unit = text.length > MAX_PARSED_SIZE ? undefined : await lookup.unitOf(path);
    if (!unit) {
        throw new SourceError('not parsed');
    }
    const { palette, options } = style;
    const { styles, mentions } = await readCode(unit, colouredLanguageById(languageId), { lookup, palette, options });
    await completeByName(mentions, { path, text, language: languageById(languageId)?.id }, lookup.catalog, {
        crossLanguage: false
    });
    const code = await unit.code();
    const linkOf = ({ start, end, meanings }: Mention): CodeLink[] => {
        const [first] = meanings.items;
        // A single page has no lists of choices, so a name with several possible meanings gets no link.
        const isOne = meanings.isClear || meanings.items.length === 1;
        if (!isOne || !first || first.files || first.candidate.path !== path || unit.offsetAt(first.candidate) === start) {
            return [];
        }
        const tag = first.local ? undefined : unit.tagNamedAt(first.candidate);
        const signature = tag ? signatureOfTag(unit, code, tag) : signatureOfName(first.candidate);
        return [{ start, end, ...linkFor(meanings, lineAnchor(first.candidate.line), signature) }];
    };
    return { code: { text, styles, links: mentions.flatMap(linkOf) }, outline: outlineWindow(unit.tags, unit.language?.id) };
}
