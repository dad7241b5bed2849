import { PreferenceService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { TerminalWidgetImpl } from '@theia/terminal/lib/browser/terminal-widget-impl';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';

const PROGRAM_SETTINGS = ['shell', 'shellArgs', 'profiles', 'defaultProfile'].flatMap(setting =>
    ['linux', 'osx', 'windows'].map(system => `terminal.integrated.${setting}.${system}`)
);

/** A tree's own settings can name the program that a terminal runs. Such a terminal needs the user's trust. */
@injectable()
export class TrustAwareTerminal extends TerminalWidgetImpl {
    @inject(PreferenceService) protected readonly allPreferences!: PreferenceService;
    @inject(WorkspaceTrustService) protected readonly trustService!: WorkspaceTrustService;

    protected override async createTerminal(): Promise<number> {
        if (this.workspaceChoosesProgram() && !(await this.trustService.requestWorkspaceTrust())) {
            this.dispose();
            throw new Error(
                "The terminal was not started, because this folder's settings choose its program and are not trusted."
            );
        }
        return super.createTerminal();
    }

    protected workspaceChoosesProgram(): boolean {
        return PROGRAM_SETTINGS.some(name => this.allPreferences.inspect(name)?.workspaceValue !== undefined);
    }
}
