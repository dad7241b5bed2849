import { EcbCommand, EcbCommandContribution, EngineService, Synchronizer, TreeWindow } from '@ecb/core/lib/browser';
import { Relation } from '@ecb/index/lib/model/answers';
import { languageById } from '@ecb/tags/lib/languages';
import { CommandContribution, CommandRegistry, MenuContribution, MenuModelRegistry } from '@theia/core';
import { WidgetManager } from '@theia/core/lib/browser';
import { ContextKeyService } from '@theia/core/lib/browser/context-key-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EDITOR_CONTEXT_MENU } from '@theia/editor/lib/browser';
import { RELATION_FACTS, subjectOf } from '../../common/relation-names';
import { DefinitionJumps } from '../definition-jumps';
import { CURSOR_GROUP, EDITOR_NAVIGATION_MENU } from '../menus';
import { placeIn } from '../places';
import { RELATIONS, RelationsModel } from './relations-model';

const GO_TO_RELATIONS = 'ecb.goto.relations';
const SHOW_CALLERS = 'ecb.find.callers';
const CALL_HIERARCHY = 'callhierarchy:open';

/** Theia's commands, each with the bucket that stands in for its view, and the context key that says whether a plugin serves it. */
const HIERARCHIES: [id: string, relation: Relation, isServed: string][] = [
    [CALL_HIERARCHY, 'callers', 'editorHasCallHierarchyProvider'],
    ['typehierarchy:open-subtype', 'subtypes', 'editorHasTypeHierarchyProvider'],
    ['typehierarchy:open-supertype', 'supertypes', 'editorHasTypeHierarchyProvider']
];

/** Lets Theia's Call Hierarchy and its two type hierarchies open Relations, unless a language server provides them. */
@injectable()
export class HierarchyCommands implements EcbCommandContribution, CommandContribution, MenuContribution {
    @inject(RelationsModel) protected readonly model!: RelationsModel;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ContextKeyService) protected readonly contextKeys!: ContextKeyService;
    @inject(CommandRegistry) protected readonly registry!: CommandRegistry;

    commands(): EcbCommand[] {
        return [
            {
                id: SHOW_CALLERS,
                label: 'Show Callers',
                keys: 'j shift+c',
                menu: CURSOR_GROUP,
                worksWhileInactive: true,
                isEnabled: () => this.registry.isEnabled(CALL_HIERARCHY),
                execute: () => this.registry.executeCommand(CALL_HIERARCHY)
            }
        ];
    }

    registerCommands(registry: CommandRegistry): void {
        const isKnown = (): boolean => languageById(this.synchronizer.source?.editor?.document.languageId ?? '') !== undefined;
        // The handler that is registered last is tried first.
        queueMicrotask(() => {
            for (const [id, relation, isServed] of HIERARCHIES) {
                registry.registerHandler(id, {
                    isEnabled: () => registry.isEnabled(GO_TO_RELATIONS) && isKnown() && !this.contextKeys.match(isServed),
                    execute: () => this.open(relation, registry)
                });
            }
        });
    }

    /** Theia puts the type hierarchies at the end of the editor's menu. They move up once Theia has added them, and Show Callers replaces Call Hierarchy. */
    registerMenus(menus: MenuModelRegistry): void {
        queueMicrotask(() => {
            for (const [commandId, relation] of HIERARCHIES.slice(1)) {
                menus.unregisterMenuAction(commandId, EDITOR_CONTEXT_MENU);
                menus.registerMenuAction(EDITOR_NAVIGATION_MENU, { commandId, order: `hierarchy-${relation}` });
            }
            menus.unregisterMenuAction(CALL_HIERARCHY, EDITOR_CONTEXT_MENU);
            menus.registerMenuAction(EDITOR_NAVIGATION_MENU, { commandId: SHOW_CALLERS, order: '1.451' });
        });
    }

    protected async open(relation: Relation, registry: CommandRegistry): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        const subjects = editor && (await this.engine.ask('subjectsAt', [placeIn(editor.uri, editor.cursor)]));
        if (!subjects || !subjectOf(subjects, relation)) {
            const { subject } = RELATION_FACTS[relation];
            const isUnknown = subject === 'function' && subjects?.hasCalls === false;
            return this.jumps.tell(isUnknown ? 'ECB knows no calls in this language.' : `There is no ${subject} at the cursor.`);
        }
        this.model.turnToCursor();
        await registry.executeCommand(GO_TO_RELATIONS);
        this.widgets.tryGetWidget<TreeWindow>(RELATIONS)?.selectOnceListed(rows => rows.findIndex(({ key }) => key === relation));
    }
}
