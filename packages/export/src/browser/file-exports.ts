import {
    checkLocal,
    fileErrorCause,
    isOnDisk,
    locationOf,
    PathChoices,
    pathOf,
    plainMessage,
    Progress,
    SourceRoots,
    uriOf
} from '@ecb/core/lib/browser';
import type { ExportSummary } from '@ecb/html';
import { checkedOptions } from '@ecb/html/lib/options';
import { counted, listed } from '@ecb/index/lib/support/wording';
import { MessageService, URI } from '@theia/core';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { ClipboardService } from '@theia/core/lib/browser/clipboard-service';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { ExportRuns } from './export-runs';

const COPY_ADDRESS = 'Copy Address';

/** Asks the user where a site or a page is to go, and reports the outcome. */
@injectable()
export class FileExports {
    @inject(ExportRuns) protected readonly runs!: ExportRuns;
    @inject(PathChoices) protected readonly paths!: PathChoices;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(Progress) protected readonly progress!: Progress;
    @inject(FileService) protected readonly files!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(ClipboardService) protected readonly clipboard!: ClipboardService;

    /** For the path of each exported folder, the folder to which its site was last written. */
    protected readonly lastTargets = new Map<string, string>();
    protected readonly busyTargets = new Set<string>();

    async exportFolder(directory: URI): Promise<void> {
        const folder = pathOf(checkLocal(directory, 'Exporting'));
        const options = checkedOptions(await this.runs.options());
        const name = directory.path.base || folder;
        const value =
            this.lastTargets.get(folder) ?? pathOf(this.besideSources(directory).resolve(`${directory.path.base}-html`));
        const title = `Export ${name} as HTML to the folder`;
        const target = await this.paths.ask({ title, value, base: directory, offersFiles: false });
        if (!target) {
            return;
        }
        const out = pathOf(checkLocal(target, 'Exporting'));
        if (this.busyTargets.has(out)) {
            throw new Error(`An export to ${out} is still running.`);
        }
        this.busyTargets.add(out);
        const { summary, failure } = await this.runs
            .run(`Exporting ${name}`, { of: 'site', folder, out, options, pace: this.progress.pace })
            .finally(() => this.busyTargets.delete(out));
        if (failure) {
            throw new Error(`${name} was not exported: ${failure}.`);
        }
        this.lastTargets.set(folder, out);
        if (summary) {
            this.report(name, summary);
        } else {
            void this.messages.info(plainMessage(`The export of ${name} is cancelled. Another export to ${out} completes it.`));
        }
    }

    /** Saves the editor's text as one HTML page, including any unsaved changes. */
    async savePage({ uri, document }: MonacoEditor): Promise<void> {
        const tabWidth = document.textEditorModel.getOptions().tabSize;
        const options = checkedOptions(await this.runs.options());
        const name = uri.path.base;
        const [value, base] = isOnDisk(uri) ? [locationOf(uri), uri.parent] : [name];
        const title = `Save ${name} as the page`;
        const target = await this.paths.ask({ title, value: value + options.extension, base, offersFiles: true });
        if (!target || !(await this.mayWrite(target, uri))) {
            return;
        }
        const { page, failure } = await this.runs.run(`Saving ${name} as HTML`, {
            of: 'page',
            path: pathOf(uri),
            tabWidth,
            options
        });
        if (failure) {
            throw new Error(`${name} was not saved as HTML: ${failure}.`);
        }
        if (page !== undefined) {
            await this.files.writeFile(target, BinaryBuffer.fromString(page)).catch((error: unknown) => {
                throw new Error(`Cannot write ${locationOf(target)}: ${fileErrorCause(error)}.`, { cause: error });
            });
            this.announce(`Saved ${name} as ${locationOf(target)}.`, target);
        }
    }

    /**
     * The nearest directory outside all source paths around this one. A site within a source path would turn up in every search.
     */
    protected besideSources(directory: URI): URI {
        const around = this.roots.all.map(({ uri }) => uri).filter(uri => uri.isEqualOrParent(directory));
        return around.reduce((outer, uri) => (uri.isEqualOrParent(outer) ? uri : outer), directory).parent;
    }

    protected async mayWrite(target: URI, source: URI): Promise<boolean> {
        if (target.isEqual(source)) {
            throw new Error('The page cannot take the place of its own source.');
        }
        const question = new ConfirmDialog({ title: 'Save as HTML', msg: `Replace ${locationOf(target)}?`, ok: 'Replace' });
        return !(await this.files.exists(target)) || Boolean(await question.open());
    }

    protected report(name: string, { start, sources, problems, notices }: ExportSummary): void {
        const remarks = [...problems, ...notices];
        if (remarks.length > 0) {
            void this.messages.warn(plainMessage(`The site of ${name} is not complete. ${listed(remarks)}.`));
        }
        this.announce(`Exported ${counted(sources, 'file')} of ${name}. The site starts at ${start}.`, uriOf(start));
    }

    /** Reports success, and offers to copy the address. A page from a server may not open a `file://` URL itself. */
    protected announce(text: string, page: URI): void {
        void this.messages
            .info(plainMessage(text), ...(page.scheme === 'file' ? [COPY_ADDRESS] : []))
            .then(answer => answer && this.clipboard.writeText(page.toString()));
    }
}
