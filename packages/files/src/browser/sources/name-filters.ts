import { errorText, onDidMoveFiles, plainMessage, VersionedStorage } from '@ecb/core/lib/browser';
import { Emitter, Event, isObject, MessageService, URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { extensionTest, FileFilter, filterText, isFileFilter } from '../../common/file-filter';
import { RegexpVerdicts } from '../regexp-verdicts';
import { HISTORY } from '../window-ids';

const MAX_FILTERS = 500;

function isStored(value: unknown): value is Record<string, FileFilter> {
    return isObject(value) && Object.values(value).every(isFileFilter);
}

/** The filters on files' names. Each is remembered for its subject: a directory's URI, or History's id. */
@injectable()
export class NameFilters implements FrontendApplicationContribution {
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected filters = new Map<string, FileFilter>();
    protected readonly runs = new WeakMap<FileFilter, RegexpVerdicts>();
    protected storage!: VersionedStorage<Record<string, FileFilter>>;

    async onStart(): Promise<void> {
        this.storage = new VersionedStorage(this.storageService, 'ecb.files.filters', 1, isStored);
        this.filters = new Map(Object.entries((await this.storage.read()) ?? {}));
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

    /** A regexp is still being tried on some names. */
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

    /** The names that pass. Those that a regexp has yet to be tried on are left out, and `onDidChange` follows. */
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
