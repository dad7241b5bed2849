import { EcbCommand, EcbCommandContribution, EngineService, plainLabel, plainMessage, Synchronizer } from '@ecb/core/lib/browser';
import { Analysis, Related } from '@ecb/index/lib/model/answers';
import { Definition, keyOf, Place } from '@ecb/index/lib/model/definition';
import { MenuContribution, MenuModelRegistry, MessageService, QuickInputService } from '@theia/core';
import { KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { Severity } from '@theia/core/lib/common/severity';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EDITOR_CONTEXT_MENU } from '@theia/editor/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { clashOf, isLocal } from '../../common/references/name-clash';
import { newNameFault, Renamed } from '../../common/references/new-name';
import { clashWarning, overrideWarning, renameRefusal } from '../../common/references/symbol-wording';
import { placeIn, placeInModel, shortPlace } from '../places';
import { focusedEditor } from './focused-editor';
import { REFERENCES_MENU } from './reference-commands';
import { ReferenceLists } from './reference-lists';

const RENAME = 'ecb.rename';
const MONACO_RENAME = 'editor.action.rename';
const NOTICE_MS = 8000;
/** A local's new name is looked up at so many of the places below it where that name is written. */
const MAX_CHECKED_PLACES = 30;

/** Rename Symbol asks for the new name and starts the preview. The results list then makes the edits. */
@injectable()
export class RenameCommand implements EcbCommandContribution, KeybindingContribution, MenuContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(ReferenceLists) protected readonly lists!: ReferenceLists;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(MessageService) protected readonly messages!: MessageService;

    commands(): EcbCommand[] {
        const isEnabled = (): boolean => focusedEditor(this.synchronizer) !== undefined;
        return [
            { id: RENAME, label: 'Rename Symbol...', menu: REFERENCES_MENU, isEnabled, execute: given => this.rename(given) }
        ];
    }

    /** Where a language server can rename, the key and the menu keep Monaco's own command. */
    registerKeybindings(keybindings: KeybindingRegistry): void {
        keybindings.registerKeybinding({
            command: RENAME,
            keybinding: 'f2',
            when: 'editorTextFocus && !editorHasRenameProvider'
        });
    }

    registerMenus(menus: MenuModelRegistry): void {
        const action = { commandId: RENAME, label: 'Rename Symbol', order: '1.1', when: '!editorHasRenameProvider' };
        menus.registerMenuAction([...EDITOR_CONTEXT_MENU, '1_modification'], action);
    }

    /** A caller may pass the new name. */
    protected async rename(given: unknown): Promise<void> {
        const editor = this.synchronizer.source!.editor!;
        if (editor.getControl().getAction(MONACO_RENAME)?.isSupported()) {
            return editor.runAction(MONACO_RENAME);
        }
        const place = placeIn(editor.uri, editor.cursor);
        const { version } = editor.document;
        const symbol = await this.engine.ask('symbolAt', [place]);
        const refusal = symbol ? renameRefusal(symbol) : 'There is no name of a symbol at the cursor.';
        if (!symbol?.definition || refusal) {
            return void this.messages.info(plainMessage(refusal ?? ''), { timeout: NOTICE_MS });
        }
        const { name, definition } = symbol;
        const renamed = { name, languageId: editor.document.languageId, isMember: definition.reach === 'member' };
        const newName = typeof given === 'string' ? given : await this.askForName(renamed);
        if (newName === undefined) {
            return;
        }
        const warnings = [await this.overrideWarning(definition), await this.clashWarning(newName, definition, place, editor)];
        const fault = editor.document.version === version ? newNameFault(newName, renamed) : 'The file has changed meanwhile.';
        if (fault) {
            throw new Error(`Nothing was renamed. ${fault}`);
        }
        this.lists.ofRename(place, symbol, newName, warnings.filter(Boolean).join(' ') || undefined);
    }

    protected askForName(renamed: Renamed): Promise<string | undefined> {
        const { name } = renamed;
        const box = Object.assign(this.quickInput.createInputBox(), { title: plainLabel(`Rename ${name}`), value: name });
        box.prompt = 'The new name. A preview follows';
        const typed = (): string => box.value?.trim() ?? '';
        const show = (fault: string | undefined): void => {
            box.severity = fault ? Severity.Error : Severity.Ignore;
            box.validationMessage = fault && plainLabel(fault);
        };
        return new Promise<string | undefined>(resolve => {
            box.onDidChangeValue(() => show([name, ''].includes(typed()) ? undefined : newNameFault(typed(), renamed)));
            box.onDidAccept(() => {
                const fault = newNameFault(typed(), renamed);
                show(fault);
                if (!fault) {
                    resolve(typed());
                    box.hide();
                }
            });
            box.onDidHide(() => resolve(undefined));
            box.show();
        }).finally(() => box.dispose());
    }

    protected async clashWarning(
        newName: string,
        symbol: Definition,
        cursor: Place,
        editor: MonacoEditor
    ): Promise<string | undefined> {
        const analyses = async (places: Place[]): Promise<Analysis[]> =>
            (await Promise.all(places.map(place => this.engine.ask('analyse', [place])))).flatMap(each => each ?? []);
        const model = editor.document.textEditorModel;
        const rest = model.getFullModelRange().setStartPosition(symbol.line + 1, 1);
        const separators = editor.getControl().getOption(monaco.editor.EditorOption.wordSeparators);
        const matches =
            isLocal(symbol) && symbol.path === cursor.path
                ? model.findMatches(newName, rest, false, true, separators, false, MAX_CHECKED_PLACES)
                : [];
        const other = clashOf(newName, symbol, {
            atSymbol: await analyses([symbol, cursor]),
            atNewName: await analyses(matches.map(({ range }) => placeInModel(model, range.getStartPosition()))),
            namesakes: (await this.engine.ask('definitionsNamed', [newName, symbol.path]))?.candidates ?? []
        });
        return other && clashWarning(other, shortPlace(other));
    }

    protected async overrideWarning(symbol: Definition): Promise<string | undefined> {
        const isMethod = symbol.kind === 'function' && symbol.reach === 'member';
        const above: Related[] = [];
        // The methods above it in the tree are renamed too, so what they override counts as well.
        const methods = new Map(isMethod ? [[keyOf(symbol), symbol]] : []);
        for (const method of methods.values()) {
            const { items = [] } = (await this.engine.ask('relatedTo', [method, 'overridden'])) ?? {};
            above.push(...items);
            items
                .filter(({ definition, isMissing }) => !isMissing && !definition.isInLibrary && definition.kind === 'function')
                .forEach(({ definition }) => methods.set(keyOf(definition), definition));
        }
        return overrideWarning(symbol, above);
    }
}
