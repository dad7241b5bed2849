import { Disposable, DisposableCollection, Emitter, Event, Reference, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { inBase, stateOf, Target } from '../states/tracked-copy';
import { WorkingCopies } from '../states/working-copies';
import { RevisionTexts } from './revision-texts';

/** `nothing` for an added file. Without a base, nothing is marked. */
export type Base = MonacoEditorModel['textEditorModel'] | 'nothing' | undefined;

@injectable()
export class BaseTrackers {
    @inject(WorkingCopies) readonly copies!: WorkingCopies;
    @inject(RevisionTexts) readonly texts!: RevisionTexts;
    @inject(MonacoTextModelService) readonly models!: MonacoTextModelService;

    /** Unless it is eager, it reads no base until the file differs, so that mere browsing starts no program. */
    track(document: MonacoEditorModel, isEager = false): BaseTracker {
        return new BaseTracker(document, this, isEager);
    }
}

/** Keeps the base of one open file at hand. */
export class BaseTracker implements Disposable {
    base: Base;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** The base is another, or has another text. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly toDispose = new DisposableCollection(this.onDidChangeEmitter);
    protected readonly toRelease = new DisposableCollection();
    /** Stands for the base that is held or being read. */
    protected wanted: string | undefined;
    protected failedAt: number | undefined;

    constructor(
        readonly document: MonacoEditorModel,
        protected readonly services: BaseTrackers,
        protected readonly isEager: boolean
    ) {
        const update = (): void => this.update();
        this.toDispose.pushAll([
            services.copies.onDidChange(update),
            services.copies.onDidRead(update),
            document.onDirtyChanged(update)
        ]);
        this.update();
    }

    get target(): Target | undefined {
        return this.services.copies.peekTarget(new URI(this.document.uri));
    }

    dispose(): void {
        this.wanted = undefined;
        this.toDispose.dispose();
        this.toRelease.dispose();
    }

    protected update(): void {
        const { target } = this;
        const state = target && stateOf(target);
        const origin = target && inBase(target);
        const uri = origin && this.services.texts.uriOf(origin);
        // A base stays after a save, while the state has yet to follow.
        const isNeeded = this.isEager || state !== 'up-to-date' || this.document.dirty || uri?.toString() === this.wanted;
        const wanted = state === 'added' && !origin ? 'nothing' : isNeeded ? uri?.toString() : undefined;
        const baseVersion = target?.place.copy.baseVersion;
        if (wanted === this.wanted && (this.failedAt ?? baseVersion) === baseVersion) {
            return;
        }
        this.wanted = wanted;
        this.failedAt = undefined;
        this.set(wanted === 'nothing' ? wanted : undefined);
        this.toRelease.dispose();
        if (uri && wanted === uri.toString()) {
            this.services.models.createModelReference(uri).then(
                reference => this.hold(reference, wanted),
                // It is binary, or only its server has it. Diff says so.
                () => (this.failedAt = baseVersion)
            );
        }
    }

    protected hold(reference: Reference<MonacoEditorModel>, wanted: string): void {
        if (wanted !== this.wanted || !reference.object.valid || !this.toRelease.disposed) {
            this.failedAt ??= reference.object.valid ? undefined : this.target?.place.copy.baseVersion;
            return reference.dispose();
        }
        const model = reference.object.textEditorModel;
        this.toRelease.pushAll([reference, model.onDidChangeContent(() => void this.onDidChangeEmitter.fire())]);
        this.set(model);
    }

    protected set(base: Base): void {
        if (base !== this.base) {
            this.base = base;
            this.onDidChangeEmitter.fire();
        }
    }
}
