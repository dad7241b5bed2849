import { ReadOnlyFiles, SourceRoots, Synchronizer, uriOf, VersionedStorage } from '@ecb/core/lib/browser';
import { Definition } from '@ecb/index/lib/model/definition';
import { URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { isInSourcePath, isLibraryPath, withVisited } from '../common/library-paths';

const REASON = 'This file belongs to a library, so it is read-only. To edit it, make its folder a source path and open it again.';

/** Remembers the files of libraries to which answers have led, so that they open read-only, also after a reload of the page. */
@injectable()
export class LibraryFiles implements FrontendApplicationContribution {
    @inject(ReadOnlyFiles) protected readonly readOnlyFiles!: ReadOnlyFiles;
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(StorageService) protected readonly storageService!: StorageService;

    protected storage!: VersionedStorage<string[]>;
    protected files: string[] = [];

    /** Theia restores the editors only after this has ended. */
    async onStart(): Promise<void> {
        const isList = (value: unknown): value is string[] => Array.isArray(value) && value.every(uri => typeof uri === 'string');
        this.storage = new VersionedStorage(this.storageService, 'ecb.libraryFiles', 1, isList);
        this.readOnlyFiles.addRule(uri => (this.has(uri) ? REASON : undefined));
        this.files = (await this.storage.read()) ?? [];
    }

    /** Call this with an answer's definitions before any of them is opened. */
    note(definitions: readonly Pick<Definition, 'path' | 'isInLibrary'>[]): void {
        const from = this.synchronizer.source?.uri;
        // A mere place does not say where it lies. What is reached from a library is part of it, unless it is in a source path.
        const own = from && this.has(from) && this.roots.all.flatMap(root => (this.isAdopted(root) ? [] : String(root.uri)));
        const leadsOn = (uri: URI): boolean => (own ? uri.scheme === 'file' && !isInSourcePath(String(uri), own) : false);
        const uris = definitions.flatMap(({ path, isInLibrary }) => (isInLibrary || leadsOn(uriOf(path)) ? uriOf(path) : []));
        const added = uris.filter(uri => !this.isBesideOwnFile(uri)).map(String);
        if (added.some(uri => !this.files.includes(uri))) {
            this.files = withVisited(this.files, added);
            this.storage.write(this.files).catch(console.error);
        }
    }

    has(uri: URI): boolean {
        const sourcePaths = (): string[] => this.roots.all.flatMap(root => (root.origin === 'temporary' ? [] : String(root.uri)));
        return this.files.includes(uri.toString()) && !isInSourcePath(uri.toString(), sourcePaths());
    }

    /** Whether a file or folder belongs to a library, even if no answer has led to it. */
    covers(uri: URI): boolean {
        const paths = (isAdopted: boolean): string[] =>
            this.roots.all.flatMap(root => (this.isAdopted(root) === isAdopted ? String(root.uri) : []));
        return this.has(uri) || isLibraryPath(String(uri), paths(false), paths(true));
    }

    /** Whether a source path is only the temporary one that the folder of a library's file becomes when the file is opened. */
    isAdopted({ uri, origin }: SourceRoots['all'][number]): boolean {
        const start = `${uri.toString()}/`;
        return origin === 'temporary' && this.files.some(file => file.startsWith(start) && !file.includes('/', start.length));
    }

    /** The engine takes all that is not indexed for a library, but a folder in which the user is editing a file is none. */
    protected isBesideOwnFile({ parent }: URI): boolean {
        return this.editors.all.some(({ editor }) => !editor.isReadonly && editor.uri.parent.isEqual(parent));
    }
}
