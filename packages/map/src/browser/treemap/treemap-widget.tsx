import { EditWindows, errorText, PlaceJumps, plainMessage, uriOf, visibleText, whileKeepingFocus } from '@ecb/core/lib/browser';
import { Breadcrumb, ToolButton } from '@ecb/core/lib/browser/diagram/diagram-bar';
import { saveSvg } from '@ecb/core/lib/browser/diagram/save-svg';
import type { MapPlace } from '@ecb/engine/lib/model/treemap';
import { MessageService, URI } from '@theia/core';
import { codicon, Message, ReactWidget, StatefulWidget } from '@theia/core/lib/browser';
import { ColorRegistry } from '@theia/core/lib/browser/color-registry';
import { ThemeService } from '@theia/core/lib/browser/theming';
import { isHighContrast } from '@theia/core/lib/common/theme';
import { inject, injectable, interfaces, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { ColouringId, COLOURINGS, isColouring } from '../../common/treemap/colourings';
import { emptinessOf, restoredView, storedView } from '../../common/treemap/map-view';
import { MapTheme } from '../../common/treemap/palette';
import { Scene, sceneOf } from '../../common/treemap/scene';
import { selectionAfter } from '../../common/treemap/selection';
import { holds, outermostOf, Tile, tileHolding } from '../../common/treemap/tiles';
import { svgOf } from '../../common/treemap/treemap-svg';
import { rolesText } from '../../common/treemap/wording';
import { MapCursor } from './map-cursor';
import { idOfEntry, MapEntry } from './map-entries';
import { MapLegend } from './map-legend';
import { mapPathOf } from './map-path';
import { MapPicture, opens } from './map-picture';
import { textWidthIn } from './tile-canvas';
import { TREEMAP } from './treemap-id';
import { TreemapModel } from './treemap-model';

/** The tab that shows a tree's directories, files and definitions as tiles whose areas are their numbers of lines. */
@injectable()
export class TreemapWidget extends ReactWidget implements StatefulWidget {
    @inject(TreemapModel) protected readonly model!: TreemapModel;
    @inject(MapCursor) protected readonly cursor!: MapCursor;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(ThemeService) protected readonly themes!: ThemeService;
    @inject(ColorRegistry) protected readonly colours!: ColorRegistry;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly resizes = new ResizeObserver(([{ contentRect }]) => this.resize(contentRect));
    protected surface: HTMLElement | undefined;
    protected size = { width: 0, height: 0 };
    protected scene: Scene | undefined;
    /** The entry that holds this place is selected. After zooming out, that is the one from which the user came. */
    protected selectedPlace: MapPlace | undefined;

    /** What each key does, other than those that move the selection. */
    protected readonly actions: Record<string, () => unknown> = {
        Enter: () => this.withSelected(tile => this.choose(tile, false)),
        ' ': () => this.withSelected(tile => this.choose(tile, true)),
        '+': () => this.withSelected(tile => this.zoomIn(tile)),
        '=': () => this.actions['+'](),
        '-': () => this.zoomOut(),
        Backspace: () => this.zoomOut(),
        '0': () => this.zoomTo({ path: '' }),
        c: () => this.zoomToCursor(),
        k: () => this.model.change({ colouring: colouringAfter(this.model.view.colouring) }),
        l: () => this.model.change({ isList: !this.model.view.isList }),
        o: () => this.model.change({ isSourceOnly: !this.model.view.isSourceOnly }),
        s: () => this.save()
    };

    @postConstruct()
    protected init(): void {
        this.id = TREEMAP;
        Object.assign(this.title, { label: 'Map', caption: 'The map of the tree', closable: true, iconClass: codicon('map') });
        this.scrollOptions = undefined;
        this.node.tabIndex = -1;
        // Ctrl with the wheel, which is also how a touchpad reports a pinch, would zoom the whole page.
        this.node.addEventListener('wheel', event => event.ctrlKey && event.preventDefault(), { passive: false });
        this.node.addEventListener('keydown', event => this.handleKey(event));
        this.toDispose.pushAll([
            this.model,
            { dispose: () => this.resizes.disconnect() },
            this.model.onDidChange(() => this.update()),
            this.cursor.onDidChange(() => this.update()),
            this.colours.onDidChange(() => this.restyle()),
            this.themes.onDidColorThemeChange(() => this.restyle())
        ]);
        this.update();
    }

    zoomToFile(uri: URI): void {
        this.zoomTo({ path: mapPathOf(uri) });
    }

    /** Anything that is not the id of a colouring leaves the colours as they are. */
    colourBy(colouring: unknown): void {
        if (isColouring(colouring)) {
            this.model.change({ colouring });
        }
    }

    storeState(): object {
        return storedView(this.model.view);
    }

    restoreState(state: object): void {
        this.model.change(restoredView(state));
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        (this.surface ?? this.node).focus({ preventScroll: true });
    }

    protected readonly setSurface = (surface: HTMLElement | null): void => {
        this.surface = surface ?? undefined;
        if (surface) {
            this.resizes.observe(surface.parentElement!);
            if (document.activeElement === this.node) {
                surface.focus({ preventScroll: true });
            }
        }
    };

    /** A hidden tab has no size, and so asks no questions. */
    protected resize({ width, height }: DOMRectReadOnly): void {
        this.model.setArea(Math.floor(width) * Math.floor(height));
        if (width > 0 && height > 0) {
            this.size = { width: Math.floor(width), height: Math.floor(height) };
            this.update();
        }
    }

    protected restyle(): void {
        this.scene = undefined;
        this.update();
    }

    protected currentScene(): Scene | undefined {
        const { shown } = this.model;
        const { scene, size } = this;
        if (shown && (scene?.shown !== shown || scene.width !== size.width || scene.height !== size.height)) {
            const theme = scene?.theme ?? this.readTheme();
            this.scene = sceneOf(shown, size.width, size.height, theme, textWidthIn(theme), Date.now());
        }
        return this.scene;
    }

    protected readTheme(): MapTheme {
        const { type } = this.themes.getCurrentTheme();
        const isDark = type === 'dark' || type === 'hc';
        return {
            isDark,
            isHighContrast: isHighContrast(type),
            background: this.colours.getCurrentColor('editor.background') ?? (isDark ? '#000000' : '#ffffff'),
            foreground: this.colours.getCurrentColor('editor.foreground') ?? (isDark ? '#ffffff' : '#000000'),
            fontFamily: getComputedStyle(this.node).fontFamily
        };
    }

    protected get selected(): Tile | undefined {
        const [place, tiles] = [this.selectedPlace, this.scene?.tiles ?? []];
        return (place && tiles.find(tile => holds(tile.node, tile.place, place))) ?? tiles[0];
    }

    protected render(): React.ReactNode {
        const scene = this.currentScene();
        const { selected } = this;
        const emptiness = scene ? emptinessOf(scene.shown) : this.model.failure ? undefined : 'Reading the index…';
        const notes = [this.model.failure, ...(scene?.notes ?? [])].filter(Boolean).join(' ');
        return (
            <section aria-label="Map">
                {this.renderBar(scene)}
                <div className={`ecb-treemap-frame${scene?.shown.view.isList ? ' ecb-treemap-list' : ''}`}>
                    <div
                        ref={this.setSurface}
                        className="ecb-treemap-surface"
                        role="tree"
                        tabIndex={0}
                        aria-label={scene?.title ? `Map of ${visibleText(scene.title)}` : 'Map'}
                        aria-busy={this.model.isBehind}
                        aria-activedescendant={selected && idOfEntry(selected)}
                    >
                        {scene && !emptiness && this.renderEntries(scene, selected)}
                    </div>
                    {emptiness && <p className="ecb-treemap-empty">{visibleText(emptiness)}</p>}
                </div>
                <MapLegend scene={scene} />
                <p role="status" className="ecb-diagram-status">
                    {visibleText(notes)}
                </p>
            </section>
        );
    }

    protected renderBar(scene: Scene | undefined): React.ReactNode {
        const { view } = this.model;
        const { trail = [], roles = [] } = scene?.shown.map ?? {};
        const tool = (icon: string, label: string, key: string, isDisabled: boolean, isPressed?: boolean): React.ReactNode => (
            <ToolButton {...{ icon, label, isDisabled, isPressed }} keyName={key.toUpperCase()} onClick={this.actions[key]} />
        );
        return (
            <div className="ecb-diagram-bar">
                <Breadcrumb names={trail.map(({ name }) => name)} onChoose={index => this.zoomTo(trail[index].place)} />
                <span className="ecb-diagram-gap" />
                <label title="Colour by (K)">
                    Colour by
                    <select value={view.colouring} onChange={event => this.colourBy(event.target.value)}>
                        {Object.entries(COLOURINGS).map(([id, name]) => (
                            <option key={id} value={id}>
                                {name}
                            </option>
                        ))}
                    </select>
                </label>
                {(roles.length > 0 || view.isSourceOnly) && (
                    <button
                        title={`Leave out ${rolesText(roles) || 'what is set apart'} (O)`}
                        aria-pressed={view.isSourceOnly}
                        onClick={this.actions.o}
                    >
                        Source Only
                    </button>
                )}
                <span className="ecb-treemap-tools">
                    {tool('location', 'Zoom to the Cursor', 'c', !this.cursor.position)}
                    {tool('zoom-out', 'Zoom Out', '-', trail.length < 2)}
                    {tool('zoom-in', 'Zoom In', '+', !this.selected || Boolean(this.selected.node.isLeaf))}
                    {tool('screen-full', 'Show the Whole Tree', '0', trail.length < 2)}
                    {tool('list-flat', 'Show as a List', 'l', false, view.isList)}
                    {tool('desktop-download', 'Save as SVG', 's', !this.selected || view.isList)}
                </span>
            </div>
        );
    }

    protected renderEntries(scene: Scene, selected: Tile | undefined): React.ReactNode {
        const { position } = this.cursor;
        const withCursor =
            position && scene.tiles.find(tile => holds(tile.node, tile.place, { path: position.path }, position.line));
        const entries = scene.tiles.map(tile => (
            <MapEntry key={tile.index} scene={scene} tile={tile} isSelected={tile === selected} hasCursor={tile === withCursor} />
        ));
        const click = (tile: Tile, event: React.MouseEvent): void =>
            event.shiftKey ? this.zoomIn(tile) : this.choose(tile, true);
        if (scene.shown.view.isList) {
            const clickRow = (event: React.MouseEvent): void => {
                const row = (event.target as HTMLElement).closest<HTMLElement>('[data-index]');
                return row ? click(scene.tiles[Number(row.dataset.index)], event) : undefined;
            };
            return (
                <div
                    key={scene.title}
                    className="ecb-treemap-rows"
                    role="none"
                    tabIndex={-1}
                    onClick={clickRow}
                    onFocus={() => this.surface?.focus()}
                >
                    <div className="ecb-treemap-row ecb-treemap-heading" aria-hidden>
                        <span>Name</span>
                        <span className="ecb-treemap-number">Lines</span>
                        <span className="ecb-treemap-number">Share</span>
                    </div>
                    {entries}
                </div>
            );
        }
        return (
            <MapPicture
                scene={scene}
                cursor={position && tileHolding(scene.tiles, { path: position.path }, position.line)}
                onClick={click}
                onZoomIn={tile => this.zoomIn(tile)}
                onZoomOut={() => this.zoomOut()}
            >
                {entries}
            </MapPicture>
        );
    }

    protected handleKey(event: KeyboardEvent): void {
        const { scene, selected } = this;
        const isOnControl = event.target !== this.surface && event.target !== this.node;
        // A control of the bar needs Enter, the space bar and the arrows itself, and a menu of choices needs the letters too.
        const isTheirs = isOnControl && (event.target instanceof HTMLSelectElement || !/^(\S|Backspace)$/.test(event.key));
        if (event.ctrlKey || event.metaKey || event.altKey || isTheirs) {
            return;
        }
        const next = scene && selected && selectionAfter(event.key, selected, scene.tiles, scene.shown.view.isList);
        const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
        if (next) {
            this.selectedPlace = next.place;
            this.surface?.querySelector(`#${idOfEntry(next)}.ecb-treemap-row`)?.scrollIntoView({ block: 'nearest' });
            this.update();
        } else if (Object.hasOwn(this.actions, key)) {
            this.actions[key]();
        } else {
            return;
        }
        event.preventDefault();
        event.stopPropagation();
    }

    protected withSelected(action: (tile: Tile) => void): void {
        return this.selected && action(this.selected);
    }

    /** Opens a file or a definition, and zooms to anything else. */
    protected choose(tile: Tile, stay: boolean): void {
        if (!opens(tile)) {
            return this.zoomIn(tile);
        }
        this.selectedPlace = outermostOf(tile).place;
        this.update();
        // The file opens in another edit window than the map's, which it would cover.
        const click = { stay, secondary: this.editWindows.destination({}).ref === this };
        const [uri, { tag }] = [uriOf(tile.place.path), tile.node];
        const open = (): Promise<unknown> => (tag ? this.jumps.go(uri, tag.namedAt, click) : this.editWindows.open(uri, click));
        whileKeepingFocus(this.surface!, stay, open).catch((error: unknown) =>
            this.messages.error(plainMessage(errorText(error)))
        );
    }

    /** A definition with nothing in it has no inside to show, so the zoom then goes to what is around it. */
    protected zoomIn(tile: Tile): void {
        const target = tile.node.isLeaf ? tile.parent : tile;
        if (target) {
            this.zoomTo(target.place, tile.place);
        }
    }

    /** It counts from the wanted place, so that quick repeats each go up a level, even before the picture has followed. */
    protected zoomOut(): void {
        const trail = this.scene?.shown.map.trail ?? [];
        const wanted = trail.findIndex(({ place }) => place === this.model.view.place);
        const above = trail[(wanted < 0 ? trail.length - 1 : wanted) - 1];
        if (above) {
            this.zoomTo(above.place);
        }
    }

    /** The first use shows the cursor's directory, and the next one its file. */
    protected zoomToCursor(): void {
        const path = this.cursor.position?.path;
        if (path) {
            const directory = path.slice(0, path.lastIndexOf('/'));
            this.zoomTo({ path: this.scene?.place.path === directory ? path : directory }, { path });
        }
    }

    protected zoomTo(place: MapPlace, selectedPlace = this.scene?.place): void {
        this.selectedPlace = selectedPlace;
        this.model.zoomTo(place);
        // The button that was used may be gone or disabled at the new place, and would take the focus with it.
        if (this.node.contains(document.activeElement)) {
            this.surface?.focus({ preventScroll: true });
        }
    }

    protected save(): void {
        const { scene } = this;
        if (scene && scene.tiles.length > 0 && !scene.shown.view.isList) {
            saveSvg(`map ${scene.shown.map.trail.at(-1)!.name}`, svgOf(scene, textWidthIn(scene.theme)));
        }
    }
}

export function createTreemap(parent: interfaces.Container): TreemapWidget {
    const container = parent.createChild();
    [TreemapModel, TreemapWidget].forEach(type => container.bind<unknown>(type).toSelf());
    return container.get(TreemapWidget);
}

function colouringAfter(colouring: ColouringId): ColouringId {
    const all = Object.keys(COLOURINGS) as ColouringId[];
    return all[(all.indexOf(colouring) + 1) % all.length];
}
