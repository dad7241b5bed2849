import {
    askForRegexp,
    EcbCommand,
    EcbCommandContribution,
    EngineService,
    errorText,
    pathOf,
    ResultLists,
    SourceRoots,
    Synchronizer,
    userRegexp
} from '@ecb/core/lib/browser';
import type { ArgumentsOf, Question } from '@ecb/engine';
import { Place } from '@ecb/index/lib/model/definition';
import { CommandContribution, CommandRegistry, MenuPath, ProgressService, QuickInputService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { isOnDefinition } from '../common/hover-text';
import { DefinitionJumps } from './definition-jumps';
import { Feature, hasLanguageServer } from './editor/language-servers';
import { CURSOR_GROUP, FIND_SUBMENU } from './menus';
import { nameAtCursor, placeIn } from './places';
import { TagPrompt } from './tag-prompt';

const PATIENCE_MS = 1000;
const MONACO_DEFINITION = 'editor.action.revealDefinition';

/** The commands that find definitions, for the name at the cursor or for a typed one. */
@injectable()
export class FindCommands implements EcbCommandContribution, CommandContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(TagPrompt) protected readonly prompt!: TagPrompt;
    @inject(ResultLists) protected readonly results!: ResultLists;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(ProgressService) protected readonly progress!: ProgressService;
    @inject(CommandRegistry) protected readonly registry!: CommandRegistry;

    readonly submenus: [MenuPath, string][] = [[FIND_SUBMENU, 'Find']];

    protected lastApropos = '';

    commands(): EcbCommand[] {
        const menu = [...FIND_SUBMENU, '1_find'];
        return [
            {
                id: 'ecb.find.definition',
                label: 'Find Definition',
                keys: 'j d',
                sameAs: MONACO_DEFINITION,
                menu: CURSOR_GROUP,
                execute: () => this.definition()
            },
            { id: 'ecb.find.tag', label: 'Find Tag...', keys: 'j t', menu, execute: name => this.tag(name) },
            { id: 'ecb.find.apropos', label: 'Tags Apropos...', keys: 'j a', menu, execute: source => this.apropos(source) }
        ];
    }

    /** Takes over Monaco's command, which would sort the candidates by path. */
    registerCommands(registry: CommandRegistry): void {
        const takeOver = (id: string, feature: Feature, own: string): unknown =>
            registry.registerHandler(id, {
                isEnabled: () => registry.isEnabled(own) && this.answers(feature),
                execute: () => registry.executeCommand(own)
            });
        // The handler that is registered last is tried first.
        queueMicrotask(() => {
            takeOver(MONACO_DEFINITION, 'definitionProvider', 'ecb.find.definition');
        });
    }

    protected get editor(): MonacoEditor | undefined {
        return this.synchronizer.source?.editor;
    }

    /** Whether ECB answers for the focused editor. It does not in a peek or on the left of a diff, which have editors of their own. */
    protected answers(feature: Feature): boolean {
        const control = this.editor?.getControl();
        const focused = monaco.editor.getEditors().find(each => each.hasTextFocus()) ?? control;
        return (
            this.editor !== undefined && focused === control && !hasLanguageServer(this.editor.document.textEditorModel, feature)
        );
    }

    protected get name(): string {
        return this.editor ? nameAtCursor(this.editor, this.editor.cursor) : '';
    }

    protected get place(): Place | undefined {
        return this.editor && placeIn(this.editor.uri, this.editor.cursor);
    }

    /**
     * Goes to the definition of the name at the cursor. On the definition itself, it lists the uses instead. In a comment, it
     * looks the word up by name.
     */
    protected async definition(): Promise<void> {
        const { place, editor } = this;
        if (editor && hasLanguageServer(editor.document.textEditorModel, 'definitionProvider')) {
            return editor.runAction(MONACO_DEFINITION);
        }
        const found = place && (await this.lookUp(this.engine.ask('definitionsAt', [place])));
        if (!found) {
            return this.tag(this.name || undefined);
        }
        if (found.isClear && isOnDefinition(found, place.path)) {
            return this.registry.executeCommand('ecb.find.references');
        }
        if (!(await this.jumps.choose(found))) {
            this.notFound(found.name);
        }
    }

    protected async tag(given: unknown): Promise<void> {
        const name = typeof given === 'string' ? given : await this.prompt.ask('Find Tag', this.name, { isSearch: true });
        const from = this.place?.path ?? (this.roots.all[0] ? pathOf(this.roots.all[0].uri.resolve('file')) : '');
        if (name && !(await this.jumps.choose(await this.lookUp(this.engine.ask('definitionsNamed', [name, from]))))) {
            this.notFound(name);
        }
    }

    /** Waits for an answer. The status bar says so if that takes long, and a failure's message names the action that has failed. */
    protected async lookUp<Value>(answer: Promise<Value>): Promise<Value> {
        const ended = answer.then(
            () => undefined,
            () => undefined
        );
        const timer = setTimeout(
            () => void this.progress.withProgress('Looking for the definition…', 'window', () => ended),
            PATIENCE_MS
        );
        try {
            return await answer;
        } catch (error) {
            throw new Error(`The search for the definition has failed: ${errorText(error).replace(/\.$/, '')}.`, {
                cause: error
            });
        } finally {
            clearTimeout(timer);
        }
    }

    protected async apropos(given: unknown): Promise<void> {
        const question = { title: 'Tags Apropos', prompt: 'A regexp for the names', value: this.lastApropos };
        const typed = typeof given === 'string' ? given : await askForRegexp(this.quickInput, question);
        if (typed) {
            const { source, flags } = userRegexp((this.lastApropos = typed));
            void this.list(`Tags that match /${typed}/`, 'definitionsMatching', [{ source, flags }]);
        }
    }

    protected list<Name extends Question>(title: string, question: Name, args: ArgumentsOf<Name>, origin?: URI): Promise<void> {
        return this.results.show({
            title,
            origin,
            run: async (add, token) =>
                (await this.engine.stream(question, args, add, token)).map(gap => gap.message).join(' ') || undefined
        });
    }

    protected notFound(name: string): void {
        this.jumps.tellMissing(`No definition of ${name} was found.`);
    }
}
