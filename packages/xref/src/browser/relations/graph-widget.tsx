import { EngineService, errorText, plainMessage, TagLooks, visibleText } from '@ecb/core/lib/browser';
import { clickOf } from '@ecb/core/lib/browser/tree/tree-keys';
import { Relation, Subjects } from '@ecb/index/lib/model/answers';
import { identityOf } from '@ecb/index/lib/model/definition';
import { MessageService } from '@theia/core';
import { codicon, Message, ReactWidget, Widget } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { chainsOf, pathGraph, PathSearch, pathSummary } from '../../common/call-paths';
import { edgePath, Graph, GraphNode, NODE_HEIGHT } from '../../common/graph';
import { relationGraph } from '../../common/relation-graph';
import { subjectOf, titleOf } from '../../common/relation-names';
import { CallPathsModel } from '../call-paths/call-paths-model';
import { DefinitionJumps } from '../definition-jumps';
import { RelationsModel } from './relations-model';

export const GRAPH = 'ecb-relations-graph';

const VIEWS: Record<string, Relation[]> = {
    Calls: ['callers', 'callees'],
    Implementations: ['implementations', 'overridden'],
    Types: ['subtypes', 'supertypes'],
    Includes: ['includedBy', 'includes']
};
const PATHS = 'Call Paths';
/** The room in a box for its icon and its margins. */
const NODE_PADDING = 44;
/** The room between a box's label and its detail. */
const DETAIL_GAP = 4;
const MAX_NODE_WIDTH = 420;
const SCROLLBAR_WIDTH = 16;

/** What one of the views draws, and what it says about that. */
interface Drawing {
    graph: Graph;
    remarks: (string | false | undefined)[];
    isSearching: boolean;
}

/** Draws what the Relations window shows, or the last call paths, as boxes and arrows. */
@injectable()
export class GraphWidget extends ReactWidget {
    @inject(RelationsModel) protected readonly model!: RelationsModel;
    @inject(CallPathsModel) protected readonly paths!: CallPathsModel;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly ruler = document.createElement('canvas').getContext('2d')!;
    /** The tab's font, without its weight. */
    protected font = '';
    protected chosenView = 'Calls';
    /** The nodes that the user has expanded. They stay so until the subject or the view changes. */
    protected expansion = { key: '', open: new Set<string>() };
    /** The node that is kept in view when other nodes are added. */
    protected anchor: string | undefined;

    @postConstruct()
    protected init(): void {
        this.id = GRAPH;
        Object.assign(this.title, { label: 'Relations Graph', closable: true, iconClass: codicon('type-hierarchy') });
        this.scrollOptions = undefined;
        this.node.tabIndex = -1;
        this.node.setAttribute('aria-label', 'Relations Graph');
        this.addClass('ecb-tag-icons');
        this.toDispose.pushAll([this.model, this.paths].map(model => model.onDidChange(() => this.update())));
    }

    /** Turns to the call paths, or from them back to the relations at the cursor. */
    showPaths(isWanted: boolean): void {
        if (isWanted !== (this.chosenView === PATHS)) {
            this.change(() => (this.chosenView = isWanted ? PATHS : 'Calls'));
        }
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        (this.node.querySelector<HTMLElement>('.ecb-graph-subject button') ?? this.node).focus({ preventScroll: true });
    }

    protected override handleVisiblityChanged(isNowVisible: boolean): void {
        super.handleVisiblityChanged(isNowVisible);
        this.update();
    }

    /** The call paths wrap at the tab's width. */
    protected override onResize(message: Widget.ResizeMessage): void {
        super.onResize(message);
        if (this.chosenView === PATHS) {
            this.update();
        }
    }

    /** A hidden tab gets no update requests, and so asks no questions. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isVisible) {
            super.onUpdateRequest(message);
        }
    }

    protected render(): React.ReactNode {
        const { subjects } = this.model;
        const { search } = this.paths;
        this.font = getComputedStyle(this.node).font.replace(/^\d{3} /, '');
        const views = Object.keys(VIEWS)
            .filter(name => subjects && VIEWS[name].some(relation => subjectOf(subjects, relation)))
            .concat(search ? PATHS : []);
        const view = views.includes(this.chosenView) ? this.chosenView : views[0];
        const drawing = view === PATHS ? search && this.drawPaths(search) : subjects && this.drawRelations(subjects, view);
        if (!drawing) {
            return (
                <p role="status" className="ecb-tree-message">
                    Put the cursor in a function or type to see its relations.
                </p>
            );
        }
        const { graph, remarks, isSearching } = drawing;
        const legend = graph.edges.some(edge => edge.isPossible) && 'A dashed arrow is only possible.';
        const status = [...remarks, legend].filter(Boolean).join(' ');
        return (
            <>
                <div className="ecb-graph-bar">
                    {views.map(name => (
                        <button
                            key={name}
                            aria-pressed={name === view}
                            onClick={() => this.change(() => (this.chosenView = name))}
                        >
                            {name}
                        </button>
                    ))}
                    <span role="status" title={status}>
                        {status}
                    </span>
                </div>
                <div className="ecb-graph-scroller">{graph.nodes.length > 0 && this.renderGraph(graph, isSearching)}</div>
            </>
        );
    }

    protected drawRelations(subjects: Subjects, view: string): Drawing {
        const relations = VIEWS[view].filter(relation => subjectOf(subjects, relation));
        const subject = subjectOf(subjects, relations[0])!;
        this.turnTo(`${view} ${identityOf(subject)}`, identityOf(subject));
        const graph = relationGraph(
            subject,
            relations,
            this.expansion.open,
            (definition, relation) => this.model.related(definition, relation),
            (label, detail) => this.widthOf(label, detail)
        );
        const { nodes, edges, isSearching, failure } = graph;
        const hidden = nodes.reduce((sum, node) => sum + node.hidden, 0);
        const remarks = [
            isSearching && 'Searching…',
            failure && `A search has failed: ${failure}.`,
            !isSearching && edges.length === 0 && 'Nothing is related to it.',
            hidden > 0 && `${hidden} more are in the tree of Relations.`,
            this.engine.caveat
        ];
        return { graph, remarks, isSearching };
    }

    protected drawPaths(search: PathSearch): Drawing {
        const room = this.node.clientWidth - SCROLLBAR_WIDTH;
        const graph = pathGraph(chainsOf(search), (label, detail) => this.widthOf(label, detail), room > 0 ? room : Infinity);
        const start = graph.nodes[0]?.id;
        this.turnTo(`${PATHS} ${start} ${search.to}`, start);
        return { graph, remarks: [pathSummary(search)], isSearching: false };
    }

    /** If the graph is another than before, its nodes start collapsed, and one of them is brought into view. */
    protected turnTo(key: string, anchor: string | undefined): void {
        if (this.expansion.key !== key) {
            this.expansion = { key, open: new Set() };
            this.anchor = anchor;
        }
    }

    protected widthOf(label: string, detail: string): number {
        const measure = (text: string, weight: number): number => {
            this.ruler.font = `${weight} ${this.font}`;
            return Math.ceil(this.ruler.measureText(text).width);
        };
        return Math.min(MAX_NODE_WIDTH, measure(label, 600) + (detail ? DETAIL_GAP + measure(detail, 400) : 0) + NODE_PADDING);
    }

    protected renderGraph({ nodes, edges, width, height }: Graph, isSearching: boolean): React.ReactNode {
        const keepInView = (element: HTMLElement | null): void => {
            element?.scrollIntoView({ block: 'center', inline: 'center' });
            this.anchor = element && !isSearching ? undefined : this.anchor;
        };
        return (
            <div className="ecb-graph" style={{ width, height }}>
                <svg width={width} height={height} aria-hidden>
                    <marker
                        id="ecb-graph-arrow"
                        viewBox="0 0 8 8"
                        refX="8"
                        refY="4"
                        markerWidth="7"
                        markerHeight="7"
                        orient="auto"
                    >
                        <path d="M0,0 L8,4 L0,8 z" />
                    </marker>
                    {edges.map(edge => (
                        <path
                            key={`${edge.from.id} ${edge.to.id}`}
                            className={edge.isPossible ? 'ecb-graph-edge ecb-graph-possible' : 'ecb-graph-edge'}
                            d={edgePath(edge)}
                        />
                    ))}
                </svg>
                {nodes.map(node => (
                    <div
                        key={node.id}
                        ref={node.id === this.anchor ? keepInView : undefined}
                        className={`ecb-graph-node${node.isSubject ? ' ecb-graph-subject' : ''}${node.isMissing ? ' ecb-graph-missing' : ''}`}
                        style={{
                            left: node.x - node.width / 2,
                            top: node.y - NODE_HEIGHT / 2,
                            width: node.width,
                            height: NODE_HEIGHT
                        }}
                    >
                        {this.renderNode(node)}
                    </div>
                ))}
            </div>
        );
    }

    protected renderNode({ id, label, detail, definition, place, handle, isMissing }: GraphNode): React.ReactNode {
        const { icon, nameRole } = this.looks.lookOf(definition);
        const { open } = this.expansion;
        const visit = (event: React.MouseEvent): void =>
            void this.model
                .visit(place, clickOf(event.nativeEvent))
                .catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
        const toggle = (): void => this.change(() => ((this.anchor = id), open.delete(id) || open.add(id)));
        const handleLabel = handle && `${titleOf(handle.relation, definition)} of ${label}`;
        return (
            <>
                <button
                    className="ecb-graph-label"
                    title={
                        isMissing ? `${label} is not in the tree` : [detail, this.jumps.whereIs(place)].filter(Boolean).join(', ')
                    }
                    onClick={visit}
                >
                    <span className={icon} aria-hidden />
                    <span className={`ecb-graph-name ${nameRole ? `ecb-code-${nameRole}` : ''}`}>{visibleText(label)}</span>
                    {detail && <span className="ecb-graph-detail">{visibleText(detail)}</span>}
                </button>
                {handle && (
                    <button
                        className={`ecb-graph-handle ecb-graph-${handle.isLeft ? 'left' : 'right'} ${codicon(handle.isOpen ? 'remove' : 'add')}`}
                        title={handleLabel}
                        aria-label={handleLabel}
                        aria-expanded={handle.isOpen}
                        onClick={toggle}
                    />
                )}
            </>
        );
    }

    protected change(action: () => unknown): void {
        action();
        this.update();
    }
}
