import { Emitter, Event, MessageService } from '@theia/core';
import { ExpandableTreeNode, Key, KeyCode, KeyModifier, Message, TreeNode } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { errorText, plainMessage } from '../../common/plain-message';
import { Synchronizer } from '../sync/synchronizer';
import { isRowNode, RowNode, RowTree } from './row-tree';
import { RowWidget } from './row-widget';
import { Click, TreeSource } from './tree-source';

export const MAX_SCROLL_FRAMES = 30;
const MENU_INDENT = 24;

/** What all tree windows share: following the source, keys, clicks and scrolling. */
@injectable()
export class TreeWindow extends RowWidget {
    @inject(TreeSource) protected readonly source!: TreeSource;
    @inject(RowTree) protected readonly tree!: RowTree;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidLeadToEmitter = new Emitter<string>();
    /** The user has opened a row, and the window with this id is the next step. */
    readonly onDidLeadTo: Event<string> = this.onDidLeadToEmitter.event;

    // Theia's tree scrolls back to its selection at every redraw. This one scrolls when the selection moves.
    protected override shouldScrollToRow = false;
    protected rowsAreStale = true;
    protected currentIsStale = true;
    /** The row to select, while the rows above it are still loading. */
    protected awaitedPath: readonly string[] | undefined;
    protected scrollRequest = 0;

    @postConstruct()
    protected override init(): void {
        super.init();
        this.addClass('ecb-tree-window');
        this.scrollOptions = undefined;
        this.node.tabIndex = -1;
        this.node.addEventListener('focusin', () => this.treeElement.current?.focus({ preventScroll: true }));
        this.node.addEventListener('contextmenu', event => this.handleMenuKey(event));
        this.toDispose.pushAll([
            this.source.onDidChangeRows(() => {
                this.rowsAreStale = true;
                this.update();
            }),
            this.source.onDidChangeCurrent(() => {
                this.currentIsStale = true;
                this.update();
            }),
            this.model.onExpansionChanged(node => this.tree.rememberExpansion(node.id, node.expanded)),
            // Only the user's moves go through the model.
            this.model.onSelectionChanged(() => this.handleUserSelection())
        ]);
    }

    /** Lumino gathers update requests into one, and a hidden window computes no rows. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isVisible) {
            this.catchUp();
        }
        super.onUpdateRequest(message);
    }

    protected catchUp(): void {
        if (this.currentIsStale) {
            this.currentIsStale = false;
            this.awaitedPath = this.source.currentPath();
            if (this.source.revealsCurrent) {
                this.awaitedPath.slice(0, -1).forEach(key => this.tree.rememberExpansion(key, true));
                this.rowsAreStale = true;
            }
        }
        if (this.rowsAreStale) {
            this.rowsAreStale = false;
            this.showContent();
        }
        if (this.awaitedPath) {
            this.selectPath(this.awaitedPath);
        }
    }

    protected showContent(): void {
        const { subject = '', rows, emptyMessage } = this.source.content();
        if (subject !== this.title.caption) {
            this.title.caption = subject;
            this.view?.list?.scrollTo({ top: 0 });
        }
        this.emptyMessage = emptyMessage;
        this.tree.show(rows);
        this.doUpdateRows();
    }

    protected selectPath(path: readonly string[]): void {
        const key = path.findLast(candidate => this.rows.has(candidate));
        const previous = this.selectedNode;
        const node = this.model.getNode(key);
        this.focusService.setFocus(isRowNode(node) ? node : undefined);
        const arrived = key === path.at(-1);
        if (arrived) {
            this.awaitedPath = undefined;
        }
        if (arrived || key !== previous?.id) {
            this.scrollToSelection();
        }
    }

    /** The list can scroll only some frames after it gets new rows, and gives no sign of when. */
    protected scrollToSelection(framesLeft: number = MAX_SCROLL_FRAMES): void {
        cancelAnimationFrame(this.scrollRequest);
        this.scrollRequest = requestAnimationFrame(() => {
            const index = this.selectedIndex;
            if (index !== undefined && framesLeft > 0 && !this.showsRow(index)) {
                // A step of the keyboard scrolls by one row. A jump puts the row among its neighbours.
                const isStep = this.showsRow(index - 1) || this.showsRow(index + 1);
                this.view?.list?.scrollIntoView({ index, align: isStep ? undefined : 'center' });
                this.scrollToSelection(framesLeft - 1);
            }
        });
    }

    protected showsRow(index: number): boolean {
        const row = this.rowElement(index)?.getBoundingClientRect();
        const frame = this.node.getBoundingClientRect();
        return row !== undefined && row.top >= frame.top - 1 && row.bottom <= frame.bottom + 1;
    }

    protected handleUserSelection(): void {
        this.awaitedPath = undefined;
        const row = this.selectedNode?.row;
        if (row) {
            if (row.uri) {
                this.selectionService.selection = { uri: row.uri };
            }
            this.source.select?.(row);
            this.scrollToSelection();
        }
    }

    protected async openRow(node: RowNode, click: Click): Promise<void> {
        const { row } = node;
        try {
            if (ExpandableTreeNode.is(node) && row.bucket) {
                await this.model.toggleNodeExpansion(node);
                return;
            }
            if (ExpandableTreeNode.is(node) && (row.expandsOnOpen || !this.source.open)) {
                await this.model.expandNode(node);
            }
            await this.source.open?.(row, click);
            const next = this.source.nextWindow?.(row);
            if (next) {
                this.onDidLeadToEmitter.fire(next);
            }
        } catch (error) {
            void this.messages.error(plainMessage(errorText(error)));
        }
    }

    protected override onAfterAttach(message: Message): void {
        super.onAfterAttach(message);
        const secondaryEnter = KeyCode.createKeyCode({ first: Key.ENTER, modifiers: [KeyModifier.CtrlCmd] });
        this.addKeyListener(this.node, secondaryEnter, () => this.tapNode(this.selectedNode, 'secondary'));
        this.addKeyListener(this.node, Key.HOME, () => this.moveSelection(-Infinity));
        this.addKeyListener(this.node, Key.END, () => this.moveSelection(Infinity));
        this.addKeyListener(this.node, Key.PAGE_UP, () => this.moveSelection(-this.rowsPerPage()));
        this.addKeyListener(this.node, Key.PAGE_DOWN, () => this.moveSelection(this.rowsPerPage()));
    }

    protected rowsPerPage(): number {
        const rowHeight = this.node.querySelector('[role=treeitem]')?.clientHeight;
        return rowHeight ? Math.max(1, Math.floor(this.node.clientHeight / rowHeight) - 1) : 1;
    }

    protected moveSelection(distance: number): void {
        const rows = [...this.rows.values()];
        const from = this.selectedIndex ?? -1;
        const node = rows[Math.max(0, Math.min(rows.length - 1, from + distance))]?.node;
        if (isRowNode(node)) {
            this.model.selectNode(node);
        }
    }

    protected override async handleLeft(): Promise<void> {
        const node = this.selectedNode;
        if (ExpandableTreeNode.isExpanded(node)) {
            await this.model.collapseNode(node);
        } else {
            this.model.selectParent();
        }
    }

    protected override async handleRight(): Promise<void> {
        const node: TreeNode | undefined = this.selectedNode;
        if (ExpandableTreeNode.is(node) && !(await this.model.expandNode(node)) && node.children.length > 0) {
            this.moveSelection(1);
        }
    }

    protected override handleEnter(): void {
        this.tapNode(this.selectedNode);
    }

    protected override handleEscape(): void {
        void this.synchronizer.activateSource();
    }

    protected override tapNode(node?: TreeNode, click: Click = 'primary'): void {
        if (isRowNode(node)) {
            this.model.selectNode(node);
            void this.openRow(node, click);
        }
    }

    /** The first click has done the work, and a second one would undo it or open the file twice. */
    protected override handleClickEvent(node: TreeNode | undefined, event: React.MouseEvent<HTMLElement>): void {
        if (event.detail <= 1) {
            event.stopPropagation();
            this.tapNode(node, this.hasCtrlCmdMask(event) ? 'secondary' : 'primary');
        }
    }

    protected override handleDblClickEvent(_node: TreeNode | undefined, event: React.MouseEvent<HTMLElement>): void {
        event.stopPropagation();
    }

    /** The Menu key and Shift+F10 reach the tree, which has the focus, and not its selected row. */
    protected handleMenuKey(event: MouseEvent): void {
        const node = this.selectedNode;
        const row = this.rowElement(this.selectedIndex);
        const menuPath = this.source.contextMenuPath;
        if (event.target === this.treeElement.current && node && menuPath) {
            event.preventDefault();
            event.stopPropagation();
            this.handleUserSelection();
            const { x, bottom, top } = (row ?? this.node).getBoundingClientRect();
            const anchor = { x: x + MENU_INDENT, y: row ? bottom : top };
            this.contextMenuRenderer.render({ menuPath, anchor, context: this.node, args: this.toContextMenuArgs(node) });
        }
    }

    protected override toContextMenuArgs(node: RowNode): unknown[] {
        return [node.row.uri];
    }
}
