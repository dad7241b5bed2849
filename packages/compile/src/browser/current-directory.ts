import { Synchronizer } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';

/** Where commands run: in the current file's directory, and without a file on disk, in the workspace's. */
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
