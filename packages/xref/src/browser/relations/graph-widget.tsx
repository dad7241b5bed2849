import { EngineService, TagLooks } from '@ecb/core/lib/browser';
import { ToolButton } from '@ecb/core/lib/browser/diagram/diagram-bar';
import { DiagramContent, DiagramWidget } from '@ecb/core/lib/browser/diagram/diagram-widget';
import { Diagram } from '@ecb/core/lib/common/diagram/diagram';
import { Relation, Subjects } from '@ecb/index/lib/model/answers';
import { identityOf } from '@ecb/index/lib/model/definition';
import { CommandRegistry } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { chainsOf, pathGraph, PathSearch, pathSummary } from '../../common/call-paths';
import { GraphEdge, GraphNode } from '../../common/graph';
import { relationGraph } from '../../common/relation-graph';
import { nameOf, subjectOf } from '../../common/relation-names';
import { CallPathsModel } from '../call-paths/call-paths-model';
import { DefinitionJumps } from '../definition-jumps';
import { RelationsModel } from './relations-model';

export const GRAPH = 'ecb-relations-graph';

const VIEWS: Record<string, { relations: Relation[]; verbs: Diagram['verbs'] }> = {
    Calls: { relations: ['callers', 'callees'], verbs: ['calls', 'called by'] },
    Implementations: { relations: ['implementations', 'overridden'], verbs: ['implements', 'implemented by'] },
    Types: { relations: ['subtypes', 'supertypes'], verbs: ['extends', 'extended by'] },
    Includes: { relations: ['includedBy', 'includes'], verbs: ['includes', 'included by'] }
};
const PATHS = 'Call Paths';
const TOGGLE_HEIGHT = 'ecb.compileWindow.toggleHeight';
/** In a panel of fewer pixels, the bar and the remarks leave room for only a few boxes. */
const MIN_PANEL_HEIGHT = 250;
const DEPTHS = [1, 2, 3, 4, 5];

/** What one of the views draws, and what it says about that. */
interface Drawing {
    diagram: Diagram<GraphNode, GraphEdge>;
    remarks: string[];
}

const NO_SUBJECT: Drawing = {
    diagram: { key: '', title: '', shape: 'flow', verbs: VIEWS.Calls.verbs, nodes: [], edges: [] },
    remarks: ['Put the cursor in a function or type to see its relations.']
};

/** Draws what the Relations window shows, or the last call paths, as boxes and arrows. */
@injectable()
export class GraphWidget extends DiagramWidget<GraphNode, GraphEdge> {
    @inject(RelationsModel) protected readonly model!: RelationsModel;
    @inject(CallPathsModel) protected readonly paths!: CallPathsModel;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(TagLooks) protected readonly looks!: TagLooks;
    @inject(CommandRegistry) protected readonly commands!: CommandRegistry;

    protected chosenView = 'Calls';
    protected depth = 1;
    /** The nodes that the user has expanded or collapsed. They stay so until the subject, the view or the depth changes. */
    protected expansion = { key: '', toggled: new Map<string, boolean>() };

    @postConstruct()
    protected init(): void {
        this.id = GRAPH;
        Object.assign(this.title, { label: 'Relations Graph', closable: true, iconClass: codicon('type-hierarchy') });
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

    protected content(): DiagramContent<GraphNode, GraphEdge> {
        const { subjects } = this.model;
        const { search } = this.paths;
        const views = Object.keys(VIEWS)
            .filter(name => subjects && VIEWS[name].relations.some(relation => subjectOf(subjects, relation)))
            .concat(search ? PATHS : []);
        const view = views.includes(this.chosenView) ? this.chosenView : views.at(0);
        const { diagram, remarks } = !view
            ? NO_SUBJECT
            : view === PATHS
              ? this.drawPaths(search!)
              : this.drawRelations(subjects!, view);
        return {
            diagram: { ...diagram, nodes: diagram.nodes.map(node => this.withLook(node)) },
            remarks,
            actions: {
                openNode: ({ place }, click) => this.report(this.model.visit(place, click)),
                openEdge: ({ place }, click) => this.report(this.model.visit(place, click)),
                toggleNode: ({ id, handle }) => this.change(() => this.expansion.toggled.set(id, !handle?.isOpen))
            },
            children: this.renderChoices(views, view)
        };
    }

    protected renderChoices(views: string[], view: string | undefined): React.ReactNode {
        return (
            <>
                {views.map(name => (
                    <button key={name} aria-pressed={name === view} onClick={() => this.change(() => (this.chosenView = name))}>
                        {name}
                    </button>
                ))}
                {view && view !== PATHS && (
                    <label title="How many steps the graph goes in each direction">
                        Depth
                        <select
                            value={this.depth}
                            onChange={({ target }) => this.change(() => (this.depth = Number(target.value)))}
                        >
                            {DEPTHS.map(depth => (
                                <option key={depth}>{depth}</option>
                            ))}
                        </select>
                    </label>
                )}
                <ToolButton
                    icon="unfold"
                    label="Enlarge or Restore the Panel"
                    onClick={() => this.report(this.commands.executeCommand(TOGGLE_HEIGHT))}
                />
            </>
        );
    }

    /** Enlarges a panel that is too low for a graph, as it is on a laptop, until the graph is closed. */
    async makeRoom(): Promise<void> {
        await new Promise(resolve => requestAnimationFrame(resolve));
        const isEnlarged = (): boolean => this.commands.isToggled(TOGGLE_HEIGHT);
        if (this.node.closest('#theia-bottom-content-panel') && this.node.offsetHeight < MIN_PANEL_HEIGHT && !isEnlarged()) {
            await this.commands.executeCommand(TOGGLE_HEIGHT);
            this.toDispose.push({ dispose: () => isEnlarged() && this.report(this.commands.executeCommand(TOGGLE_HEIGHT)) });
        }
    }

    protected drawRelations(subjects: Subjects, view: string): Drawing {
        const relations = VIEWS[view].relations.filter(relation => subjectOf(subjects, relation));
        const subject = subjectOf(subjects, relations[0])!;
        const key = `${view} ${this.depth} ${identityOf(subject)}`;
        if (this.expansion.key !== key) {
            this.expansion = { key, toggled: new Map() };
        }
        const reach = { depth: this.depth, toggled: this.expansion.toggled };
        const { nodes, edges, remarks } = relationGraph(subject, relations, reach, (definition, relation) =>
            this.model.related(definition, relation)
        );
        return {
            diagram: { key, title: `${view} of ${nameOf(subject)}`, shape: 'flow', verbs: VIEWS[view].verbs, nodes, edges },
            remarks: remarks.concat(this.engine.caveat ?? [])
        };
    }

    protected drawPaths(search: PathSearch): Drawing {
        const title = `Call paths from ${search.from} to ${search.to}`;
        return {
            diagram: { key: title, title, shape: 'chain', verbs: VIEWS.Calls.verbs, ...pathGraph(chainsOf(search)) },
            remarks: [pathSummary(search)]
        };
    }

    protected withLook(node: GraphNode): GraphNode {
        const { label, detail, definition, place, isFaint } = node;
        const { icon, nameRole } = this.looks.lookOf(definition);
        const tooltip = isFaint
            ? `${label} is not in the tree`
            : [label, detail, this.jumps.whereIs(place)].filter(Boolean).join(', ');
        return { ...node, icon, nameRole, tooltip };
    }
}
