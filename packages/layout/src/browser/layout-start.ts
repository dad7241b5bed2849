import { CompileWindowControl } from '@ecb/core/lib/browser';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditSplits } from './edit-area/edit-splits';
import { KeyHint } from './keys/key-hint';
import { LayoutChoice } from './layouts/layout-choice';
import { LayoutStatus } from './layouts/layout-status';
import { WindowMaximizer } from './layouts/window-maximizer';
import { WindowVisibility } from './layouts/window-visibility';

/** Starts the layout's services and the compile window, each after those that it needs. */
@injectable()
export class LayoutStart implements FrontendApplicationContribution {
    @inject(LayoutChoice) protected readonly choice!: LayoutChoice;
    @inject(CompileWindowControl) protected readonly compileWindow!: CompileWindowControl;
    @inject(WindowVisibility) protected readonly visibility!: WindowVisibility;
    @inject(WindowMaximizer) protected readonly maximizer!: WindowMaximizer;
    @inject(EditSplits) protected readonly splits!: EditSplits;
    @inject(LayoutStatus) protected readonly status!: LayoutStatus;
    @inject(KeyHint) protected readonly keyHint!: KeyHint;

    protected isRestored = true;

    /** Theia calls this only for a workspace that has no stored workbench. */
    initializeLayout(): void {
        this.isRestored = false;
    }

    async onDidInitializeLayout(): Promise<void> {
        await this.choice.start();
        this.compileWindow.start(this.isRestored);
        [this.visibility, this.maximizer, this.splits, this.status, this.keyHint].forEach(service => service.start());
    }
}
