import { ECB_GROUPS, EcbCommand, EcbCommandContribution, FindingItem } from '@ecb/core/lib/browser';
import { Disposable, URI } from '@theia/core';
import { KeybindingContribution, KeybindingRegistry } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { QuickFileOpenService } from '@theia/file-search/lib/browser/quick-file-open';
import {
    Extensions,
    IQuickAccessProviderDescriptor,
    IQuickAccessRegistry
} from '@theia/monaco-editor-core/esm/vs/platform/quickinput/common/quickAccess';
import type { IQuickPick } from '@theia/monaco-editor-core/esm/vs/platform/quickinput/common/quickInput';
import { Registry } from '@theia/monaco-editor-core/esm/vs/platform/registry/common/platform';
import { FindBox } from './find-box';

const FIND_ANYTHING = 'ecb.find.anything';

/** Makes Theia's Go to File open the box that finds anything. */
@injectable()
export class FindAnything extends QuickFileOpenService implements EcbCommandContribution, KeybindingContribution {
    @inject(FindBox) protected readonly box!: FindBox;

    commands(): EcbCommand[] {
        const execute = (text: unknown): void => (typeof text === 'string' ? this.quickInputService.open(text) : this.open());
        return [{ id: FIND_ANYTHING, label: 'Find Anything...', menu: ECB_GROUPS.tree, worksWhileInactive: true, execute }];
    }

    /** Theia's own command has this key too and does the same, but the ECB menu shows only the keys of its own commands. */
    registerKeybindings(keybindings: KeybindingRegistry): void {
        keybindings.registerKeybinding({ command: FIND_ANYTHING, keybinding: 'ctrlcmd+p' });
    }

    /** As in Theia, pressing the key again shows or hides the ignored files. */
    override open(): void {
        if (this.box.isOpen) {
            this.box.toggleIgnoredFiles();
        } else {
            this.quickInputService.open(QuickFileOpenService.PREFIX);
        }
    }

    /**
     * A provider of Theia's gives one list for each text, and never learns which row is active. So this one is registered with
     * Monaco, which hands it the picker. It inherits from Theia's descriptor, since `?` lists only those.
     */
    override registerQuickAccessProvider(): void {
        this.quickAccessRegistry.registerQuickAccessProvider({
            getInstance: () => this,
            prefix: QuickFileOpenService.PREFIX,
            placeholder: 'Find a file or a definition (> commands, @ in this file, : line, ? help)',
            helpEntries: [{ description: 'Find Anything', needsEditor: false }]
        });
        const registry = Registry.as<IQuickAccessRegistry>(Extensions.Quickaccess);
        const { box } = this;
        const openFile = (uri: URI): void => this.openFile(uri);
        const own: Partial<IQuickAccessProviderDescriptor> = {
            ctor: class {
                provide(picker: IQuickPick<FindingItem, { useSeparators: true }>): Disposable {
                    return box.fill(picker, openFile);
                }
            }
        };
        const ofTheia = registry.getQuickAccessProvider(QuickFileOpenService.PREFIX)!;
        registry.registerQuickAccessProvider(Object.assign(Object.create(ofTheia) as IQuickAccessProviderDescriptor, own));
    }
}
