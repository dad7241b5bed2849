import { Emitter, Event, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileOperation } from '@theia/filesystem/lib/common/files';
import { ReloadStorage } from '../storage/reload-storage';
import { onDidMoveFiles } from './moved-files';

export const MAX_MARKS = 10_000;

export interface FileEntry {
    uri: URI;
    isDirectory: boolean;
}

/** The files and directories that the user has marked, in whichever window. Any feature may act on them. */
@injectable()
export class MarkedFiles implements FrontendApplicationContribution {
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected marks = new Map<string, FileEntry>();

    /** The marked entries, in the order in which they were marked. */
    get all(): FileEntry[] {
        return [...this.marks.values()];
    }

    onDidInitializeLayout(): void {
        const carried = this.reloadStorage.carry('ecb.marks', 1, () =>
            this.all.map(({ uri, isDirectory }) => ({ uri: uri.toString(), isDirectory }))
        );
        this.replace(carried?.map(({ uri, isDirectory }) => ({ uri: new URI(uri), isDirectory })) ?? []);
        onDidMoveFiles(this.fileService, moved => this.replace(this.all.map(mark => ({ ...mark, uri: moved(mark.uri) }))));
        this.fileService.onDidRunOperation(event => {
            if (event.isOperation(FileOperation.DELETE)) {
                this.replace(this.all.filter(({ uri }) => !event.resource.isEqualOrParent(uri)));
            }
        });
    }

    has(uri: URI): boolean {
        return this.marks.has(uri.toString());
    }

    add(entries: readonly FileEntry[]): void {
        const added = entries.filter(({ uri }) => !this.has(uri));
        checkMarkCount(this.marks.size + added.length);
        this.replace([...this.all, ...added]);
    }

    remove(uris: readonly URI[]): void {
        uris.forEach(uri => this.marks.delete(uri.toString()));
        this.onDidChangeEmitter.fire();
    }

    clear(): void {
        this.replace([]);
    }

    protected replace(entries: readonly FileEntry[]): void {
        this.marks = new Map(entries.map(({ uri, isDirectory }) => [uri.toString(), { uri, isDirectory }]));
        this.onDidChangeEmitter.fire();
    }
}

export function checkMarkCount(count: number): void {
    if (count > MAX_MARKS) {
        throw new Error(
            `That would make ${count.toLocaleString('en')} marks, and the limit is ${MAX_MARKS.toLocaleString('en')}.`
        );
    }
}
