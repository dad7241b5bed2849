import { FrontendApplication } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';

@injectable()
export class OnDemandTerminal extends TerminalFrontendContribution {
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;

    /** Opening a tree must run nothing, but Theia would start a hidden shell here in every new workspace. */
    override async initializeLayout(): Promise<void> {}

    /** Reads the terminal profiles again when the trust changes, since a tree's own profiles count only while it is trusted. */
    override async onStart(app: FrontendApplication): Promise<void> {
        await super.onStart(app);
        this.trust.onDidChangeWorkspaceTrust(() => {
            this.mergePreferencesPromise = this.mergePreferencesPromise.then(() => this.mergePreferences());
        });
    }
}
