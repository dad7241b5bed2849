import { provide, SSH_SCHEME } from '@ecb/core/lib/browser';
import { ResourceResolver } from '@theia/core';
import { interfaces } from '@theia/core/shared/inversify';
import { FileResourceResolver } from '@theia/filesystem/lib/browser/file-resource';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FilesystemSaveableService } from '@theia/filesystem/lib/browser/filesystem-saveable-service';
import { RemoteFileSystemProvider } from '@theia/filesystem/lib/common/remote-file-system-provider';
import { NotificationManager } from '@theia/messages/lib/browser/notifications-manager';
import { MonacoEditorModelFactory } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { CheckedFileService } from './checked-file-service';
import { LastingMessages } from './lasting-messages';
import { PartedFileProvider } from './parted-file-provider';
import { RequestedSaves } from './requested-saves';
import { Saves } from './saves';
import { USER_STORAGE_SCHEME } from './saving-model';
import { SavingModels, UnaskingResourceResolver } from './saving-models';
import { FixedTexts, TextComparisons } from './text-comparisons';

export function bindSaving(bind: interfaces.Bind, rebind: interfaces.Rebind): void {
    rebind(FileService).to(CheckedFileService).inSingletonScope();
    rebind(RemoteFileSystemProvider).to(PartedFileProvider).inSingletonScope();
    rebind(FileResourceResolver).to(UnaskingResourceResolver).inSingletonScope();
    rebind(FilesystemSaveableService).to(RequestedSaves).inSingletonScope();
    rebind(NotificationManager).toService(LastingMessages);
    provide(bind, [LastingMessages, Saves, SavingModels, TextComparisons]);
    provide(bind, [FixedTexts], ResourceResolver);
    for (const scheme of ['file', SSH_SCHEME, USER_STORAGE_SCHEME]) {
        bind<MonacoEditorModelFactory>(MonacoEditorModelFactory).toDynamicValue(({ container }) => ({
            scheme,
            createModel: resource => container.get(SavingModels).create(resource)
        }));
    }
}
