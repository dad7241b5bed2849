import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Arrow, arrowsOf } from '../../common/diagram/arrows';
import { contentOf } from '../../common/diagram/box-size';
import { Diagram, nodeNotes } from '../../common/diagram/diagram';
import { leftOf } from '../../common/diagram/geometry';
import { PlacedEdge, PlacedNode, Scene } from '../../common/diagram/scene';
import { edgeSentence } from '../../common/diagram/scene-svg';
import { edgesAt, Selection } from '../../common/diagram/selection';

interface PictureProps {
    scene: Scene;
    selection: Selection | undefined;
    /** The node whose arrows and neighbours stand out. */
    highlighted: string | undefined;
    /** The element id that the selected box or arrow gets. */
    selectedId: string;
}

function classes(...names: (string | false | undefined)[]): string {
    return names.filter(Boolean).join(' ');
}

/** Draws the boxes and arrows. Each has its id in `data-node` or `data-edge`, by which the canvas knows what was clicked. */
export function DiagramPicture({ scene, selection, highlighted, selectedId }: PictureProps): React.ReactElement {
    const { width, height } = scene;
    const drawn = React.useMemo(() => {
        const edges = scene.edges.filter(({ edge }) => !edge.isHidden);
        return new Map(arrowsOf(scene, edges).map((arrow, index) => [edges[index], arrow]));
    }, [scene]);
    const near = highlighted === undefined ? [] : edgesAt(scene, highlighted);
    const hidden = near.filter(placed => !drawn.has(placed));
    const arrows = new Map([...drawn, ...arrowsOf(scene, hidden).map((arrow, index) => [hidden[index], arrow] as const)]);
    const nearIds = new Set([highlighted, ...near.flatMap(({ id, from, to }) => [id, from.id, to.id])]);
    const selected = selection?.edge ?? selection?.node;
    const stateOf = (id: string): ItemState => ({ isNear: nearIds.has(id), elementId: id === selected ? selectedId : undefined });
    const renderEdges = (edges: PlacedEdge[], className?: string): React.ReactNode => (
        <svg className={className} width={width} height={height} role="none">
            {edges.map(placed => (
                <EdgeView key={placed.id} scene={scene} placed={placed} arrow={arrows.get(placed)!} {...stateOf(placed.id)} />
            ))}
        </svg>
    );
    return (
        <div
            className={classes('ecb-graph', `ecb-graph-${scene.diagram.shape}`, near.length > 0 && 'ecb-graph-highlighting')}
            style={{ width, height }}
        >
            {renderEdges([...drawn.keys()])}
            {scene.nodes.map(placed => (
                <NodeView key={placed.id} shape={scene.diagram.shape} placed={placed} {...stateOf(placed.id)} />
            ))}
            {renderEdges(hidden, 'ecb-graph-above')}
            {near.map(placed => {
                const { x, y } = arrows.get(placed)!.labels[placed.from.id === highlighted ? 1 : 0];
                return (
                    Boolean(placed.edge.count) && (
                        <span
                            key={placed.id}
                            className={classes('ecb-graph-count', placed.id === selected && 'ecb-graph-selected')}
                            style={{ left: x, top: y }}
                            data-edge={placed.id}
                            title={edgeSentence(scene, placed)}
                            aria-hidden
                        >
                            {placed.edge.count!.toLocaleString('en')}
                        </span>
                    )
                );
            })}
        </div>
    );
}

interface ItemState {
    isNear: boolean;
    /** Only the selected item has one. */
    elementId: string | undefined;
}

const EdgeView = React.memo(function EdgeView(props: ItemState & { scene: Scene; placed: PlacedEdge; arrow: Arrow }) {
    const { scene, placed, arrow, isNear, elementId } = props;
    const sentence = edgeSentence(scene, placed);
    return (
        <g
            id={elementId}
            role="button"
            aria-label={sentence}
            data-edge={placed.id}
            className={classes(
                'ecb-graph-edge',
                placed.edge.closesCycle && 'ecb-graph-closing',
                isNear && 'ecb-graph-near',
                elementId && 'ecb-graph-selected'
            )}
        >
            <title>{sentence}</title>
            <path className="ecb-graph-reach" d={arrow.line} />
            <path className="ecb-graph-line" d={arrow.line} strokeWidth={arrow.thickness} strokeDasharray={arrow.dashes} />
            <path className="ecb-graph-head" d={arrow.head} />
        </g>
    );
});

const NodeView = React.memo(function NodeView(props: ItemState & { placed: PlacedNode; shape: Diagram['shape'] }) {
    const { placed, shape, isNear, elementId } = props;
    const { node, y, width, height } = placed;
    const { nameRole, handle, share } = node;
    const { label, detail, icon } = contentOf(node, shape);
    return (
        <div
            data-node={placed.id}
            className={classes(
                'ecb-graph-node',
                node.isSubject && 'ecb-graph-subject',
                node.isFaint && 'ecb-graph-faint',
                isNear && 'ecb-graph-near',
                elementId && 'ecb-graph-selected'
            )}
            style={{ left: leftOf(placed), top: y - height / 2, width, height }}
        >
            <div
                id={elementId}
                className="ecb-graph-label"
                role="button"
                aria-label={[node.label, ...nodeNotes(node)].join(', ')}
                title={node.tooltip}
            >
                <span className="ecb-graph-heading">
                    {icon && <span className={icon} />}
                    <span className={classes('ecb-graph-name', nameRole && `ecb-code-${nameRole}`)}>{label}</span>
                    {node.isInCycle && <span className={`ecb-graph-cycle ${codicon('sync')}`} />}
                </span>
                {detail && <span className="ecb-graph-detail">{detail}</span>}
                {share !== undefined && <span className="ecb-graph-share" style={{ scale: `${share} 1` }} />}
            </div>
            {handle && (
                <span
                    role="button"
                    className={`ecb-graph-handle ecb-graph-${handle.isLeft ? 'left' : 'right'} ${codicon(handle.isOpen ? 'remove' : 'add')}`}
                    title={`${handle.label} (Space)`}
                    aria-label={handle.label}
                    aria-expanded={handle.isOpen}
                />
            )}
        </div>
    );
});
