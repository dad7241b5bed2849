import { Emitter, Event } from '@theia/core';
import { SplitPanel, Widget } from '@theia/core/lib/browser';
import { TheiaSplitPanel } from '@theia/core/lib/browser/shell/theia-split-panel';
import { Layout, Pane, paneKey, PaneSizes, Side } from '../common/layout';
import { WindowFrame } from './window-frame';

/** Draws a layout around the edit area, which stays in its place in the page. */
export class LayoutFrame {
    protected readonly onDidResizeEmitter = new Emitter<PaneSizes>();
    /** Gives the new sizes of the panes in the split whose border was dragged. */
    readonly onDidResize: Event<PaneSizes> = this.onDidResizeEmitter.event;

    protected readonly panes = new Map<Widget, Pane>();
    protected readonly column = this.createSplit('vertical');
    readonly root = this.createSplit('horizontal');

    constructor(editArea: Widget) {
        for (const [split, widget] of [
            [this.column, editArea],
            [this.root, this.column]
        ] as const) {
            SplitPanel.setStretch(widget, 1);
            split.addWidget(widget);
        }
    }

    draw(layout: Layout, windows: ReadonlyMap<string, Widget>): void {
        const place = (side: Side, split: SplitPanel, index: number): void => {
            const pane = layout[side];
            if (pane) {
                const widget = this.createPane(pane, windows);
                widget.addClass(`ecb-side-${side}`);
                split.insertWidget(index, widget);
            }
        };
        place('left', this.root, 0);
        place('right', this.root, this.root.widgets.length);
        place('top', this.column, 0);
        this.applySizes(this.root);
        this.applySizes(this.column);
    }

    protected createPane(pane: Pane, windows: ReadonlyMap<string, Widget>): Widget {
        const widget = 'window' in pane ? new WindowFrame(windows.get(pane.window)!) : this.createInnerSplit(pane, windows);
        this.panes.set(widget, pane);
        return widget;
    }

    protected createInnerSplit(pane: Extract<Pane, { split: string }>, windows: ReadonlyMap<string, Widget>): SplitPanel {
        const split = this.createSplit(pane.split === 'column' ? 'vertical' : 'horizontal');
        for (const inner of pane.panes) {
            const widget = this.createPane(inner, windows);
            // Windows keep their proportions when the page is resized. Lumino takes whole numbers.
            SplitPanel.setStretch(widget, Math.ceil(inner.size * 100));
            split.addWidget(widget);
        }
        this.applySizes(split);
        return split;
    }

    protected createSplit(orientation: SplitPanel.Orientation): SplitPanel {
        const split = new TheiaSplitPanel({ orientation, spacing: 1 });
        split.addClass('ecb-split');
        split.handleMoved.connect(() => {
            const sizes = split.relativeSizes();
            const entries = split.widgets.flatMap((widget, index) => {
                const pane = this.panes.get(widget);
                return pane ? [[paneKey(pane), sizes[index]] as const] : [];
            });
            this.onDidResizeEmitter.fire(Object.fromEntries(entries));
        });
        return split;
    }

    /** The child that is no pane holds the edit area, and gets what the others leave. */
    protected applySizes(split: SplitPanel): void {
        const sizes = split.widgets.map(widget => this.panes.get(widget)?.size);
        const rest = sizes.reduce<number>((left, size) => left - (size ?? 0), 1);
        split.setRelativeSizes(sizes.map(size => size ?? rest));
    }
}
