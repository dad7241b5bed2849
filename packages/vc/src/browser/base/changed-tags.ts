import { Decoration, TagPredicate, TagService, TagStates } from '@ecb/core/lib/browser';
import { Tag } from '@ecb/tags/lib/model/tag';
import { DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { changedTags, TagChange, TaggedText } from '../../common/tag-changes';
import { decorationOf } from '../vc-colours';
import { BaseTracker, BaseTrackers } from './base-tracker';
import { taggedText } from './tagged-text';

/** Marks the tags of the file in Methods, and is the filter for them. */
@injectable()
export class ChangedTags implements TagStates, TagPredicate {
    @inject(BaseTrackers) protected readonly trackers!: BaseTrackers;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;
    @inject(TagService) protected readonly tagService!: TagService;

    readonly id = 'changed';
    readonly label = 'Was added or changed since the base revision';

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly toDisposeOnSwitch = new DisposableCollection();
    protected tracker: BaseTracker | undefined;
    protected now: TaggedText | undefined;
    protected base: TaggedText | undefined;
    protected changes = new Map<Tag, TagChange>();
    /** Tells a late outline of the base from the current one. */
    protected generation = 0;

    /** The file that Methods shows, with the tags of its rows. */
    get subject(): { document: MonacoEditorModel; tags: readonly Tag[] } | undefined {
        return this.tracker && this.now && { document: this.tracker.document, tags: this.now.tags };
    }

    compare(file: URI, tags: readonly Tag[]): void {
        if (tags === this.now?.tags) {
            return;
        }
        const document = file.scheme === 'file' ? this.workspace.getTextDocument(file.toString()) : undefined;
        if (document !== this.tracker?.document) {
            this.release();
            this.tracker = document && this.trackers.track(document);
            if (document && this.tracker) {
                const readBase = (): void => void this.readBase();
                this.toDisposeOnSwitch.pushAll([
                    this.tracker,
                    this.tracker.onDidChange(readBase),
                    document.textEditorModel.onDidChangeLanguage(readBase),
                    document.textEditorModel.onWillDispose(() => this.release())
                ]);
                readBase();
            }
        }
        this.now = document && { tags, lines: document.textEditorModel.getLinesContent() };
        this.findChanges();
    }

    ofTag(tag: Tag): Decoration | undefined {
        const change = this.changes.get(tag);
        return change && decorationOf(change.state);
    }

    test(tag: Tag): boolean {
        return this.changes.has(tag);
    }

    protected release(): void {
        this.generation++;
        this.toDisposeOnSwitch.dispose();
        this.tracker = this.now = this.base = undefined;
    }

    protected async readBase(): Promise<void> {
        const generation = ++this.generation;
        const { base, document } = this.tracker!;
        const text = await (base === 'nothing'
            ? { tags: [], lines: [] }
            : base && taggedText(this.tagService, base, document.languageId));
        if (generation === this.generation && text !== this.base) {
            this.base = text;
            this.findChanges();
            this.onDidChangeEmitter.fire();
        }
    }

    protected findChanges(): void {
        const { now, base, tracker } = this;
        this.changes = now && base && tracker ? changedTags(now, base, tracker.document.languageId) : new Map<Tag, TagChange>();
    }
}
