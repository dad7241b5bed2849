import { Progress, Settings } from '@ecb/core/lib/browser';
import type { SiteOptions } from '@ecb/html';
import type { ProgressState } from '@ecb/index';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ExportConfiguration, OPTION_NAMES, SAME_EXTENSION } from '../common/export-preferences';
import { ExportClient, ExportRequest, ExportResult, ExportServer } from '../common/export-protocol';

@injectable()
export class ExportEvents implements ExportClient {
    readonly displays = new Map<number, (state: ProgressState) => void>();

    onProgress(id: number, state: ProgressState): void {
        this.displays.get(id)?.(state);
    }
}

/** Has the backend export, and shows its progress with Cancel. */
@injectable()
export class ExportRuns {
    @inject(ExportServer) protected readonly server!: ExportServer;
    @inject(ExportEvents) protected readonly events!: ExportEvents;
    @inject(Progress) protected readonly progress!: Progress;
    @inject(Settings) protected readonly settings!: Settings<ExportConfiguration>;

    protected count = 0;

    async options(): Promise<SiteOptions> {
        const { settings } = this;
        const all = Object.fromEntries(
            OPTION_NAMES.map(name => [name, settings.get(`ecb.html.${name}`)])
        ) as unknown as SiteOptions;
        return {
            ...all,
            title: all.title || undefined,
            tagsFile: all.tagsFile || undefined,
            linkExtension: all.linkExtension === SAME_EXTENSION ? undefined : all.linkExtension,
            header: await this.template('ecb.html.header'),
            footer: await this.template('ecb.html.footer')
        };
    }

    async run(message: string, request: ExportRequest): Promise<ExportResult> {
        const id = this.count++;
        const show = this.progress.display(() => void this.server.cancel(id));
        const timer = window.setTimeout(() => show({ message }), 1000 * (this.progress.pace.minSeconds ?? 0));
        this.events.displays.set(id, state => {
            window.clearTimeout(timer);
            show({ ...state, message: `${message}: ${state.message.toLowerCase()}` });
        });
        try {
            return await this.server.run(id, request);
        } finally {
            window.clearTimeout(timer);
            this.events.displays.delete(id);
            show(undefined);
        }
    }

    /** It may hold a script. */
    protected async template(name: 'ecb.html.header' | 'ecb.html.footer'): Promise<string> {
        const trusted = await this.settings.getTrusted(name);
        if (trusted !== this.settings.get(name)) {
            this.settings.reportOnce(`The workspace's own ${name} is left out until the workspace is trusted.`);
        }
        return trusted;
    }
}
