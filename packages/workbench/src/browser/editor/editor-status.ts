import { FrontendApplication, WidgetStatusBarService } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';

/** Clears an editor's position and language from the status bar when the last editor closes. Theia would leave them there. */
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
