import { EcbCommand, EcbCommandContribution, EditWindows, SettingsFiles, ShownLayout } from '@ecb/core/lib/browser';
import { UntitledResourceResolver } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ConnectionStatus, ConnectionStatusService } from '@theia/core/lib/browser/connection-status-service';
import { ApplicationServer } from '@theia/core/lib/common/application-protocol';
import { inject, injectable } from '@theia/core/shared/inversify';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { HelpServer } from '../../common/help-protocol';
import { composeReport } from '../../common/problem-report';
import { RecentLines } from '../../common/recent-lines';
import { HELP_GROUP } from '../menus';
import { EventLog } from './event-log';

/** The page's recent errors: those that were shown to the user, and those that nothing caught. */
export const pageErrors = new RecentLines();

/** Composes a report in an untitled editor. It sends nothing. */
@injectable()
export class ProblemReporter implements EcbCommandContribution, FrontendApplicationContribution {
    @inject(HelpServer) protected readonly server!: HelpServer;
    @inject(ApplicationServer) protected readonly application!: ApplicationServer;
    @inject(ConnectionStatusService) protected readonly connection!: ConnectionStatusService;
    @inject(HostedPluginSupport) protected readonly pluginSupport!: HostedPluginSupport;
    @inject(SettingsFiles) protected readonly settings!: SettingsFiles;
    @inject(EventLog) protected readonly eventLog!: EventLog;
    @inject(ShownLayout) protected readonly layout!: ShownLayout;
    @inject(UntitledResourceResolver) protected readonly untitled!: UntitledResourceResolver;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;

    initialize(): void {
        const record = (error: unknown): void => pageErrors.add((error instanceof Error && error.stack) || String(error));
        window.addEventListener('error', event => record(event.error ?? event.message));
        window.addEventListener('unhandledrejection', event => record(event.reason));
    }

    commands(): EcbCommand[] {
        return [
            {
                id: 'ecb.help.report',
                label: 'Report a Problem',
                menu: HELP_GROUP,
                worksWhileInactive: true,
                execute: () => this.open()
            }
        ];
    }

    protected async open(): Promise<void> {
        if (this.connection.currentStatus === ConnectionStatus.OFFLINE) {
            throw new Error('A report needs the server, which has its errors and takes out the token. It cannot be reached now.');
        }
        const resource = await this.untitled.createUntitledResource(await this.server.redact(await this.compose()), '.md');
        await this.editWindows.openEditor(resource.uri, {});
    }

    protected async compose(): Promise<string> {
        const [{ node, system, errors }, extensions] = await Promise.all([
            this.server.facts(),
            this.application.getExtensionsInfos()
        ]);
        const versionOf = (extension: string): string => extensions.find(({ name }) => name === extension)?.version ?? 'unknown';
        const events = this.eventLog.recent.all;
        return composeReport({
            versions: {
                ECB: versionOf('@ecb/core'),
                Theia: versionOf('@theia/core'),
                Node: node,
                Server: system,
                Browser: navigator.userAgent,
                Layout: this.layout.current.name
            },
            plugins: this.pluginSupport.plugins.map(({ model }) => `${model.id} ${model.version}`),
            settings: this.settings.all,
            logs: {
                'Recent errors': [...pageErrors.all, ...errors].sort(),
                ...(events.length > 0 && { 'Recent events': events })
            }
        });
    }
}
