import {
    EcbCommand,
    EcbCommandContribution,
    EngineService,
    locationOf,
    plainLabel,
    plainMessage,
    Settings,
    SourceRoots
} from '@ecb/core/lib/browser';
import { listed } from '@ecb/index/lib/support/wording';
import { MessageService, QuickInputService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { XrefConfiguration } from '../common/xref-preferences';
import { IndexKeeper, UPDATE_INDEX } from './index-keeper';
import { INDEX_SUBMENU } from './menus';

const SETTING = 'ecb.index.tagsFiles';
const NOTICE_MS = 4000;

/** The commands that update the index and visit tags files. */
@injectable()
export class IndexCommands implements EcbCommandContribution {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(IndexKeeper) protected readonly keeper!: IndexKeeper;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(FileDialogService) protected readonly dialogs!: FileDialogService;
    @inject(FileService) protected readonly files!: FileService;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<XrefConfiguration>;

    readonly submenus: EcbCommandContribution['submenus'] = [[INDEX_SUBMENU, 'Index']];

    commands(): EcbCommand[] {
        const menu = INDEX_SUBMENU;
        const hasTagsFiles = (): boolean => this.settings.get(SETTING).length > 0;
        return [
            { id: UPDATE_INDEX, label: 'Update Index', menu, worksWhileInactive: true, execute: () => this.update(false) },
            { id: 'ecb.index.rebuild', label: 'Rebuild Index', menu, execute: () => this.update(true) },
            { id: 'ecb.index.visitTagsFile', label: 'Visit Tags File...', menu, execute: given => this.visit(given) },
            {
                id: 'ecb.index.forgetTagsFile',
                label: 'Forget Tags File...',
                menu,
                isEnabled: hasTagsFiles,
                execute: given => this.forget(given)
            }
        ];
    }

    protected async update(rebuild: boolean): Promise<void> {
        const problems = (await this.engine.server.updateIndex(rebuild)).flatMap(({ summary }) => summary?.problems ?? []);
        if (problems.length > 0) {
            void this.messages.warn(plainMessage(`The index leaves out ${listed(problems)}.`));
        } else if (this.engine.status.emptyTrees.length > 0) {
            this.engine.status.emptyTrees.forEach(reason => this.keeper.warnNotIndexed(reason));
        } else if (this.engine.status.isComplete) {
            void this.messages.info('The index is up to date.', { timeout: NOTICE_MS });
        }
    }

    protected async visit(given: unknown): Promise<void> {
        const root = this.roots.all[0]?.uri as URI | undefined;
        const uri =
            typeof given === 'string'
                ? this.keeper.tagsFileAt(given)
                : await this.dialogs.showOpenDialog(
                      { title: 'Visit Tags File', canSelectFiles: true },
                      root && (await this.files.resolve(root))
                  );
        if (uri && (uri.scheme !== 'file' || !(await this.files.resolve(uri).catch(() => undefined))?.isFile)) {
            throw new Error(`${locationOf(uri)} is no file on this machine.`);
        }
        await (uri && this.settings.set(SETTING, [...this.allExcept(uri), root?.relative(uri)?.toString() ?? locationOf(uri)]));
    }

    protected async forget(given: unknown): Promise<void> {
        const items = this.settings.get(SETTING).map(path => ({ label: plainLabel(path), path }));
        const path =
            typeof given === 'string'
                ? given
                : (await this.quickInput.showQuickPick(items, { placeholder: 'The tags file to forget' }))?.path;
        await (path && this.settings.set(SETTING, this.allExcept(this.keeper.tagsFileAt(path))));
    }

    protected allExcept(uri: URI): string[] {
        return this.settings.get(SETTING).filter(path => !this.keeper.tagsFileAt(path).isEqual(uri));
    }
}
