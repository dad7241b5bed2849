import { findTag } from '@ecb/tags/lib/model/tag-id';
import { URI } from '@theia/core';
import { Widget } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { isInSameTag, placeAt, positionOf, TagPlace } from '../../common/editor/tag-place';
import { Trail } from '../../common/editor/trail';
import { Serial } from '../../common/serial';
import { onDidMoveFiles } from '../files/moved-files';
import { CurrentSource, Synchronizer } from '../sync/synchronizer';
import { TagService } from '../sync/tag-service';
import { EditWindows } from './edit-windows';
import { Narrowed, Narrowing } from './narrowing';
import { RenderedViews } from './rendered-views';

interface Stop {
    uri: URI;
    widget: Widget;
    place: TagPlace;
    /** The distance of the cursor's line from the top of the editor, in pixels. */
    height: number;
    narrowed?: Narrowed;
    /** How far the file was scrolled, if it was shown rendered. */
    renderedAt?: number;
    /** Whether another line of the same tag counts as another stop. */
    isExact?: boolean;
}

/** Goes back and forward through the places where jumps from ECB's windows began and ended. */
@injectable()
export class PlaceHistory {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(RenderedViews) protected readonly views!: RenderedViews;

    protected readonly trail = new Trail<Stop>(
        (left, right) =>
            left.uri.isEqual(right.uri) &&
            isInSameTag(left.place, right.place) &&
            !(left.isExact && left.place.position.line !== right.place.position.line)
    );
    /** Keeps the jumps in order. A place needs the tags of its file, and a jump does not wait for them. */
    protected readonly queue = new Serial();

    @postConstruct()
    protected init(): void {
        onDidMoveFiles(this.fileService, moved => this.trail.update(stop => ({ ...stop, uri: moved(stop.uri) })));
    }

    /** Runs a jump and records it, unless it returns `false`. With `isExact`, Back also returns from a jump within one tag. */
    async record(jump: () => Promise<unknown>, isExact = false): Promise<void> {
        const { source } = this.synchronizer;
        const from = this.stopAt(source).then(stop => stop && { ...stop, isExact });
        if ((await jump()) === false) {
            return;
        }
        this.synchronizer.didJump(source);
        const to = this.stopAt(this.synchronizer.source);
        void this.queue.run(async () => this.trail.jump(await from, await to));
    }

    /** Goes one step, and returns whether there was a place to go to. It skips places whose file is gone. */
    go(direction: 1 | -1): Promise<boolean> {
        return this.queue.run(async () => {
            const { source } = this.synchronizer;
            const here = await this.stopAt(source);
            for (let stop; (stop = this.trail.step(here, direction)); this.trail.drop(direction)) {
                if (await this.exists(stop)) {
                    await this.returnTo(stop);
                    this.synchronizer.didJump(source);
                    return true;
                }
            }
            return false;
        });
    }

    protected async exists({ uri, widget }: Stop): Promise<boolean> {
        return widget.isAttached || (this.fileService.hasProvider(uri.scheme) && this.fileService.exists(uri));
    }

    protected async stopAt(source: CurrentSource | undefined): Promise<Stop | undefined> {
        const control = source?.editor?.getControl();
        const cursor = control?.getPosition();
        if (!source?.editor || !control || !cursor) {
            return undefined;
        }
        const { uri, widget, editor } = source;
        const height = control.getTopForLineNumber(cursor.lineNumber) - control.getScrollTop();
        const narrowed = this.narrowing.of(editor);
        const position = editor.cursor;
        const view = this.views.of(widget);
        const renderedAt = view?.isShown ? view.topLine : undefined;
        return { uri, widget, height, narrowed, renderedAt, place: placeAt(await this.tagService.tagsOf(editor), position) };
    }

    protected async returnTo({ uri, widget, place, height, narrowed, renderedAt }: Stop): Promise<void> {
        const click = { keepsRendering: renderedAt !== undefined };
        const editor = await (widget.isAttached
            ? this.editWindows.showEditor(widget, click)
            : this.editWindows.openEditor(uri, click));
        const view = this.views.of(editor);
        if (view && renderedAt !== undefined) {
            return view.show(renderedAt);
        }
        const tags = await this.tagService.tagsOf(editor);
        const tag = narrowed && findTag(tags, narrowed.address);
        const control = editor.getControl();
        this.narrowing.widen(editor);
        editor.cursor = positionOf(tags, place);
        if (tag) {
            this.narrowing.narrow(editor, tags, tag, narrowed.withComment);
        }
        control.setScrollTop(control.getTopForLineNumber(editor.cursor.line + 1) - height);
        editor.revealPosition(editor.cursor, { vertical: 'auto' });
    }
}
