import {
    EcbCommand,
    EcbCommandContribution,
    locationOf,
    plainLabel,
    plainMessage,
    Settings,
    SourceRoots
} from '@ecb/core/lib/browser';
import { MessageService, QuickInputService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileDialogService } from '@theia/filesystem/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { IndexServer } from '../common/index-protocol';
import { XrefConfiguration } from '../common/xref-preferences';
import { IndexKeeper, UPDATE_INDEX } from './index-keeper';
import { IndexService } from './index-service';
import { FIND_SUBMENU } from './menus';

const SETTING = 'ecb.index.tagsFiles';
const MAX_NAMED_PROBLEMS = 3;
const NOTICE_MS = 4000;

/** Updating the index, and visiting tags files. */
@injectable()
export class IndexCommands implements EcbCommandContribution {
    @inject(IndexServer) protected readonly server!: IndexServer;
    @inject(IndexService) protected readonly index!: IndexService;
    @inject(IndexKeeper) protected readonly keeper!: IndexKeeper;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(FileDialogService) protected readonly dialogs!: FileDialogService;
    @inject(FileService) protected readonly files!: FileService;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(Settings) protected readonly settings!: Settings<XrefConfiguration>;

    commands(): EcbCommand[] {
        const menu = [...FIND_SUBMENU, '3_index'];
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
        const problems = await this.server.update(rebuild);
        if (problems.length > 0) {
            const more = problems.length > MAX_NAMED_PROBLEMS ? `, and ${problems.length - MAX_NAMED_PROBLEMS} more` : '';
            void this.messages.warn(
                plainMessage(`The index leaves out ${problems.slice(0, MAX_NAMED_PROBLEMS).join('; ')}${more}.`)
            );
        } else if (this.index.status.emptyTrees.length > 0) {
            this.index.status.emptyTrees.forEach(reason => this.keeper.warnNotIndexed(reason));
        } else if (this.index.status.isComplete) {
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
