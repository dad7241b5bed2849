import { FrontendApplication } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';

@injectable()
export class OnDemandTerminal extends TerminalFrontendContribution {
    @inject(WorkspaceTrustService) protected readonly trust!: WorkspaceTrustService;

    /** Theia starts a hidden shell in every new workspace, and opening a tree must run nothing. */
    override async initializeLayout(): Promise<void> {}

    /** The tree's own terminal profiles come and go with its trust. */
    override async onStart(app: FrontendApplication): Promise<void> {
        await super.onStart(app);
        this.trust.onDidChangeWorkspaceTrust(() => {
            this.mergePreferencesPromise = this.mergePreferencesPromise.then(() => this.mergePreferences());
        });
    }
}
