import { visibleText } from '@ecb/core/lib/browser';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Scene } from '../../common/treemap/scene';
import { isSamePlace, outermostOf, Tile, tileAt, tileHolding } from '../../common/treemap/tiles';
import { factsOf, shareText } from '../../common/treemap/wording';
import { boxStyle } from './map-entries';
import { animateZoom, paint } from './tile-canvas';

/** A touchpad sends many small steps for one gesture, and goes on sending after the fingers have left it. */
const WHEEL_STEP = 40;
const WHEEL_PAUSE_MS = 350;
const BADGE_SIZE = 19;
/** The tooltip goes to the other side of the pointer when it is this near to an edge. */
const TOOLTIP_ROOM = { width: 320, height: 120 };

interface PictureProps {
    scene: Scene;
    /** The innermost tile that has the cursor. */
    cursor: Tile | undefined;
    children: React.ReactNode;
    onClick: (tile: Tile, event: React.MouseEvent) => void;
    onZoomIn: (tile: Tile) => void;
    onZoomOut: () => void;
}

/** The tiles, with the marks that lie over them: the cursor, and the tile under the pointer with its tooltip. */
export function MapPicture({ scene, cursor, children, onClick, onZoomIn, onZoomOut }: PictureProps): React.ReactElement {
    const canvases = useCanvases(scene);
    const [pointer, setPointer] = React.useState<{ x: number; y: number }>();
    const wheel = React.useRef({ sum: 0, zoomedAt: -Infinity }).current;
    const hovered = pointer && tileAt(scene.tiles, pointer.x, pointer.y);

    const pointOf = ({ clientX, clientY, currentTarget }: React.MouseEvent): { x: number; y: number } => {
        const { left, top } = currentTarget.getBoundingClientRect();
        return { x: clientX - left, y: clientY - top };
    };
    const tileOf = (event: React.MouseEvent): Tile | undefined => {
        const { x, y } = pointOf(event);
        return tileAt(scene.tiles, x, y);
    };
    const click = (event: React.MouseEvent): void => {
        // A screen reader clicks on an entry, and not on a point in it.
        const tile = event.detail === 0 ? scene.tiles[Number((event.target as HTMLElement).dataset.index)] : tileOf(event);
        return tile && onClick(tile, event);
    };
    const turnWheel = (event: React.WheelEvent): void => {
        const isResting = event.timeStamp - wheel.zoomedAt < WHEEL_PAUSE_MS;
        // Firefox counts the turns of a wheel in lines.
        wheel.sum = isResting ? 0 : wheel.sum + event.deltaY * (event.deltaMode === 0 ? 1 : WHEEL_STEP);
        if (Math.abs(wheel.sum) >= WHEEL_STEP) {
            const [isInward, tile] = [wheel.sum < 0, tileOf(event)];
            [wheel.sum, wheel.zoomedAt] = [0, event.timeStamp];
            return isInward ? tile && onZoomIn(outermostOf(tile)) : onZoomOut();
        }
    };

    return (
        <div
            className="ecb-treemap-picture"
            style={{ width: scene.width, height: scene.height, cursor: hovered && (opens(hovered) ? 'pointer' : 'zoom-in') }}
            role="none"
            onMouseMove={event => setPointer(pointOf(event))}
            onMouseLeave={() => setPointer(undefined)}
            onClick={click}
            onWheel={turnWheel}
        >
            {canvases.map((canvas, index) => (
                <canvas key={index} ref={canvas} aria-hidden />
            ))}
            {children}
            {hovered && <div className="ecb-treemap-hovered" style={boxStyle(hovered)} aria-hidden />}
            {cursor && (
                <div
                    className={`ecb-treemap-cursor${isSmall(cursor) ? ' ecb-treemap-small' : ''}`}
                    style={boxStyle(cursor)}
                    aria-hidden
                >
                    <span className={codicon('location')} />
                </div>
            )}
            {hovered && <Tooltip scene={scene} tile={hovered} {...pointer} />}
        </div>
    );
}

/** Whether a click on a tile opens it in an editor. A click on any other tile zooms to it. */
export function opens({ node }: Tile): boolean {
    return node.kind === 'file' || node.kind === 'definition';
}

/** Whether the cursor's badge would cover a tile or its name, and has room beside it. */
function isSmall({ x, y, width, height }: Tile): boolean {
    return (width < 2 * BADGE_SIZE || height < 2 * BADGE_SIZE) && x > BADGE_SIZE && y > BADGE_SIZE;
}

/** Paints each scene. There are two canvases, so that the old picture can move away while the new one moves in. */
function useCanvases(scene: Scene): React.RefObject<HTMLCanvasElement>[] {
    const canvases = [React.useRef<HTMLCanvasElement>(null), React.useRef<HTMLCanvasElement>(null)];
    const last = React.useRef<{ scene?: Scene; front: number }>({ front: 0 }).current;
    React.useLayoutEffect(() => {
        const before = last.scene;
        const hasMoved = before !== undefined && !isSamePlace(before.place, scene.place);
        Object.assign(last, { scene, front: hasMoved ? 1 - last.front : last.front });
        const [front, back] = [canvases[last.front].current!, canvases[1 - last.front].current!];
        paint(front, scene.drawing, scene.box, scene.theme);
        [front.style.visibility, back.style.visibility] = ['visible', 'hidden'];
        if (hasMoved) {
            const isInward = scene.shown.map.trail.some(({ place }) => isSamePlace(place, before.place));
            const part = isInward ? tileHolding(before.tiles, scene.place) : tileHolding(scene.tiles, before.place);
            return part && animateZoom(back, front, part, scene.box, isInward);
        }
    }, [scene]);
    return canvases;
}

function Tooltip({ scene, tile, x, y }: { scene: Scene; tile: Tile; x: number; y: number }): React.ReactElement {
    const { node } = tile;
    const around = (inner: Tile | undefined): string[] => (inner ? [...around(inner.parent), inner.node.name] : []);
    const isLeft = x > scene.width / 2 && x > scene.width - TOOLTIP_ROOM.width;
    const isAbove = y > scene.height / 2 && y > scene.height - TOOLTIP_ROOM.height;
    const style = {
        ...(isLeft ? { right: scene.width - x + 10 } : { left: x + 14 }),
        ...(isAbove ? { bottom: scene.height - y + 10 } : { top: y + 18 })
    };
    const colourText = scene.colouring.textOf(node);
    const hint = !opens(tile) ? 'Click to zoom in' : node.isLeaf ? 'Click to open' : 'Click to open, Shift+click to zoom in';
    return (
        <div className="ecb-treemap-tooltip" style={style} aria-hidden>
            {tile.parent && <small>{visibleText(around(tile.parent).join(' › '))}</small>}
            <strong>{visibleText(node.name)}</strong>
            <span>{[...factsOf(node, undefined), shareText(node.lines, scene.shown.map.root!.lines)].join(' · ')}</span>
            {colourText && <span>{colourText}</span>}
            <small>{hint}</small>
        </div>
    );
}
