import { attachAtBottom, EcbCommand, EcbCommandContribution, EngineService, pathOf, Synchronizer } from '@ecb/core/lib/browser';
import { Definition } from '@ecb/index/lib/model/definition';
import { CommandContribution, CommandRegistry, MenuContribution, MenuModelRegistry } from '@theia/core';
import { ApplicationShell, codicon, Widget, WidgetManager } from '@theia/core/lib/browser';
import { TabBarToolbarContribution, TabBarToolbarRegistry } from '@theia/core/lib/browser/shell/tab-bar-toolbar';
import { inject, injectable } from '@theia/core/shared/inversify';
import { callablesAmong } from '../../common/call-paths';
import { nameOf } from '../../common/relation-names';
import { DefinitionJumps } from '../definition-jumps';
import { EDITOR_NAVIGATION_MENU, FIND_SUBMENU } from '../menus';
import { placeIn } from '../places';
import { GRAPH, GraphWidget } from '../relations/graph-widget';
import { TagPrompt } from '../tag-prompt';
import { CallPathsModel, PathEnd } from './call-paths-model';
import { CALL_PATHS } from './call-paths-source';

const FIND = 'ecb.find.callPath';
const SHOW_GRAPH = 'ecb.callPaths.showGraph';

/** Find Call Path, and the button that draws its result as a graph. */
@injectable()
export class CallPathCommands
    implements EcbCommandContribution, CommandContribution, MenuContribution, TabBarToolbarContribution
{
    @inject(CallPathsModel) protected readonly model!: CallPathsModel;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(TagPrompt) protected readonly prompt!: TagPrompt;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    commands(): EcbCommand[] {
        const menu = [...FIND_SUBMENU, '1_find'];
        return [{ id: FIND, label: 'Find Call Path...', keys: 'j c', menu, execute: (from, to) => this.find(from, to) }];
    }

    registerCommands(registry: CommandRegistry): void {
        registry.registerCommand({ id: SHOW_GRAPH }, { execute: () => this.showGraph() });
    }

    registerMenus(menus: MenuModelRegistry): void {
        menus.registerMenuAction(EDITOR_NAVIGATION_MENU, {
            commandId: FIND,
            label: 'Find Call Path...',
            order: 'hierarchy4',
            when: 'editorHasImplementationProvider'
        });
    }

    registerToolbarItems(toolbar: TabBarToolbarRegistry): void {
        toolbar.registerItem({
            id: SHOW_GRAPH,
            command: SHOW_GRAPH,
            icon: codicon('type-hierarchy'),
            tooltip: 'Show as a graph',
            isVisible: (widget: Widget) => widget?.id === CALL_PATHS
        });
    }

    protected async find(givenFrom: unknown, givenTo: unknown): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        const here = editor && (await this.engine.ask('subjectsAt', [placeIn(editor.uri, editor.cursor)]))?.function;
        const from = await this.end('Find Call Path: from which function?', givenFrom, here);
        const to = from && (await this.end(`Find Call Path: from ${from.name} to which function?`, givenTo));
        if (from && to) {
            const isNew = !this.widgets.tryGetWidget(CALL_PATHS);
            const tab = await this.widgets.getOrCreateWidget(CALL_PATHS);
            if (isNew) {
                tab.disposed.connect(() => this.model.cancel());
            }
            void this.model.find(from, to);
            await this.show(tab);
        }
    }

    /** Asks for one end of the path. If the user takes the name of the function at the cursor, its namesakes do not count. */
    protected async end(title: string, given: unknown, here?: Definition): Promise<PathEnd | undefined> {
        const name = typeof given === 'string' ? given : await this.prompt.ask(title, here ? nameOf(here) : '');
        if (!name) {
            return undefined;
        }
        if (here && name === nameOf(here) && typeof given !== 'string') {
            return { name, definitions: [here] };
        }
        const near = this.synchronizer.source?.uri;
        const found = await this.engine.ask('definitionsNamed', [name, near ? pathOf(near) : '']);
        const definitions = callablesAmong(found?.candidates ?? []);
        if (definitions.length === 0) {
            this.jumps.tellMissing(`The tree defines no function named ${name}.`);
            return undefined;
        }
        return { name, definitions };
    }

    protected async showGraph(): Promise<void> {
        const graph = await this.widgets.getOrCreateWidget<GraphWidget>(GRAPH);
        graph.showPaths(true);
        await this.show(graph);
        await graph.makeRoom();
    }

    protected async show(tab: Widget): Promise<void> {
        await attachAtBottom(this.shell, tab);
        await this.shell.activateWidget(tab.id);
    }
}
