import {
    errorText,
    locationOf,
    onDidMoveFiles,
    ReloadStorage,
    Serial,
    Settings,
    SourcePathProvider,
    SourceRoots
} from '@ecb/core/lib/browser';
import { ContributionProvider, Emitter, Event, URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { EnvVariablesServer } from '@theia/core/lib/common/env-variables';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { FilesConfiguration, SourcePathSetting } from '../../common/files-preferences';
import { GivenPath, SourcePath, SourcePathList } from '../../common/paths/source-path-list';
import { parseTypedPath } from '../../common/paths/typed-path';

const SETTING = 'ecb.directories.sourcePaths';

/**
 * Collects the source paths: first the workspace's folders, then the paths from the settings and from extensions, and last the
 * temporary ones.
 */
@injectable()
export class SourcePaths extends SourcePathList implements FrontendApplicationContribution, SourceRoots {
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;
    @inject(EnvVariablesServer) protected readonly environment!: EnvVariablesServer;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(ContributionProvider)
    @named(SourcePathProvider)
    protected readonly providers!: ContributionProvider<SourcePathProvider>;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected temporary: { uri: string; alias?: string }[] = [];
    protected home = new URI();
    protected readonly saving = new Serial();

    async onStart(): Promise<void> {
        const [home] = await Promise.all([this.environment.getHomeDirUri(), this.workspace.ready]);
        this.home = new URI(home);
        this.temporary = this.reloadStorage.carry('ecb.sourcePaths', 1, () => this.temporary) ?? [];
        this.workspace.onWorkspaceChanged(() => this.update());
        onDidMoveFiles(this.fileService, moved => {
            this.temporary = this.temporary.map(path => ({ ...path, uri: moved(new URI(path.uri)).toString() }));
            this.update();
        });
        this.providers.getContributions().forEach(provider => provider.onDidChange?.(() => this.update()));
        this.settings.onDidChange([SETTING], () => this.update());
        this.update();
    }

    /**
     * Reads a typed path, and throws if it is invalid. A relative path starts in `current`, by default the workspace's first
     * folder.
     */
    parse(text: string, current = this.workspace.tryGetRoots()[0]?.resource): URI {
        return parseTypedPath(text, { home: this.home, current });
    }

    addForNow(uri: URI, alias?: string): void {
        this.temporary = [...this.temporary.filter(path => path.uri !== uri.toString()), { uri: uri.toString(), alias }];
        this.update();
    }

    async addForGood(uri: URI, alias?: string): Promise<void> {
        // As a temporary path it shows at once, and it stays even if the settings cannot be written.
        this.addForNow(uri, alias);
        const path = locationOf(uri);
        await this.save(() => [...this.savedExcept(uri), alias ? { path, alias } : path]);
        if (this.at(uri)?.origin !== 'temporary') {
            this.removeTemporary(uri);
        }
    }

    async remove({ uri, origin }: SourcePath): Promise<void> {
        this.removeTemporary(uri);
        if (origin === 'settings') {
            await this.save(() => this.savedExcept(uri));
        }
    }

    /** Saves run one after another. Otherwise a change would undo an earlier one that is still being written. */
    protected save(paths: () => SourcePathSetting[]): Promise<void> {
        return this.saving.run(() => this.settings.set(SETTING, paths()));
    }

    protected removeTemporary(uri: URI): void {
        this.temporary = this.temporary.filter(path => path.uri !== uri.toString());
        this.update();
    }

    protected savedExcept(uri: URI): SourcePathSetting[] {
        return this.settings.get(SETTING).filter(saved => !this.read(saved)?.uri.isEqual(uri));
    }

    protected read(saved: SourcePathSetting): GivenPath | undefined {
        const { path, alias } = typeof saved === 'string' ? { path: saved, alias: undefined } : saved;
        try {
            return { uri: this.parse(path), alias };
        } catch (error) {
            this.settings.reportOnce(`A source path in the settings is left out. ${errorText(error)}`);
            return undefined;
        }
    }

    protected update(): void {
        this.replace({
            workspace: this.workspace.tryGetRoots().map(({ resource }) => ({ uri: resource })),
            settings: this.settings.get(SETTING).flatMap(saved => this.read(saved) ?? []),
            extension: this.providers.getContributions().flatMap(provider => provider.sourcePaths()),
            temporary: this.temporary.map(({ uri, alias }) => ({ uri: new URI(uri), alias }))
        });
        this.onDidChangeEmitter.fire();
    }
}
