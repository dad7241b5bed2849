import { Click, EditWindows, EngineService, pathOf, ResultLists, SourceRoots } from '@ecb/core/lib/browser';
import { Breadcrumb } from '@ecb/core/lib/browser/diagram/diagram-bar';
import { DiagramContent, DiagramWidget } from '@ecb/core/lib/browser/diagram/diagram-widget';
import { Selection } from '@ecb/core/lib/common/diagram/selection';
import type { Part, Parts } from '@ecb/index/lib/model/overview';
import { URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { MAX_ARROWS, PartEdge, PartNode, PartsChoices, partsDrawing, PartsDrawing } from '../../common/parts/parts-diagram';
import { locate } from '../../common/parts/trail';
import { Level, PartsModel } from './parts-model';

export const PARTS_GRAPH = 'ecb-parts-graph';

const NO_PARTS: Parts = { parts: [], dependencies: [], brokenManifests: [] };
const HINT = 'Click a part or an arrow for more. A double click opens a part.';

/** Draws the parts of a tree, or of one of its parts, with their dependencies. */
@injectable()
export class PartsWidget extends DiagramWidget<PartNode, PartEdge> {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(ResultLists) protected readonly results!: ResultLists;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    protected model!: PartsModel;
    /** What the graph shows: the parts that the user has opened in a tree, and the one that was selected on arrival. */
    protected place: { tree?: URI; trail: Part[]; wanted?: Selection } = { trail: [] };
    protected choices: PartsChoices = { showsSetApart: false, showsAllArrows: false };
    protected drawn: { parts: Parts; choices: PartsChoices; drawing: PartsDrawing } | undefined;

    @postConstruct()
    protected init(): void {
        this.id = PARTS_GRAPH;
        Object.assign(this.title, { label: 'Parts', closable: true, iconClass: codicon('type-hierarchy-sub') });
        this.node.setAttribute('aria-label', 'Parts');
        this.model = new PartsModel(this.engine);
        this.toDispose.pushAll([this.model, ...[this.model, this.roots].map(each => each.onDidChange(() => this.update()))]);
    }

    /** The source path whose parts are shown. */
    get tree(): URI | undefined {
        const trees = this.roots.all.map(({ uri }) => uri);
        return trees.find(uri => this.place.tree?.isEqual(uri)) ?? trees[0];
    }

    /** Selects the part at a path within a tree. An empty path stands for the tree itself. */
    async reveal(tree: URI, path: string): Promise<void> {
        const start = this.place;
        const { trail, selected } = path ? await locate(path, parts => this.model.partsIn(tree, parts)) : { trail: [] };
        if (this.place === start) {
            this.choose({ showsSetApart: this.choices.showsSetApart || (selected?.role ?? 'source') !== 'source' });
            this.goTo(tree, trail, selected);
        }
    }

    protected content(): DiagramContent<PartNode, PartEdge> {
        const { tree } = this;
        const { trail, wanted } = tree && this.place.tree?.isEqual(tree) ? this.place : { trail: [], wanted: undefined };
        const level = tree ? this.model.levelAt(tree, trail) : 'Open a folder to see its parts.';
        const drawing = this.drawingOf(typeof level === 'object' ? level.value : NO_PARTS);
        const { shape, nodes, edges } = drawing;
        const names = [tree ? this.roots.shortName(tree) : '', ...trail.map(({ name }) => name)];
        const goUpTo = (length: number): void => this.goTo(tree, trail.slice(0, length), trail[length]);
        return {
            diagram: {
                key: JSON.stringify([tree?.toString(), names, this.choices]),
                title: `Parts of ${names.at(-1)}`,
                shape,
                verbs: ['depends on', 'used by'],
                nodes,
                edges
            },
            remarks: [...remarksOn(level), ...drawing.remarks],
            hint: edges.length > 0 ? HINT : undefined,
            wanted,
            actions: {
                opensOnDoubleClick: true,
                openNode: ({ part }, click) => this.open(tree!, trail, part, click),
                openEdge: edge => this.listImports(tree!, trail, edge),
                goUp: () => trail.length > 0 && goUpTo(trail.length - 1)
            },
            children: tree && (
                <>
                    {this.renderTrees(tree)}
                    <Breadcrumb names={names} onChoose={goUpTo} />
                    {this.renderChoices(drawing)}
                </>
            )
        };
    }

    protected renderTrees(tree: URI): React.ReactNode {
        const { all } = this.roots;
        return (
            all.length > 1 && (
                <select
                    aria-label="Source path"
                    value={tree.toString()}
                    onChange={({ target }) => this.goTo(new URI(target.value), [])}
                >
                    {all.map(({ uri }) => (
                        <option key={uri.toString()} value={uri.toString()}>
                            {this.roots.shortName(uri)}
                        </option>
                    ))}
                </select>
            )
        );
    }

    protected renderChoices({ setApart, thinnedOut, edges }: PartsDrawing): React.ReactNode {
        const toggle = (choice: keyof PartsChoices, label: string, title: string, isDisabled = false): React.ReactNode => (
            <label title={title}>
                <input
                    type="checkbox"
                    checked={this.choices[choice] && !isDisabled}
                    disabled={isDisabled}
                    onChange={({ target }) => this.choose({ [choice]: target.checked })}
                />
                {label}
            </label>
        );
        const isTooMany = edges.length > MAX_ARROWS;
        const arrowsTitle = isTooMany
            ? `ECB draws at most ${MAX_ARROWS} arrows. The list has them all`
            : 'Show the implied and weak arrows too';
        return (
            <>
                {setApart > 0 &&
                    toggle(
                        'showsSetApart',
                        `Tests and others (${setApart})`,
                        'Show tests, examples, docs, and vendored and generated code'
                    )}
                {thinnedOut > 0 &&
                    toggle('showsAllArrows', `All ${edges.length.toLocaleString('en')} arrows`, arrowsTitle, isTooMany)}
            </>
        );
    }

    protected drawingOf(parts: Parts): PartsDrawing {
        const { choices } = this;
        if (this.drawn?.parts !== parts || this.drawn.choices !== choices) {
            this.drawn = { parts, choices, drawing: partsDrawing(parts, choices) };
        }
        return this.drawn.drawing;
    }

    protected choose(changed: Partial<PartsChoices>): void {
        this.change(() => (this.choices = { ...this.choices, ...changed }));
    }

    protected goTo(tree: URI | undefined, trail: Part[], selected?: Part): void {
        this.change(() => (this.place = { tree, trail, wanted: selected && { node: selected.path } }));
    }

    protected open(tree: URI, trail: Part[], part: Part, click: Click): void {
        if (!part.hasParts) {
            this.report(this.editWindows.open(tree.resolve(part.path).normalizePath(), click));
        } else if (trail.at(-1)?.path !== part.path) {
            // The old level stays in view until the new one is known.
            const start = this.place;
            void this.model.partsIn(tree, [...trail, part]).then(() => this.place === start && this.goTo(tree, [...trail, part]));
        }
    }

    protected listImports(tree: URI, trail: Part[], { user, used, count }: PartEdge): void {
        const args: [string, string, string, string] = [pathOf(tree), user.path, used.path, trail.at(-1)?.path ?? ''];
        void this.results.show({
            title: `${count ? 'Imports' : 'The declaration'} of ${used.name} in ${user.name}`,
            run: async (add, token) =>
                (await this.engine.stream('importsBetween', args, add, token)).map(gap => gap.message).join(' ') || undefined
        });
    }
}

/** Says why a level has no parts, or may lack some. */
function remarksOn(level: Level | undefined): string[] {
    if (typeof level !== 'object') {
        return [level ?? 'Finding the parts…'];
    }
    const isEmpty = level.isComplete && level.value.parts.length === 0;
    return isEmpty ? ['There is no file here in a language that ECB reads.'] : level.gaps.map(gap => gap.message);
}
