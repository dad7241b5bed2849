import { errorText, FileStates, onDidMoveFiles, plainMessage, VersionedStorage } from '@ecb/core/lib/browser';
import { Emitter, Event, isObject, MessageService, URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { extensionTest, FileFilter, filterText, isFileFilter } from '../../common/listings/file-filter';
import { Listing } from '../../common/listings/listing';
import { sortByName } from '../../common/listings/natural-order';
import { HISTORY } from '../../common/window-ids';
import { RegexpVerdicts } from '../regexp-verdicts';

const MAX_FILTERS = 500;

function isStored(value: unknown): value is Record<string, FileFilter> {
    return isObject(value) && Object.values(value).every(isFileFilter);
}

/** The filters on files. Each is remembered for its subject: a directory's URI, or History's id. */
@injectable()
export class NameFilters implements FrontendApplicationContribution {
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(FileStates) @optional() protected readonly states?: FileStates;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected filters = new Map<string, FileFilter>();
    protected readonly runs = new WeakMap<FileFilter, RegexpVerdicts>();
    protected storage!: VersionedStorage<Record<string, FileFilter>>;

    async onStart(): Promise<void> {
        this.storage = new VersionedStorage(this.storageService, 'ecb.files.filters', 1, isStored);
        this.filters = new Map(Object.entries((await this.storage.read()) ?? {}));
        this.states?.onDidChange(
            () => [...this.filters.values()].some(({ by }) => by === 'changed') && void this.onDidChangeEmitter.fire()
        );
        onDidMoveFiles(this.fileService, moved => {
            const subjectNow = (subject: string): string => (subject === HISTORY ? subject : moved(new URI(subject)).toString());
            this.filters = new Map([...this.filters].map(([subject, filter]) => [subjectNow(subject), filter]));
            this.store();
        });
    }

    get(subject: string): FileFilter | undefined {
        return this.filters.get(subject);
    }

    textOf(subject: string): string | undefined {
        const filter = this.get(subject);
        return filter && filterText(filter);
    }

    /** Whether the subject's regexp is still being tried on some names. */
    isBusy(subject: string): boolean {
        const filter = this.get(subject);
        return (filter && this.runs.get(filter)?.isBusy) ?? false;
    }

    set(subject: string, filter: FileFilter | undefined): void {
        this.filters.delete(subject);
        if (filter) {
            this.filters.set(subject, { by: filter.by, value: filter.value });
        }
        this.store();
    }

    /** The files of a directory that pass its filter. The filter for changed files also lists those that are deleted or hidden. */
    filesOf(directory: URI, { files, directories }: Listing): readonly string[] {
        if (this.get(directory.toString())?.by !== 'changed') {
            return this.apply(directory.toString(), files);
        }
        const listed = new Set([...files, ...directories]);
        const unlisted = this.states?.changedIn(directory).filter(name => !listed.has(name)) ?? [];
        const changed = files.filter(name => this.states?.ofFile(directory, name)?.isChange);
        return [...changed, ...sortByName(unlisted, String, { by: 'name', ignoreCase: true })];
    }

    passing(subject: string, files: readonly URI[]): URI[] {
        if (this.get(subject)?.by === 'changed') {
            return files.filter(({ parent, path }) => this.states?.ofFile(parent, path.base)?.isChange);
        }
        const names = files.map(({ path }) => path.base);
        const passed = new Set(this.apply(subject, names));
        return files.filter(({ path }) => passed.has(path.base));
    }

    /**
     * The names that pass a subject's filter. Names on which a regexp has not yet been tried are left out until `onDidChange`
     * fires.
     */
    apply(subject: string, names: readonly string[]): readonly string[] {
        const filter = this.get(subject);
        if (filter?.by !== 'regexp') {
            return filter ? names.filter(extensionTest(filter.value)) : names;
        }
        const onError = (error: unknown): void => {
            if (this.get(subject) === filter) {
                void this.messages.error(plainMessage(`${errorText(error)} The filter is dropped.`));
                this.set(subject, undefined);
            }
        };
        const run = this.runs.get(filter) ?? new RegexpVerdicts(filter.value, () => void this.onDidChangeEmitter.fire(), onError);
        this.runs.set(filter, run);
        return run.matching(names);
    }

    protected store(): void {
        void this.storage.write(Object.fromEntries([...this.filters].slice(-MAX_FILTERS)));
        this.onDidChangeEmitter.fire();
    }
}
