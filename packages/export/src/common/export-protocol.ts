import type { ExportSummary, PageOptions, PageSource, SiteOptions } from '@ecb/html';
import type { ProgressPace, ProgressState } from '@ecb/index';

export const EXPORT_SERVER_PATH = '/services/ecb-export';

export type ExportRequest =
    | { of: 'site'; folder: string; out: string; options: Partial<SiteOptions>; pace: ProgressPace }
    | { of: 'page'; source: PageSource; options: Partial<PageOptions> };

/** It is empty after Cancel. */
export interface ExportResult {
    summary?: ExportSummary;
    page?: string;
    failure?: string;
}

export const ExportServer = Symbol('ExportServer');
export interface ExportServer {
    /** The client chooses the id. */
    run(id: number, request: ExportRequest): Promise<ExportResult>;
    cancel(id: number): Promise<void>;
}

export interface ExportClient {
    onProgress(id: number, state: ProgressState): void;
}
