import { Emitter, Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { DirectoryChange, ScanClient } from '../../common/scan-protocol';

/** What the backend's watchers report. */
@injectable()
export class ScanEvents implements ScanClient {
    protected readonly onDidChangeEmitter = new Emitter<DirectoryChange>();
    readonly onDidChange: Event<DirectoryChange> = this.onDidChangeEmitter.event;

    onDidChangeDirectory(change: DirectoryChange): void {
        this.onDidChangeEmitter.fire(change);
    }
}
