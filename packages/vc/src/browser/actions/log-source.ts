import { Click, locationOf, Row, TreeContent, TreeHeader, TreeSource } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { LogEntry, LoggedFile, MAX_LOG_ENTRIES } from '../../common/vc-protocol';
import { RevisionDiffs } from '../base/revision-diffs';
import { isDirectory, Target } from '../states/tracked-copy';
import { decorationOf } from '../vc-colours';
import { VcOutput } from './vc-output';

export const LOG = 'ecb-vc-log';

interface LogRow extends Row {
    entry?: LogEntry;
    file?: LoggedFile;
}

/** The revisions of a file or directory. Those of a directory hold their files. */
@injectable()
export class LogSource implements TreeSource<LogRow> {
    @inject(RevisionDiffs) protected readonly diffs!: RevisionDiffs;
    @inject(VcOutput) protected readonly output!: VcOutput;

    protected readonly onDidChangeRowsEmitter = new Emitter<void>();
    readonly onDidChangeRows: Event<void> = this.onDidChangeRowsEmitter.event;
    readonly onDidChangeCurrent = Event.None;

    protected target: Target | undefined;
    protected rows: LogRow[] = [];

    show(target: Target, entries: readonly LogEntry[]): void {
        this.target = target;
        this.rows = entries.map(entry => revisionRow(entry, target));
        if (entries.length === MAX_LOG_ENTRIES) {
            this.rows.push({ key: 'limit', name: `Only the newest ${MAX_LOG_ENTRIES} revisions are listed.`, dimmed: true });
        }
        this.onDidChangeRowsEmitter.fire();
    }

    content(): TreeContent<LogRow> {
        const { uri } = this.target ?? {};
        const emptyMessage = uri
            ? `${uri.path.base} has no revision yet.`
            : 'Choose Log in the menu Version Control to fill this list.';
        return { subject: uri?.toString(), rows: this.rows, emptyMessage };
    }

    header(): TreeHeader {
        return { name: this.target?.uri.path.base, path: this.target && locationOf(this.target.uri) };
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

    /** A revision of several files opens the first, and lists all. */
    async open({ entry, file = entry?.files[0] }: LogRow, click: Click): Promise<void> {
        if (entry && file) {
            await this.output.run('Diff', () => this.diffs.ofRevision(this.target!.place, entry, file, click));
        }
    }
}

function revisionRow(entry: LogEntry, target: Target): LogRow {
    const { revision, label, author, date, message, files } = entry;
    const isOfSeveral = isDirectory(target) && files.length > 1;
    return {
        // Where each file counts its own revisions, a directory has the same one many times.
        key: `${revision} ${files[0]?.path}`,
        name: message.split('\n', 1)[0] || '(no message)',
        before: [{ text: `${label} `, role: 'constant' }],
        note: [author, date.slice(0, 10), isDirectory(target) && !isOfSeveral && files[0]?.path].filter(Boolean).join(', '),
        description: message.includes('\n') ? message : undefined,
        icon: codicon('git-commit'),
        expandable: isOfSeveral,
        expandsOnOpen: isOfSeveral,
        entry
    };
}
