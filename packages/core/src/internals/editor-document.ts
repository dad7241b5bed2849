import type { Resource, ResourceVersion } from '@theia/core';
import type { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';

/** The resource behind a document. Resolving the URI again is no substitute: disposing of that resource can empty the editor. */
export function resourceOf(document: MonacoEditorModel): Resource {
    return document['resource'];
}

/** The version of the file on which the document's text is based. The resource's own version advances whenever the file is read. */
export function baseVersionOf(document: MonacoEditorModel): ResourceVersion | undefined {
    return document['resourceVersion'];
}

/** Theia sets this version only in its own reading and saving. Code that saves by itself, or moves a text to a new file, must too. */
export function setBaseVersion(document: MonacoEditorModel, version: ResourceVersion | undefined): void {
    document['resourceVersion'] = version;
}
