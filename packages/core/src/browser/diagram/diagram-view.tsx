import * as React from '@theia/core/shared/react';
import { Diagram, DiagramEdge, DiagramNode, legendOf } from '../../common/diagram/diagram';
import { mermaidOf } from '../../common/diagram/mermaid';
import { Scene } from '../../common/diagram/scene';
import { sceneSvg } from '../../common/diagram/scene-svg';
import { Selection } from '../../common/diagram/selection';
import { wrapped } from '../../common/diagram/wrapped-scene';
import { DiagramActions } from './diagram-actions';
import { ToolButton } from './diagram-bar';
import { DiagramCanvas } from './diagram-canvas';
import { DiagramList } from './diagram-list';
import { lookOf } from './diagram-look';
import { PanZoom } from './pan-zoom';
import { saveSvg } from './save-svg';
import { useScene } from './use-scene';

const ZOOM_STEP = 1.25;

export interface DiagramViewProps<Node extends DiagramNode, Edge extends DiagramEdge> {
    diagram: Diagram<Node, Edge>;
    actions: DiagramActions<Node, Edge>;
    /** The sentences that say what the diagram lacks. They stand below it, and are saved and copied with it. */
    remarks: string[];
    /** A sentence below the diagram that says how to use it. */
    hint?: string;
    /** The node that is selected whenever this object is a new one. */
    wanted?: Selection;
    /** The widget's width, at which a chain is broken into lines. */
    width: number;
    copy: (text: string) => void;
    /** The controls at the left of the bar. */
    children?: React.ReactNode;
}

interface Tool {
    icon: string;
    label: string;
    keyName: string;
    isPressed?: boolean;
    isDisabled: boolean;
    onClick: () => void;
}

/** A graph with its bar, its status line and its text equivalent. */
export function DiagramView<Node extends DiagramNode, Edge extends DiagramEdge>(
    props: DiagramViewProps<Node, Edge>
): React.ReactElement {
    const { diagram, actions, remarks, hint, wanted, width, copy, children } = props;
    const root = React.useRef<HTMLDivElement>(null);
    const [panZoom] = React.useState(() => new PanZoom());
    const [wantsList, setWantsList] = React.useState(false);
    const { scene: wide, isBusy, failure } = useScene(diagram);
    const scene = React.useMemo(
        () => (wide?.diagram.shape === 'chain' && width > 0 ? wrapped(wide, width) : wide),
        [wide, width]
    );
    const [selection, select] = useSelection(scene, diagram.key, wanted);
    usePlacement(panZoom, scene, selection, wanted);

    const isEmpty = diagram.nodes.length === 0;
    const isList = !isEmpty && (wantsList || failure !== undefined);
    const hasPicture = !isEmpty && !isList && scene !== undefined && scene.nodes.length > 0;
    // The element that has the focus may go away with the view or the diagram, and then its successor gets the focus.
    const hadFocus = root.current?.contains(document.activeElement);
    React.useLayoutEffect(() => {
        const widgetNode = root.current!.parentElement!;
        const focused = document.activeElement;
        if (focused === widgetNode || focused === root.current || (hadFocus && !widgetNode.contains(focused))) {
            focusDiagram(widgetNode);
        }
    });

    const zoomBy = (factor: number) => () =>
        panZoom.zoom(
            factor,
            scene?.nodes.find(({ id }) => id === selection?.node)
        );
    const tools: Tool[] = [
        { icon: 'zoom-out', label: 'Zoom Out', keyName: '-', isDisabled: !hasPicture, onClick: zoomBy(1 / ZOOM_STEP) },
        { icon: 'zoom-in', label: 'Zoom In', keyName: '+', isDisabled: !hasPicture, onClick: zoomBy(ZOOM_STEP) },
        { icon: 'screen-full', label: 'Fit to Window', keyName: '0', isDisabled: !hasPicture, onClick: () => panZoom.fit() },
        {
            icon: 'list-flat',
            label: 'Show as a List',
            keyName: 'L',
            isPressed: isList,
            isDisabled: isEmpty || failure !== undefined,
            onClick: () => setWantsList(!wantsList)
        },
        {
            icon: 'desktop-download',
            label: 'Save as SVG',
            keyName: 'S',
            isDisabled: isEmpty || isBusy || !scene,
            onClick: () => saveSvg(diagram.title, sceneSvg(scene!, remarks, lookOf(root.current!)))
        },
        {
            icon: 'copy',
            label: 'Copy as Mermaid',
            keyName: 'M',
            isDisabled: isEmpty,
            onClick: () => copy(mermaidOf(diagram, scene?.runsDown ?? false, [diagram.title, ...remarks]))
        }
    ];
    const onKeyDown = (event: React.KeyboardEvent): void => {
        const name = event.key === '=' ? '+' : event.key.toUpperCase();
        const action =
            name === 'BACKSPACE'
                ? actions.goUp?.bind(actions)
                : tools.find(tool => tool.keyName === name && !tool.isDisabled)?.onClick;
        if (action && !event.ctrlKey && !event.metaKey && !event.altKey && !(event.target instanceof HTMLSelectElement)) {
            event.preventDefault();
            action();
        }
    };
    const status = [failure, ...remarks, ...(hasPicture ? [...legendOf(diagram), hint] : [])].filter(Boolean).join(' ');
    return (
        <div ref={root} className="ecb-graph-view" tabIndex={-1} aria-busy={isBusy} onKeyDown={onKeyDown}>
            <div className="ecb-diagram-bar">
                {children}
                <span className="ecb-diagram-gap" />
                {tools.map(tool => (
                    <ToolButton key={tool.label} {...tool} />
                ))}
            </div>
            {isList && <DiagramList key={diagram.key} diagram={diagram} actions={actions} />}
            {hasPicture && (
                <DiagramCanvas scene={scene} actions={actions} panZoom={panZoom} selection={selection} select={select} />
            )}
            {!isList && !hasPicture && !isEmpty && <p className="ecb-graph-waiting">Laying out…</p>}
            <p role="status" className={isEmpty ? 'ecb-graph-waiting' : 'ecb-diagram-status'}>
                {status}
            </p>
        </div>
    );
}

/** Gives the focus to the picture or the list in a widget. If there is none yet, it gets the focus when it appears. */
export function focusDiagram(widgetNode: HTMLElement): void {
    const find = (selector: string): HTMLElement | null => widgetNode.querySelector(selector);
    (find('.ecb-graph-frame, .ecb-graph-list') ?? find('.ecb-graph-view') ?? widgetNode).focus({ preventScroll: true });
}

/** The selection counts only for the diagram in which it was made, and only while its node is there. */
function useSelection(
    scene: Scene | undefined,
    key: string,
    wanted: Selection | undefined
): [Selection | undefined, (selection: Selection | undefined) => void] {
    const [chosen, setChosen] = React.useState<{ key: string; wanted?: Selection; selection?: Selection }>();
    const selection = chosen?.key === key && chosen.wanted === wanted ? chosen.selection : wanted;
    const isThere = scene?.diagram.key === key && scene.nodes.some(({ id }) => id === selection?.node);
    const hasEdge = isThere && scene.edges.some(({ id }) => id === selection?.edge);
    return [
        isThere ? { node: selection!.node, edge: hasEdge ? selection!.edge : undefined } : undefined,
        next => setChosen({ key, wanted, selection: next })
    ];
}

/** When the layout changes, the selected node or else the subject stays where it is on the screen. */
function usePlacement(
    panZoom: PanZoom,
    scene: Scene | undefined,
    selection: Selection | undefined,
    wanted: Selection | undefined
): void {
    const previous = React.useRef<{ scene?: Scene; wanted?: Selection }>({});
    React.useLayoutEffect(() => {
        if (scene && scene.nodes.length > 0) {
            const before = previous.current;
            const focus = scene.nodes.find(({ id }) => id === selection?.node) ?? scene.nodes.find(({ node }) => node.isSubject);
            const anchor = focus ?? scene.nodes[0];
            const old = before.scene?.nodes.find(({ id }) => id === anchor.id) ?? anchor;
            const isSame = before.scene?.diagram.key === scene.diagram.key && before.wanted === wanted;
            panZoom.show(scene, focus, isSame ? { x: anchor.x - old.x, y: anchor.y - old.y } : undefined);
            previous.current = { scene, wanted };
        }
    }, [scene, wanted]);
}
