import { QuickInputService, QuickPickItem, QuickPickSeparator } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { drawLayout } from '../../common/geometry/layout-drawing';
import { Layout, resolveLayout, windowsOfLayout } from '../../common/model/layout';
import { RECOMMENDED_LAYOUTS, TITLED_LAYOUTS, titleOf } from '../../common/model/layout-titles';
import { activateExactLabel } from '../exact-label';
import { WindowCatalog } from '../frame/window-catalog';
import { LayoutCatalog } from './layout-catalog';
import { LayoutService } from './layout-service';

type LayoutItem = QuickPickItem & { id: string };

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
        const { names } = this.windows;
        const installed = layouts.map(layout => resolveLayout(layout, new Set(names.keys()), {}));
        const items = layouts.map((layout, index): LayoutItem => {
            const title = titleOf(layout.name);
            const missing = windowsOfLayout(layout).filter(id => !names.has(id));
            const notes = [
                title && layout.name,
                layout.name === current && 'current',
                this.catalog.own.some(({ name }) => name === layout.name) && 'your own',
                missing.length > 0 && `not installed: ${missing.join(', ')}`
            ];
            return {
                id: layout.name,
                label: title ?? layout.name,
                description: notes.filter(Boolean).join(' · '),
                detail: this.catalog.describeWindows(layout, names),
                iconClasses: ['ecb-layout-icon', `ecb-layout-icon-${index}`]
            };
        });
        // The drawings go into a style sheet, because an item of a quick pick can only name CSS classes as its icon.
        const style = document.head.appendChild(document.createElement('style'));
        const urls = installed.map(layout => `url("data:image/svg+xml,${encodeURIComponent(drawLayout(layout))}")`);
        style.textContent = urls.map((url, index) => `.ecb-layout-icon-${index} { --ecb-drawing: ${url}; }`).join('\n');
        try {
            const picked = await this.quickInput.showQuickPick(inSections(items), {
                placeholder,
                matchOnDescription: true,
                activeItem: items.find(item => item.id === current),
                onDidChangeValue: activateExactLabel,
                onDidChangeActive: (_, [active]) => active && preview?.(active.id)
            });
            return picked && this.catalog.find(picked.id);
        } finally {
            style.remove();
        }
    }
}

/** Puts the layouts that someone has made first, then the recommended ones, and then the rest. */
function inSections(items: LayoutItem[]): (LayoutItem | QuickPickSeparator)[] {
    const named = (names: readonly string[]): LayoutItem[] => names.flatMap(name => items.filter(({ id }) => id === name));
    const sections = {
        Custom: items.filter(({ id }) => !TITLED_LAYOUTS.includes(id)),
        Recommended: named(RECOMMENDED_LAYOUTS),
        'More layouts': named(TITLED_LAYOUTS.filter(name => !RECOMMENDED_LAYOUTS.includes(name)))
    };
    return Object.entries(sections).flatMap(([label, members]) =>
        members.length > 0 ? [{ type: 'separator' as const, label }, ...members] : []
    );
}
