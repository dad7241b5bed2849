import { EngineService, errorText, plainMessage, TagLooks, visibleText } from '@ecb/core/lib/browser';
import { clickOf } from '@ecb/core/lib/browser/tree/tree-keys';
import { Relation } from '@ecb/index/lib/model/answers';
import { identityOf } from '@ecb/index/lib/model/definition';
import { MessageService } from '@theia/core';
import { codicon, Message, ReactWidget } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { edgePath, GraphNode, NODE_HEIGHT, RelationGraph, relationGraph } from '../../common/relation-graph';
import { RELATION_FACTS, subjectOf } from '../../common/relation-names';
import { DefinitionJumps } from '../definition-jumps';
import { RelationsModel } from './relations-model';

export const GRAPH = 'ecb-relations-graph';

const VIEWS: Record<string, Relation[]> = {
    Calls: ['callers', 'callees'],
    Types: ['subtypes', 'supertypes'],
    Includes: ['includedBy', 'includes']
};
/** The room in a box for its icon and its margins. */
const NODE_PADDING = 44;
const MAX_NODE_WIDTH = 320;

/** Draws what the Relations window shows as boxes and arrows. */
@injectable()
export class GraphWidget extends ReactWidget {
    @inject(RelationsModel) protected readonly model!: RelationsModel;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly ruler = document.createElement('canvas').getContext('2d')!;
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
        this.toDispose.push(this.model.onDidChange(() => this.update()));
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        (this.node.querySelector<HTMLElement>('.ecb-graph-subject button') ?? this.node).focus({ preventScroll: true });
    }

    protected override handleVisiblityChanged(isNowVisible: boolean): void {
        super.handleVisiblityChanged(isNowVisible);
        this.update();
    }

    /** A hidden tab gets no update requests, and so asks no questions. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isVisible) {
            super.onUpdateRequest(message);
        }
    }

    protected render(): React.ReactNode {
        const { subjects } = this.model;
        const views = Object.keys(VIEWS).filter(name => subjects && subjectOf(subjects, VIEWS[name][0]));
        const view = views.includes(this.chosenView) ? this.chosenView : views[0];
        const subject = subjects && view ? subjectOf(subjects, VIEWS[view][0]) : undefined;
        if (!subject) {
            return (
                <p role="status" className="ecb-tree-message">
                    Put the cursor in a function or type to see its relations.
                </p>
            );
        }
        const key = `${view} ${identityOf(subject)}`;
        if (this.expansion.key !== key) {
            this.expansion = { key, open: new Set() };
            this.anchor = identityOf(subject);
        }
        this.ruler.font = `600 ${getComputedStyle(this.node).font.replace(/^\d{3} /, '')}`;
        const widthOf = (label: string): number =>
            Math.min(MAX_NODE_WIDTH, Math.ceil(this.ruler.measureText(label).width) + NODE_PADDING);
        const graph = relationGraph(
            subject,
            VIEWS[view],
            this.expansion.open,
            (definition, relation) => this.model.related(definition, relation),
            widthOf
        );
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
                    <span role="status">{this.remarkOn(graph)}</span>
                </div>
                <div className="ecb-graph-scroller">{this.renderGraph(graph)}</div>
            </>
        );
    }

    protected remarkOn({ nodes, edges, isSearching, failure }: RelationGraph): string {
        const hidden = nodes.reduce((sum, node) => sum + node.hidden, 0);
        const remarks = [
            isSearching && 'Searching…',
            failure && `A search has failed: ${failure}.`,
            !isSearching && edges.length === 0 && 'Nothing is related to it.',
            edges.some(edge => edge.isByName) && 'A dashed arrow is a match by name alone.',
            hidden > 0 && `${hidden} more are in the tree of Relations.`,
            this.engine.caveat
        ];
        return remarks.filter(Boolean).join(' ');
    }

    protected renderGraph({ nodes, edges, width, height, isSearching }: RelationGraph): React.ReactNode {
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
                            className={edge.isByName ? 'ecb-graph-edge ecb-graph-by-name' : 'ecb-graph-edge'}
                            d={edgePath(edge)}
                        />
                    ))}
                </svg>
                {nodes.map((node, index) => (
                    <div
                        key={node.id}
                        ref={node.id === this.anchor ? keepInView : undefined}
                        className={`ecb-graph-node${index === 0 ? ' ecb-graph-subject' : ''}${node.isMissing ? ' ecb-graph-missing' : ''}`}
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

    protected renderNode({ id, label, definition, place, handle, isMissing }: GraphNode): React.ReactNode {
        const { icon, nameRole } = this.looks.lookOf(definition);
        const { open } = this.expansion;
        const visit = (event: React.MouseEvent): void =>
            void this.model
                .visit(place, clickOf(event.nativeEvent))
                .catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
        const toggle = (): void => this.change(() => ((this.anchor = id), open.delete(id) || open.add(id)));
        const handleLabel = handle && `${RELATION_FACTS[handle.relation].title} of ${label}`;
        return (
            <>
                <button
                    className="ecb-graph-label"
                    title={isMissing ? `${label} is not in the tree` : this.jumps.whereIs(place)}
                    onClick={visit}
                >
                    <span className={icon} aria-hidden />
                    <span className={nameRole && `ecb-code-${nameRole}`}>{visibleText(label)}</span>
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
