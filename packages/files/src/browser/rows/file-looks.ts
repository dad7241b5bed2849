import { FileStates, MarkedFiles, Row, Settings } from '@ecb/core/lib/browser';
import { Emitter, Event, URI } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable, optional, postConstruct } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { OpenFiles } from '../history/open-files';
import { BackgroundChecks } from '../listings/background-checks';
import { Listing } from '../listings/listing';
import { EntryRow, RowOrigin } from './entry-rows';

/** All that decides how a file or directory looks, in whichever window lists it. */
@injectable()
export class FileLooks {
    @inject(LabelProvider) readonly labels!: LabelProvider;
    @inject(MarkedFiles) readonly marks!: MarkedFiles;
    @inject(OpenFiles) readonly openFiles!: OpenFiles;
    @inject(FileStates) @optional() readonly states?: FileStates;
    @inject(BackgroundChecks) protected readonly checks!: BackgroundChecks;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    showsExtensions = true;

    @postConstruct()
    protected init(): void {
        const update = (): void => void this.onDidChangeEmitter.fire();
        const readSetting = (): void => {
            this.showsExtensions = this.settings.get('ecb.sources.showExtensions');
            update();
        };
        this.settings.onDidChange(['ecb.sources.showExtensions'], readSetting);
        readSetting();
        Event.any<unknown>(
            this.labels.onDidChange,
            this.marks.onDidChange,
            this.openFiles.onDidChange,
            this.checks.onDidChange,
            this.states?.onDidChange ?? Event.None
        )(update);
    }

    originOf(directory: URI, keyPrefix: string, listing?: Listing): RowOrigin {
        return { directory, keyPrefix, listing, findings: this.checks.in(directory), looks: this };
    }

    /** Starts the background checks for the rows that a window has drawn. */
    didDraw(window: string, rows: readonly Row[]): void {
        this.checks.want(
            window,
            rows.filter((row): row is EntryRow => row instanceof EntryRow && row.canBeEntered)
        );
    }
}
