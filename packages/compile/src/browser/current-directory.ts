import { Synchronizer } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';

/**
 * The directory in which commands run. It is that of the current file, or the workspace's first folder if that is no local file.
 */
@injectable()
export class CurrentDirectory {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;

    get ofFile(): URI | undefined {
        const file = this.synchronizer.source?.uri;
        return file?.scheme === 'file' ? file.parent : undefined;
    }

    get uri(): URI | undefined {
        return this.ofFile ?? this.workspace.tryGetRoots()[0]?.resource;
    }
}
