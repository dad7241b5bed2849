import { EngineService, Progress, Settings } from '@ecb/core/lib/browser';
import type { SiteOptions } from '@ecb/html';
import type { ProgressState } from '@ecb/index';
import { CancellationTokenSource } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ExportConfiguration, optionsFromSettings } from '../common/export-preferences';
import { EXPORT_TASK, ExportRequest, ExportResult } from '../common/export-protocol';

/** Runs an export in the backend, and shows its progress with a Cancel button. */
@injectable()
export class ExportRuns {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(Progress) protected readonly progress!: Progress;
    @inject(Settings) protected readonly settings!: Settings<ExportConfiguration>;

    async options(): Promise<SiteOptions> {
        const options = optionsFromSettings(name => this.settings.get(name));
        return { ...options, header: await this.template('ecb.html.header'), footer: await this.template('ecb.html.footer') };
    }

    async run(message: string, request: ExportRequest): Promise<ExportResult> {
        const cancelling = new CancellationTokenSource();
        const show = this.progress.display(() => cancelling.cancel());
        const timer = window.setTimeout(() => show({ message }), 1000 * (this.progress.pace.minSeconds ?? 0));
        const onPart = (state: ProgressState): void => {
            window.clearTimeout(timer);
            show({ ...state, message: `${message}: ${state.message.toLowerCase()}` });
        };
        const options = { token: cancelling.token, onPart, about: request.of === 'page' ? [request.path] : [], isLocal: true };
        try {
            return (await this.engine.request<ExportResult, ProgressState>(EXPORT_TASK, [request], options)) ?? {};
        } finally {
            window.clearTimeout(timer);
            show(undefined);
        }
    }

    /** A header or footer may hold a script, so the workspace's own setting counts only once the workspace is trusted. */
    protected async template(name: 'ecb.html.header' | 'ecb.html.footer'): Promise<string> {
        const trusted = await this.settings.getTrusted(name);
        if (trusted !== this.settings.get(name)) {
            this.settings.reportOnce(`The workspace's own ${name} is left out until the workspace is trusted.`);
        }
        return trusted;
    }
}
