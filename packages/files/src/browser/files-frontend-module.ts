import {
    bindTreeTab,
    bindTreeWindow,
    EcbCommandContribution,
    PathChoices,
    provide,
    provideProxy,
    SourceRoots,
    StoredValueMerge,
    VisitedFiles
} from '@ecb/core/lib/browser';
import { CommandContribution, MenuContribution, PreferenceContribution, ResourceResolver } from '@theia/core';
import {
    FrontendApplicationContribution,
    KeybindingContribution,
    OpenHandler,
    ServiceConnectionProvider
} from '@theia/core/lib/browser';
import { ContainerModule, interfaces } from '@theia/core/shared/inversify';
import { FileServiceContribution } from '@theia/filesystem/lib/browser/file-service';
import { RemoteFileSystemProxyFactory } from '@theia/filesystem/lib/common/remote-file-system-provider';
import { FILES_PREFERENCES } from '../common/files-preferences';
import { HISTORY_PREFERENCES } from '../common/history-preferences';
import { SFTP_SERVER_PATH, SftpServer } from '../common/remote/sftp-protocol';
import { SCAN_SERVER_PATH, ScanServer } from '../common/scan-protocol';
import { DIFFERENCES, DIRECTORIES, HISTORY, SOURCES, SPEEDBAR } from '../common/window-ids';
import { FileChanges } from './actions/file-changes';
import { FileMenuContribution } from './actions/file-menu';
import { FileTargets } from './actions/file-targets';
import { FileTools } from './actions/file-tools';
import { NameDialog } from './actions/name-dialog';
import { PathPrompt } from './actions/path-prompt';
import { UserMenuEntries } from './actions/user-menu-entries';
import { DirectoriesSource } from './directories/directories-source';
import { DirectoryTree } from './directories/directory-tree';
import { FolderOpenHandler } from './directories/folder-open-handler';
import { SelectedDirectory } from './directories/selected-directory';
import { SourcePathCommands } from './directories/source-path-commands';
import { SourcePaths } from './directories/source-paths';
import { HistoryCommands } from './history/history-commands';
import { HistoryContent } from './history/history-content';
import { HistorySource } from './history/history-source';
import { NamedViews } from './history/named-views';
import { OpenFiles } from './history/open-files';
import { PlainEditorOpenHandler } from './history/plain-editor-open-handler';
import { ViewCommands } from './history/view-commands';
import { ViewEditors } from './history/view-editors';
import { VisitHistory } from './history/visit-history';
import { BackgroundChecks } from './listings/background-checks';
import { DirectoryListings } from './listings/directory-listings';
import { DirectoryReader } from './listings/directory-reader';
import { ListingUpdates } from './listings/listing-updates';
import { ScanEvents } from './listings/scan-events';
import { CompareCommands } from './marks/compare-commands';
import { DifferencesSource } from './marks/differences-source';
import { DirectoryComparison } from './marks/directory-comparison';
import { AbsentFiles, FileDiffs } from './marks/file-diffs';
import { MarkCommands } from './marks/mark-commands';
import { MarkCounter } from './marks/mark-counter';
import { VanishedMarks } from './marks/vanished-marks';
import { RemoteHosts } from './remote/remote-hosts';
import { SftpEvents } from './remote/sftp-events';
import { SftpFileSystem } from './remote/sftp-file-system';
import { FileLooks } from './rows/file-looks';
import { FileOpener } from './rows/file-opener';
import { FilterCommands } from './sources/filter-commands';
import { ListingBadges } from './sources/listing-badges';
import { NameFilters } from './sources/name-filters';
import { SourcesSource } from './sources/sources-source';
import { FileOutlines } from './speedbar/file-outlines';
import { SpeedbarOptions } from './speedbar/speedbar-options';
import { SpeedbarScope } from './speedbar/speedbar-scope';
import { SpeedbarSource } from './speedbar/speedbar-source';
import { UnreadableFileOpenHandler } from './unreadable-file-open-handler';

export default new ContainerModule(bind => {
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.history', depth: 2 });
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.history.views', depth: 2, itemKey: 'counter' });
    bind<StoredValueMerge>(StoredValueMerge).toConstantValue({ key: 'ecb.files.filters', depth: 2 });
    [...FILES_PREFERENCES, HISTORY_PREFERENCES].forEach(schema => bind(PreferenceContribution).toConstantValue({ schema }));
    bindServers(bind);
    bind(SourceRoots).toService(SourcePaths);
    bind(VisitedFiles).toService(VisitHistory);

    provide(bind, [ScanEvents, DirectoryReader, DirectoryListings, BackgroundChecks, SftpEvents, RemoteHosts]);
    provide(bind, [SelectedDirectory, DirectoryTree, FileLooks, FileOpener, ListingBadges]);
    provide(bind, [HistoryContent, FileOutlines, SpeedbarScope, FileTargets, NameDialog, PathPrompt, FileDiffs]);
    bind<PathChoices>(PathChoices).toDynamicValue(({ container }) => ({
        directory: (given, row) => container.get(FileTargets).directory(given, row),
        ask: question => container.get(PathPrompt).ask(question)
    }));
    provide(bind, [SourcePaths, ListingUpdates, NameFilters, OpenFiles], FrontendApplicationContribution);
    provide(bind, [VisitHistory, NamedViews, ViewEditors, UserMenuEntries, DirectoryComparison], FrontendApplicationContribution);
    provide(bind, [FileChanges, FileTools, SourcePathCommands, FilterCommands], EcbCommandContribution);
    provide(bind, [HistoryCommands, ViewCommands, MarkCommands, CompareCommands], EcbCommandContribution);
    provide(bind, [UnreadableFileOpenHandler, PlainEditorOpenHandler, FolderOpenHandler], OpenHandler);
    provide(bind, [SpeedbarOptions], EcbCommandContribution, FrontendApplicationContribution);
    provide(bind, [VanishedMarks], FrontendApplicationContribution);
    provide(bind, [MarkCounter], CommandContribution, FrontendApplicationContribution);
    provide(bind, [FileMenuContribution], MenuContribution, KeybindingContribution);
    provide(bind, [SftpFileSystem], FileServiceContribution);
    provide(bind, [AbsentFiles], ResourceResolver);

    bindTreeWindow(
        bind,
        { id: DIRECTORIES, name: 'Directories', goToCommand: 'ecb.goto.directories', letter: 'd' },
        DirectoriesSource
    );
    bindTreeWindow(bind, { id: SOURCES, name: 'Sources', goToCommand: 'ecb.goto.sources', letter: 's' }, SourcesSource);
    bindTreeWindow(bind, { id: HISTORY, name: 'History', goToCommand: 'ecb.goto.history', letter: 'h' }, HistorySource);
    bindTreeWindow(bind, { id: SPEEDBAR, name: 'Speedbar', goToCommand: 'ecb.goto.speedbar', letter: 'b' }, SpeedbarSource);
    bindTreeTab(bind, { id: DIFFERENCES, name: 'Differences', icon: 'diff' }, DifferencesSource);
});

function bindServers(bind: interfaces.Bind): void {
    provideProxy(bind, ScanServer, SCAN_SERVER_PATH, ScanEvents);
    bind(SftpServer)
        .toDynamicValue(({ container }) => {
            const events = container.get(SftpEvents);
            // This factory keeps the codes of the file system's errors.
            const factory = new RemoteFileSystemProxyFactory(events);
            const server = ServiceConnectionProvider.createProxy(container, SFTP_SERVER_PATH, factory);
            server.onDidCloseConnection(() => events.forgetAll());
            return server;
        })
        .inSingletonScope();
}
