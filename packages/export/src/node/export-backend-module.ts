import { EngineTask } from '@ecb/core/lib/node/page-engine';
import type { Engine } from '@ecb/engine';
import { fileNameOf } from '@ecb/engine/lib/support/file-uri';
import { childProcess, Supervisor } from '@ecb/workers';
import { ContainerModule } from '@theia/core/shared/inversify';
import * as path from 'node:path';
import { EXPORT_TASK, ExportRequest, ExportResult } from '../common/export-protocol';
import type { ExportMethods } from './export-process';

/** The longest time that an export may go without reporting progress, as it does while it writes the lists of a kernel's site. */
const SILENT_SECONDS = 3600;
/**
 * A cancelled export of a site gets this long to remove its scratch folder. The export of one page cannot pause, and is just
 * killed.
 */
const TIDY_SECONDS = 60;

/** Runs an export in a process of its own, so that its V8 settings and its memory end with it. */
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
        const source = {
            name: fileNameOf(request.path),
            tabWidth: request.tabWidth,
            ...(await engine.ask('textOf', [request.path])).value
        };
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
