import { ViewPlacement, WindowContribution } from '@ecb/core/lib/browser';
import { CommandContribution, ContributionProvider } from '@theia/core';
import { AbstractViewContribution, ApplicationShell, NavigatableWidget, Widget } from '@theia/core/lib/browser';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { Home, LayoutShell } from './layout-shell';

export interface WindowInfo {
    id: string;
    name: string;
    /** The area in which the view stands outside a layout. ECB's own windows have none. */
    home?: Home;
    /** The widget of an open view. Some views can be found only through their widgets, and so only while they are open. */
    widget?: Widget;
}

/** Terminals cannot stand in a layout, because their ids change from one start to the next. */
const PASSING_ID = /^terminal-\d+$/;

/** Everything that can stand in a layout: ECB's windows, Theia's views, and the views that plugins have added. */
@injectable()
export class WindowCatalog implements ViewPlacement {
    @inject(LayoutShell) protected readonly shell!: LayoutShell;
    @inject(ContributionProvider)
    @named(WindowContribution)
    protected readonly windows!: ContributionProvider<WindowContribution>;
    @inject(ContributionProvider)
    @named(CommandContribution)
    protected readonly commandContributions!: ContributionProvider<CommandContribution>;

    get ecbWindows(): WindowContribution[] {
        return this.windows.getContributions();
    }

    /** All windows and views. ECB's own windows come first, and the views follow by name. */
    get installed(): WindowInfo[] {
        const views = new Map([...this.openViews(), ...this.contributedViews()].map(view => [view.id, view]));
        return [...this.ecbWindows, ...[...views.values()].sort((a, b) => a.name.localeCompare(b.name))];
    }

    get installedIds(): Set<string> {
        return new Set(this.installed.map(({ id }) => id));
    }

    /** The name of each installed window, by its id. */
    get names(): Map<string, string> {
        return new Map(this.installed.map(({ id, name }) => [id, name]));
    }

    find(id: string): WindowInfo | undefined {
        return this.installed.find(window => window.id === id);
    }

    routeToCompileWindow(test: (widget: Widget) => boolean): void {
        this.shell.hooks.belongsInCompileWindow = test;
    }

    nameOf(view: Widget): string | undefined {
        return this.find(view.id)?.name;
    }

    moveView(view: Widget, to: 'compile' | 'home'): void {
        const place = to === 'compile' ? { area: 'bottom' as const } : this.find(view.id)?.home;
        if (place && place.area !== this.shell.getAreaFor(view)) {
            this.shell.leaveSideBar(view);
            void this.shell.addWidget(view, place);
        }
    }

    /** Theia has no list of its views, but each contributes the command that toggles it. */
    protected contributedViews(): WindowInfo[] {
        return this.commandContributions
            .getContributions()
            .filter(contribution => contribution instanceof AbstractViewContribution)
            .flatMap(({ effectiveWidgetId, viewLabel, defaultViewOptions: { area, rank } }) =>
                ApplicationShell.isSideArea(area) ? { id: effectiveWidgetId, name: viewLabel, home: { area, rank } } : []
            );
    }

    protected openViews(): WindowInfo[] {
        const docked = (['left', 'right', 'bottom'] as const).flatMap(area =>
            this.shell.getWidgets(area).map(widget => ({ widget, home: { area } }))
        );
        return [...docked, ...(this.shell.hooks.framedWindows?.() ?? [])]
            .filter(({ widget, home }) => home && !NavigatableWidget.is(widget) && !PASSING_ID.test(widget.id))
            .map(({ widget, home }) => ({ id: widget.id, name: widget.title.label, home, widget }));
    }
}
