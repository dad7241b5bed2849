import { URI } from '@theia/core';
import { Widget } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { isInSameTag, placeAt, positionOf, tagAtAddress, TagPlace } from '../../common/editor/tag-place';
import { Trail } from '../../common/editor/trail';
import { Serial } from '../../common/serial';
import { onDidMoveFiles } from '../files/moved-files';
import { CurrentSource, Synchronizer } from '../sync/synchronizer';
import { TagService } from '../sync/tag-service';
import { EditWindows } from './edit-windows';
import { Narrowed, Narrowing } from './narrowing';

interface Stop {
    uri: URI;
    widget: Widget;
    place: TagPlace;
    /** Of the cursor's line from the top of the editor, in pixels. */
    height: number;
    narrowed?: Narrowed;
    /** Another line of the same tag is another stop. */
    isExact?: boolean;
}

/** Back and forward through the places that windows have led to, and those from which they did. */
@injectable()
export class PlaceHistory {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(FileService) protected readonly fileService!: FileService;

    protected readonly trail = new Trail<Stop>(
        (left, right) =>
            left.uri.isEqual(right.uri) &&
            isInSameTag(left.place, right.place) &&
            !(left.isExact && left.place.position.line !== right.place.position.line)
    );
    /** A place is known only once its file's tags are, and jumps do not wait for that. */
    protected readonly queue = new Serial();

    @postConstruct()
    protected init(): void {
        onDidMoveFiles(this.fileService, moved => this.trail.update(stop => ({ ...stop, uri: moved(stop.uri) })));
    }

    /** With `isExact`, Back also returns from a jump within one tag. A jump that gives `false` has led nowhere. */
    async record(jump: () => Promise<unknown>, isExact = false): Promise<void> {
        const from = this.stopAt(this.synchronizer.source).then(stop => stop && { ...stop, isExact });
        if ((await jump()) === false) {
            return;
        }
        const to = this.stopAt(this.synchronizer.source);
        void this.queue.run(async () => this.trail.jump(await from, await to));
    }

    /** Says whether there was a place to go to. One whose file is gone is passed over. */
    go(direction: 1 | -1): Promise<boolean> {
        return this.queue.run(async () => {
            const here = await this.stopAt(this.synchronizer.source);
            for (let stop; (stop = this.trail.step(here, direction)); this.trail.drop(direction)) {
                if (await this.exists(stop)) {
                    await this.returnTo(stop);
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
        return { uri, widget, height, narrowed, place: placeAt(await this.tagService.tagsOf(editor), position) };
    }

    protected async returnTo({ uri, widget, place, height, narrowed }: Stop): Promise<void> {
        const editor = await (widget.isAttached ? this.editWindows.showEditor(widget, {}) : this.editWindows.openEditor(uri, {}));
        const tags = await this.tagService.tagsOf(editor);
        const tag = narrowed && tagAtAddress(tags, narrowed.address);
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
