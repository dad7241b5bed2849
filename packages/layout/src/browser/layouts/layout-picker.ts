import { QuickInputService, QuickPickItem } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { drawLayout } from '../../common/geometry/layout-drawing';
import { Layout, resolveLayout, sidesOf, windowsOf, windowsOfLayout } from '../../common/model/layout';
import { activateExactLabel } from '../exact-label';
import { WindowCatalog } from '../frame/window-catalog';
import { LayoutCatalog } from './layout-catalog';
import { LayoutService } from './layout-service';

/** A quick pick of layouts, with a small drawing of each. */
@injectable()
export class LayoutPicker {
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(LayoutService) protected readonly service!: LayoutService;
    @inject(WindowCatalog) protected readonly windows!: WindowCatalog;

    /** `preview` is called each time that the user moves to a layout in the list. */
    async pick(placeholder: string, preview?: (name: string) => unknown): Promise<Layout | undefined> {
        const { layouts } = this.catalog;
        const current = this.service.layout.name;
        const names = new Map(this.windows.installed.map(({ id, name }) => [id, name]));
        const installed = layouts.map(layout => resolveLayout(layout, new Set(names.keys()), {}));
        const items = layouts.map((layout, index): QuickPickItem => {
            const missing = windowsOfLayout(layout).filter(id => !names.has(id));
            const notes = [
                layout.name === current && 'current',
                this.catalog.own.some(({ name }) => name === layout.name) && 'your own',
                missing.length > 0 && `not installed: ${missing.join(', ')}`
            ];
            const sides = sidesOf(installed[index]).map(side => windowsOf(installed[index][side]!).map(id => names.get(id)));
            return {
                label: layout.name,
                description: notes.filter(Boolean).join(' · '),
                detail: sides.map(windows => windows.join(', ')).join('  |  ') || 'No windows',
                iconClasses: ['ecb-layout-icon', `ecb-layout-icon-${index}`]
            };
        });
        // The drawings go into a style sheet, because an item of a quick pick can only name CSS classes as its icon.
        const style = document.head.appendChild(document.createElement('style'));
        const urls = installed.map(layout => `url("data:image/svg+xml,${encodeURIComponent(drawLayout(layout))}")`);
        style.textContent = urls.map((url, index) => `.ecb-layout-icon-${index} { --ecb-drawing: ${url}; }`).join('\n');
        try {
            const picked = await this.quickInput.showQuickPick(items, {
                placeholder,
                matchOnDescription: false,
                activeItem: items.find(item => item.label === current),
                onDidChangeValue: activateExactLabel,
                onDidChangeActive: (_, [active]) => active && preview?.(active.label)
            });
            return picked && this.catalog.find(picked.label);
        } finally {
            style.remove();
        }
    }
}
