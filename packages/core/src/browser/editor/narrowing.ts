import { Tag } from '@ecb/tags/lib/tag';
import { injectable } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { placeAt, TagAddress } from '../../common/editor/tag-place';
import { NarrowedEditor } from './narrowed-editor';
import { linesOf } from './tag-lines';

/** Which tag an editor is narrowed to. */
export interface Narrowed {
    address: TagAddress;
    withComment: boolean;
}

/** Narrows editors to tags. Each editor has its own state, also if it shows the same file as another. */
@injectable()
export class Narrowing {
    protected readonly narrowed = new WeakMap<MonacoEditor, Narrowed & { view: NarrowedEditor }>();

    of(editor: MonacoEditor | undefined): Narrowed | undefined {
        const state = editor && this.narrowed.get(editor);
        return state && { address: state.address, withComment: state.withComment };
    }

    /** `tags` are those of the whole text. */
    narrow(editor: MonacoEditor, tags: readonly Tag[], tag: Tag, withComment: boolean): void {
        this.widen(editor);
        const view = new NarrowedEditor(editor, linesOf(tag, editor.document.textEditorModel, withComment), tag.name);
        this.narrowed.set(editor, { view, withComment, address: placeAt(tags, tag.selectionRange.start).address });
        view.onDidWiden(() => this.narrowed.delete(editor));
    }

    widen(editor: MonacoEditor): void {
        this.narrowed.get(editor)?.view.dispose();
    }
}
