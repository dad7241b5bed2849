import { Reconnection } from '@ecb/core/lib/browser';
import { DisposableCollection, ILogger, Resource, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorPreferences } from '@theia/editor/lib/common/editor-preferences';
import { FileResourceResolver } from '@theia/filesystem/lib/browser/file-resource';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoToProtocolConverter } from '@theia/monaco/lib/browser/monaco-to-protocol-converter';
import { ProtocolToMonacoConverter } from '@theia/monaco/lib/browser/protocol-to-monaco-converter';
import { Saves } from './saves';
import { isSavedByEcb, SavingModel } from './saving-model';

/** Makes the documents of files, and keeps the clean ones in step with the disk where Theia would miss a change. */
@injectable()
export class SavingModels {
    @inject(MonacoToProtocolConverter) protected readonly m2p!: MonacoToProtocolConverter;
    @inject(ProtocolToMonacoConverter) protected readonly p2m!: ProtocolToMonacoConverter;
    @inject(ILogger) protected readonly logger!: ILogger;
    @inject(EditorPreferences) protected readonly preferences!: EditorPreferences;
    @inject(FileService) protected readonly files!: FileService;
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(Saves) protected readonly saves!: Saves;

    create(resource: Resource): SavingModel {
        const procedure = this.saves.run.bind(this.saves);
        const model = new SavingModel(procedure, resource, this.m2p, this.p2m, this.logger, this.preferences);
        const listeners = new DisposableCollection(
            this.files.onDidFilesChange(event => event.contains(resource.uri) && this.followOlderFile(model, resource.uri)),
            // No watcher has reported what changed while the server was away.
            this.connection.onDidReconnect(() => model.isResolved() && !model.dirty && model.sync())
        );
        model.onWillDispose(() => listeners.dispose());
        return model;
    }

    /**
     * Reloads a clean document whose file was replaced by one that is not newer, as `mv`, `cp -p` and `tar` can do. Theia reads a
     * file again only if its time has advanced.
     */
    protected async followOlderFile(model: SavingModel, uri: URI): Promise<void> {
        const known = model.fileVersion;
        const stat = known && !model.dirty && (await this.files.resolve(uri, { resolveMetadata: true }).catch(() => undefined));
        if (stat && stat.mtime <= known.mtime) {
            const content = await this.files.readFile(uri).catch(() => undefined);
            await (content && content.etag !== model.base ? model.sync() : undefined);
        }
    }
}

/** Leaves the question about a change from outside to `Saves`, which also offers the diff. */
@injectable()
export class UnaskingResourceResolver extends FileResourceResolver {
    protected override async shouldOverwrite(uri: URI): Promise<boolean> {
        return !isSavedByEcb(uri) && super.shouldOverwrite(uri);
    }
}
