import { checkSourceSize } from '@ecb/tags/lib/model/limits';
import { Reference, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { FileNature, FileSniffer } from '../files/file-sniffer';

/** Reads a file without opening an editor. If it has one, the text is the editor's. */
@injectable()
export class TextModels {
    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;

    /** For a file that is no text, gives what it is. Rejects one that is too large to outline. */
    async open(uri: URI): Promise<Reference<MonacoEditorModel> | FileNature> {
        const nature = await this.sniffer.sniff(uri);
        if (nature !== 'text') {
            return nature;
        }
        checkSourceSize((await this.fileService.resolve(uri, { resolveMetadata: true })).size);
        return this.models.createModelReference(uri);
    }
}
