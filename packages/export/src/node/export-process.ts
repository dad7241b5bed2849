import { exportSite, ExportSummary, PageOptions, PageSource, singlePage } from '@ecb/html';
import { ProgressReporter, ProgressState } from '@ecb/index';
import { Call, serve } from '@ecb/workers';
import * as path from 'node:path';
import { SiteRequest } from '../common/export-protocol';

const methods = {
    page: (input: { source: PageSource; options: Partial<PageOptions> }): Promise<string> =>
        singlePage(input.source, input.options),

    site({ folder, out, options, pace }: SiteRequest, { signal, send }: Call<ProgressState>): Promise<ExportSummary> {
        const tagsFile = options.tagsFile && path.resolve(folder, options.tagsFile);
        const progress = new ProgressReporter('Exporting', send, pace);
        return exportSite(folder, out, { ...options, tagsFile }, { progress, signal });
    }
};

export type ExportMethods = typeof methods;

serve(methods);
