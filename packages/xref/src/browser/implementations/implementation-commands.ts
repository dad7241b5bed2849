import { EcbCommand, EcbCommandContribution, Synchronizer } from '@ecb/core/lib/browser';
import { MenuContribution, MenuModelRegistry } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Direction } from '../../common/override-marks';
import { hasLanguageServer } from '../editor/language-servers';
import { CURSOR_GROUP, EDITOR_NAVIGATION_MENU, FIND_SUBMENU } from '../menus';
import { placeIn } from '../places';
import { ImplementationJumps } from './implementation-jumps';

const MONACO_IMPLEMENTATIONS = 'editor.action.goToImplementation';
const OVERRIDDEN = 'ecb.find.overridden';

/** The commands that lead to the implementations of the name at the cursor, and to what it overrides. */
@injectable()
export class ImplementationCommands implements EcbCommandContribution, MenuContribution {
    @inject(ImplementationJumps) protected readonly jumps!: ImplementationJumps;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    commands(): EcbCommand[] {
        const command = (id: string, label: string, keys: string, direction: Direction): EcbCommand => ({
            id,
            label,
            keys,
            menu: [...FIND_SUBMENU, '1_find'],
            isEnabled: () => this.synchronizer.source?.editor !== undefined,
            execute: () => this.go(direction)
        });
        return [
            {
                ...command('ecb.find.implementations', 'Go to Implementations', 'j i', 'implementations'),
                sameAs: MONACO_IMPLEMENTATIONS,
                menu: CURSOR_GROUP
            },
            command(OVERRIDDEN, 'Go to Overridden', 'j o', 'overridden')
        ];
    }

    /** Monaco has its own entry for the implementations. */
    registerMenus(menus: MenuModelRegistry): void {
        menus.registerMenuAction(EDITOR_NAVIGATION_MENU, {
            commandId: OVERRIDDEN,
            label: 'Go to Overridden',
            order: '1.453',
            when: 'editorHasImplementationProvider'
        });
    }

    protected async go(direction: Direction): Promise<void> {
        const editor = this.synchronizer.source?.editor;
        if (
            editor &&
            direction === 'implementations' &&
            hasLanguageServer(editor.document.textEditorModel, 'implementationProvider')
        ) {
            await editor.runAction(MONACO_IMPLEMENTATIONS);
        } else if (editor) {
            await this.jumps.go(placeIn(editor.uri, editor.cursor), [direction]);
        }
    }
}
