import { Badge, FileStates, Settings } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { DirectoryListings } from '../listings/directory-listings';
import { NameFilters } from './name-filters';

export const REFRESH = 'ecb.files.refresh';
export const TOGGLE_HIDDEN = 'ecb.files.toggleHidden';

/** Supplies the badges that a window's header shows for a directory, such as its filter and its branch. */
@injectable()
export class ListingBadges {
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(NameFilters) protected readonly filters!: NameFilters;
    @inject(FileStates) @optional() protected readonly states?: FileStates;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    get onDidChange(): Event<unknown> {
        return Event.any(this.listings.onDidChangeStaleness, listener =>
            this.settings.onDidChange(['ecb.files.showHidden'], listener)
        );
    }

    of(directory: URI | undefined): Badge[] {
        const stale = { icon: 'refresh', tooltip: 'This large directory has changed. Click to read it again', command: REFRESH };
        const hidden = { icon: 'eye', tooltip: 'Hidden files are shown. Click to hide them', command: TOGGLE_HIDDEN };
        return [
            ...(directory ? this.ofFilter(directory.toString(), 'ecb.sources.filter.none') : []),
            ...(directory && this.listings.isStale(directory) ? [stale] : []),
            ...(this.settings.get('ecb.files.showHidden') ? [hidden] : []),
            ...this.ofBranch(directory)
        ];
    }

    ofBranch(directory: URI | undefined): Badge[] {
        const badge = directory && this.states?.badgeOf(directory);
        return badge ? [badge] : [];
    }

    ofFilter(subject: string, command: string): Badge[] {
        const text = this.filters.textOf(subject);
        return text ? [{ icon: 'filter', text, tooltip: `Filtered by ${text}. Click to show all`, command }] : [];
    }
}
