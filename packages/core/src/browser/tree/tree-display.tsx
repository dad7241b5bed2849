import { CommandService, Event } from '@theia/core';
import { Message, ReactWidget, Widget } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { createPortal, flushSync } from '@theia/core/shared/react-dom';
import { IndexRange, nextDrawnRows } from '../../common/tree/drawn-rows';
import { ALL_LEVELS, Expansion, ROOT } from '../../common/tree/expansion';
import { Row } from '../../common/tree/row';
import { RowFinder } from '../../common/tree/row-finder';
import { RowList } from '../../common/tree/row-list';
import { migratePlaces, TreeModel } from '../../common/tree/tree-model';
import { readTreeOptions, TreeOptions } from '../../common/tree/tree-preferences';
import { useWindowColours } from '../colours/window-colours';
import { Settings } from '../shell/settings';
import { ReloadStorage } from '../storage/reload-storage';
import { WindowSync } from '../sync/window-sync';
import { HeaderBadges } from './header-badges';
import { rowHeightOf } from './row-size';
import { TreeScroller } from './tree-scroller';
import { Badge, TreeContent, TreeSource } from './tree-source';
import { TreeView } from './tree-view';

export const SYNCHRONIZE = 'ecb.sync.now';
/**
 * The next update of the rows waits this many times as long as the last one took, so that a stream of updates leaves the page
 * usable.
 */
const REST_FACTOR = 3;
const QUICK_MS = 10;
const OVERSCAN_PAUSE_MS = 50;

/** The badge that a window's header shows while the window does not follow the editor. */
export function outOfStepBadges(sync: WindowSync | undefined): Badge[] {
    const tooltip = 'Does not follow the editor. Click to synchronize';
    return sync?.isOn === false ? [{ icon: 'sync-ignored', tooltip, command: SYNCHRONIZE }] : [];
}

/** The part of a tree window that follows its source and its settings, and draws the rows. `TreeWindow` adds the user's input. */
@injectable()
export class TreeDisplay extends ReactWidget {
    @inject(TreeSource) protected readonly source!: TreeSource;
    /** A list that is shown as a tab, and so stands in no layout, has no `WindowSync`. */
    @inject(WindowSync) @optional() protected readonly sync?: WindowSync;
    @inject(Settings) protected readonly settings!: Settings<Record<string, unknown>>;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(ContextKeyService) protected readonly contextKeys!: ContextKeyService;
    @inject(CommandService) protected readonly commands!: CommandService;

    readonly model = new TreeModel(
        row => this.childrenOf(row),
        row => this.source.willExpand?.(row)
    );
    readonly finder = new RowFinder(this.model, () => this.allRows());
    /** The layout shows this element in the window's header. */
    readonly badgesNode = document.createElement('div');
    options!: TreeOptions;

    protected readonly scroller = new TreeScroller(this.model);
    protected content: TreeContent<Row> = { rows: [], emptyMessage: '' };
    protected badges: readonly Badge[] = [];
    protected setRowContext: (row: Row | undefined) => void = () => undefined;
    protected rowsAreStale = true;
    protected currentIsStale = false;
    protected restsUntil = 0;
    protected lookVersion = 0;
    protected drawn: IndexRange = { first: 0, end: 0 };
    protected overscanTimer: number | undefined;

    /** Starts following the source. It must be called after the window has been given its id. */
    start(): void {
        this.addClass('theia-Tree');
        this.addClass('ecb-tree-window');
        useWindowColours(this.node, this.sync?.group);
        this.badgesNode.className = 'ecb-badges';
        this.scrollOptions = undefined;
        this.readOptions();

        const context = this.contextKeys.createScoped(this.node);
        context.setContext('ecbWindow', this.id);
        context.setContext('ecbWindowHasLevels', this.source.childrenOf !== undefined);
        this.setRowContext = row => context.setContext('ecbRow', row && (row.context ?? 'row'));

        this.model.restore(this.reloadStorage.carry(`ecb.window.${this.id}`, 3, () => this.model.store(), migratePlaces) ?? []);
        for (const type of ['pointerdown', 'keydown', 'wheel']) {
            window.addEventListener(type, () => this.model.endResuming(), { capture: true, passive: true, once: true });
        }
        this.node.addEventListener('scroll', () => this.scroller.hasMoved && this.update(), true);
        this.toDispose.pushAll([
            context,
            this.source.onDidChangeRows(() => this.handleNewRows()),
            this.source.onDidChangeCurrent(() => {
                this.currentIsStale = true;
                this.update();
            }),
            (this.source.onDidChangeLook ?? Event.None)(() => {
                this.lookVersion++;
                this.update();
            }),
            (this.sync?.onDidChangeState ?? Event.None)(() => this.update()),
            this.settings.onDidChangeGroups(['tree', this.group], () => this.readOptions())
        ]);
    }

    protected get group(): string {
        return this.sync?.group ?? 'tree';
    }

    protected readOptions(): void {
        this.options = readTreeOptions(this.group, name => this.settings.get(name));
        this.model.hasStickyRow = this.options.stickyParent;
        this.scroller.keepWidth(false);
        this.update();
    }

    protected handleNewRows(): void {
        const rest = this.restsUntil - performance.now();
        if (rest <= 0) {
            this.update();
        } else if (!this.rowsAreStale) {
            setTimeout(() => {
                this.restsUntil = 0;
                this.update();
            }, rest);
        }
        this.rowsAreStale = true;
    }

    /** Lumino gathers update requests into one, and a hidden window computes no rows. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isVisible) {
            this.catchUp();
            this.showHeader();
            this.setRowContext(this.model.selected);
            this.chooseDrawnRows();
            // Drawing at once lets the new rows be scrolled to before the browser shows them.
            flushSync(() => super.onUpdateRequest(message));
            this.scroller.keepWidth(this.options.longRows === 'scroll');
            this.scroller.write(rowHeightOf(this.options));
        }
        this.source.didDraw?.(this.isVisible ? this.drawnRows() : []);
    }

    protected drawnRows(): Row[] {
        const { list, top } = this.model;
        const firstInView = Math.max(this.drawn.first, Math.floor(top));
        return [...list.rows.slice(firstInView, this.drawn.end), ...list.rows.slice(this.drawn.first, firstInView)];
    }

    protected catchUp(): void {
        const { model, rowsAreStale, currentIsStale } = this;
        const { list, subject } = model;
        const start = performance.now();
        this.scroller.read();
        model.height = (this.scroller.ref.current ?? this.node).clientHeight / rowHeightOf(this.options);
        this.rowsAreStale = this.currentIsStale = false;
        if (rowsAreStale) {
            this.content = this.source.content();
            model.show(this.content.subject ?? '', this.content.rows);
            model.migrateKeys(key => this.source.migrateKey?.(key, model.list.rows) ?? key);
            const spent = performance.now() - start;
            this.restsUntil = spent > QUICK_MS ? start + spent * (1 + REST_FACTOR) : 0;
        }
        if (model.subject !== subject) {
            this.finder.clear();
            this.scroller.keepWidth(false);
        }
        const current = rowsAreStale || currentIsStale ? this.source.current() : undefined;
        if (current) {
            model.follow(current, currentIsStale, rowsAreStale && model.subject === subject ? list : undefined);
        }
    }

    protected chooseDrawnRows(): void {
        const { isComplete, ...drawn } = nextDrawnRows(this.model, this.drawn);
        this.drawn = drawn;
        window.clearTimeout(this.overscanTimer);
        if (!isComplete) {
            this.overscanTimer = window.setTimeout(() => this.update(), OVERSCAN_PAUSE_MS);
        }
    }

    protected showHeader(): void {
        const { name = '', path = name, badges = [] } = this.source.header?.() ?? {};
        this.title.caption = { name, path, none: '' }[this.options.header];
        this.badges = [...badges, ...outOfStepBadges(this.sync)];
    }

    protected render(): React.ReactNode {
        const { id, model, drawn, finder, options, content, badges, lookVersion } = this;
        const run = ({ command, argument = id }: Badge): void => void this.commands.executeCommand(command, argument);
        return (
            <>
                {content.summary && (
                    <p role="status" className="ecb-tree-summary" title={content.summary}>
                        {content.summary}
                    </p>
                )}
                {content.controls}
                <TreeView
                    {...{ id, model, drawn, finder, options, lookVersion }}
                    label={this.title.label}
                    emptyMessage={content.emptyMessage}
                    scroller={this.scroller.ref}
                />
                {createPortal(<HeaderBadges badges={badges} run={run} />, this.badgesNode)}
            </>
        );
    }

    protected override onResize(message: Widget.ResizeMessage): void {
        super.onResize(message);
        this.update();
    }

    protected override handleVisiblityChanged(isNowVisible: boolean): void {
        super.handleVisiblityChanged(isNowVisible);
        this.update();
    }

    protected childrenOf(row: Row): readonly Row[] {
        return this.source.childrenOf?.(row) ?? [];
    }

    protected allRows(): RowList | undefined {
        if (this.source.maxLevels !== undefined || !this.source.childrenOf) {
            return undefined;
        }
        const expansion = new Expansion();
        expansion.setLevels(ROOT, ALL_LEVELS);
        return new RowList(this.content.rows, row => this.childrenOf(row), expansion);
    }
}
