import { CompileShape, CompileSlot } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { toPixels } from '../../common/geometry/arrangement';
import { LayoutShell } from './layout-shell';
import { WindowCatalog } from './window-catalog';

/** Offers the package `compile` the part of the frame and of the shell that concerns the compile window. */
@injectable()
export class FrameCompileSlot implements CompileSlot {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;

    get onDidResize(): Event<void> {
        return this.shell.frame.onDidResizeCompile;
    }

    get usualHeight(): number {
        return this.shell.frame.usualCompileHeight;
    }

    toPixels(height: number): number {
        return toPixels(height, this.shell.frame.height);
    }

    setShape(shape: CompileShape): void {
        this.shell.frame.shapeCompileWindow(shape);
    }

    forgetDraggedHeight(): void {
        this.shell.frame.forgetDraggedCompileHeight();
    }

    attract(test: (widget: Widget) => boolean): void {
        this.shell.hooks.belongsInCompileWindow = test;
    }

    nameOf(view: Widget): string | undefined {
        return this.windows.find(view.id)?.name;
    }

    moveView(view: Widget, to: 'compile' | 'home'): void {
        const place = to === 'compile' ? { area: 'bottom' as const } : this.windows.find(view.id)?.home;
        if (place && place.area !== this.shell.getAreaFor(view)) {
            this.shell.leaveSideBar(view);
            void this.shell.addWidget(view, place);
        }
    }
}
