import { QuickInputService, QuickPickItem } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { drawLayout } from '../../common/geometry/layout-drawing';
import { Layout, Pane, resolveLayout, sidesOf, windowsOfLayout } from '../../common/model/layout';
import { activateExactLabel } from '../exact-label';
import { WindowCatalog } from '../frame/window-catalog';
import { LayoutCatalog } from './layout-catalog';

export interface LayoutPick {
    placeholder: string;
    layouts: readonly Layout[];
    current?: string;
    /** This is called when the user moves to a layout in the list. */
    preview?: (name: string) => void;
}

/** A quick pick of layouts, with a small drawing of each. */
@injectable()
export class LayoutPicker {
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;

    async pick({ placeholder, layouts, current, preview }: LayoutPick): Promise<string | undefined> {
        const names = new Map(this.windows.installed.map(({ id, name }) => [id, name]));
        const installed = layouts.map(layout => resolveLayout(layout, new Set(names.keys()), {}));
        const items = layouts.map((layout, index): QuickPickItem => {
            const missing = windowsOfLayout(layout).filter(id => !names.has(id));
            const notes = [
                layout.name === current && 'current',
                this.catalog.own.some(({ name }) => name === layout.name) && 'your own',
                missing.length > 0 && `not installed: ${missing.join(', ')}`
            ];
            return {
                label: layout.name,
                description: notes.filter(Boolean).join(' · '),
                detail:
                    sidesOf(installed[index])
                        .map(side => describe(installed[index][side]!, names))
                        .join('  |  ') || 'No windows',
                iconClasses: ['ecb-layout-icon', `ecb-layout-icon-${index}`]
            };
        });
        // The drawings go into a style sheet, because an item of a quick pick can only name CSS classes as its icon.
        const style = document.head.appendChild(document.createElement('style'));
        style.textContent = installed
            .map(
                (layout, index) =>
                    `.ecb-layout-icon-${index} { --ecb-drawing: url("data:image/svg+xml,${encodeURIComponent(drawLayout(layout))}"); }`
            )
            .join('\n');
        try {
            const picked = await this.quickInput.showQuickPick(items, {
                placeholder,
                matchOnDescription: false,
                activeItem: items.find(item => item.label === current),
                onDidChangeValue: activateExactLabel,
                onDidChangeActive: (_, [active]) => active && preview?.(active.label)
            });
            return picked?.label;
        } finally {
            style.remove();
        }
    }
}

function describe(pane: Pane, names: ReadonlyMap<string, string>): string {
    return 'window' in pane
        ? (names.get(pane.window) ?? pane.window)
        : pane.panes.map(inner => describe(inner, names)).join(', ');
}
