import { checkLocal, errorText, locationOf, plainMessage, Settings } from '@ecb/core/lib/browser';
import { CommandRegistry, DisposableCollection, MenuModelRegistry, MessageService } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { FilesConfiguration } from '../../common/files-preferences';
import { fillIn, MenuEntry } from '../../common/menu-entry';
import { inWindows, USER_ENTRIES } from './file-menu';
import { FileTargets } from './file-targets';

const SETTING = 'ecb.files.menuEntries';

/** Adds the user's entries from `ecb.files.menuEntries` to the menu of files and directories. */
@injectable()
export class UserMenuEntries implements FrontendApplicationContribution {
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;
    @inject(CommandRegistry) protected readonly commands!: CommandRegistry;
    @inject(MenuModelRegistry) protected readonly menus!: MenuModelRegistry;
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly registered = new DisposableCollection();

    onDidInitializeLayout(): void {
        // The whole group is watched, because a workspace's value can mask a change of the user's value, and in an untrusted
        // workspace the user's value is the one that counts.
        this.settings.onDidChangeGroups(['files'], () => this.update());
        this.trust.onDidChangeWorkspaceTrust(() => this.update());
        void this.update();
    }

    protected async update(): Promise<void> {
        const entries = await this.settings.getTrusted(SETTING);
        this.registered.dispose();
        entries.forEach((entry, index) => {
            const commandId = `${SETTING}.${index}`;
            const windows = entry.windows?.length && inWindows(...entry.windows.map(window => `ecb-${window}`));
            const when = [entry.on && `ecbRow == ${entry.on}`, windows].filter(Boolean).join(' && ') || undefined;
            const execute = (given: unknown, row: unknown): Promise<unknown> =>
                this.run(entry, given, row).catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
            this.registered.pushAll([
                this.commands.registerCommand({ id: commandId }, { execute }),
                this.menus.registerMenuAction(USER_ENTRIES, {
                    commandId,
                    label: entry.label,
                    when,
                    order: `${index}`.padStart(3, '0')
                })
            ]);
        });
    }

    protected async run({ label, command, program, args }: MenuEntry, given: unknown, row: unknown): Promise<void> {
        const { uri, isDirectory } = await this.targets.entry(given, row);
        const directory = isDirectory ? uri : uri.parent;
        const values = { path: locationOf(uri), name: uri.path.base, directory: locationOf(directory), uri: uri.toString() };
        const filled = args?.map(argument => fillIn(argument, values));
        if (program) {
            const words = [program, ...(filled ?? []).map(String)];
            await this.commands.executeCommand('ecb.compile.run', {
                words,
                directoryUri: checkLocal(directory, label).toString()
            });
        } else if (command && this.commands.getCommand(command)) {
            await this.commands.executeCommand(command, ...(filled ?? [uri]));
        } else {
            throw new Error(
                `The menu entry ${label} in ${SETTING} ${command ? `names ${command}, which is no command` : 'needs a command or a program'}.`
            );
        }
    }
}
