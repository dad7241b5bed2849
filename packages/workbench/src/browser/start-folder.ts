import { URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { wasReloaded } from './page-load';

/** Makes the printed URL open the folder of `ecb FOLDER`. Theia would open the one that any page had last. */
@injectable()
export class StartFolderWorkspaceService extends WorkspaceService {
    protected override async doGetDefaultWorkspaceUri(): Promise<string | undefined> {
        const start = location.hash || wasReloaded() ? undefined : await this.envVariableServer.getValue('ECB_START_FOLDER');
        return start?.value ? URI.fromFilePath(start.value).toString() : super.doGetDefaultWorkspaceUri();
    }
}
