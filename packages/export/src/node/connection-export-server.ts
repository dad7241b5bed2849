import { startProcess } from '@ecb/core/lib/node/start-process';
import { ExportClient, ExportRequest, ExportResult, ExportServer } from '../common/export-protocol';
import { FromExporter, ToExporter } from './process-messages';

/** Runs the exports of one page, each in a process of its own. */
export class ConnectionExportServer implements ExportServer {
    private readonly cancellers = new Map<number, () => void>();

    constructor(private readonly client: ExportClient) {}

    run(id: number, request: ExportRequest): Promise<ExportResult> {
        const child = startProcess('export-process');
        const send = (message: ToExporter): boolean => child.send(message);
        let result: ExportResult = { failure: 'the process that exports has crashed' };
        this.cancellers.set(id, () => {
            result = {};
            // One page is made without a pause, in which a message could be read.
            return request.of === 'page' ? child.kill() : send('cancel');
        });
        child.on('message', (message: FromExporter) => {
            if ('result' in message) {
                result = message.result;
            } else {
                this.client.onProgress(id, message.progress);
            }
        });
        send(request);
        return new Promise(resolve =>
            child.on('close', () => {
                this.cancellers.delete(id);
                resolve(result);
            })
        );
    }

    async cancel(id: number): Promise<void> {
        this.cancellers.get(id)?.();
    }

    dispose(): void {
        this.cancellers.forEach(cancel => cancel());
    }
}
