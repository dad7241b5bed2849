import type { Answer, TabWidth } from '@ecb/engine';
import { MAX_SETTINGS_BYTES, TabbedText, TreeTabWidths } from '@ecb/engine/lib/tab-width/tree-tab-widths';
import { PreferenceService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { pathOf, SSH_SCHEME } from '../../common/location';
import { EngineService } from '../sync/engine-service';

const TAB_SIZE = 'editor.tabSize';

/** How wide the tabs of a file are shown: as the user's settings say, or else as the tree means them. */
@injectable()
export class TabWidths {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(PreferenceService) protected readonly preferences!: PreferenceService;
    @inject(FileService) protected readonly files!: FileService;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;

    /** The width for lines of a file that are shown outside an editor. It is that of the file's editor, if it has one. */
    async forExcerpt(uri: URI, languageId = 'plaintext'): Promise<number | undefined> {
        const document = this.models.get(uri.toString());
        return document?.isResolved() ? document.textEditorModel.getOptions().tabSize : this.of(uri, languageId);
    }

    /** Gives nothing if neither has a say. Without `text`, the file is read for its mode line. It never rejects. */
    async of(uri: URI, languageId: string, text?: string): Promise<number | undefined> {
        const given = text === undefined ? undefined : { text, languageId };
        return this.setByUser(uri, languageId) ?? (await this.meantByTree(uri, given).catch(() => undefined))?.width;
    }

    protected setByUser(uri: URI, languageId: string): number | undefined {
        const forLanguage = this.preferences.overridePreferenceName({ preferenceName: TAB_SIZE, overrideIdentifier: languageId });
        return [forLanguage, TAB_SIZE]
            .map(name => this.preferences.inspect<number>(name, uri.toString(), true))
            .map(values => values?.workspaceFolderValue ?? values?.workspaceValue ?? values?.globalValue)
            .find(width => Number.isInteger(width) && width! >= 1);
    }

    protected async meantByTree(uri: URI, given: TabbedText | undefined): Promise<TabWidth | undefined> {
        if (uri.scheme === SSH_SCHEME) {
            // The engine cannot read another host's files, so its rules run here.
            const read = (path: string): Promise<string | undefined> =>
                this.readRemote(uri.withPath(path)).catch(() => undefined);
            return given && new TreeTabWidths(read).of(uri.path.toString(), given);
        }
        // An old revision, or a text that is compared with a file, has the path of that file.
        const path = uri.path.isAbsolute ? pathOf(uri.withScheme('file').withoutQuery()) : '';
        return (await this.engine.request<Answer<TabWidth | undefined>>('tabWidth', [path, given], { isLocal: true }))?.value;
    }

    protected async readRemote(uri: URI): Promise<string | undefined> {
        const { isFile, size } = await this.files.resolve(uri, { resolveMetadata: true });
        return isFile && size <= MAX_SETTINGS_BYTES ? (await this.files.read(uri)).value : undefined;
    }
}
