import { FileStates, MarkedFiles, Row, Settings } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable, optional, postConstruct } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { Listing } from '../../common/listings/listing';
import { EntryRow, RowOrigin } from '../../common/rows/entry-rows';
import { OpenFiles } from '../history/open-files';
import { BackgroundChecks } from '../listings/background-checks';

/** Gathers the services that decide how a file or directory looks, for all windows that list one. */
@injectable()
export class FileLooks {
    @inject(LabelProvider) readonly labels!: LabelProvider;
    @inject(MarkedFiles) readonly marks!: MarkedFiles;
    @inject(OpenFiles) readonly openFiles!: OpenFiles;
    @inject(FileStates) @optional() readonly states?: FileStates;
    @inject(BackgroundChecks) protected readonly checks!: BackgroundChecks;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    /** The value of `ecb.sources.showExtensions`, which is cached because each row of a large directory may read it. */
    showsExtensions = true;

    get onDidChange(): Event<void> {
        const onDidConfigure: Event<void> = listener => this.settings.onDidChange(['ecb.sources.showExtensions'], listener);
        const services = [this.labels, this.marks, this.openFiles, this.checks, this.states];
        return Event.any(onDidConfigure, ...services.map(service => service?.onDidChange ?? Event.None));
    }

    @postConstruct()
    protected init(): void {
        const readSetting = (): boolean => (this.showsExtensions = this.settings.get('ecb.sources.showExtensions'));
        this.settings.onDidChange(['ecb.sources.showExtensions'], readSetting);
        readSetting();
    }

    originOf(directory: URI, keyPrefix: string, listing?: Listing): RowOrigin {
        return { directory, keyPrefix, listing, findings: this.checks.in(directory), looks: this };
    }

    /** Starts the background checks for the rows that a window has drawn. */
    didDraw(window: string, rows: readonly Row[]): void {
        const entries = rows.filter((row): row is EntryRow => row instanceof EntryRow && row.canBeEntered);
        this.checks.want(window, entries);
    }
}
