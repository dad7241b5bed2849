import { LiveOutline, TagRows, TagService, TextModels } from '@ecb/core/lib/browser';
import { DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileOutline } from '../../common/rows/speedbar-rows';
import { describeFileError } from '../file-errors';
import { OpenFiles } from '../history/open-files';

/** How many files besides those on the screen stay open, so that their tags follow their edits. */
const SPARE_LIVE = 10;
const MAX_REMEMBERED = 1000;

interface Entry {
    uri: URI;
    shown?: FileOutline;
    /** Holds the file's text and live outline. It is absent if only the last rows are remembered. */
    live?: DisposableCollection;
}

/** The tags of the files that Speedbar has expanded. A file is read only once its rows are on the screen. */
@injectable()
export class FileOutlines {
    @inject(TextModels) protected readonly models!: TextModels;
    @inject(TagService) protected readonly tagService!: TagService;
    @inject(TagRows) protected readonly tagRows!: TagRows;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(FileService) protected readonly fileService!: FileService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** The files by their URI, with the most recently drawn one last. */
    protected readonly entries = new Map<string, Entry>();

    @postConstruct()
    protected init(): void {
        this.tagRows.onDidChange(() => this.release(() => true));
        // A text that stayed open here would keep the edits that the user discarded by closing its editor.
        this.openFiles.onDidClose(file => this.release(uri => uri.isEqual(file)));
        this.fileService.onDidRunOperation(({ resource }) => this.release(uri => resource.isEqualOrParent(uri)));
    }

    peek(file: URI): FileOutline | undefined {
        return this.entries.get(file.toString())?.shown;
    }

    /** Reads the files whose tags are on the screen, and releases those that were drawn longest ago. */
    show(files: readonly URI[]): void {
        const shown = new Map(files.map(uri => [uri.toString(), uri]));
        for (const [key, uri] of shown) {
            const entry = this.entries.get(key) ?? { uri };
            this.entries.delete(key);
            this.entries.set(key, entry);
            if (!entry.live) {
                void this.read(entry);
            }
        }
        const all = [...this.entries];
        all.slice(0, -(shown.size + SPARE_LIVE)).forEach(([, entry]) => this.letGo(entry));
        all.slice(0, -MAX_REMEMBERED).forEach(([key]) => this.entries.delete(key));
    }

    /** Releases some files, which are read again when they are next drawn. */
    release(isAffected: (file: URI) => boolean): void {
        const affected = [...this.entries.values()].filter(({ uri, live }) => live && isAffected(uri));
        affected.forEach(entry => this.letGo(entry));
        if (affected.length > 0) {
            this.onDidChangeEmitter.fire();
        }
    }

    protected letGo(entry: Entry): void {
        entry.live?.dispose();
        entry.live = undefined;
    }

    protected async read(entry: Entry): Promise<void> {
        const live = (entry.live = new DisposableCollection());
        const show = (shown: FileOutline): void => {
            if (entry.live === live) {
                entry.shown = shown;
                this.onDidChangeEmitter.fire();
            }
        };
        const text = await this.models.open(entry.uri).catch((error: unknown) => ({ failure: describeFileError(error) }));
        if (typeof text === 'string' || 'failure' in text) {
            return show({ rows: [], message: typeof text === 'string' ? 'Not a text file' : `Cannot be read: ${text.failure}` });
        }
        if (entry.live !== live) {
            return text.dispose();
        }
        const model = text.object.textEditorModel;
        const outline = new LiveOutline(this.tagService.documentFor(model), () => {
            const result = outline.outline;
            if (result.status === 'ready') {
                const languageId = model.getLanguageId();
                const rows = this.tagRows.rowsOf(result.outline, languageId);
                show({ outline: result.outline, languageId, rows, message: 'No definitions' });
            } else {
                show({ rows: [], message: result.status === 'failed' ? result.reason : 'No outline' });
            }
        });
        live.pushAll([text, outline]);
    }
}
