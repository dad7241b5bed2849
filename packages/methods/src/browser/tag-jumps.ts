import {
    Click,
    CrossReferences,
    EditorClick,
    EditWindows,
    linesOf,
    Narrowing,
    PlaceHistory,
    PlaceJumps,
    plainMessage,
    RenderedViews,
    Settings,
    TagService
} from '@ecb/core/lib/browser';
import { comparePositions, Position, Tag } from '@ecb/tags/lib/model/tag';
import { findTag, tagIdsOf } from '@ecb/tags/lib/model/tag-id';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { MessageService, URI } from '@theia/core';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { GROUP } from '../common/entries';
import { MethodRow } from '../common/method-row';
import { targetOf } from '../common/method-rows';
import { MethodsConfiguration } from '../common/methods-preferences';
import { typeNamed } from '../common/tag-search';
import { MethodsSubject } from './methods-subject';

const NOTICE_MS = 4000;

export interface Arrival {
    editor: MonacoEditor;
    tag: Tag;
}

/** Takes an editor to a tag, and does there what the settings ask. */
@injectable()
export class TagJumps {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;
    @inject(PlaceJumps) protected readonly placeJumps!: PlaceJumps;
    @inject(CrossReferences) @optional() protected readonly references?: CrossReferences;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(RenderedViews) protected readonly views!: RenderedViews;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    protected readonly arrivals = new WeakMap<MonacoEditor, { tag: Tag; cursor: Position; version: number }>();

    /** Handles a click on a row. An include, or a type that is defined in another file, leads to that file if the index knows it. */
    async open(row: MethodRow, tags: readonly Tag[], click: Click, file = this.subject.uri): Promise<void> {
        const { name, entry, heir } = row;
        const isElsewhere = (heir || entry?.tag.specifier === GROUP) && !typeNamed(tags, name);
        const at = (heir ?? entry?.tag)?.selectionRange.start;
        const hasJumped =
            file &&
            (entry?.tag.kind === 'include'
                ? await this.references?.goToInclude(file, name, click)
                : isElsewhere && at && (await this.references?.goToType(file, at, name, click)));
        if (!hasJumped) {
            await this.visit(row, tags, click, file);
        }
    }

    /** Jumps to a row's tag in `file`, or else in the file that Methods shows. The row was made from `tags`, and the text may have changed since. */
    async visit(row: MethodRow, tags: readonly Tag[], click: Click, file?: URI): Promise<Arrival | undefined> {
        const target = targetOf(row, tags);
        if (!target) {
            void this.messages.info(plainMessage(`No definition of ${row.name} was found.`), { timeout: NOTICE_MS });
            return undefined;
        }
        let arrival: Arrival | undefined;
        await this.places.record(async () => {
            // A heading scrolls a rendered file. Narrowing needs the source.
            const how = { ...click, keepsRendering: !click.power };
            const editor = await (file && !this.subject.uri?.isEqual(file)
                ? this.editWindows.openEditor(file, how)
                : this.editorFor(how));
            const now = await this.tagService.tagsOf(editor);
            const tag = now === tags ? target : findTag(now, tagIdsOf(tags).get(target));
            if (tag) {
                this.arrive(editor, now, tag, click.power);
                arrival = { editor, tag };
            }
        });
        return arrival;
    }

    arrive(editor: MonacoEditor, tags: readonly Tag[], tag: Tag, narrows = false): void {
        const { languageId, textEditorModel: model } = editor.document;
        const cursor = this.settings.get('ecb.methods.jump.cursor', languageId);
        const withComment = this.showsComment(editor);
        const commentLine = linesOf(tag, model, true).first;
        const indent = Math.max(0, model.getLineFirstNonWhitespaceColumn(commentLine) - 1);
        const atComment = { line: commentLine - 1, character: indent };
        const positions = { name: tag.selectionRange.start, start: tag.range.start, comment: atComment };
        this.narrowing.widen(editor);
        const view = this.views.of(editor);
        if (view?.isShown) {
            return view.show(tag.selectionRange.start.line);
        }
        editor.cursor = positions[cursor];
        this.arrivals.set(editor, { tag, cursor: editor.cursor, version: editor.document.version });
        if (narrows || (this.narrowing.canNarrow(editor) && this.settings.get('ecb.methods.jump.narrow', languageId))) {
            this.narrowing.narrow(editor, tags, tag, withComment);
        }
        this.reveal(editor, linesOf(tag, model, withComment).first, tagPathAt(tags, tag.selectionRange.start).length - 1);
        const flashes = this.settings.get('ecb.methods.jump.flash', languageId);
        this.placeJumps.flash(editor, flashes ? tag.range.start.line : undefined, tag.selectionRange.end.line);
    }

    /** The tag of the last jump, as long as the cursor has not moved. The jump may have put the cursor on the comment above the tag. */
    restsAt(editor: MonacoEditor): Tag | undefined {
        const last = this.arrivals.get(editor);
        return last?.version === editor.document.version && comparePositions(last.cursor, editor.cursor) === 0
            ? last.tag
            : undefined;
    }

    showsComment({ document: { languageId } }: MonacoEditor): boolean {
        return (
            this.settings.get('ecb.methods.jump.showComment', languageId) ||
            this.settings.get('ecb.methods.jump.cursor', languageId) === 'comment'
        );
    }

    /** The editor to jump in. A diff editor is shown through its widget, because opening the URI would show the plain file. */
    protected editorFor(click: EditorClick): Promise<MonacoEditor> {
        const { source, uri } = this.subject;
        const { ref, mode } = this.editWindows.destination(click);
        const isDiff = source?.editor && source.editor.documents.size > 1;
        return source && ((ref === source.widget && !mode) || (isDiff && !click.secondary))
            ? this.editWindows.showEditor(source.widget, click)
            : this.editWindows.openEditor(uri!, click);
    }

    /** Scrolls so that the cursor is visible, together with as many of the lines from `firstLine` down to it as fit. */
    protected reveal(editor: MonacoEditor, firstLine: number, depth: number): void {
        const control = editor.getControl();
        const cursor = control.getPosition()!;
        const { EditorOption, ScrollType } = monaco.editor;
        const position = this.settings.get('ecb.methods.jump.position', editor.document.languageId);
        const lineHeight = control.getOption(EditorOption.lineHeight);
        const sticky = control.getOption(EditorOption.stickyScroll);
        control[position === 'centre' ? 'revealPositionInCenter' : 'revealPosition'](cursor, ScrollType.Immediate);

        const atTop =
            control.getTopForLineNumber(firstLine) - (sticky.enabled ? Math.min(depth, sticky.maxLineCount) : 0) * lineHeight;
        const atBottom = control.getTopForLineNumber(cursor.lineNumber) + 2 * lineHeight - control.getLayoutInfo().height;
        const wanted = position === 'top' ? atTop : Math.min(atTop, control.getScrollTop());
        control.setScrollTop(Math.max(wanted, atBottom), ScrollType.Immediate);
    }
}
