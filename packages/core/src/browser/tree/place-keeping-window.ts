import { Widget } from '@theia/core/lib/browser';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ReloadStorage } from '../reload-storage';
import { MAX_SCROLL_FRAMES, TreeWindow } from './tree-window';

interface Place {
    /** What the window followed. With another file or tag, the place means nothing. */
    followed: string;
    selected?: string;
    scrollTop: number;
}

interface WindowState {
    expansion: [string, boolean][];
    place?: Place;
}

/** Keeps a tree window's expansion, selection and scroll position when it is resized, and when the page is reloaded. */
@injectable()
export class PlaceKeepingWindow extends TreeWindow {
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(FrontendApplicationStateService) protected readonly application!: FrontendApplicationStateService;

    /** From before the reload. It is applied again as rows arrive, until the user or the editor moves on. */
    protected restored: Place | undefined;
    protected restoredHasFitted = false;
    /** What it followed when it was last drawn. A hidden window falls behind. */
    protected shownFor = '';
    protected scrollTop = 0;
    protected height = 0;
    /** A taller window cannot scroll as far, so going back to a height goes back to its position. */
    protected readonly scrollTopByHeight = new Map<number, number>();

    protected get scroller(): Element | null {
        return this.node.querySelector('[data-virtuoso-scroller]');
    }

    /** Needs the window's id. */
    startKeepingPlace(): void {
        const before = this.reloadStorage.carry<WindowState>(`ecb.window.${this.id}`, 1, () => ({
            expansion: this.tree.rememberedExpansion,
            place: this.restored ?? { followed: this.shownFor, selected: this.selectedNode?.id, scrollTop: this.scrollTop }
        }));
        before?.expansion.forEach(([key, expanded]) => this.tree.rememberExpansion(key, expanded));
        this.restored = before?.place;

        for (const type of ['pointerdown', 'keydown', 'wheel']) {
            this.node.addEventListener(type, () => this.forgetPlaces(), { capture: true, passive: true });
        }
        this.node.addEventListener('scroll', () => (this.scrollTop = this.scroller?.scrollTop ?? 0), true);
        this.toDispose.push(this.source.onDidChangeCurrent(() => this.scrollTopByHeight.clear()));
    }

    protected forgetPlaces(): void {
        this.restored = undefined;
        this.scrollTopByHeight.clear();
    }

    protected followed(): string {
        return JSON.stringify([this.title.caption, this.source.currentPath()]);
    }

    protected override catchUp(): void {
        super.catchUp();
        this.shownFor = this.followed();
        if (this.restored?.followed === this.shownFor) {
            this.restoredHasFitted = true;
            this.selectPath(this.restored.selected ? [this.restored.selected] : []);
            this.scrollTo(this.restored.scrollTop);
        } else if (this.restoredHasFitted && this.application.state === 'ready') {
            this.restored = undefined;
        }
    }

    protected override onResize(message: Widget.ResizeMessage): void {
        super.onResize(message);
        if (message.height > 0 && message.height !== this.height) {
            const showedSelection = this.showedSelection();
            this.scrollTopByHeight.set(this.height, this.scrollTopByHeight.get(this.height) ?? this.scrollTop);
            this.height = message.height;
            const earlier = this.scrollTopByHeight.get(this.height);
            if (earlier !== undefined) {
                this.scrollTo(earlier);
            } else if (showedSelection) {
                this.scrollToSelection();
            }
        }
    }

    /** Before the resize, of which the page has no trace any more. */
    protected showedSelection(): boolean {
        const rowHeight = this.rowElement(this.selectedIndex)?.clientHeight ?? 0;
        const top = (this.selectedIndex ?? 0) * rowHeight - this.scrollTop;
        return rowHeight > 0 && top >= 0 && top < this.height;
    }

    protected scrollTo(top: number, framesLeft: number = MAX_SCROLL_FRAMES): void {
        cancelAnimationFrame(this.scrollRequest);
        this.scroller?.scrollTo({ top });
        if (this.scroller?.scrollTop !== top && framesLeft > 0) {
            this.scrollRequest = requestAnimationFrame(() => this.scrollTo(top, framesLeft - 1));
        }
    }
}
