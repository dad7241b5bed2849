import * as React from '@theia/core/shared/react';
import { arrange } from '../../common/geometry/arrangement';
import { Size, sizesAfterMove } from '../../common/geometry/track';
import { Layout, PaneSizes } from '../../common/model/layout';
import { Borders, boxStyle } from '../frame/borders';

export interface CanvasProps {
    layout: Layout;
    /** The size of the real page, of which the canvas is a small picture. */
    page: Size;
    sideSize: Size;
    renderWindow: (id: string) => React.ReactNode;
    /** If this is missing, the borders cannot be moved. */
    onResize?: (sizes: PaneSizes) => void;
}

const WINDOW_MIN: Size = { width: 56, height: 34 };

/** A layout drawn to scale, by the same arithmetic as the real one. */
export function LayoutCanvas({ layout, page, sideSize, renderWindow, onResize }: CanvasProps): React.ReactNode {
    const scale = Math.min(0.7, 1000 / page.width, Math.max(200, page.height - 230) / page.height);
    const windowMin = { width: WINDOW_MIN.width / scale, height: WINDOW_MIN.height / scale };
    const { windows, editArea, tracks } = arrange(layout, { ...page, pageWidth: page.width, sideSize, windowMin });

    const latestOnResize = React.useRef(onResize);
    latestOnResize.current = onResize;
    const [borders] = React.useState(
        () => new Borders((track, index) => latestOnResize.current?.(sizesAfterMove(track, index)), true)
    );
    React.useEffect(() => borders.draw(tracks, scale));

    return (
        <div className="ecb-canvas" style={{ width: page.width * scale, height: page.height * scale }}>
            {[...windows].map(([id, box], index) => (
                <div key={index} className="ecb-canvas-window" style={boxStyle(box, scale)}>
                    {renderWindow(id)}
                </div>
            ))}
            <div className="ecb-canvas-edit-area" style={boxStyle(editArea, scale)}>
                Edit area
            </div>
            {onResize && (
                <div ref={element => void (element && borders.node.parentElement !== element && element.append(borders.node))} />
            )}
        </div>
    );
}
