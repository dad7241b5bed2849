import { checkLocal, DirectorySearch, EcbCommand, EcbCommandContribution, locationOf, Settings } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TerminalService } from '@theia/terminal/lib/browser/base/terminal-service';
import { FilesConfiguration } from '../../common/files-preferences';
import { ListingUpdates } from '../listings/listing-updates';
import { REFRESH, TOGGLE_HIDDEN } from '../sources/listing-badges';
import { FILES_SUBMENU } from './file-menu';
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
        const { targets, settings } = this;
        const [menu, view] = ['2_tools', '4_view'].map(group => [...FILES_SUBMENU, group]);
        const inDirectory = (what: string, action: (directory: URI) => unknown) => async (given: unknown, row: unknown) =>
            action(checkLocal(await targets.directory(given, row), what));
        return [
            {
                id: 'ecb.files.copyPath',
                label: 'Copy Path',
                menu,
                execute: async (...args) => this.clipboard.writeText(locationOf((await targets.entry(...args)).uri))
            },
            {
                id: 'ecb.files.openTerminal',
                label: 'Open Terminal Here',
                menu,
                execute: inDirectory('A terminal', uri => this.openTerminal(uri))
            },
            {
                id: 'ecb.files.search',
                label: 'Search Here...',
                menu,
                execute: inDirectory('Search', uri => this.search.searchIn(uri, true))
            },
            {
                id: 'ecb.files.searchWithoutSubfolders',
                label: 'Search Without Subfolders...',
                menu,
                execute: inDirectory('Search', uri => this.search.searchIn(uri, false))
            },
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
