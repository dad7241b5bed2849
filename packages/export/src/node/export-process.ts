import { exportSite, singlePage } from '@ecb/html';
import { describeError, ProgressReporter } from '@ecb/index';
import * as path from 'node:path';
import { ExportRequest, ExportResult } from '../common/export-protocol';
import { FromExporter, ToExporter } from './process-messages';

const abort = new AbortController();

function send(message: FromExporter): void {
    process.send?.(message, undefined, undefined, () => 'result' in message && process.exit());
}

async function run(request: ExportRequest): Promise<ExportResult> {
    if (request.of === 'page') {
        return { page: await singlePage(request.source, request.options) };
    }
    const { folder, out, options, pace } = request;
    const progress = new ProgressReporter('Exporting', state => send({ progress: state }), pace);
    const tagsFile = options.tagsFile && path.resolve(folder, options.tagsFile);
    return { summary: await exportSite(folder, out, { ...options, tagsFile }, { progress, signal: abort.signal }) };
}

// An export that is aborted removes its scratch folder before it ends.
process.on('disconnect', () => abort.abort());
process.on('message', (message: ToExporter) => {
    if (message === 'cancel') {
        abort.abort();
    } else {
        void run(message)
            .catch((error: unknown) => (abort.signal.aborted ? {} : { failure: describeError(error) }))
            .then(result => send({ result }));
    }
});
