import { EcbCommand, EcbCommandContribution, Settings } from '@ecb/core/lib/browser';
import { MenuPath, QuickInputService, URI } from '@theia/core';
import { ApplicationShell } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { BUCKET_KINDS, HistoryConfiguration } from '../../common/history-preferences';
import { HISTORY_SUBMENU } from '../actions/file-menu';
import { FileTargets } from '../actions/file-targets';
import { OpenFiles } from './open-files';
import { VisitHistory } from './visit-history';

const BUCKET_LABELS: Record<keyof typeof BUCKET_KINDS, string> = {
    directory: 'Directory',
    sourcePath: 'Source Path',
    language: 'Language',
    extension: 'Extension',
    regexps: 'Regexps',
    none: 'No Buckets'
};
const ORDER_LABELS = { name: 'Name', extension: 'Extension', recency: 'Recency' };

@injectable()
export class HistoryCommands implements EcbCommandContribution {
    @inject(VisitHistory) protected readonly history!: VisitHistory;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(Settings) protected readonly settings!: Settings<HistoryConfiguration>;

    readonly submenus: [MenuPath, string][] = [[HISTORY_SUBMENU, 'History']];

    commands(): EcbCommand[] {
        const { history, openFiles, targets } = this;
        const command = (name: string, label: string, group: string, execute: EcbCommand['execute']): EcbCommand => ({
            id: `ecb.history.${name}`,
            label,
            menu: [...HISTORY_SUBMENU, group],
            execute
        });
        const onFile = (name: string, label: string, action: (file: URI) => unknown): EcbCommand =>
            command(name, label, '3_file', async (given, row) => action((await targets.entry(given, row)).uri));
        return [
            command('buckets', 'Group History By...', '1_view', given =>
                this.choose('ecb.history.buckets', BUCKET_LABELS, given)
            ),
            command('sort', 'Sort History By...', '1_view', given => this.choose('ecb.history.sortBy', ORDER_LABELS, given)),
            onFile('close', 'Close All Editors of File', file => this.close([file])),
            onFile('closeOthers', 'Close Other Files', file => this.close(openFiles.all.filter(other => !other.isEqual(file)))),
            onFile('remove', 'Remove from History', file => history.forget(file)),
            command('addOpenEditors', 'Add Open Editors to History', '4_all', () => history.add(openFiles.all)),
            command('clearClosed', 'Clear Closed Files from History', '4_all', () =>
                history.remove(file => !openFiles.isOpen(file))
            ),
            command('clear', 'Clear History', '4_all', () => history.remove(() => true))
        ];
    }

    protected async close(files: readonly URI[]): Promise<void> {
        await this.shell.closeMany(files.flatMap(file => this.openFiles.tabsOf(file)));
    }

    protected async choose<K extends 'ecb.history.buckets' | 'ecb.history.sortBy'>(
        setting: K,
        labels: Record<HistoryConfiguration[K], string>,
        given: unknown
    ): Promise<void> {
        const now = this.settings.get(setting);
        const items = (Object.entries(labels) as [HistoryConfiguration[K], string][]).map(([value, label]) => ({
            value,
            label,
            description: value === now ? 'current' : undefined
        }));
        const named = items.find(({ value }) => value === given);
        if (typeof given === 'string' && !named) {
            throw new Error(`${setting} is one of ${Object.keys(labels).join(', ')}, and not ${given}.`);
        }
        const chosen = named ?? (await this.quickInput.showQuickPick(items, { placeholder: 'For the files in History' }));
        if (chosen) {
            await this.settings.set(setting, chosen.value);
        }
    }
}
