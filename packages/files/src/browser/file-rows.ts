import { Click, CurrentRow, EditWindows, PlaceHistory, Row, Synchronizer, WindowSync } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';

/** Where a reader turns after opening a file. */
export const AFTER_FILE = 'ecb-methods';

export interface FileRow extends Row {
    uri: URI;
}

/** How a file looks and opens, in whichever window lists it. */
@injectable()
export class FileRows {
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    keyOf(directory: URI, name: string): string {
        return `${directory.toString()}/${name}`;
    }

    /** The row of the file that a window follows. */
    current({ source }: WindowSync): CurrentRow {
        return { path: source ? [this.keyOf(source.uri.parent, source.uri.path.base)] : [], scrolls: true };
    }

    create(directory: URI, name: string, note?: string): FileRow {
        const { labels } = this;
        // Of a large directory's rows, few are ever drawn, so these two wait until then.
        return {
            key: this.keyOf(directory, name),
            name,
            note,
            context: 'file',
            get uri(): URI {
                return directory.resolve(name);
            },
            get icon(): string {
                return `file-icon ${labels.getIcon(this.uri)}`;
            }
        };
    }

    /** A power click shows the file's outline instead. */
    async open({ uri }: FileRow, click: Click): Promise<void> {
        this.synchronizer.preview(click.power ? uri : undefined);
        if (!click.power) {
            await this.places.record(() => this.editWindows.open(uri, click));
        }
    }
}
