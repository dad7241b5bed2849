import { EngineTask } from '@ecb/core/lib/node/page-engine';
import type { Engine } from '@ecb/engine';
import { fileNameOf } from '@ecb/engine/lib/support/file-uri';
import { childProcess, Supervisor } from '@ecb/workers';
import { ContainerModule } from '@theia/core/shared/inversify';
import * as path from 'node:path';
import { EXPORT_TASK, ExportRequest, ExportResult } from '../common/export-protocol';
import type { ExportMethods } from './export-process';

/** The lists of a kernel's site are written without a sign of progress for this long at most. */
const SILENT_SECONDS = 3600;
/** A cancelled export of a site removes its scratch folder before it ends. One page is made without a pause, and is just killed. */
const TIDY_SECONDS = 60;

/** Each export has a process of its own, whose settings of V8 and whose memory end with it. */
async function run(
    engine: Engine,
    [request]: [ExportRequest],
    signal: AbortSignal,
    onPart: (part: unknown) => void
): Promise<ExportResult> {
    const launch = childProcess(path.join(__dirname, 'export-process.js'));
    const exporter = new Supervisor<ExportMethods>({ name: 'the process that exports', launch, seconds: SILENT_SECONDS });
    try {
        if (request.of === 'site') {
            return { summary: await exporter.call('site', request, { signal, onPart, cancelSeconds: TIDY_SECONDS }) };
        }
        const source = { name: fileNameOf(request.path), ...(await engine.ask('textOf', [request.path])).value };
        return { page: await exporter.call('page', { source, options: request.options }, { signal, cancelSeconds: 0 }) };
    } catch (error) {
        return { failure: (error as Error).message };
    } finally {
        await exporter.stop();
    }
}

export default new ContainerModule(bind => {
    bind<EngineTask>(EngineTask).toConstantValue({ name: EXPORT_TASK, run });
});
