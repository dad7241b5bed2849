import {
    EcbCommand,
    EcbCommandContribution,
    linesOf,
    Narrowing,
    PlaceHistory,
    Synchronizer,
    tagPathAtCursor,
    TagService,
    toMonacoRange
} from '@ecb/core/lib/browser';
import { Tag } from '@ecb/tags/lib/model/tag';
import { MenuPath, MessageService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { TagRow } from '../common/method-row';
import { neighbourTag, tagAround } from '../common/tag-search';
import { NAVIGATE_SUBMENU } from './methods-menus';
import { SubjectRows } from './subject-rows';
import { TagJumps } from './tag-jumps';

const NOTICE_MS = 3000;

type TagAction = (editor: MonacoEditor, tag: Tag, tags: readonly Tag[]) => unknown;

/**
 * The commands that move between tags or act on one. They act on a row's tag if the row's menu runs them, and otherwise on the
 * tag at the cursor.
 */
@injectable()
export class TagCommands implements EcbCommandContribution {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(SubjectRows) protected readonly rows!: SubjectRows;
    @inject(TagJumps) protected readonly jumps!: TagJumps;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;
    @inject(MessageService) protected readonly messages!: MessageService;

    readonly submenus: [MenuPath, string][] = [[NAVIGATE_SUBMENU, 'Navigate']];

    commands(): EcbCommand[] {
        const [places, steps, menu] = ['1_places', '2_steps', '3_tag'].map(group => [...NAVIGATE_SUBMENU, group]);
        const isEnabled = (): boolean => this.editor !== undefined;
        const onTag = (name: string, label: string, keys: string, action: TagAction): EcbCommand => ({
            id: `ecb.tag.${name}`,
            label,
            keys,
            menu,
            execute: (_uri, row) => this.withTag(row, action, name === 'select')
        });
        return [
            { id: 'ecb.navigate.back', label: 'Back', keys: 'p', menu: places, execute: () => this.go(-1) },
            { id: 'ecb.navigate.forward', label: 'Forward', keys: 'n', menu: places, execute: () => this.go(1) },
            { id: 'ecb.tag.next', label: 'Next Tag', keys: 'down', menu: steps, isEnabled, execute: () => this.step(1) },
            { id: 'ecb.tag.previous', label: 'Previous Tag', keys: 'up', menu: steps, isEnabled, execute: () => this.step(-1) },
            onTag('narrow', 'Narrow to Tag', 't n', (editor, tag, tags) =>
                this.narrowing.narrow(editor, tags, tag, this.jumps.showsComment(editor))
            ),
            {
                id: 'ecb.tag.widen',
                label: 'Widen',
                keys: 't w',
                menu,
                worksWhileInactive: true,
                isEnabled: () => this.narrowing.of(this.editor) !== undefined,
                execute: () => this.editor && this.narrowing.widen(this.editor)
            },
            onTag('select', 'Select Tag', 't s', (editor, { range }) => editor.getControl().setSelection(toMonacoRange(range))),
            onTag('fold', 'Fold Tag', 't f', (editor, tag) => this.fold(editor, tag)),
            onTag('unfold', 'Unfold Tag', 't u', (editor, tag) => this.unfold(editor, tag))
        ];
    }

    protected get editor(): MonacoEditor | undefined {
        return this.synchronizer.source?.editor;
    }

    protected async go(direction: 1 | -1): Promise<void> {
        if (!(await this.places.go(direction))) {
            this.notify(`There is no ${direction < 0 ? 'earlier' : 'later'} place.`);
        }
    }

    /** Goes to the next or previous tag. An editor that is narrowed is then narrowed to that tag. */
    protected async step(direction: 1 | -1): Promise<void> {
        const editor = this.editor!;
        const tags = await this.tagService.tagsOf(editor);
        const tag = neighbourTag(tags, this.jumps.restsAt(editor)?.selectionRange.start ?? editor.cursor, direction);
        if (tag) {
            this.jumps.arrive(editor, tags, tag, this.narrowing.of(editor) !== undefined);
        } else {
            this.notify(`There is no tag ${direction < 0 ? 'above' : 'below'} the cursor.`);
        }
    }

    protected async withTag(row: unknown, action: TagAction, grows: boolean): Promise<void> {
        const arrival = row instanceof TagRow ? await this.jumps.visit(row, this.rows.current?.tags ?? [], {}) : undefined;
        const editor = arrival?.editor ?? this.editor;
        const tags = editor ? await this.tagService.tagsOf(editor) : [];
        const tag =
            arrival?.tag ?? (editor && (grows ? tagAround(tags, editor.selection) : tagPathAtCursor(tags, editor).at(-1)));
        if (editor && tag) {
            await action(editor, tag, tags);
        } else {
            this.notify('There is no tag around the cursor.');
        }
    }

    /** Folds exactly the tag's lines. Monaco's own folding follows the indentation, which is a poor guide in old C or in a document. */
    protected async fold(editor: MonacoEditor, tag: Tag): Promise<void> {
        const first = tag.selectionRange.start.line + 1;
        const { last } = linesOf(tag, editor.document.textEditorModel, false);
        if (first === last) {
            this.notify('This tag has no lines below its name.');
            return;
        }
        editor.getControl().setSelection(new monaco.Range(first, 1, last + 1, 1));
        await this.runFolding(editor, 'editor.createFoldingRangeFromSelection');
        editor.cursor = tag.selectionRange.start;
    }

    protected async unfold(editor: MonacoEditor, tag: Tag): Promise<void> {
        editor.cursor = tag.selectionRange.start;
        await this.runFolding(editor, 'editor.unfoldRecursively');
    }

    protected async runFolding(editor: MonacoEditor, id: string): Promise<void> {
        const action = editor.getControl().getAction(id);
        if (!action?.isSupported()) {
            throw new Error('Folding is off in this editor. See the setting editor.folding.');
        }
        await action.run();
    }

    protected notify(text: string): void {
        void this.messages.info(text, { timeout: NOTICE_MS });
    }
}
