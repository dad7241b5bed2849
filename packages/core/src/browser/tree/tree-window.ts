import { Emitter, Event, MessageService, SelectionService } from '@theia/core';
import { Anchor, Message } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { errorText, plainMessage } from '../../common/plain-message';
import { ALL_LEVELS } from '../../common/tree/expansion';
import { Row } from '../../common/tree/row';
import { NONE } from '../../common/tree/row-list';
import { whileKeepingFocus } from '../shell/keeping-focus';
import { Synchronizer } from '../sync/synchronizer';
import { TICK_CLASS, TOGGLE_CLASS } from './row-view';
import { TreeDisplay } from './tree-display';
import { clickOf, handleTreeKey, KeyTarget } from './tree-keys';
import { TreeMenu } from './tree-menu';
import { Click } from './tree-source';

export const TOGGLE_STAY = 'ecb.tree.toggleStay';
const MENU_INDENT = 24;
const MIDDLE_BUTTON = 1;
const SIDEWAYS_STEP = 48;

/** What all tree windows share: keys, clicks and the context menu. */
@injectable()
export class TreeWindow extends TreeDisplay implements KeyTarget {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(SelectionService) protected readonly selectionService!: SelectionService;
    @inject(TreeMenu) protected readonly menu!: TreeMenu;

    protected readonly onDidLeadToEmitter = new Emitter<string>();
    /** Fires when the user has opened a row, with the id of the window that a reader turns to next. */
    readonly onDidLeadTo: Event<string> = this.onDidLeadToEmitter.event;

    /** The user's own choice of whether the focus stays in the window. It overrides the setting until that changes. */
    protected toggledStay: { stays: boolean; setting: string } | undefined;

    protected awaited: ((rows: readonly Row[]) => number) | undefined;

    get stays(): boolean {
        const setting = this.options.afterSelecting;
        return this.toggledStay?.setting === setting ? this.toggledStay.stays : setting === 'stay';
    }

    get maxLevels(): number {
        return this.source.childrenOf ? (this.source.maxLevels ?? ALL_LEVELS) : 0;
    }

    override start(): void {
        super.start();
        const { node } = this;
        node.tabIndex = -1;
        node.addEventListener('focusin', () => this.scroller.ref.current?.focus({ preventScroll: true }));
        node.addEventListener('focusout', () => this.act(() => this.finder.clear()));
        for (const type of ['keydown', 'pointerdown']) {
            node.addEventListener(type, () => (this.awaited = undefined), true);
        }
        node.addEventListener('keydown', event => this.act(() => this.handleKey(event)));
        for (const type of ['mousedown', 'click', 'auxclick'] as const) {
            node.addEventListener(type, event => this.handleButton(event));
        }
        node.addEventListener('contextmenu', event => this.act(() => this.handleContextMenu(event)));
    }

    toggleStay(): void {
        this.toggledStay = { stays: !this.stays, setting: this.options.afterSelecting };
        this.update();
    }

    /** Expands some levels of the whole tree, or below the selected row. */
    expandToLevel(levels: number, scope: 'tree' | 'row'): void {
        const index = scope === 'row' ? this.model.selectedIndex : NONE;
        this.act(() => this.model.expandToLevel(index, Math.min(levels, this.maxLevels)));
        if (scope === 'tree') {
            this.source.didExpandToLevel?.();
        }
    }

    openRow(index: number, click: Click): void {
        const { model, source } = this;
        const row = model.list.rows[index];
        if (!row) {
            return;
        }
        this.select(index);
        if (row.bucket || row.expandsOnOpen || !source.open) {
            model.setExpanded(index, !(row.bucket && model.list.isExpanded(index)));
        }
        if (!row.bucket) {
            const stay = this.stays;
            whileKeepingFocus(this.node, stay, async () => {
                await source.open?.(row, { ...click, stay });
                const next = !stay && source.nextWindow?.(row);
                if (next) {
                    this.onDidLeadToEmitter.fire(next);
                }
            }).catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
        }
    }

    toggleTick(index: number): void {
        this.select(index);
        this.source.toggleTick?.(this.model.list.rows[index]);
    }

    /** Selects the next row that fits. If there is none, the selection stays. */
    selectNext(fits: (row: Row) => boolean): void {
        const { list, selectedIndex } = this.model;
        const next = list.rows.findIndex((row, index) => index > selectedIndex && fits(row));
        this.act(() => next !== NONE && this.select(next));
    }

    /** Selects a row as soon as it is listed, unless the user acts first. `find` gives the row's index, or -1 while it is missing. */
    selectOnceListed(find: (rows: readonly Row[]) => number): void {
        this.awaited = find;
        this.update();
    }

    scrollSideways(direction: 1 | -1): void {
        this.scroller.ref.current?.scrollBy({ left: direction * SIDEWAYS_STEP });
    }

    leave(): void {
        void this.synchronizer.activateSource();
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        this.node.focus({ preventScroll: true });
    }

    protected override catchUp(): void {
        super.catchUp();
        const index = this.awaited?.(this.model.list.rows) ?? NONE;
        if (index !== NONE) {
            this.awaited = undefined;
            this.model.select(index);
        }
    }

    protected override showHeader(): void {
        super.showHeader();
        if (this.stays) {
            const tooltip = 'The focus stays here after selecting. Click to let it go to the editor';
            this.badges = [...this.badges, { icon: 'pinned', tooltip, command: TOGGLE_STAY }];
        }
    }

    /** Runs something that the user does to the rows that are on the screen. */
    protected act(action: () => void): void {
        this.scroller.read();
        action();
        this.update();
    }

    protected select(index: number): void {
        this.finder.clear();
        this.model.select(index);
        this.announceSelection();
    }

    protected announceSelection(): void {
        const row = this.model.selected;
        if (row) {
            if (row.uri) {
                this.selectionService.selection = { uri: row.uri };
            }
            this.source.select?.(row);
        }
    }

    protected handleKey(event: KeyboardEvent): void {
        const before = this.model.selected?.key;
        if (!event.defaultPrevented && !event.isComposing && handleTreeKey(event, this)) {
            event.preventDefault();
            event.stopPropagation();
            if (this.model.selected?.key !== before) {
                this.announceSelection();
            }
        }
    }

    /** A click with the middle button counts as a secondary click, like one with Ctrl. */
    protected handleButton(event: MouseEvent): void {
        const isPress = event.type === 'mousedown';
        if (isPress && event.button === MIDDLE_BUTTON) {
            // The browser would start to scroll, or on Linux paste into the editor that gets the focus.
            event.preventDefault();
            window.addEventListener('mouseup', release => release.preventDefault(), { once: true, capture: true });
        }
        if (event.button <= MIDDLE_BUTTON && isPress === (this.options.clickOn === 'press')) {
            this.act(() => this.handleClick(event));
        }
    }

    protected handleClick(event: MouseEvent): void {
        const index = indexAt(event);
        if ((event.target as Element).closest(`.${TOGGLE_CLASS}`)) {
            this.model.setExpanded(index, !this.model.list.isExpanded(index));
        } else if ((event.target as Element).closest(`.${TICK_CLASS}`)) {
            this.toggleTick(index);
        } else if (event.detail <= 1) {
            // A second click would undo the first, or open the file twice.
            this.openRow(index, { ...clickOf(event), ...(event.button === MIDDLE_BUTTON && { secondary: true }) });
        }
    }

    protected handleContextMenu(event: MouseEvent): void {
        event.preventDefault();
        event.stopPropagation();
        // The Menu key and Shift+F10 reach the tree, which has the focus, and not its selected row.
        const byKey = event.button !== 2 && event.target === this.scroller.ref.current;
        const index = byKey ? this.model.selectedIndex : indexAt(event);
        const row = this.model.list.rows[index];
        if (row) {
            this.select(index);
        }
        const { x, y } = event;
        // The menu opens in the next frame, when the selected row has been scrolled into view.
        requestAnimationFrame(() => {
            this.setRowContext(row);
            this.menu.show(this.source.menus?.(row) ?? [], row, byKey ? this.belowSelection() : { x, y }, this.node);
        });
    }

    protected belowSelection(): Anchor {
        const { x, y } = this.node.getBoundingClientRect();
        return { x: x + MENU_INDENT, y: this.node.querySelector('[aria-selected=true]')?.getBoundingClientRect().bottom ?? y };
    }
}

function indexAt({ target }: MouseEvent): number {
    return Number((target as Element).closest<HTMLElement>('[data-index]')?.dataset.index ?? NONE);
}
