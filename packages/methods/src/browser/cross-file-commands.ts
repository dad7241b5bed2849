import { CrossReferences, EcbCommand, EcbCommandContribution, Settings, Synchronizer } from '@ecb/core/lib/browser';
import { CommandService, MessageService } from '@theia/core';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { TagRow } from '../common/method-row';
import { MethodsConfiguration } from '../common/methods-preferences';
import { COUNTERPART, GO_TO_METHODS, METHODS_SUBMENU, NAVIGATE_SUBMENU, TOGGLE_INHERITED } from './methods-menus';
import { MethodsSubject } from './methods-subject';

const SHOW_INHERITED = 'ecb.methods.showInherited';
const NOTICE_MS = 4000;

/** The commands of Methods that look into other files. */
@injectable()
export class CrossFileCommands implements EcbCommandContribution {
    @inject(CrossReferences) @optional() protected readonly references?: CrossReferences;
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(CommandService) protected readonly commandService!: CommandService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    commands(): EcbCommand[] {
        const menu = METHODS_SUBMENU;
        return [
            {
                id: COUNTERPART,
                label: 'Switch Between Prototype and Definition',
                keys: 't p',
                menu: [...NAVIGATE_SUBMENU, '3_tag'],
                isVisible: (_uri, row) => !(row instanceof TagRow) || row.tag.kind === 'function' || row.tag.kind === 'variable',
                execute: (_uri, row) => this.switchToCounterpart(row)
            },
            {
                id: 'ecb.methods.showType',
                label: 'Show Members of the Type at the Cursor',
                keys: 't m',
                menu,
                execute: () => this.showType()
            },
            {
                id: TOGGLE_INHERITED,
                label: 'Show Inherited Members',
                keys: 't i',
                menu,
                isToggled: () => this.settings.get(SHOW_INHERITED),
                execute: () => this.settings.set(SHOW_INHERITED, !this.settings.get(SHOW_INHERITED))
            }
        ];
    }

    protected async switchToCounterpart(row: unknown): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        const [uri, position] =
            row instanceof TagRow ? [this.subject.uri, row.tag.selectionRange.start] : [editor?.uri, editor?.cursor];
        if (!uri || !position || !(await this.references?.goToCounterpart(uri, position))) {
            this.notify('No prototype or definition was found to switch to.');
        }
    }

    protected async showType(): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        const type = editor && (await this.references?.typeAt(editor.uri, editor.cursor));
        if (type) {
            await this.commandService.executeCommand(GO_TO_METHODS);
            this.subject.switchTo(type.uri, { line: type.line, character: type.character });
        } else {
            this.notify('The type at the cursor is not known.');
        }
    }

    protected notify(text: string): void {
        void this.messages.info(text, { timeout: NOTICE_MS });
    }
}
