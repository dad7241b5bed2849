import { Click, locationOf, ReloadStorage, Row, TreeContent, TreeHeader, TreeSource } from '@ecb/core/lib/browser';
import { Emitter, Event, URI } from '@theia/core';
import { codicon, WidgetManager } from '@theia/core/lib/browser';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { dayText } from '../../common/revision-dates';
import { isDirectory, Target, targetAt } from '../../common/tracked-copy';
import { LogEntry, LoggedFile, MAX_LOG_ENTRIES } from '../../common/vc-protocol';
import { RevisionDiffs } from '../base/revision-diffs';
import { WorkingCopies } from '../states/working-copies';
import { decorationOf } from '../vc-colours';
import { VcRequests } from '../vc-requests';
import { HistoryFetching } from './history-fetching';
import { followedDefinition, LogReader, LogSubject } from './log-reader';
import { VcOutput } from './vc-output';

export const LOG = 'ecb-vc-log';

interface LogRow extends Row {
    entry?: LogEntry;
    file?: LoggedFile;
}

/**
 * Supplies the rows of the Log tab, which are the revisions of a definition, a file or a directory. A directory's revisions have
 * their files as children.
 */
@injectable()
export class LogSource implements TreeSource<LogRow> {
    @inject(RevisionDiffs) protected readonly diffs!: RevisionDiffs;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(HistoryFetching) protected readonly fetching!: HistoryFetching;
    @inject(LogReader) protected readonly reader!: LogReader;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(FrontendApplicationStateService) protected readonly application!: FrontendApplicationStateService;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;

    protected readonly onDidChangeRowsEmitter = new Emitter<void>();
    readonly onDidChangeRows: Event<void> = this.onDidChangeRowsEmitter.event;
    readonly onDidChangeCurrent = Event.None;

    protected subject: LogSubject | undefined;
    protected rows: LogRow[] = [];
    /** The `baseVersion` that the target's working copy had when the log was requested. */
    protected baseVersion: number | undefined;

    protected get target(): Target | undefined {
        return this.subject?.target;
    }

    @postConstruct()
    protected init(): void {
        this.copies.onDidRead(copy => {
            if (copy === this.target?.place.copy && copy.baseVersion !== this.baseVersion) {
                this.onDidChangeRowsEmitter.fire();
            }
        });
        void this.restore();
    }

    show(subject: LogSubject, entries: readonly LogEntry[]): void {
        const { target, definition } = subject;
        const followed = followedDefinition(subject);
        this.baseVersion = subject === this.subject ? this.baseVersion : target.place.copy.baseVersion;
        this.subject = subject;
        const tab = this.widgets.tryGetWidget(LOG);
        if (tab) {
            tab.title.label = followed ? `History of ${followed.name}` : `Log of ${target.uri.path.base}`;
        }
        this.rows = entries.map(entry => revisionRow(entry, target));
        if (definition && !followed) {
            const lack = `${target.place.copy.info.systemName} cannot list the revisions of ${definition.name} alone`;
            this.rows.unshift({ key: 'whole', name: `${lack}, so this is the log of the whole file.`, dimmed: true });
        }
        if (entries.length === MAX_LOG_ENTRIES) {
            this.rows.push({ key: 'limit', name: `Only the newest ${MAX_LOG_ENTRIES} revisions are listed.`, dimmed: true });
        }
        const gap = entries.at(-1)?.gap;
        if (gap) {
            this.rows.push({ key: 'gap', name: gap, dimmed: true });
        }
        this.onDidChangeRowsEmitter.fire();
    }

    content(): TreeContent<LogRow> {
        const { subject, target } = this;
        if (!subject || !target) {
            return { rows: [], emptyMessage: 'Choose Log in the menu Version Control to fill this list.' };
        }
        if (target.place.copy.baseVersion !== this.baseVersion) {
            void this.readAgain(subject);
        }
        const { uri } = target;
        const name = followedDefinition(subject)?.name;
        const emptyMessage = name
            ? `The committed text of ${uri.path.base} has no ${name}. It is new, or has been renamed or moved since the last commit.`
            : `${uri.path.base} has no revision yet.`;
        return { subject: [uri.toString(), name].join(' ').trim(), rows: this.rows, emptyMessage };
    }

    header(): TreeHeader {
        const names = [this.subject && followedDefinition(this.subject)?.name, this.target?.uri.path.base];
        return { name: names.filter(Boolean).join(' in ') || undefined, path: this.target && locationOf(this.target.uri) };
    }

    childrenOf({ entry, key }: LogRow): LogRow[] {
        return entry!.files.map(file => ({
            key: `${key}/${file.path}`,
            name: file.path,
            note: file.oldPath && `from ${file.oldPath}`,
            icon: codicon(decorationOf(file.change).icon!),
            states: [file.change],
            decoration: { ...decorationOf(file.change), icon: undefined },
            entry,
            file
        }));
    }

    current(): undefined {
        return undefined;
    }

    /**
     * Opens the diff of a row. For a revision with several files, that is the diff of the first, and the row expands to list all.
     */
    async open({ entry, file = entry?.files[0] }: LogRow, click: Click): Promise<void> {
        if (entry && file) {
            const { place } = this.target!;
            await this.fetching.orOffer(targetAt(place, file.path), () =>
                this.output.run('Diff', () => this.diffs.ofRevision(place, entry, file, click))
            );
        }
    }

    protected async restore(): Promise<void> {
        await this.application.reachedState('ready');
        const stored = this.reloadStorage.carry(
            'ecb.vc.log',
            1,
            () =>
                this.target && {
                    uri: this.target.uri.toString(),
                    isDirectory: isDirectory(this.target),
                    definition: this.subject?.definition
                }
        );
        const target = stored && (await this.copies.target(new URI(stored.uri), stored.isDirectory));
        if (target) {
            await this.copies.refresh(target.place.copy);
            await this.readAgain({ target, definition: stored.definition });
        }
    }

    /**
     * Reads the log again in the background. If only the repository's server has it, the old rows stay until the next command.
     */
    protected async readAgain(subject: LogSubject): Promise<void> {
        const { copy } = subject.target.place;
        const shown = this.subject;
        this.baseVersion = copy.baseVersion;
        const request = await this.requests.inBackground(copy.info);
        const entries = await this.reader.read(request, subject).catch(() => undefined);
        if (entries && shown === this.subject) {
            this.show(subject, entries);
        }
    }
}

function revisionRow(entry: LogEntry, target: Target): LogRow {
    const { revision, label, author, date, message, files } = entry;
    const isOfSeveral = isDirectory(target) && files.length > 1;
    return {
        // In a system that numbers the revisions of each file separately, a directory's log has the same number many times.
        key: `${revision} ${files[0]?.path}`,
        name: message.split('\n', 1)[0] || '(no message)',
        before: [{ text: `${label} `, role: 'constant' }],
        note: [author, dayText(date), isDirectory(target) && !isOfSeveral && files[0]?.path].filter(Boolean).join(', '),
        description: message.includes('\n') ? message : undefined,
        icon: codicon('git-commit'),
        expandable: isOfSeveral,
        expandsOnOpen: isOfSeveral,
        entry
    };
}
