import { Settings } from '@ecb/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService, WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { VcConfiguration } from '../common/vc-preferences';
import { CopyId, CopyRequest, NeedsTrust } from '../common/vc-protocol';

/**
 * Builds the requests for a working copy, which tell the backend whether it may run the repository's programs and ask its server.
 */
@injectable()
export class VcRequests {
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(Settings) protected readonly settings!: Settings<VcConfiguration>;

    async inBackground({ system, root }: CopyId): Promise<CopyRequest> {
        const folders = (await this.trust.getWorkspaceTrust()) ? this.workspace.tryGetRoots() : [];
        return { system, root, trustedFolders: folders.map(({ resource }) => resource.toString()) };
    }

    async onCommand(copy: CopyId): Promise<CopyRequest> {
        return { ...(await this.inBackground(copy)), serverSeconds: this.settings.get('ecb.vc.serverTimeout') };
    }

    /** Runs an action. If the backend finds that the repository names programs, this asks the user for trust and tries again. */
    async withTrust<T>(copy: CopyId, action: (request: CopyRequest) => Promise<T>): Promise<T> {
        try {
            return await action(await this.onCommand(copy));
        } catch (error) {
            if (!NeedsTrust.is(error as object)) {
                throw error;
            }
            const { message } = error as Error;
            if (await this.trust.getWorkspaceTrust()) {
                throw new Error(`${message} Open that folder as a workspace, and trust it.`, { cause: error });
            }
            if (!(await this.trust.requestWorkspaceTrust())) {
                throw new Error(`${message} It needs a trusted workspace.`, { cause: error });
            }
            return this.withTrust(copy, action);
        }
    }
}
