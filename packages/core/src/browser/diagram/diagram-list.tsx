import { groupedBy } from '@ecb/tags/lib/model/maps';
import * as React from '@theia/core/shared/react';
import { Diagram, DiagramEdge, DiagramNode, edgeNotes, nodeNotes } from '../../common/diagram/diagram';
import { visibleText } from '../../common/visible-text';
import { clickOf } from '../tree/tree-keys';
import { DiagramActions } from './diagram-actions';

/** A cell starts with so many edges. A dense diagram has thousands, which would take long to draw and to read. */
const FIRST_EDGES = 12;

interface ListProps<Node extends DiagramNode, Edge extends DiagramEdge> {
    diagram: Diagram<Node, Edge>;
    actions: DiagramActions<Node, Edge>;
}

/** The text equivalent of a diagram: a row for each node with all its edges, also those that the picture hides. */
export function DiagramList<Node extends DiagramNode, Edge extends DiagramEdge>(
    props: ListProps<Node, Edge>
): React.ReactElement {
    const { diagram, actions } = props;
    const [fullCells, setFullCells] = React.useState<readonly string[]>([]);
    const labels = new Map(diagram.nodes.map(({ id, label }) => [id, visibleText(label)]));
    const strongestFirst = diagram.edges.toSorted((one, other) => (other.count ?? 0) - (one.count ?? 0));
    const edgesTo = { to: groupedBy(strongestFirst, edge => edge.from), from: groupedBy(strongestFirst, edge => edge.to) };
    const cell = (node: Node, end: 'from' | 'to'): React.ReactNode => {
        const edges = edgesTo[end].get(node.id) ?? [];
        const name = `${end} ${node.id}`;
        const shown = fullCells.includes(name) ? edges : edges.slice(0, FIRST_EDGES);
        // The button for more edges becomes that of the next edge, and so keeps the focus.
        const buttons = shown.map((edge, index) => (
            <button key={index} tabIndex={-1} onClick={event => actions.openEdge(edge, clickOf(event.nativeEvent))}>
                {labels.get(edge[end])}
                <Notes notes={edgeNotes(edge)} isWarning={edge.closesCycle} />
            </button>
        ));
        const more = shown.length < edges.length && (
            <button key={shown.length} tabIndex={-1} onClick={() => setFullCells([...fullCells, name])}>
                and {edges.length - shown.length} more…
            </button>
        );
        return <td>{[...buttons, more]}</td>;
    };
    return (
        <div className="ecb-graph-list" role="group" aria-label={diagram.title} tabIndex={0} onKeyDown={moveFocus}>
            <table aria-label={diagram.title}>
                <thead>
                    <tr>
                        {['name', ...diagram.verbs].map(heading => (
                            <th key={heading} scope="col">
                                {heading[0].toUpperCase() + heading.slice(1)}
                            </th>
                        ))}
                    </tr>
                </thead>
                <tbody>
                    {diagram.nodes.map(node => (
                        <tr key={node.id}>
                            <th scope="row">
                                <button
                                    tabIndex={-1}
                                    title={node.tooltip}
                                    onClick={event => actions.openNode(node, clickOf(event.nativeEvent))}
                                >
                                    <span className={node.nameRole && `ecb-code-${node.nameRole}`}>{labels.get(node.id)}</span>
                                    <Notes notes={nodeNotes(node)} />
                                </button>
                                {node.handle && (
                                    <button
                                        tabIndex={-1}
                                        aria-label={node.handle.label}
                                        aria-expanded={node.handle.isOpen}
                                        title={node.handle.label}
                                        onClick={() => actions.toggleNode?.(node)}
                                    >
                                        {node.handle.isOpen ? '−' : '+'}
                                    </button>
                                )}
                            </th>
                            {cell(node, 'to')}
                            {cell(node, 'from')}
                        </tr>
                    ))}
                </tbody>
            </table>
        </div>
    );
}

function Notes({ notes, isWarning }: { notes: string[]; isWarning?: boolean }): React.ReactNode {
    return (
        notes.length > 0 && <small className={isWarning ? 'ecb-graph-cycle' : undefined}> {visibleText(notes.join(', '))}</small>
    );
}

/** Up and Down go from row to row, and Left and Right through the buttons of the rows. */
function moveFocus(event: React.KeyboardEvent): void {
    const isVertical = ['ArrowUp', 'ArrowDown'].includes(event.key);
    if (!event.key.startsWith('Arrow') || event.ctrlKey || event.altKey || event.metaKey) {
        return;
    }
    const target = event.target as HTMLElement;
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(isVertical ? 'th > button:first-child' : 'button')];
    const current = isVertical ? target.closest('tr')?.querySelector('button') : target;
    const index = stops.findIndex(stop => stop === current);
    stops[Math.max(0, index + (['ArrowDown', 'ArrowRight'].includes(event.key) ? 1 : -1))]?.focus();
    event.preventDefault();
}
