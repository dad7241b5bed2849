import { checkLocal, DirectorySearch, EcbCommand, EcbCommandContribution, locationOf, Settings } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TerminalService } from '@theia/terminal/lib/browser/base/terminal-service';
import { FilesConfiguration } from '../../common/files-preferences';
import { ListingUpdates } from '../listings/listing-updates';
import { REFRESH, TOGGLE_HIDDEN } from '../sources/listing-badges';
import { FILES_SUBMENU, LISTINGS_SUBMENU } from './file-menu';
import { FileTargets } from './file-targets';

/** The commands on files and directories that change nothing in them. */
@injectable()
export class FileTools implements EcbCommandContribution {
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(ListingUpdates) protected readonly updates!: ListingUpdates;
    @inject(ClipboardService) protected readonly clipboard!: ClipboardService;
    @inject(TerminalService) protected readonly terminals!: TerminalService;
    @inject(DirectorySearch) protected readonly search!: DirectorySearch;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    commands(): EcbCommand[] {
        const { targets, settings, search } = this;
        const [menu, view] = [[...FILES_SUBMENU, '2_tools'], LISTINGS_SUBMENU];
        const inDirectory = (name: string, label: string, what: string, action: (directory: URI) => unknown): EcbCommand => ({
            id: `ecb.files.${name}`,
            label,
            menu,
            execute: async (...args) => action(checkLocal(await targets.directory(...args), what))
        });
        return [
            {
                id: 'ecb.files.copyPath',
                label: 'Copy Path',
                menu,
                execute: async (...args) => this.clipboard.writeText(locationOf((await targets.entry(...args)).uri))
            },
            inDirectory('openTerminal', 'Open Terminal Here', 'A terminal', uri => this.openTerminal(uri)),
            inDirectory('search', 'Search Here...', 'Search', uri => search.searchIn(uri, true)),
            inDirectory('searchWithoutSubfolders', 'Search Without Subfolders...', 'Search', uri => search.searchIn(uri, false)),
            {
                id: TOGGLE_HIDDEN,
                label: 'Show Hidden Files',
                menu: view,
                isToggled: () => settings.get('ecb.files.showHidden'),
                execute: () => settings.set('ecb.files.showHidden', !settings.get('ecb.files.showHidden'))
            },
            {
                id: REFRESH,
                label: 'Refresh Directory',
                menu: view,
                execute: async (given, row) => this.updates.recomputeBelow(await targets.directory(given, row))
            }
        ];
    }

    protected async openTerminal(directory: URI): Promise<void> {
        const terminal = await this.terminals.newTerminal({ cwd: directory.toString() });
        await terminal.start();
        await this.terminals.open(terminal, { mode: 'activate' });
    }
}
