import { internalModel } from '@ecb/core/lib/internals/monaco-interfaces';
import { writeCode } from '@ecb/html/lib/code/code-html';
import { HtmlBytes } from '@ecb/html/lib/html-bytes';
import { escapeAttribute } from '@ecb/html/lib/markup';
import * as monaco from '@theia/monaco-editor-core';
import { TokenizationRegistry } from '@theia/monaco-editor-core/esm/vs/editor/common/languages';
import { Highlight, highlightsIn } from './highlights';

/** The page can colour this many characters without a noticeable pause. */
const MAX_COPIED = 1_000_000;

/** Gives a number to each distinct piece of inline CSS in a text. The number 0 stands for no style. */
class InlineStyles {
    readonly all = [''];

    numberOf(css: string): number {
        const known = this.all.indexOf(css);
        return known >= 0 ? known : this.all.push(css) - 1;
    }
}

/** The selected text as it looks in the editor, in a `pre` that needs no style sheet. */
export function selectionHtml(editor: monaco.editor.ICodeEditor, withHighlights: boolean): string {
    const model = editor.getModel();
    const ranges = (editor.getSelections() ?? [])
        .filter(range => !range.isEmpty())
        .sort((left, right) => monaco.Range.compareRangesUsingStarts(left, right));
    if (!model || ranges.length === 0) {
        throw new Error('Select some text first.');
    }
    if (ranges.reduce((sum, range) => sum + model.getValueLengthInRange(range), 0) > MAX_COPIED) {
        throw new Error(
            `At most ${MAX_COPIED.toLocaleString('en')} characters can be copied as HTML. Save the file as HTML instead.`
        );
    }
    const theme = getComputedStyle(editor.getDomNode() ?? document.body);
    const [colour, background] = ['foreground', 'background'].map(name =>
        theme.getPropertyValue(`--theia-editor-${name}`).trim()
    );
    const font = editor.getOption(monaco.editor.EditorOption.fontFamily);
    const css = `color:${colour};background:${background};font-family:${font};tab-size:${model.getOptions().tabSize};padding:0.5em`;
    const out = new HtmlBytes().html(`<pre style="${escapeAttribute(css)}"><code style="font:inherit">`);
    ranges.forEach((range, index) =>
        writeRange(out.html(index > 0 ? '\n' : ''), model, range, withHighlights ? highlightsIn(editor, range) : [], colour)
    );
    return out.html('</code></pre>').toString();
}

function writeRange(
    out: HtmlBytes,
    model: monaco.editor.ITextModel,
    range: monaco.Range,
    highlights: Highlight[],
    plain: string
): void {
    const text = model.getValueInRange(range, monaco.editor.EndOfLinePreference.LF);
    const styles = new Uint32Array(text.length);
    const inline = new InlineStyles();
    /** For each line, the offset that its first column has in the text, or would have. */
    const starts = [1 - range.startColumn];
    const offsetOf = (line: number, column: number): number =>
        line < range.startLineNumber
            ? 0
            : line > range.endLineNumber
              ? text.length
              : Math.max(0, starts[line - range.startLineNumber] + Math.min(column - 1, model.getLineLength(line)));
    const { tokenization } = internalModel(model);
    const colours = TokenizationRegistry.getColorMap()?.map(colour => colour?.toString().toLowerCase()) ?? [];
    tokenization.forceTokenization(range.endLineNumber);
    for (let line = range.startLineNumber; line <= range.endLineNumber; line++) {
        starts.push(starts[starts.length - 1] + model.getLineLength(line) + 1);
        const tokens = tokenization.getLineTokens(line);
        for (let index = 0; index < tokens.getCount(); index++) {
            const css = tokens.getInlineStyle(index, colours).replace(/: /g, ':');
            const [start, end] = [tokens.getStartOffset(index), tokens.getEndOffset(index)].map(column =>
                offsetOf(line, column + 1)
            );
            styles.fill(inline.numberOf(css.replace(`color:${plain.toLowerCase()};`, '')), start, end);
        }
    }
    for (const { range: own, background } of highlights) {
        const end = Math.min(text.length, offsetOf(own.endLineNumber, own.endColumn));
        for (let at = offsetOf(own.startLineNumber, own.startColumn); at < end; at++) {
            styles[at] = inline.numberOf(`${inline.all[styles[at]].replace(/background:.*/, '')}background:${background}`);
        }
    }
    const attributes = inline.all.map(css => css && ` style="${escapeAttribute(css.replace(/;$/, ''))}"`);
    const hasBackground = inline.all.map(css => css.includes('background:'));
    writeCode(out, { text, styles }, { attributeOf: style => attributes[style], showsOnSpace: style => hasBackground[style] });
}
