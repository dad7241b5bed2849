import { Box, Point, Size } from './geometry';

/** Where a scene lies in the view. `x` and `y` are the place of its upper left corner, in the view's pixels. */
export interface Viewport extends Point {
    scale: number;
}

const MAX_SCALE = 3;
/** Names are hard to read below this scale. */
export const READABLE_SCALE = 0.6;
const COMFORTABLE_SCALE = 0.8;
/** So many pixels of the scene stay in view, so that it cannot get lost. */
const KEPT_IN_VIEW = 60;
const REVEAL_MARGIN = 24;

/** Shows the whole scene in the middle of the view, and never larger than its natural size. */
export function fitted(scene: Size, view: Size): Viewport {
    const scale = Math.min(1, view.width / scene.width, view.height / scene.height);
    return { scale, x: (view.width - scene.width * scale) / 2, y: (view.height - scene.height * scale) / 2 };
}

/** Shows the whole scene if it can be read so. Otherwise it shows as much around the focus as can be read. */
export function opening(scene: Size, view: Size, focus: Point | undefined): Viewport {
    const whole = fitted(scene, view);
    if (!focus || whole.scale >= READABLE_SCALE) {
        return whole;
    }
    const scale = Math.max(COMFORTABLE_SCALE, Math.min(1, view.width / scene.width));
    const offset = (at: number, length: number, room: number): number =>
        length * scale <= room ? (room - length * scale) / 2 : clamp(room / 2 - at * scale, room - length * scale, 0);
    return { scale, x: offset(focus.x, scene.width, view.width), y: offset(focus.y, scene.height, view.height) };
}

/** Zooms so that what lies at a point of the view stays there. */
export function zoomed({ x, y, scale }: Viewport, factor: number, at: Point, scene: Size, view: Size): Viewport {
    const next = clamp(scale * factor, Math.min(scale, fitted(scene, view).scale / 2), MAX_SCALE);
    return { scale: next, x: at.x - ((at.x - x) * next) / scale, y: at.y - ((at.y - y) * next) / scale };
}

export function panned({ x, y, scale }: Viewport, by: Point, scene: Size, view: Size): Viewport {
    return {
        scale,
        x: clamp(x + by.x, KEPT_IN_VIEW - scene.width * scale, view.width - KEPT_IN_VIEW),
        y: clamp(y + by.y, KEPT_IN_VIEW - scene.height * scale, view.height - KEPT_IN_VIEW)
    };
}

/** Moves the scene just far enough to show a box. */
export function revealing({ x, y, scale }: Viewport, box: Box, view: Size): Viewport {
    const offset = (now: number, centre: number, length: number, room: number): number =>
        clamp(now, REVEAL_MARGIN - (centre - length / 2) * scale, room - REVEAL_MARGIN - (centre + length / 2) * scale);
    return { scale, x: offset(x, box.x, box.width, view.width), y: offset(y, box.y, box.height, view.height) };
}

function clamp(value: number, least: number, most: number): number {
    return Math.max(least, Math.min(most, value));
}
