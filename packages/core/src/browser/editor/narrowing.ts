import { Tag } from '@ecb/tags/lib/model/tag';
import { findTag, TagId } from '@ecb/tags/lib/model/tag-id';
import { Emitter, Event } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { ShownLines } from '../../common/editor/narrowed-lines';
import { placeAt } from '../../common/editor/tag-place';
import { LiveOutline } from '../sync/live-outline';
import { TagService } from '../sync/tag-service';
import { NarrowedEditor } from './narrowed-editor';
import { linesOf } from './tag-lines';

/** Which tag an editor is narrowed to. */
export interface Narrowed {
    address: TagId | undefined;
    withComment: boolean;
}

/** Narrows editors to tags. Each editor has its own state, also if it shows the same file as another. */
@injectable()
export class Narrowing {
    @inject(TagService) protected readonly tagService!: TagService;

    protected readonly onDidChangeEmitter = new Emitter<MonacoEditor>();
    readonly onDidChange: Event<MonacoEditor> = this.onDidChangeEmitter.event;

    protected readonly narrowed = new WeakMap<MonacoEditor, Narrowed & { view: NarrowedEditor }>();

    of(editor: MonacoEditor | undefined): Narrowed | undefined {
        const state = editor && this.narrowed.get(editor);
        return state && { address: state.address, withComment: state.withComment };
    }

    shownLines(editor: MonacoEditor): ShownLines | undefined {
        return this.narrowed.get(editor)?.view.lines;
    }

    /** A diff editor cannot be narrowed, because its two sides would not line up. */
    canNarrow(editor: MonacoEditor): boolean {
        return editor.documents.size === 1;
    }

    /** Hides all lines but those of `tag`. `tags` is the outline of the whole text. */
    narrow(editor: MonacoEditor, tags: readonly Tag[], tag: Tag, withComment: boolean): void {
        if (!this.canNarrow(editor)) {
            throw new Error('A diff cannot be narrowed. Open the file itself for that.');
        }
        this.widen(editor);
        const model = editor.document.textEditorModel;
        const view = new NarrowedEditor(editor, linesOf(tag, model, withComment));
        const nameAfter = (all: readonly Tag[], shown: Tag): void => {
            view.banner.name = shown.name;
            this.narrowed.set(editor, { view, withComment, address: placeAt(all, shown.selectionRange.start).tag });
            this.onDidChangeEmitter.fire(editor);
        };
        nameAfter(tags, tag);
        const live = new LiveOutline(this.tagService.documentFor(model), () => {
            const now = live.outline.status === 'ready' ? live.outline.outline.tags : [];
            const renamed = !findTag(now, this.of(editor)?.address) && firstTagIn(now, view.lines);
            if (renamed) {
                nameAfter(now, renamed);
            }
        });
        view.onDidWiden(() => {
            live.dispose();
            this.narrowed.delete(editor);
            this.onDidChangeEmitter.fire(editor);
        });
    }

    widen(editor: MonacoEditor): void {
        this.narrowed.get(editor)?.view.dispose();
    }
}

function firstTagIn(tags: readonly Tag[], lines: ShownLines): Tag | undefined {
    const tag = tags.find(({ range }) => range.end.line + 1 >= lines.first && range.start.line < lines.last);
    return tag && tag.selectionRange.start.line + 1 < lines.first ? firstTagIn(tag.children ?? [], lines) : tag;
}
