import {
    ECB_GROUPS,
    EcbCommand,
    EcbCommandContribution,
    EditWindows,
    FILE_MENU,
    serverPlatform,
    SourceRoots,
    uriOf
} from '@ecb/core/lib/browser';
import { isUri } from '@ecb/index/lib/model/definition';
import { isAbsolutePath } from '@ecb/platform/lib/paths';
import { MenuContribution, MenuModelRegistry, URI } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TREEMAP } from './treemap-id';
import type { TreemapWidget } from './treemap-widget';

const SHOW = 'ecb.map.treemap';

@injectable()
export class TreemapCommands implements EcbCommandContribution, MenuContribution {
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;

    commands(): EcbCommand[] {
        return [
            {
                id: SHOW,
                label: 'Show Map',
                keys: 'g t',
                menu: ECB_GROUPS.tree,
                isVisible: given => !(given instanceof URI) || given.scheme === 'file',
                execute: (given, options) =>
                    this.show(this.targetOf(given), (options as { colouring?: unknown } | undefined)?.colouring)
            }
        ];
    }

    registerMenus(menus: MenuModelRegistry): void {
        menus.registerMenuAction([...FILE_MENU, '2_copy'], { commandId: SHOW, label: 'Show on the Map', order: '7' });
    }

    /** A relative path starts in the first source path. A menu or a key may pass something that is no path at all. */
    protected targetOf(given: unknown): URI | undefined {
        if (typeof given !== 'string') {
            return given instanceof URI ? given : undefined;
        }
        const isComplete = isUri(given) || isAbsolutePath(given, serverPlatform());
        return (isComplete ? uriOf(given) : this.roots.all[0]?.uri.resolve(given))?.normalizePath();
    }

    protected async show(target: URI | undefined, colouring: unknown): Promise<void> {
        const widget = await this.widgets.getOrCreateWidget<TreemapWidget>(TREEMAP);
        if (target) {
            widget.zoomToFile(target);
        }
        widget.colourBy(colouring);
        if (!widget.isAttached) {
            await this.shell.addWidget(widget, this.editWindows.destination({}));
        }
        await this.shell.activateWidget(TREEMAP);
    }
}
