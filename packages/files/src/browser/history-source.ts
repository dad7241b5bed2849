import { Click, Synchronizer, TreeContent, TreeSource } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FILE_MENU } from './file-menu';
import { AFTER_FILE, FileRow, FileRows } from './file-rows';
import { VisitHistory } from './visit-history';

@injectable()
export class HistorySource implements TreeSource<FileRow> {
    @inject(VisitHistory) protected readonly history!: VisitHistory;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(FileRows) protected readonly fileRows!: FileRows;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;

    readonly contextMenuPath = FILE_MENU;

    get onDidChangeRows(): Event<unknown> {
        return Event.any<unknown>(this.history.onDidChange, this.labels.onDidChange);
    }

    get onDidChangeCurrent(): Event<void> {
        return this.synchronizer.onDidChangeSource;
    }

    content(): TreeContent<FileRow> {
        return {
            rows: this.history.files.map(file => this.fileRows.create(file.parent, file.path.base, this.labels.getDetails(file))),
            emptyMessage: 'No files visited yet. Those that you open are listed here.'
        };
    }

    currentPath(): string[] {
        const file = this.synchronizer.source?.uri;
        return file ? [this.fileRows.keyOfFile(file)] : [];
    }

    open(row: FileRow, click: Click): Promise<void> {
        return this.fileRows.open(row, click);
    }

    nextWindow(): string {
        return AFTER_FILE;
    }
}
