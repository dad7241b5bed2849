import { Decoration, TagPredicate, TagService, TagStates } from '@ecb/core/lib/browser';
import { diffOutlines, TagChange, TaggedText } from '@ecb/tags/lib/model/outline-diff';
import { Tag } from '@ecb/tags/lib/model/tag';
import { DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { decorationOf } from '../vc-colours';
import { BaseTracker, BaseTrackers } from './base-tracker';
import { taggedText } from './tagged-text';

/** Marks the tags in Methods that differ from the file's base revision, and offers a filter that shows only those. */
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
    protected changes = new Map<Tag | undefined, TagChange>();
    /** Counts the readings of the base, so that an outline which arrives after a later reading has begun is dropped. */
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
        return change && decorationOf(change.before ? 'edited' : 'added');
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
        const changes = now && base && tracker ? diffOutlines(base, now, tracker.document.languageId) : [];
        this.changes = new Map(changes.map(change => [change.after, change]));
    }
}
