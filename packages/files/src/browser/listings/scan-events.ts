import { Emitter, Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { ComparisonUpdate, DirectoryChange, ScanClient } from '../../common/scan-protocol';

/** Turns the reports of the backend's watchers into events. */
@injectable()
export class ScanEvents implements ScanClient {
    protected readonly onDidChangeEmitter = new Emitter<DirectoryChange>();
    readonly onDidChange: Event<DirectoryChange> = this.onDidChangeEmitter.event;
    protected readonly onDidUpdateComparisonEmitter = new Emitter<{ run: number; update: ComparisonUpdate }>();
    readonly onDidUpdateComparison = this.onDidUpdateComparisonEmitter.event;
    protected readonly onDidChangeRulesEmitter = new Emitter<void>();
    readonly onDidChangeRules: Event<void> = this.onDidChangeRulesEmitter.event;

    onDidChangeDirectory(change: DirectoryChange): void {
        this.onDidChangeEmitter.fire(change);
    }

    onDidCompare(run: number, update: ComparisonUpdate): void {
        this.onDidUpdateComparisonEmitter.fire({ run, update });
    }

    onDidChangeIgnoreRules(): void {
        this.onDidChangeRulesEmitter.fire();
    }
}
