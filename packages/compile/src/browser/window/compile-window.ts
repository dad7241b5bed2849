import {
    CompileFrame,
    CompileWindowControl,
    EcbCommand,
    EcbCommandContribution,
    LayoutActivity,
    Settings,
    SettledFocus,
    Synchronizer
} from '@ecb/core/lib/browser';
import { ApplicationShell, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { CompileConfiguration } from '../../common/compile-preferences';
import { COMPILE_SUBMENU, COMPILE_WINDOW_GROUP } from '../menus';
import { CompileRouting } from './compile-routing';

interface Enlargement {
    /** An enlargement by a command lasts until the next command. The other kinds end when the user moves to another window. */
    cause: 'command' | 'focus' | 'output';
    height: number;
}

/** A height in pixels that exceeds every page, so that the compile window takes all the room that the edit area can spare. */
const FULL_HEIGHT = 100_000;

/** Decides when the compile window, which is Theia's bottom panel, is shown and how large it is. */
@injectable()
export class CompileWindow implements CompileWindowControl, EcbCommandContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(CompileFrame) protected readonly frame!: CompileFrame;
    @inject(CompileRouting) protected readonly routing!: CompileRouting;
    @inject(LayoutActivity) protected readonly layouts!: LayoutActivity;
    @inject(SettledFocus) protected readonly settledFocus!: SettledFocus;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(Settings) protected readonly settings!: Settings<CompileConfiguration>;

    readonly submenus: EcbCommandContribution['submenus'] = [[COMPILE_SUBMENU, 'Compile and Shell']];

    protected enlargement: Enlargement | undefined;
    /**
     * Whether output may enlarge the window. It is false once the user has moved away, so that further output leaves the editor
     * alone.
     */
    protected awaitsOutput = false;

    get isShown(): boolean {
        return !this.shell.bottomPanel.isHidden;
    }

    get currentTab(): Widget | undefined {
        const shown = [...this.shell.bottomPanel.selectedWidgets()];
        return shown.find(widget => widget === this.shell.getCurrentWidget('bottom')) ?? shown[0];
    }

    protected get hasFocus(): boolean {
        return this.shell.bottomPanel.node.contains(document.activeElement);
    }

    start(isRestored: boolean): void {
        this.routing.start(isRestored);
        const { bottomPanel } = this.shell;
        this.settings.onDidChange(['ecb.compile.height'], () => this.resetHeight());
        this.settings.onDidChange(['ecb.compile.width', 'ecb.compile.enlarge', 'ecb.compile.enlargedHeight'], () =>
            this.enlarge(undefined)
        );
        this.settings.onDidChange(['ecb.compile.show'], () => this.showIfAlways());
        this.layouts.onDidChange(before => {
            if (before.active !== this.layouts.state.active) {
                this.enlarge(undefined);
                this.showIfAlways();
            }
        });
        bottomPanel.widgetRemoved.connect(() => bottomPanel.isEmpty && this.showIfAlways());
        bottomPanel.onDidChangeCurrent(() => this.expectOutput());
        this.frame.onDidResizeCompile(() => this.enlarge(undefined));
        this.settledFocus.onDidMove(() => (this.hasFocus ? this.handleEntering() : this.handleLeaving()));
        this.synchronizer.onDidMoveCursor(() => !this.hasFocus && this.handleLeaving());
        this.enlarge(undefined);
        this.showIfAlways();
    }

    commands(): EcbCommand[] {
        const menu = COMPILE_WINDOW_GROUP;
        return [
            {
                id: 'ecb.compileWindow.toggle',
                label: 'Toggle Compile Window',
                keys: '\\',
                menu,
                isToggled: () => this.isShown,
                execute: () => (this.isShown ? this.hide() : this.show())
            },
            {
                id: 'ecb.compileWindow.toggleHeight',
                label: 'Toggle Compile Window Height',
                keys: '/',
                menu,
                isToggled: () => this.isShown && this.enlargement !== undefined,
                execute: () => this.toggleHeight(this.settings.get('ecb.compile.enlargedHeight'))
            },
            { id: 'ecb.compileWindow.cycle', label: 'Cycle Compile Window Tabs', keys: '.', menu, execute: () => this.cycle() }
        ];
    }

    show(): void {
        this.shell.expandPanel('bottom');
    }

    async hide(): Promise<void> {
        const { hasFocus } = this;
        void this.shell.collapsePanel('bottom');
        this.enlarge(undefined);
        await (hasFocus && this.synchronizer.activateSource());
    }

    async focus(): Promise<void> {
        this.show();
        await (this.currentTab && this.shell.activateWidget(this.currentTab.id));
    }

    resetHeight(): void {
        this.frame.forgetDraggedCompileHeight();
        this.enlarge(undefined);
    }

    toggleFullHeight(): void {
        this.toggleHeight(FULL_HEIGHT);
    }

    enlargeWhileFocused(): void {
        if (this.enlargement?.cause !== 'command') {
            this.enlarge({ cause: 'focus', height: this.settings.get('ecb.compile.enlargedHeight') });
        }
    }

    /** Announces new output, for which the window may grow. */
    expectOutput(): void {
        this.awaitsOutput = true;
    }

    /**
     * A tab calls this when it has new output. `contentHeight` is the height in pixels at which all of the output would be
     * visible.
     */
    fit(tab: Widget, contentHeight: number): void {
        const { bottomPanel } = this.shell;
        const isFree = (this.enlargement?.cause ?? 'output') === 'output';
        if (isFree && this.awaitsOutput && this.enlargesOn('onOutput') && tab.isVisible && bottomPanel.contains(tab)) {
            const most = this.frame.heightInPixels(this.settings.get('ecb.compile.enlargedHeight'));
            const height = Math.min(most, Math.ceil(contentHeight + bottomPanel.node.offsetHeight - tab.node.offsetHeight));
            this.enlarge(height > this.frame.usualCompileHeight ? { cause: 'output', height } : undefined);
        }
    }

    protected enlargesOn(event: 'onFocus' | 'onOutput'): boolean {
        return this.layouts.state.active && [event, 'both'].includes(this.settings.get('ecb.compile.enlarge'));
    }

    protected handleEntering(): void {
        this.expectOutput();
        if (this.enlargesOn('onFocus')) {
            this.enlargeWhileFocused();
        }
    }

    protected handleLeaving(): void {
        if (this.enlargement && this.enlargement.cause !== 'command') {
            this.awaitsOutput = false;
            this.enlarge(undefined);
        }
    }

    protected toggleHeight(height: number): void {
        const shrinks = this.isShown && this.enlargement && (height !== FULL_HEIGHT || this.enlargement.height === FULL_HEIGHT);
        this.awaitsOutput = false;
        this.enlarge(shrinks ? undefined : { cause: 'command', height });
        this.show();
    }

    protected enlarge(enlargement: Enlargement | undefined): void {
        this.enlargement = enlargement;
        this.frame.shapeCompileWindow({
            height: this.settings.get('ecb.compile.height'),
            enlargedTo: enlargement?.height,
            underWindows: this.settings.get('ecb.compile.width') === 'frame'
        });
    }

    protected showIfAlways(): void {
        if (this.layouts.state.active && this.settings.get('ecb.compile.show') === 'always') {
            this.show();
        }
    }

    /** Moves to the next tab. If the window is hidden, this only shows it, with its current tab. */
    protected async cycle(): Promise<void> {
        const tabs = this.shell.getWidgets('bottom');
        const { currentTab, hasFocus } = this;
        const next = currentTab && this.isShown ? tabs[(tabs.indexOf(currentTab) + 1) % tabs.length] : currentTab;
        this.show();
        if (next) {
            this.shell.bottomPanel.markAsCurrent(next.title);
            await (hasFocus ? this.shell.activateWidget(next.id) : this.shell.revealWidget(next.id));
        }
    }
}
