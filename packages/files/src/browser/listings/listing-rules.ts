import { Settings } from '@ecb/core/lib/browser';
import { Emitter, Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';
import { FilesConfiguration } from '../../common/files-preferences';
import { Exclusions, ListingRequest } from '../../common/scan-protocol';
import { SourcePaths } from '../directories/source-paths';

/** What the settings say about hiding, dimming and sorting. */
@injectable()
export class ListingRules {
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration & { 'files.exclude': unknown }>;
    @inject(FileSystemPreferences) protected readonly workbench!: FileSystemPreferences;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    @postConstruct()
    protected init(): void {
        this.settings.onDidChange(
            [
                'files.exclude',
                'ecb.directories.exclude',
                'ecb.sources.exclude',
                'ecb.sources.include',
                'ecb.sources.patternsByDirectory',
                'ecb.sources.sortBy',
                'ecb.sources.sortIgnoresCase',
                'ecb.files.ignored',
                'ecb.files.showHidden'
            ],
            () => this.onDidChangeEmitter.fire()
        );
    }

    requestFor(directory: URI): ListingRequest {
        const showsHidden = this.settings.get('ecb.files.showHidden');
        const ignored = this.settings.get('ecb.files.ignored');
        return {
            uri: directory.toString(),
            root: (this.sourcePaths.firstAround(directory)?.uri ?? directory).toString(),
            exclusions: showsHidden ? undefined : this.exclusionsIn(directory),
            ignored: showsHidden && ignored === 'hide' ? 'dim' : ignored,
            order: { by: this.settings.get('ecb.sources.sortBy'), ignoreCase: this.settings.get('ecb.sources.sortIgnoresCase') }
        };
    }

    protected exclusionsIn(directory: URI): Exclusions {
        return {
            directories: this.settings.get('ecb.directories.exclude'),
            files: { exclude: this.settings.get('ecb.sources.exclude'), include: this.settings.get('ecb.sources.include') },
            filesByDirectory: this.settings.get('ecb.sources.patternsByDirectory'),
            workbench: this.workbench.get('files.exclude', undefined, directory.toString()) ?? {}
        };
    }
}
