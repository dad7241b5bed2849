import { Click, EditWindows, Row } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { LabelProvider, open, OpenerService, WidgetOpenerOptions } from '@theia/core/lib/browser';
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
    @inject(OpenerService) protected readonly openers!: OpenerService;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    keyOf(directory: URI, name: string): string {
        return `${directory.toString()}/${name}`;
    }

    keyOfFile(file: URI): string {
        return this.keyOf(file.parent, file.path.base);
    }

    create(directory: URI, name: string, note?: string): FileRow {
        const { labels } = this;
        // Of a large directory's rows, few are ever drawn, so these two wait until then.
        return {
            key: this.keyOf(directory, name),
            name,
            note,
            get uri(): URI {
                return directory.resolve(name);
            },
            get icon(): string {
                return `file-icon ${labels.getIcon(this.uri)}`;
            }
        };
    }

    async open({ uri }: FileRow, click: Click): Promise<void> {
        const options: WidgetOpenerOptions = { widgetOptions: this.editWindows.destination(click) };
        await open(this.openers, uri, options);
    }
}
