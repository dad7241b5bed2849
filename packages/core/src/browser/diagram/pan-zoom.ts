import { Box, Point, Size } from '../../common/diagram/geometry';
import { fitted, opening, panned, revealing, Viewport, zoomed } from '../../common/diagram/viewport';

/** A press that moves less far than this is a click. */
const DRAG_THRESHOLD = 4;
const PIXELS_PER_LINE = 16;

/** Moves and scales a picture within its frame. It sets the transform itself, so that nothing is rendered again meanwhile. */
export class PanZoom {
    protected frame: HTMLElement | undefined;
    protected scene: Size = { width: 1, height: 1 };
    protected focus: Point | undefined;
    protected viewport: Viewport = { x: 0, y: 0, scale: 1 };
    /** Until the user moves the picture, it is placed anew whenever it or its frame changes. */
    protected placement: 'opening' | 'fitted' | 'moved' = 'opening';
    protected readonly pointers = new Map<number, Point>();
    protected isDragging = false;

    /** Takes charge of the frame's first child. The returned function ends that. */
    attach(frame: HTMLElement): () => void {
        this.frame = frame;
        const listeners = new AbortController();
        const options = { signal: listeners.signal, passive: false };
        frame.addEventListener('wheel', event => this.onWheel(event), options);
        frame.addEventListener('pointerdown', event => this.onPointerDown(event), options);
        frame.addEventListener('pointermove', event => this.onPointerMove(event), options);
        for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const) {
            frame.addEventListener(type, ({ pointerId }) => this.pointers.delete(pointerId), options);
        }
        // The end of a drag is no click.
        frame.addEventListener('click', event => this.isDragging && event.stopPropagation(), { ...options, capture: true });
        const sizes = new ResizeObserver(() => this.place());
        sizes.observe(frame);
        return () => {
            listeners.abort();
            sizes.disconnect();
        };
    }

    /** Takes a new scene. `shift` says how far the node that is to stay where it is has moved, and is missing for another picture. */
    show(scene: Size, focus: Point | undefined, shift: Point | undefined): void {
        [this.scene, this.focus] = [scene, focus];
        if (!shift) {
            this.placement = 'opening';
        } else if (this.placement === 'moved') {
            this.pan({ x: -shift.x * this.viewport.scale, y: -shift.y * this.viewport.scale });
        }
        this.place();
    }

    fit(): void {
        this.placement = 'fitted';
        this.place();
    }

    /** Keeps the picture where it is from now on. */
    hold(): void {
        this.placement = 'moved';
    }

    pan(by: Point): void {
        this.moveTo(panned(this.viewport, by, this.scene, this.view));
    }

    /** Zooms around a point of the scene if that is in view, and otherwise around the middle of the view. */
    zoom(factor: number, around?: Point): void {
        const { view, viewport } = this;
        const at = around && { x: viewport.x + around.x * viewport.scale, y: viewport.y + around.y * viewport.scale };
        const isInView = at && at.x > 0 && at.y > 0 && at.x < view.width && at.y < view.height;
        this.zoomAt(factor, isInView ? at : { x: view.width / 2, y: view.height / 2 });
    }

    reveal(box: Box): void {
        const next = revealing(this.viewport, box, this.view);
        if (Math.hypot(next.x - this.viewport.x, next.y - this.viewport.y) > 0) {
            this.moveTo(next);
        }
    }

    protected get view(): Size {
        return { width: this.frame?.clientWidth ?? 0, height: this.frame?.clientHeight ?? 0 };
    }

    protected zoomAt(factor: number, at: Point): void {
        const { viewport, scene, view } = this;
        this.moveTo(panned(zoomed(viewport, factor, at, scene, view), { x: 0, y: 0 }, scene, view));
    }

    protected moveTo(viewport: Viewport): void {
        this.viewport = viewport;
        this.hold();
        this.place();
    }

    protected place(): void {
        const { view, scene } = this;
        const picture = this.frame?.firstElementChild;
        if (picture instanceof HTMLElement && view.width > 0 && view.height > 0) {
            if (this.placement !== 'moved') {
                this.viewport = this.placement === 'fitted' ? fitted(scene, view) : opening(scene, view, this.focus);
            }
            const { x, y, scale } = this.viewport;
            picture.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${scale})`;
        }
    }

    protected pointOf({ clientX, clientY }: MouseEvent): Point {
        const { left, top } = this.frame!.getBoundingClientRect();
        return { x: clientX - left, y: clientY - top };
    }

    /** Browsers report a pinch on a touchpad as a turn of the wheel with Ctrl, in much smaller steps than those of a mouse. */
    protected onWheel(event: WheelEvent): void {
        event.preventDefault();
        const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
        const [x, y] = [-event.deltaX * unit, -event.deltaY * unit];
        if (event.ctrlKey || event.metaKey) {
            this.zoomAt(Math.exp(Math.max(-22, Math.min(22, y)) / 100), this.pointOf(event));
        } else {
            this.pan(event.shiftKey && x === 0 ? { x: y, y: 0 } : { x, y });
        }
    }

    protected onPointerDown(event: PointerEvent): void {
        this.isDragging = false;
        if (event.button <= 1) {
            this.pointers.set(event.pointerId, this.pointOf(event));
        }
    }

    protected onPointerMove(event: PointerEvent): void {
        const before = this.pointers.get(event.pointerId);
        if (!before) {
            return;
        }
        const now = this.pointOf(event);
        const distance = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);
        if (!this.isDragging && distance(before, now) < DRAG_THRESHOLD) {
            return;
        }
        this.isDragging = true;
        this.frame!.setPointerCapture(event.pointerId);
        const otherFinger = [...this.pointers.values()].find(point => point !== before);
        this.pointers.set(event.pointerId, now);
        if (otherFinger) {
            this.zoomAt(distance(now, otherFinger) / Math.max(1, distance(before, otherFinger)), otherFinger);
        } else {
            this.pan({ x: now.x - before.x, y: now.y - before.y });
        }
    }
}
