import type { ExportSummary, PageOptions, SiteOptions } from '@ecb/html';
import type { ProgressPace } from '@ecb/index';

/** The name of the backend's `EngineTask`. It takes an `ExportRequest`, and its parts are states of progress. */
export const EXPORT_TASK = 'exportHtml';

export type SiteRequest = { of: 'site'; folder: string; out: string; options: Partial<SiteOptions>; pace: ProgressPace };
export type ExportRequest = SiteRequest | { of: 'page'; path: string; tabWidth: number; options: Partial<PageOptions> };

/** The outcome of an export. It has no field if the user has cancelled. */
export interface ExportResult {
    summary?: ExportSummary;
    page?: string;
    failure?: string;
}
