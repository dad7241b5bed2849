import { Emitter } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { CopyId, VcClient } from '../common/vc-protocol';

/** Turns the backend's notifications into events. */
@injectable()
export class VcEvents implements VcClient {
    readonly records = new Emitter<CopyId>();
    readonly output = new Emitter<string>();

    onDidChangeRecords(copy: CopyId): void {
        this.records.fire(copy);
    }

    onOutput(text: string): void {
        this.output.fire(text);
    }
}
