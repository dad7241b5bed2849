import { onDidMoveFiles, Settings, VersionedStorage } from '@ecb/core/lib/browser';
import { Emitter, Event, URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { defaultFiltersOf } from '../common/default-filters';
import { MethodsConfiguration } from '../common/methods-preferences';
import { isTagFilter, TagFilter } from '../common/tag-filter';

const MAX_FILES = 200;

type StoredFilters = [uri: string, filters: readonly TagFilter[]][];

function isStoredFilters(value: unknown): value is StoredFilters {
    const isFile = (item: unknown): boolean =>
        Array.isArray(item) && typeof item[0] === 'string' && Array.isArray(item[1]) && item[1].every(isTagFilter);
    return Array.isArray(value) && value.every(isFile);
}

/** The filters of each file. These are the ones that the user last set for it, or else its default filters. */
@injectable()
export class FileFilters implements FrontendApplicationContribution {
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(Settings) protected readonly settings!: Settings<MethodsConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    /** The filters that the user has set, by the file's URI. The most recently changed file comes last. */
    protected chosen = new Map<string, readonly TagFilter[]>();

    async onStart(): Promise<void> {
        const storage = new VersionedStorage(this.storageService, 'ecb.methods.filters', 1, isStoredFilters);
        this.chosen = new Map(await storage.read());
        this.onDidChangeEmitter.fire();
        onDidMoveFiles(this.fileService, moved => {
            this.chosen = new Map([...this.chosen].map(([uri, filters]) => [moved(new URI(uri)).toString(), filters]));
            this.onDidChangeEmitter.fire();
        });
        // An untitled file's filters are not stored, because another file will soon get its name.
        this.onDidChange(() => storage.write([...this.chosen].filter(([uri]) => !uri.startsWith('untitled:'))));
    }

    of(file: URI, languageId: string | undefined): readonly TagFilter[] {
        return this.chosen.get(file.toString()) ?? this.defaultsOf(file, languageId);
    }

    set(file: URI, languageId: string | undefined, filters: readonly TagFilter[]): void {
        this.chosen.delete(file.toString());
        if (JSON.stringify(filters) !== JSON.stringify(this.defaultsOf(file, languageId))) {
            this.chosen = new Map([...this.chosen, [file.toString(), filters] as const].slice(-MAX_FILES));
        }
        this.onDidChangeEmitter.fire();
    }

    protected defaultsOf(file: URI, languageId: string | undefined): TagFilter[] {
        return defaultFiltersOf(file.path.toString(), this.settings.get('ecb.methods.defaultFilters', languageId));
    }
}
