import { Emitter, Event } from '@theia/core';
import { ApplicationShell, Widget } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';

export interface FocusMove {
    widget: Widget;
    /** The click that moved the focus, if it was moved by one. */
    click?: PointerEvent;
}

/**
 * Reports which widget has received the focus. After a click it waits until the button is released, because listeners may
 * rearrange the page, and nothing may move under the pointer. Menus and quick picks do not count as a move.
 */
@injectable()
export class SettledFocus {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    protected readonly onDidMoveEmitter = new Emitter<FocusMove>();
    readonly onDidMove: Event<FocusMove> = this.onDidMoveEmitter.event;

    protected isPointerDown = false;
    protected lastWidget: Widget | undefined;

    @postConstruct()
    protected init(): void {
        this.shell.onDidChangeActiveWidget(() => !this.isPointerDown && this.announce());
        window.addEventListener('pointerdown', () => (this.isPointerDown = true), true);
        // A drag can end without a release that the page sees.
        window.addEventListener('keydown', () => (this.isPointerDown = false), true);
        const release = (click: PointerEvent): void => {
            setTimeout(() => {
                this.isPointerDown = false;
                this.announce(click);
            });
        };
        window.addEventListener('pointerup', release, true);
    }

    protected announce(click?: PointerEvent): void {
        const widget = this.shell.activeWidget;
        const isClicked = click?.target instanceof Node && widget?.node.contains(click.target);
        if (widget && (widget !== this.lastWidget || isClicked)) {
            this.lastWidget = widget;
            this.onDidMoveEmitter.fire({ widget, click });
        }
    }
}
