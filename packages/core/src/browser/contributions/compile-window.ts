import type { Event } from '@theia/core';
import type { Widget } from '@theia/core/lib/browser';

export const CompileWindowControl = Symbol('CompileWindowControl');
/** The compile window is Theia's bottom panel. The package `compile` binds this so that the layout can operate that window. */
export interface CompileWindowControl {
    readonly isShown: boolean;
    /** The tab in front. The window has one even while it is hidden, unless it is empty. */
    readonly currentTab: Widget | undefined;
    /** The layout calls this once, after its first drawing. `isRestored` says whether Theia has restored a stored workbench. */
    start(isRestored: boolean): void;
    show(): void;
    hide(): Promise<void>;
    focus(): Promise<void>;
    /** Returns the window to the height in the settings, also after the user has dragged its border. */
    resetHeight(): void;
    /** Gives the window all the room that the edit area can spare, or takes that room away again. */
    toggleFullHeight(): void;
}

/** The size of the compile window. A height below 1 is a share of the layout's height, and any other is in pixels. */
export interface CompileShape {
    /** This height applies until the user drags the window's border. */
    height: number;
    enlargedTo?: number;
    /** Whether the window also extends below ECB's side windows, and not only below the editors. */
    underWindows: boolean;
}

export const CompileFrame = Symbol('CompileFrame');
/** The layout's frame, which gives the compile window its room. The package `layout` binds this so that `compile` can set the size. */
export interface CompileFrame {
    /** Fires when the user has dragged the compile window's border. */
    readonly onDidResizeCompile: Event<void>;
    /** The compile window's height in pixels when it is not enlarged. */
    readonly usualCompileHeight: number;
    /** Converts a height as `CompileShape` has it to pixels. */
    heightInPixels(height: number): number;
    shapeCompileWindow(shape: CompileShape): void;
    forgetDraggedCompileHeight(): void;
}

export const ViewPlacement = Symbol('ViewPlacement');
/** Controls where Theia's views and editors open. The package `layout` binds this so that `compile` can take some of them in. */
export interface ViewPlacement {
    /** From this call on, each widget that passes the test opens in the compile window, wherever Theia would put it. */
    routeToCompileWindow(test: (widget: Widget) => boolean): void;
    /** The name under which layouts know a view, such as `Outline`. */
    nameOf(view: Widget): string | undefined;
    /** Moves an open view into the compile window, or back to the area where Theia shows it by default. */
    moveView(view: Widget, to: 'compile' | 'home'): void;
}
