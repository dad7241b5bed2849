import { languageById } from '@ecb/tags/lib/languages';
import { SourceText } from '@ecb/tags/lib/model/source-text';
import { Range, Tag } from '@ecb/tags/lib/model/tag';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { docCommentLine, MAX_DOC_LINES } from '@ecb/tags/lib/reading/doc-comments';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { ShownLines } from '../../common/editor/narrowed-lines';

export function toMonacoRange({ start, end }: Range): monaco.Range {
    return new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);
}

/** The tags around the cursor, outermost first. A doc comment counts as part of its tag. */
export function tagPathAtCursor(tags: readonly Tag[], { cursor, document }: MonacoEditor): Tag[] {
    const path = tagPathAt(tags, cursor);
    const next = (path.length === 0 ? tags : path.at(-1)?.children)?.find(({ range }) => range.start.line > cursor.line);
    return next && linesOf(next, document.textEditorModel, true).first <= cursor.line + 1 ? [...path, next] : path;
}

/** The whole lines of a tag, with the doc comment above it if asked. */
export function linesOf(tag: Tag, model: monaco.editor.ITextModel, withComment: boolean): ShownLines {
    const { startLineNumber, startColumn, endLineNumber, endColumn } = model.validateRange(toMonacoRange(tag.range));
    const last = endColumn === 1 && endLineNumber > startLineNumber ? endLineNumber - 1 : endLineNumber;
    const syntax = languageById(model.getLanguageId())?.comments;
    if (!withComment || !syntax || !tag.doc) {
        return { first: startLineNumber, last };
    }
    const from = Math.max(1, startLineNumber - 2 * MAX_DOC_LINES);
    const above = model.getValueInRange(
        new monaco.Range(from, 1, startLineNumber, startColumn),
        monaco.editor.EndOfLinePreference.LF
    );
    const start = { line: startLineNumber - from, character: startColumn - 1 };
    return { first: from + docCommentLine(start, new SourceText(above), syntax), last };
}
