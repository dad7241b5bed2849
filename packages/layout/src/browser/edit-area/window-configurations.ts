import { CompileWindowControl, EcbCommand, EcbCommandContribution, plainMessage, VersionedStorage } from '@ecb/core/lib/browser';
import { MessageService, QuickInputService } from '@theia/core';
import { StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import {
    BEFORE_SWITCH,
    fileNamesOf,
    isConfigurationList,
    tabsOf,
    WindowConfiguration,
    withConfiguration
} from '../../common/edit-area/window-configuration';
import { nameFault } from '../../common/model/layout-json';
import { activateExactLabel } from '../exact-label';
import { Activation } from '../layouts/activation';
import { LayoutCatalog } from '../layouts/layout-catalog';
import { LayoutChoice } from '../layouts/layout-choice';
import { LayoutService } from '../layouts/layout-service';
import { WindowSizes } from '../layouts/window-sizes';
import { CONFIGURATIONS_GROUP } from '../menus';
import { EditAreaSnapshots } from './edit-area-snapshots';

/** Saves and restores window configurations. Each is a layout together with the edit area's splits and files, under a name. */
@injectable()
export class WindowConfigurations implements EcbCommandContribution {
    @inject(LayoutService) protected readonly layouts!: LayoutService;
    @inject(LayoutChoice) protected readonly choice!: LayoutChoice;
    @inject(LayoutCatalog) protected readonly catalog!: LayoutCatalog;
    @inject(WindowSizes) protected readonly sizes!: WindowSizes;
    @inject(Activation) protected readonly activation!: Activation;
    @inject(CompileWindowControl) protected readonly compileWindow!: CompileWindowControl;
    @inject(EditAreaSnapshots) protected readonly snapshots!: EditAreaSnapshots;
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected lastName = '';

    commands(): EcbCommand[] {
        const command = (verb: string, keys: string | undefined, execute: EcbCommand['execute']): EcbCommand => ({
            id: `ecb.configuration.${verb.toLowerCase()}`,
            label: `${verb} Window Configuration...`,
            keys,
            menu: CONFIGURATIONS_GROUP,
            worksWhileInactive: true,
            execute
        });
        return [
            command('Save', 'w s', name => this.save(name)),
            command('Switch', 'w w', name => this.switchTo(name)),
            command('Delete', undefined, name => this.delete(name))
        ];
    }

    protected async save(given: unknown): Promise<void> {
        const validateInput = async (text: string): Promise<string | undefined> => {
            const fault = nameFault(text.trim());
            return fault && `That cannot be used: ${fault}.`;
        };
        const prompt = 'A name for the layout with its edit windows and open files. One that is in use is replaced.';
        const name =
            typeof given === 'string' ? given : await this.quickInput.input({ prompt, value: this.lastName, validateInput });
        const fault = name === undefined ? undefined : await validateInput(name);
        if (fault) {
            throw new Error(fault);
        }
        if (name !== undefined) {
            this.lastName = name.trim();
            await this.replace(this.lastName, this.capture(this.lastName));
        }
    }

    protected async switchTo(given: unknown): Promise<void> {
        const target = await this.find(given, 'The window configuration to switch to');
        if (!target) {
            return;
        }
        const { name, state, sizes, showsCompileWindow, editArea } = target;
        await this.replace(BEFORE_SWITCH, this.capture(BEFORE_SWITCH));
        this.lastName = name === BEFORE_SWITCH ? '' : name;
        await this.activation.setActive(state.active);
        const problems: string[] = [];
        if (this.catalog.find(state.name)) {
            this.sizes.setDragged(state.name, sizes);
            await this.choice.choose(state.name, { hiddenSides: state.hiddenSides, maximized: state.maximized });
        } else {
            problems.push(this.catalog.whyMissing(state.name));
        }
        await (showsCompileWindow ? this.compileWindow.show() : this.compileWindow.hide());
        const missing = fileNamesOf(await this.snapshots.restore(editArea));
        if (missing) {
            problems.push(`These files cannot be opened any more: ${missing}.`);
        }
        if (problems.length > 0) {
            void this.messages.warn(plainMessage(problems.join(' ')));
        }
    }

    protected async delete(given: unknown): Promise<void> {
        const target = await this.find(given, 'The window configuration to delete');
        await (target && this.replace(target.name, undefined));
    }

    protected capture(name: string): WindowConfiguration {
        const { state } = this.layouts;
        const showsCompileWindow = this.compileWindow.isShown;
        return { name, state, sizes: this.sizes.of(state.name), showsCompileWindow, editArea: this.snapshots.take() };
    }

    protected async find(given: unknown, placeholder: string): Promise<WindowConfiguration | undefined> {
        const all = (await this.storage().read()) ?? [];
        const named = all.find(({ name }) => name === given);
        if (named) {
            return named;
        }
        if (typeof given === 'string') {
            throw new Error(`There is no window configuration "${given}".`);
        }
        if (all.length === 0) {
            throw new Error('No window configuration is saved yet.');
        }
        const items = all.map(configuration => ({
            configuration,
            label: configuration.name,
            description: configuration.state.active ? configuration.state.name : 'ECB is off',
            detail: fileNamesOf(tabsOf(configuration.editArea)) || 'No files'
        }));
        const options = { placeholder, matchOnDescription: false, matchOnDetail: false, onDidChangeValue: activateExactLabel };
        return (await this.quickInput.showQuickPick(items, options))?.configuration;
    }

    /**
     * Stores or deletes one configuration. It reads the list again first, because another tab of the browser may have changed it.
     */
    protected async replace(name: string, configuration: WindowConfiguration | undefined): Promise<void> {
        const storage = this.storage();
        await storage.write(withConfiguration((await storage.read()) ?? [], name, configuration));
    }

    protected storage(): VersionedStorage<WindowConfiguration[]> {
        return new VersionedStorage(this.storageService, 'ecb.layout.configurations', 1, isConfigurationList);
    }
}
