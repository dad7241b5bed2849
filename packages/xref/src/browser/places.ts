import { pathOf, uriOf } from '@ecb/core/lib/browser';
import { Definition, Place } from '@ecb/index/lib/model/definition';
import { languageById } from '@ecb/tags/lib/languages';
import { Position } from '@ecb/tags/lib/model/tag';
import { nameAt } from '@ecb/tags/lib/reading/names';
import { URI } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';

export function placeIn(uri: URI, { line, character }: Position): Place {
    return { path: pathOf(uri), line, character };
}

export function placeInModel(model: monaco.editor.ITextModel, { lineNumber, column }: monaco.IPosition): Place {
    return placeIn(new URI(model.uri.toString()), { line: lineNumber - 1, character: column - 1 });
}

export function locationAt({ path, line, character }: Place, length: number): monaco.languages.Location {
    const range = new monaco.Range(line + 1, character + 1, line + 1, character + 1 + length);
    return { uri: monaco.Uri.parse(uriOf(path).toString()), range };
}

/** The range of a definition's name. A whole file has none, and so is marked at its start. */
export function locationOfName(definition: Definition): monaco.languages.Location {
    return locationAt(definition, definition.specifier === 'file' ? 0 : definition.name.length);
}

/** Describes a place as in `shape.c:12`. */
export function shortPlace({ path, line }: Place): string {
    return `${uriOf(path).path.base}:${line + 1}`;
}

/** The name at a position, or an empty string if there is none. */
export function nameAtCursor({ document }: MonacoEditor, { line, character }: Position): string {
    const model = document.textEditorModel;
    const text = !model.isDisposed() && line < model.getLineCount() ? model.getLineContent(line + 1) : '';
    const span = nameAt(text, character, languageById(document.languageId));
    return span ? text.slice(span.start, span.end) : '';
}
