import { CompileFrame, CompileShape } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { LayoutItem, PanelLayout, SplitPanel, Widget } from '@theia/core/lib/browser';
import { arrange, Arrangement, COMPILE_KEY, Frame, pinLengths, toPixels } from '../../common/geometry/arrangement';
import { Axis, Box, Size, sizesAfterMove, sizesOf, Track } from '../../common/geometry/track';
import { PaneSizes, Sides } from '../../common/model/layout';
import { Borders } from './borders';

export interface Drawing {
    layout: Sides;
    /** The widget of each window in the layout, by the window's id. */
    windows: ReadonlyMap<string, Widget>;
    sideSize?: Size;
    /** Along these axes, the windows keep their size in pixels when the page is resized. */
    fixedAxes: readonly Axis[];
}

export type PageSize = Pick<Frame, 'width' | 'height' | 'pageWidth'>;

/** A Lumino layout that keeps its widgets in the page, but leaves it to the frame to position them. */
class FreeLayout extends PanelLayout {
    protected override onResize(): void {}
    protected override onUpdateRequest(): void {}
}

/**
 * Holds the edit area, the compile window and the windows as siblings, and only ever moves, resizes and hides them.
 * Nothing is taken out of the page, which would reset scroll positions and reload webviews.
 */
export class LayoutFrame extends Widget implements CompileFrame {
    protected readonly onDidResizePanesEmitter = new Emitter<PaneSizes>();
    /** The user has dragged a border between windows, or between them and the edit area. */
    readonly onDidResizePanes: Event<PaneSizes> = this.onDidResizePanesEmitter.event;
    protected readonly onDidResizeCompileEmitter = new Emitter<void>();
    readonly onDidResizeCompile: Event<void> = this.onDidResizeCompileEmitter.event;

    /**
     * The size of the page at which the fixed lengths are worked out. If it is undefined, the next drawing sets it to the current
     * size.
     */
    reference: PageSize | undefined;

    protected readonly content = new FreeLayout();
    protected readonly items = new WeakMap<Widget, LayoutItem>();
    protected readonly borders = new Borders((track, index) => this.handleDrag(track, index), false);
    protected readonly editHolder: Widget;
    protected readonly compileHolder: Widget;
    protected drawing: Drawing = { layout: {}, windows: new Map(), fixedAxes: [] };
    protected compile: CompileShape = { height: 0.3, underWindows: false };
    protected size: PageSize = { width: 0, height: 0, pageWidth: 0 };
    protected arrangement: Arrangement | undefined;

    /** `dragged` is Theia's record of the bottom panel's height, which it stores with the workbench. */
    constructor(
        protected readonly mainPanel: Widget,
        protected readonly bottomPanel: Widget,
        protected readonly dragged: { lastPanelSize?: number }
    ) {
        super();
        this.addClass('ecb-frame');
        this.layout = this.content;
        this.editHolder = this.hold(mainPanel);
        this.compileHolder = this.hold(bottomPanel);
        this.node.append(this.borders.node);
    }

    /** The compile window's height in pixels when it is not enlarged. */
    get usualCompileHeight(): number {
        return this.dragged.lastPanelSize ?? this.heightInPixels(this.compile.height);
    }

    /** Each pane's current share of its split. */
    get sizes(): PaneSizes {
        const sizes = sizesOf(...(this.arrangement?.tracks ?? []));
        delete sizes[COMPILE_KEY];
        return sizes;
    }

    /** Adds a window to the frame. It stays hidden until a drawing includes it. */
    add(window: Widget): void {
        window.hide();
        this.content.addWidget(window);
    }

    draw(drawing: Drawing): void {
        this.drawing = drawing;
        this.place();
    }

    heightInPixels(height: number): number {
        return toPixels(height, this.size.height);
    }

    shapeCompileWindow(shape: CompileShape): void {
        this.compile = shape;
        this.place();
    }

    forgetDraggedCompileHeight(): void {
        this.dragged.lastPanelSize = undefined;
        this.place();
    }

    place(): void {
        if (this.size.width <= 0 || this.size.height <= 0) {
            return;
        }
        const { layout, windows, fixedAxes } = this.drawing;
        this.reference ??= this.size;
        const pinned = fixedAxes.length > 0 ? pinLengths(arrange(layout, this.frameOf(this.reference)), fixedAxes) : undefined;
        const arrangement = (this.arrangement = arrange(layout, { ...this.frameOf(this.size), pinned }));

        const boxes = new Map<Widget | undefined, Box | undefined>(
            [...arrangement.windows].map(([id, box]) => [windows.get(id), box])
        );
        boxes.set(this.editHolder, arrangement.editArea).set(this.compileHolder, arrangement.compile);
        for (const widget of this.content.widgets) {
            const box = boxes.get(widget);
            widget.setHidden(!box);
            if (box) {
                this.itemOf(widget).update(box.x, box.y, box.width, box.height);
            }
        }
        this.borders.draw(arrangement.tracks);
    }

    protected frameOf(size: PageSize): Frame {
        const { enlargedTo = 0, underWindows } = this.compile;
        const pixels = Math.max(this.usualCompileHeight, this.heightInPixels(enlargedTo));
        const { minWidth, minHeight } = this.mainPanel.node.style;
        return {
            ...size,
            sideSize: this.drawing.sideSize,
            compile: this.bottomPanel.isHidden ? undefined : { height: pixels, underWindows },
            editMin: { width: parseFloat(minWidth) || 0, height: parseFloat(minHeight) || 0 }
        };
    }

    protected handleDrag(track: Track, index: number): void {
        const after = track.cells[index + 1];
        if (after.key === COMPILE_KEY) {
            this.dragged.lastPanelSize = after.length;
            this.onDidResizeCompileEmitter.fire();
            return;
        }
        // A drag makes the current size the reference, so the shares of all fixed panes must be recorded again.
        const fixed = this.drawing.fixedAxes.length > 0 ? this.sizes : {};
        this.reference = undefined;
        this.onDidResizePanesEmitter.fire({ ...fixed, ...sizesAfterMove(track, index) });
    }

    /**
     * Wraps a panel in a `SplitPanel`, because Theia's "Toggle Maximized" expects to take it out of one and to put it back there.
     */
    protected hold(panel: Widget): Widget {
        const holder = new SplitPanel();
        holder.addClass('ecb-panel-holder');
        holder.addWidget(panel);
        this.content.addWidget(holder);
        return holder;
    }

    protected itemOf(widget: Widget): LayoutItem {
        const item = this.items.get(widget) ?? new LayoutItem(widget);
        this.items.set(widget, item);
        return item;
    }

    protected override onResize({ width, height }: Widget.ResizeMessage): void {
        this.size = {
            width: width < 0 ? this.node.offsetWidth : Math.floor(width),
            height: height < 0 ? this.node.offsetHeight : Math.floor(height),
            pageWidth: window.innerWidth
        };
        this.place();
    }

    protected override onFitRequest(): void {
        this.place();
    }
}
