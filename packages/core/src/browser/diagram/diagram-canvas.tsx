import * as React from '@theia/core/shared/react';
import { DiagramEdge, DiagramNode } from '../../common/diagram/diagram';
import { PlacedNode, Scene } from '../../common/diagram/scene';
import { Direction, firstNodeOf, moved, Selection } from '../../common/diagram/selection';
import { clickOf } from '../tree/tree-keys';
import { DiagramActions } from './diagram-actions';
import { DiagramPicture } from './diagram-picture';
import { PanZoom } from './pan-zoom';

const ARROW_KEYS: Record<string, [Direction, x: number, y: number] | undefined> = {
    ArrowLeft: ['left', 1, 0],
    ArrowRight: ['right', -1, 0],
    ArrowUp: ['up', 0, 1],
    ArrowDown: ['down', 0, -1]
};
const PAN_STEP = 80;
/** The pointer must rest this long on a box, so that the picture does not flicker while the pointer crosses it. */
const HOVER_DELAY_MS = 180;

interface CanvasProps<Node extends DiagramNode, Edge extends DiagramEdge> {
    scene: Scene<Node, Edge>;
    actions: DiagramActions<Node, Edge>;
    panZoom: PanZoom;
    selection: Selection | undefined;
    select: (selection: Selection | undefined) => void;
}

/** The picture of a diagram, with what the mouse and the keys do in it. The focus stays on the frame, which names the selected item. */
export function DiagramCanvas<Node extends DiagramNode, Edge extends DiagramEdge>(
    props: CanvasProps<Node, Edge>
): React.ReactElement {
    const { scene, actions, panZoom, selection, select } = props;
    const frame = React.useRef<HTMLDivElement>(null);
    const idPrefix = React.useId();
    const [hovered, setHovered] = React.useState<string>();
    const hoverTimer = React.useRef<number>();
    const nodeOf = (id: string | undefined): PlacedNode<Node> | undefined => scene.nodes.find(each => each.id === id);
    React.useLayoutEffect(() => panZoom.attach(frame.current!), [panZoom]);

    const hover = (id: string | undefined, delay: number): void => {
        window.clearTimeout(hoverTimer.current);
        hoverTimer.current = window.setTimeout(() => setHovered(id), delay);
    };
    const open = ({ node, edge }: Selection, event: MouseEvent | KeyboardEvent): void => {
        const placed = scene.edges.find(({ id }) => id === edge);
        return placed ? actions.openEdge(placed.edge, clickOf(event)) : actions.openNode(nodeOf(node)!.node, clickOf(event));
    };
    const toggle = (placed: PlacedNode<Node> | undefined): void => {
        if (placed?.node.handle) {
            panZoom.hold();
            actions.toggleNode?.(placed.node);
        }
    };
    const itemAt = ({ target }: React.MouseEvent): Selection | undefined => {
        const { node, edge } = (target as Element).closest<HTMLElement>('[data-node], [data-edge]')?.dataset ?? {};
        const placed = scene.edges.find(({ id }) => id === edge);
        if (placed) {
            return { node: [selection?.node, hovered].includes(placed.to.id) ? placed.to.id : placed.from.id, edge };
        }
        return node === undefined ? undefined : { node };
    };
    const onClick = (event: React.MouseEvent): void => {
        const item = itemAt(event);
        select(item);
        if ((event.target as Element).closest('.ecb-graph-handle')) {
            toggle(nodeOf(item?.node));
        } else if (item && event.detail <= 2 && (event.detail === 2) === Boolean(actions.opensOnDoubleClick && !item.edge)) {
            open(item, event.nativeEvent);
        }
    };
    const moveTo = (next: Selection): void => {
        const edge = scene.edges.find(({ id }) => id === next.edge);
        [edge?.from, edge?.to, nodeOf(next.node)].forEach(box => box && panZoom.reveal(box));
        hover(undefined, 0);
        select(next);
    };
    const actionOf = ({ key, shiftKey, nativeEvent }: React.KeyboardEvent): (() => void) | undefined => {
        const arrow = ARROW_KEYS[key];
        if (arrow && shiftKey) {
            return () => panZoom.pan({ x: arrow[1] * PAN_STEP, y: arrow[2] * PAN_STEP });
        }
        if (arrow || key === 'Home') {
            return () => moveTo(arrow && selection ? moved(scene, selection, arrow[0]) : { node: firstNodeOf(scene)!.id });
        }
        const onSelection: Record<string, (selected: Selection) => void> = {
            Enter: selected => open(selected, nativeEvent),
            ' ': ({ node }) => toggle(nodeOf(node)),
            Escape: () => select(undefined)
        };
        return selection && key in onSelection ? () => onSelection[key](selection) : undefined;
    };
    const onKeyDown = (event: React.KeyboardEvent): void => {
        const action = event.altKey || ((event.ctrlKey || event.metaKey) && event.key !== 'Enter') ? undefined : actionOf(event);
        if (action) {
            event.preventDefault();
            event.stopPropagation();
            action();
        }
    };
    // A screen reader speaks only when this id changes.
    const index = selection?.edge
        ? `edge${scene.edges.findIndex(({ id }) => id === selection.edge)}`
        : scene.nodes.indexOf(nodeOf(selection?.node)!);
    const selectedId = `${idPrefix}${index}`;
    return (
        <div
            ref={frame}
            className="ecb-graph-frame"
            role="application"
            aria-roledescription="graph"
            aria-label={`${scene.diagram.title}. The arrow keys move, Enter opens, and L shows the graph as a list.`}
            aria-activedescendant={selection && selectedId}
            tabIndex={0}
            onClick={onClick}
            onKeyDown={onKeyDown}
            onMouseOver={event => {
                const item = itemAt(event);
                hover(item?.edge && item.node !== hovered ? undefined : item?.node, HOVER_DELAY_MS);
            }}
            onMouseLeave={() => hover(undefined, 0)}
        >
            <DiagramPicture
                scene={scene}
                selection={selection}
                highlighted={selection?.node ?? hovered}
                selectedId={selectedId}
            />
        </div>
    );
}
