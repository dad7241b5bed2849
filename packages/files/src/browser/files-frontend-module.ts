import { bindTreeWindow } from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution } from '@theia/core';
import { FrontendApplicationContribution, OpenHandler } from '@theia/core/lib/browser';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FILES_PREFERENCES } from '../common/files-preferences';
import { DirectoriesSource } from './directories-source';
import { DirectoryListings } from './directory-listings';
import { FileMenuContribution } from './file-menu';
import { FileRows } from './file-rows';
import { FilesInDirectories } from './files-in-directories';
import { HistorySource } from './history-source';
import { SelectedDirectory } from './selected-directory';
import { SourcesSource } from './sources-source';
import { UnreadableFileOpenHandler } from './unreadable-file-open-handler';
import { VisitHistory } from './visit-history';
import { DIRECTORIES, HISTORY, SOURCES } from './window-ids';

export default new ContainerModule(bind => {
    bind(DirectoryListings).toSelf().inSingletonScope();
    bind(SelectedDirectory).toSelf().inSingletonScope();
    bind(FileRows).toSelf().inSingletonScope();
    bind(FilesInDirectories).toSelf().inSingletonScope();
    bind(PreferenceContribution).toConstantValue({ schema: FILES_PREFERENCES });
    bind(VisitHistory).toSelf().inSingletonScope();
    bind(FrontendApplicationContribution).toService(VisitHistory);
    bind(OpenHandler).to(UnreadableFileOpenHandler).inSingletonScope();
    bind(MenuContribution).to(FileMenuContribution).inSingletonScope();

    bindTreeWindow(
        bind,
        { id: DIRECTORIES, name: 'Directories', goToCommand: 'ecb.goto.directories', letter: 'd' },
        DirectoriesSource
    );
    bindTreeWindow(bind, { id: SOURCES, name: 'Sources', goToCommand: 'ecb.goto.sources', letter: 's' }, SourcesSource);
    bindTreeWindow(bind, { id: HISTORY, name: 'History', goToCommand: 'ecb.goto.history', letter: 'h' }, HistorySource);
});
