import {
    attachAtBottom,
    ECB_GROUPS,
    EcbCommand,
    EcbCommandContribution,
    EditWindows,
    errorText,
    plainMessage,
    Synchronizer
} from '@ecb/core/lib/browser';
import { DisposableCollection, MessageService } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { inBase, isDirectory, Target } from '../../common/tracked-copy';
import { LogEntry, MAX_LOG_ENTRIES, VcAction, VcServer } from '../../common/vc-protocol';
import { AnnotatedEditor } from '../base/annotated-editor';
import { BaseTrackers } from '../base/base-tracker';
import { RevisionDiffs } from '../base/revision-diffs';
import { RevisionTexts } from '../base/revision-texts';
import { VcRequests } from '../vc-requests';
import { CursorDefinition } from './cursor-definition';
import { HistoryFetching } from './history-fetching';
import { LogReader, LogSubject } from './log-reader';
import { LOG, LogSource } from './log-source';
import { DEFINITION_HISTORY, VC_SUBMENU } from './vc-menus';
import { VcOutput } from './vc-output';
import { VcTargets } from './vc-targets';

/** The commands Show Log, Show History of Definition and Annotate. */
@injectable()
export class HistoryCommands implements EcbCommandContribution {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcTargets) protected readonly targets!: VcTargets;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(HistoryFetching) protected readonly fetching!: HistoryFetching;
    @inject(LogSource) protected readonly log!: LogSource;
    @inject(LogReader) protected readonly reader!: LogReader;
    @inject(CursorDefinition) protected readonly cursorDefinition!: CursorDefinition;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(RevisionDiffs) protected readonly diffs!: RevisionDiffs;
    @inject(RevisionTexts) protected readonly texts!: RevisionTexts;
    @inject(BaseTrackers) protected readonly trackers!: BaseTrackers;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly annotated = new WeakMap<MonacoEditor, DisposableCollection>();

    commands(): EcbCommand[] {
        const menu = [...VC_SUBMENU, '1_look'];
        return [
            {
                id: 'ecb.vc.log',
                label: 'Show Log',
                keys: 'b l',
                menu,
                isVisible: this.targets.where(target => !obstacleTo('log', target)),
                execute: async (given, row) => this.showLog({ target: await this.targets.one(given, row) })
            },
            {
                id: DEFINITION_HISTORY,
                label: 'Show History of Definition',
                keys: 'b h',
                menu: ECB_GROUPS.cursor,
                isVisible: () =>
                    this.targets
                        .peek(this.synchronizer.source?.uri, undefined)
                        .some(({ place }) => place.copy.info.actions.includes('log')),
                execute: async () => {
                    const { uri, definition } = await this.cursorDefinition.find();
                    await this.showLog({ target: await this.targets.file(uri, undefined), definition });
                }
            },
            {
                id: 'ecb.vc.annotate',
                label: 'Annotate',
                keys: 'b a',
                menu,
                isVisible: this.targets.where(target => !isDirectory(target) && !obstacleTo('annotate', target)),
                isToggled: this.targets.where(({ uri }) =>
                    MonacoEditor.getAll(this.editors).some(editor => editor.uri.isEqual(uri) && this.isAnnotated(editor))
                ),
                execute: async (given, row) => this.toggleAnnotation(await this.targets.file(given, row))
            }
        ];
    }

    protected isAnnotated(editor: MonacoEditor): boolean {
        return this.annotated.get(editor)?.disposed === false;
    }

    protected readLog(subject: LogSubject): Promise<LogEntry[] | undefined> {
        const { target } = subject;
        check('log', target);
        return this.output.run('Log', async token =>
            this.reader.read(await this.requests.onCommand(target.place.copy.info), subject, token)
        );
    }

    protected showLog(subject: LogSubject): Promise<void> {
        return this.fetching.orOffer(subject.target, () => this.showEntries(subject));
    }

    protected async showEntries(subject: LogSubject): Promise<void> {
        const entries = await this.readLog(subject);
        if (entries) {
            const widget = await this.widgets.getOrCreateWidget(LOG);
            this.log.show(subject, entries);
            await attachAtBottom(this.shell, widget);
            await this.shell.activateWidget(widget.id);
        }
        const gap = entries?.at(-1)?.gap;
        if (gap) {
            this.fetching.offer(subject.target, gap, () => this.showLog(subject));
        }
    }

    protected async toggleAnnotation(target: Target): Promise<void> {
        check('annotate', target);
        const editor = await this.editWindows.openEditor(target.uri, {});
        if (this.isAnnotated(editor)) {
            return this.annotated.get(editor)!.dispose();
        }
        await this.fetching.orOffer(target, () => this.annotate(target, editor));
    }

    protected async annotate(target: Target, editor: MonacoEditor): Promise<void> {
        const annotation = await this.output.run('Annotate', async token => {
            const request = await this.requests.onCommand(target.place.copy.info);
            const origin = inBase(target)!;
            return (await Promise.all([this.server.annotate(request, origin.path, token), this.texts.fetch(origin)]))[0];
        });
        if (annotation && editor.getControl().getModel() && !this.isAnnotated(editor)) {
            const tracker = this.trackers.track(editor.document, true);
            const open = (revision: string): void =>
                void this.fetching
                    .orOffer(target, () => this.openRevision(target, revision))
                    .catch((error: unknown) => this.messages.error(plainMessage(errorText(error))));
            const shown = new DisposableCollection(new AnnotatedEditor(editor.getControl(), annotation, tracker, open));
            // The annotation describes the first base revision that arrives, so it is removed when a second one does.
            let bases = 0;
            shown.pushAll([editor.onDispose(() => shown.dispose()), tracker.onDidChange(() => bases++ > 0 && shown.dispose())]);
            this.annotated.set(editor, shown);
        }
        if (annotation?.warning) {
            void this.messages.warn(plainMessage(annotation.warning));
        }
        if (annotation?.gap) {
            this.fetching.offer(target, annotation.gap, () => {
                this.annotated.get(editor)?.dispose();
                return this.toggleAnnotation(target);
            });
        }
    }

    protected async openRevision(target: Target, revision: string): Promise<void> {
        const entries = await this.readLog({ target });
        const entry = entries?.find(candidate => candidate.revision === revision && candidate.files.length > 0);
        if (entries && !entry) {
            throw new Error(`That revision is a merge, or is not among the newest ${MAX_LOG_ENTRIES} in the log.`);
        }
        await (entry && this.output.run('Diff', () => this.diffs.ofRevision(target.place, entry, entry.files[0], {})));
    }
}

function obstacleTo(action: VcAction, target: Target): string | undefined {
    const { actions, systemName } = target.place.copy.info;
    if (!actions.includes(action)) {
        return `${systemName} has no ${action}.`;
    }
    return inBase(target) ? undefined : `${target.uri.path.base} has no revision in ${systemName}.`;
}

function check(action: VcAction, target: Target): void {
    const obstacle = obstacleTo(action, target);
    if (obstacle) {
        throw new Error(obstacle);
    }
}
