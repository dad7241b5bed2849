import { FrontendApplication, WidgetStatusBarService } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';

/** Theia leaves an editor's position and language in the status bar after the last editor has closed. */
@injectable()
export class EditorStatus extends WidgetStatusBarService {
    override onStart(app: FrontendApplication): void {
        super.onStart(app);
        const { mainPanel } = app.shell;
        mainPanel.layoutModified.connect(() => {
            if (mainPanel.isEmpty) {
                this.contributionProvider.getContributions().forEach(contribution => contribution.deactivate(this.statusBar));
            }
        });
    }
}
