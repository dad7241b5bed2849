import { MessageService, URI } from '@theia/core';
import { WindowService } from '@theia/core/lib/browser/window/window-service';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { locationOf } from '../../common/location';
import { FileTarget, LinkTarget } from '@ecb/engine/lib/markdown/link-target';
import { fileErrorCause, plainMessage } from '../../common/plain-message';
import { EditWindows } from '../editor/edit-windows';
import { PlaceHistory } from '../editor/place-history';
import { PlaceJumps } from '../editor/place-jumps';
import { RenderedViews } from '../editor/rendered-views';
import { Click } from '../tree/tree-source';

const NOTICE_MS = 6000;

/** Follows the links of a rendered document. Back returns from each that leads to a file. */
@injectable()
export class MarkdownLinks {
    @inject(FileService) protected readonly files!: FileService;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(WindowService) protected readonly windows!: WindowService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;
    @inject(PlaceJumps) protected readonly jumps!: PlaceJumps;
    @inject(RenderedViews) protected readonly views!: RenderedViews;

    resolve({ segments, isFromRoot }: FileTarget, document: URI): URI {
        if (segments.length === 0 && !isFromRoot) {
            return document;
        }
        const start = (isFromRoot && this.workspace.getWorkspaceRootUri(document)) || document.parent;
        return segments.reduce((uri, name) => (name === '..' ? uri.parent : name === '.' ? uri : uri.resolve(name)), start);
    }

    async follow(target: LinkTarget, document: URI, click: Click): Promise<void> {
        if (target.kind === 'web' || target.kind === 'mail') {
            this.windows.openNewWindow(target.url, { external: true });
        } else if (target.kind === 'file') {
            const uri = this.resolve(target, document);
            await this.open(uri, target, document, click).catch(error =>
                this.tell(`Cannot open ${locationOf(uri)}: ${fileErrorCause(error)}.`)
            );
        }
    }

    protected async open(uri: URI, { line, fragment }: FileTarget, document: URI, click: Click): Promise<void> {
        const { isFile, isDirectory, children } = await this.files.resolve(uri);
        const readme = children?.find(child => child.isFile && /^readme\.(md|markdown)$/i.test(child.name));
        if (isDirectory && !readme) {
            // This only selects the folder in the windows. As a jump, it would make them select the current file's folder again.
            await this.editWindows.open(uri, click);
            return;
        }
        if (isFile && line !== undefined) {
            return this.jumps.go(uri, { line, character: 0 }, click);
        }
        const file = readme?.resource ?? uri;
        await this.places.record(async () => {
            const view = this.views.of(await this.editWindows.open(file, click));
            view?.show(file.isEqual(document) && !fragment ? 0 : undefined);
            if (view && fragment && !(await view.revealAnchor(fragment))) {
                this.tell(`${file.path.base} has no heading named “${fragment}”.`);
            }
        }, true);
    }

    protected tell(message: string): void {
        void this.messages.warn(plainMessage(message), { timeout: NOTICE_MS });
    }
}
