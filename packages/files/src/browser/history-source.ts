import { Click, CurrentRow, TreeContent, TreeSource, WindowSync, WindowSyncs } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { fileMenus } from './file-menu';
import { AFTER_FILE, FileRow, FileRows } from './file-rows';
import { VisitHistory } from './visit-history';
import { HISTORY } from './window-ids';

@injectable()
export class HistorySource implements TreeSource<FileRow> {
    @inject(VisitHistory) protected readonly history!: VisitHistory;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(FileRows) protected readonly fileRows!: FileRows;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;

    readonly menus = fileMenus;

    protected get sync(): WindowSync {
        return this.syncs.of(HISTORY);
    }

    get onDidChangeRows(): Event<unknown> {
        return Event.any<unknown>(this.history.onDidChange, this.labels.onDidChange);
    }

    get onDidChangeCurrent(): Event<void> {
        return Event.any(this.sync.onDidChangeSource, this.sync.onDidRequestSync);
    }

    content(): TreeContent<FileRow> {
        return {
            rows: this.history.files.map(file => this.fileRows.create(file.parent, file.path.base, this.labels.getDetails(file))),
            emptyMessage: 'No files visited yet. Those that you open are listed here.'
        };
    }

    current(): CurrentRow {
        return this.fileRows.current(this.sync);
    }

    open(row: FileRow, click: Click): Promise<void> {
        return this.fileRows.open(row, click);
    }

    nextWindow(): string {
        return AFTER_FILE;
    }
}
