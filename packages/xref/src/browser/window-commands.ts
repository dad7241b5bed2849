import { attachAtBottom, EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { Related } from '@ecb/index/lib/model/answers';
import { CommandContribution, CommandRegistry, MenuContribution, MenuModelRegistry } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { RelationRow } from '../common/relation-rows';
import { CURSOR_GROUP, RELATIONS_MENU, WINDOWS_SUBMENU } from './menus';
import { GRAPH, GraphWidget } from './relations/graph-widget';
import { RelationsModel } from './relations/relations-model';
import { SHOW_GRAPH, TOGGLE_PIN } from './relations/relations-source';
import { SymboldefModel } from './symboldef/symboldef-model';

const TO_DEFINITION = 'ecb.relations.goToDefinition';
const TO_USE = 'ecb.relations.goToUse';
const TURN_TO = 'ecb.relations.turnTo';

/** The commands of Symboldef and Relations. */
@injectable()
export class WindowCommands implements EcbCommandContribution, MenuContribution, CommandContribution {
    @inject(SymboldefModel) protected readonly symboldef!: SymboldefModel;
    @inject(RelationsModel) protected readonly relations!: RelationsModel;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    readonly submenus: EcbCommandContribution['submenus'] = [[WINDOWS_SUBMENU, 'Symboldef and Relations']];

    commands(): EcbCommand[] {
        const menu = WINDOWS_SUBMENU;
        const { symboldef, relations } = this;
        return [
            {
                id: 'ecb.symboldef.next',
                label: 'Next Candidate in Symboldef',
                keys: 'y n',
                menu,
                execute: () => symboldef.step(1)
            },
            {
                id: 'ecb.symboldef.previous',
                label: 'Previous Candidate in Symboldef',
                keys: 'y p',
                menu,
                execute: () => symboldef.step(-1)
            },
            {
                id: 'ecb.symboldef.open',
                label: 'Open the Definition in Symboldef',
                keys: 'y o',
                menu,
                execute: () => symboldef.open({})
            },
            {
                id: 'ecb.symboldef.togglePin',
                label: 'Pin Symboldef',
                keys: 'y y',
                menu,
                isToggled: () => symboldef.isPinned,
                execute: () => symboldef.togglePin()
            },
            {
                id: TOGGLE_PIN,
                label: 'Pin Relations',
                keys: 'y r',
                menu,
                isToggled: () => relations.isPinned,
                execute: () => relations.togglePin()
            },
            {
                id: SHOW_GRAPH,
                label: 'Show Relations as a Graph',
                keys: 'j g',
                menu: CURSOR_GROUP,
                execute: () => this.showGraph()
            }
        ];
    }

    /** These commands need a row, so they appear only in a row's context menu. */
    registerCommands(registry: CommandRegistry): void {
        const onRow = (id: string, action: (related: Related) => Promise<void>): unknown =>
            registry.registerCommand(
                { id },
                { execute: (_uri: unknown, row?: RelationRow) => row?.related && action(row.related) }
            );
        onRow(TO_DEFINITION, ({ definition }) => this.relations.visit(definition, {}));
        onRow(TO_USE, ({ sites, definition }) => this.relations.visit(sites[0] ?? definition, {}));
        onRow(TURN_TO, ({ definition }) => this.relations.turnTo(definition));
    }

    registerMenus(menus: MenuModelRegistry): void {
        const labels = { [TO_DEFINITION]: 'Go to Definition', [TO_USE]: 'Go to Use', [TURN_TO]: 'Show Its Relations' };
        Object.entries(labels).forEach(([commandId, label], index) =>
            menus.registerMenuAction([...RELATIONS_MENU, '1_row'], {
                commandId,
                label,
                when: 'ecbRow == related',
                order: `${index}`
            })
        );
        [SHOW_GRAPH, TOGGLE_PIN].forEach(commandId =>
            menus.registerMenuAction([...RELATIONS_MENU, '2_relations'], { commandId })
        );
    }

    protected async showGraph(): Promise<void> {
        const graph = await this.widgets.getOrCreateWidget<GraphWidget>(GRAPH);
        graph.showPaths(false);
        await attachAtBottom(this.shell, graph);
        await this.shell.activateWidget(GRAPH);
        await graph.makeRoom();
    }
}
