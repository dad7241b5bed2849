import { offsetOf, SpanTest } from '@ecb/engine/lib/search/match-syntax';
import { SourceText, Span } from '@ecb/tags/lib/model/source-text';
import { URI } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';

/** One version of a document's text, with LF line ends. */
export class SearchedText {
    readonly uri: URI;
    readonly source: SourceText;
    /** The test that each predicate has made for this text, by the predicate's id. */
    readonly tests = new Map<string, Promise<SpanTest>>();
    protected readonly version: number;

    constructor(
        readonly document: MonacoEditorModel,
        readonly editor?: MonacoEditor
    ) {
        this.uri = new URI(document.uri);
        this.source = new SourceText(document.textEditorModel.getValue(monaco.editor.EndOfLinePreference.LF));
        this.version = document.version;
    }

    get isCurrent(): boolean {
        return !this.document.isDisposed() && this.document.version === this.version;
    }

    offsetAt({ lineNumber, column }: monaco.IPosition): number {
        return offsetOf(this.source, { line: lineNumber - 1, character: column - 1 });
    }

    rangeOf(span: Span): monaco.Range {
        const { start, end } = this.source.range(span.start, span.end);
        return new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);
    }

    spanOf(range: monaco.Range): Span {
        return { start: this.offsetAt(range.getStartPosition()), end: this.offsetAt(range.getEndPosition()) };
    }
}

/** The text of an editor. */
export type EditorText = SearchedText & { editor: MonacoEditor };

export function textOf(editor: MonacoEditor): EditorText {
    return new SearchedText(editor.document, editor) as EditorText;
}
