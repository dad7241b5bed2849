import {
    attachAtBottom,
    EcbCommand,
    EcbCommandContribution,
    FileEntry,
    locationOf,
    MarkedFiles,
    plainMessage
} from '@ecb/core/lib/browser';
import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { MessageService, URI } from '@theia/core';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MARKS_SUBMENU } from '../actions/file-menu';
import { FileTargets } from '../actions/file-targets';
import { PathPrompt } from '../actions/path-prompt';
import { RemoteHosts } from '../remote/remote-hosts';
import { DIFFERENCES } from '../window-ids';
import { DirectoryComparison } from './directory-comparison';
import { FileDiffs } from './file-diffs';

const NOTICE_MS = 4000;

/** Chooses the two files or directories to compare. */
@injectable()
export class CompareCommands implements EcbCommandContribution {
    @inject(MarkedFiles) protected readonly marks!: MarkedFiles;
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(PathPrompt) protected readonly pathPrompt!: PathPrompt;
    @inject(FileDiffs) protected readonly diffs!: FileDiffs;
    @inject(DirectoryComparison) protected readonly comparison!: DirectoryComparison;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected selected: URI | undefined;

    commands(): EcbCommand[] {
        const { targets } = this;
        const menu = [...MARKS_SUBMENU, '3_compare'];
        return [
            {
                id: 'ecb.compare.marked',
                label: 'Compare...',
                keys: 'd =',
                menu,
                execute: (...args) => this.compareMarked(...args)
            },
            {
                id: 'ecb.compare.select',
                label: 'Select for Compare',
                menu,
                execute: async (...args) => this.select(await targets.entry(...args))
            },
            {
                id: 'ecb.compare.withSelected',
                label: 'Compare with Selected',
                menu,
                isEnabled: () => this.selected !== undefined,
                execute: async (...args) => this.compare(this.selected!, (await targets.entry(...args)).uri)
            },
            {
                id: 'ecb.compare.again',
                label: 'Compare Directories Again',
                menu,
                isEnabled: () => this.comparison.current !== undefined,
                execute: () => this.compareAgain()
            }
        ];
    }

    protected async compareAgain(): Promise<void> {
        for (const side of this.comparison.current?.sides ?? []) {
            await this.hosts.reach(side);
        }
        this.comparison.compareAgain();
        await this.showDifferences();
    }

    protected select({ uri }: FileEntry): void {
        this.selected = uri;
        void this.messages.info(plainMessage(`${uri.path.base} is selected. Go on with Compare with Selected.`), {
            timeout: NOTICE_MS
        });
    }

    protected async compareMarked(given?: unknown, row?: unknown): Promise<void> {
        const marked = this.marks.all;
        if (marked.length > 2) {
            throw new Error(`${marked.length} files are marked, and Compare takes two at most. Clear some marks first.`);
        }
        const current = marked.length === 0 || given !== undefined ? await this.targets.entry(given, row) : this.targets.current;
        const left = marked[0] ?? current;
        const right = marked[1]?.uri ?? (await this.askForOther(left, current));
        if (right) {
            await this.compare(left.uri, right);
        }
    }

    protected askForOther({ uri, isDirectory }: FileEntry, current: FileEntry | undefined): Promise<URI | undefined> {
        const isOffered = current?.isDirectory === isDirectory && !current.uri.isEqual(uri);
        const value = isOffered ? locationOf(current.uri) : withSlash(locationOf(uri.parent));
        return this.pathPrompt.ask({
            title: `Compare ${uri.path.base} with`,
            value,
            base: uri.parent,
            offersFiles: !isDirectory
        });
    }

    /** As with `diff`, a directory beside a file stands for its file of that name. */
    protected async compare(...uris: [URI, URI]): Promise<void> {
        const entries = await Promise.all(uris.map(uri => this.targets.lookUp(uri)));
        const file = entries.find(({ isDirectory }) => !isDirectory);
        const [left, right] = entries.map(({ uri, isDirectory }) =>
            file && isDirectory ? uri.resolve(file.uri.path.base) : uri
        );
        if (left.isEqual(right)) {
            throw new Error(`${left.path.base} cannot be compared with itself. Name another ${file ? 'file' : 'directory'}.`);
        }
        if (file) {
            return this.diffs.open(left, right, {});
        }
        void this.comparison.compare([left, right]);
        await this.showDifferences();
    }

    protected async showDifferences(): Promise<void> {
        const widget = await this.widgets.getOrCreateWidget(DIFFERENCES);
        await attachAtBottom(this.shell, widget);
        await this.shell.activateWidget(widget.id);
    }
}
