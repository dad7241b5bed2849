import {
    ECB_GROUPS,
    EcbCommand,
    EcbCommandContribution,
    EditWindows,
    locationOf,
    provide,
    provideWidget,
    SourceRoots
} from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable, interfaces } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { PARTS_GRAPH, PartsWidget } from './parts-widget';

@injectable()
class PartsCommands implements EcbCommandContribution {
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(FileService) protected readonly files!: FileService;

    commands(): EcbCommand[] {
        return [
            {
                id: 'ecb.map.parts',
                label: 'Graph of the Parts',
                keys: 'g p',
                menu: ECB_GROUPS.tree,
                execute: target => this.show(target)
            }
        ];
    }

    /** The target is the URI of a file or folder, or its path relative to the tree. */
    protected async show(target: unknown): Promise<void> {
        const widget = await this.widgets.getOrCreateWidget<PartsWidget>(PARTS_GRAPH);
        const uri = typeof target === 'string' ? widget.tree?.resolve(target).normalizePath() : target;
        const place = uri instanceof URI ? await this.placeOf(uri) : undefined;
        if (!widget.isAttached) {
            await this.shell.addWidget(widget, this.editWindows.destination({}));
        }
        await Promise.all([this.shell.activateWidget(PARTS_GRAPH), place && widget.reveal(place.tree, place.path)]);
    }

    protected async placeOf(uri: URI): Promise<{ tree: URI; path: string }> {
        const [place] = this.roots.all
            .flatMap(({ uri: tree }) => (tree.isEqualOrParent(uri) ? { tree, path: tree.relative(uri)?.toString() ?? '' } : []))
            .sort((one, other) => one.path.length - other.path.length);
        if (!place || !(await this.files.exists(uri))) {
            throw new Error(`${locationOf(uri)} ${place ? 'does not exist' : 'is in none of the source paths'}.`);
        }
        return place;
    }
}

export function bindPartsGraph(bind: interfaces.Bind): void {
    provide(bind, [PartsCommands], EcbCommandContribution);
    bind(PartsWidget).toSelf();
    provideWidget(bind, PARTS_GRAPH, container => container.get(PartsWidget));
}
