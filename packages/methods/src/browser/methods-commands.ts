import { EcbCommand, EcbCommandContribution, EditWindows } from '@ecb/core/lib/browser';
import { MenuPath, UntitledResourceResolver } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { AutoExpand } from './auto-expand';
import { METHODS_SUBMENU, TOGGLE_AUTO_EXPAND } from './methods-menus';
import { MethodsSubject } from './methods-subject';

@injectable()
export class MethodsCommands implements EcbCommandContribution {
    @inject(MethodsSubject) protected readonly subject!: MethodsSubject;
    @inject(AutoExpand) protected readonly autoExpand!: AutoExpand;
    @inject(UntitledResourceResolver) protected readonly untitled!: UntitledResourceResolver;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    readonly submenus: [MenuPath, string][] = [[METHODS_SUBMENU, 'Methods']];

    commands(): EcbCommand[] {
        const menu = METHODS_SUBMENU;
        const isEnabled = (): boolean => this.subject.languageId !== undefined;
        return [
            {
                id: TOGGLE_AUTO_EXPAND,
                label: 'Toggle Auto-Expand',
                keys: 'a',
                menu,
                isToggled: () => this.autoExpand.isOn,
                execute: () => this.autoExpand.toggle()
            },
            {
                id: 'ecb.methods.rebuild',
                label: 'Rebuild Methods',
                keys: 'r',
                menu,
                isEnabled,
                execute: () => this.subject.rebuild()
            },
            { id: 'ecb.methods.dumpTags', label: 'Dump Raw Tags', menu, isEnabled, execute: () => this.dump() }
        ];
    }

    /** Opens the tags in an editor in the form of `ecb outline --json`, or else the reason why there are none. */
    protected async dump(): Promise<void> {
        const { outline, uri } = this.subject;
        const dump = { file: uri?.path.base, ...(outline.status === 'ready' ? outline.outline : outline) };
        const text = JSON.stringify(dump, undefined, 2).replace(/\{\s+("line": \d+,)\s+("character": \d+)\s+\}/g, '{ $1 $2 }');
        const resource = await this.untitled.createUntitledResource(`${text}\n`, '.json');
        await this.editWindows.openEditor(resource.uri, {});
    }
}
