import type { ProgressState } from '@ecb/index';
import type { ExportRequest, ExportResult } from '../common/export-protocol';

export type ToExporter = ExportRequest | 'cancel';
export type FromExporter = { progress: ProgressState } | { result: ExportResult };
