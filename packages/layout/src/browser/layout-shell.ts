import { ApplicationShell, Layout as LuminoLayout, Widget } from '@theia/core/lib/browser';
import { TheiaSplitPanel } from '@theia/core/lib/browser/shell/theia-split-panel';
import { injectable } from '@theia/core/shared/inversify';
import { Layout } from '../common/layout';
import { LayoutFrame } from './layout-frame';

/** Theia's shell, with ECB's windows between its side panels and the edit area. They belong to none of Theia's areas, so no view displaces them. */
@injectable()
export class LayoutShell extends ApplicationShell {
    frame!: LayoutFrame;

    protected windows: ReadonlyMap<string, Widget> = new Map();

    drawLayout(layout: Layout, windows: ReadonlyMap<string, Widget>): void {
        this.windows = windows;
        this.frame.draw(layout, windows);
        windows.forEach(widget => this.track(widget));
    }

    protected override createLayout(): LuminoLayout {
        // Theia's style sheets know these two panels by id.
        const editArea = this.createSplitPanel(
            'theia-bottom-split-panel',
            'vertical',
            [this.mainPanel, this.bottomPanel],
            [1, 0]
        );
        this.frame = new LayoutFrame(editArea);
        const middle = this.createSplitPanel(
            'theia-left-right-split-panel',
            'horizontal',
            [this.leftPanelHandler.container, this.frame.root, this.rightPanelHandler.container],
            [0, 1, 0]
        );
        return this.createBoxLayout([this.topPanel, middle, this.statusBar], [0, 1, 0], {
            direction: 'top-to-bottom',
            spacing: 0
        });
    }

    protected createSplitPanel(id: string, orientation: 'horizontal' | 'vertical', widgets: Widget[], stretch: number[]): Widget {
        const panel = new TheiaSplitPanel({ layout: this.createSplitLayout(widgets, stretch, { orientation, spacing: 0 }) });
        panel.id = id;
        return panel;
    }

    protected override doActivateWidget(id: string): Widget | undefined {
        const window = this.windows.get(id);
        window?.activate();
        return window ?? super.doActivateWidget(id);
    }

    protected override doRevealWidget(id: string): Widget | undefined {
        return this.windows.get(id) ?? super.doRevealWidget(id);
    }
}
