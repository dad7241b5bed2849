import { EngineService, errorText, OUTPUT_SCHEMES, plainMessage } from '@ecb/core/lib/browser';
import { internalEditor } from '@ecb/core/lib/internals/monaco-interfaces';
import { interceptNavigation } from '@ecb/core/lib/internals/symbol-navigation';
import { Definition, Place } from '@ecb/index/lib/model/definition';
import { CommandService, MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as monaco from '@theia/monaco-editor-core';
import { createCancelablePromise } from '@theia/monaco-editor-core/esm/vs/base/common/async';
import {
    DefinitionAction,
    SymbolNavigationAction
} from '@theia/monaco-editor-core/esm/vs/editor/contrib/gotoSymbol/browser/goToCommands';
import { ReferencesController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/gotoSymbol/browser/peek/referencesController';
import { ReferencesModel } from '@theia/monaco-editor-core/esm/vs/editor/contrib/gotoSymbol/browser/referencesModel';
import { isOnDefinition } from '../../common/hover-text';
import { peekTitle } from '../../common/reasons';
import { DefinitionJumps } from '../definition-jumps';
import { ImplementationJumps } from '../implementations/implementation-jumps';
import { LibraryFiles } from '../library-files';
import { locationOfName, placeInModel } from '../places';
import { hasLanguageServer } from './language-servers';

type Editor = monaco.editor.ICodeEditor;

const IMPLEMENTATION_ACTIONS = ['editor.action.goToImplementation', 'editor.action.peekImplementation'];

/** Carries out Ctrl+click and Monaco's other jumps and peeks, so that they show a guess as one and never jump to it at once. */
@injectable()
export class EditorNavigation implements FrontendApplicationContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(ImplementationJumps) protected readonly implementations!: ImplementationJumps;
    @inject(LibraryFiles) protected readonly libraries!: LibraryFiles;
    @inject(CommandService) protected readonly commands!: CommandService;
    @inject(MessageService) protected readonly messages!: MessageService;

    onStart(): void {
        interceptNavigation(SymbolNavigationAction.prototype, (action, editor) =>
            this.navigate(action, editor)?.catch((error: unknown) => void this.messages.error(plainMessage(errorText(error))))
        );
    }

    protected navigate(action: SymbolNavigationAction, editor: Editor): Promise<void> | undefined {
        const model = editor.getModel();
        const position = editor.getPosition();
        if (!model || !position || OUTPUT_SCHEMES.includes(model.uri.scheme)) {
            return undefined;
        }
        const place = placeInModel(model, position);
        if (action instanceof DefinitionAction && !hasLanguageServer(model, 'definitionProvider')) {
            return this.definition(editor, place, action.configuration);
        }
        if (IMPLEMENTATION_ACTIONS.includes(action.desc.id) && !hasLanguageServer(model, 'implementationProvider')) {
            return action.configuration.openInPeek
                ? this.peekImplementations(editor, place)
                : this.implementations.go(place, ['implementations']);
        }
        return undefined;
    }

    protected async definition(
        editor: Editor,
        place: Place,
        { openInPeek, openToSide, muteMessage }: SymbolNavigationAction['configuration']
    ): Promise<void> {
        const position = editor.getPosition();
        const found = await this.engine.ask('definitionsAt', [place]);
        if (!monaco.Position.equals(position, editor.getPosition())) {
            return;
        }
        if (found?.isClear && isOnDefinition(found, place.path) && !openToSide) {
            return this.commands.executeCommand(`editor.action.${openInPeek ? 'referenceSearch.trigger' : 'goToReferences'}`);
        }
        if (openInPeek && found?.candidates.length) {
            return this.peek(editor, found.candidates.slice(0, found.isClear ? 1 : undefined), peekTitle(found));
        }
        if (!(await this.jumps.choose(found, { secondary: openToSide })) && !muteMessage) {
            this.jumps.tellMissing(found ? `No definition of ${found.name} was found.` : 'There is no name at the cursor.');
        }
    }

    protected async peekImplementations(editor: Editor, place: Place): Promise<void> {
        const items = (await this.implementations.find(place, ['implementations'])).flatMap(list => list.items);
        const possible = items.filter(({ certainty }) => certainty === 'possible').length;
        const title = possible === 0 ? 'Implementations' : `Implementations, ${possible} of them only possible`;
        if (items.length > 0) {
            this.peek(
                editor,
                items.map(({ definition }) => definition),
                title
            );
        }
    }

    protected peek(editor: Editor, definitions: Definition[], title: string): void {
        const control = internalEditor(editor);
        const selection = control.getSelection();
        this.libraries.note(definitions);
        if (selection) {
            const model = createCancelablePromise(async () => new ReferencesModel(definitions.map(locationOfName), title));
            ReferencesController.get(control)?.toggleWidget(selection, model, true);
        }
    }
}
