import { ApplicationShell, FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { createRoot } from '@theia/core/shared/react-dom/client';
import { OverviewPage } from './overview-page';

/** Shows the overview while the edit area is empty. It is no tab then, so there is nothing to close. */
@injectable()
export class StartPageContribution implements FrontendApplicationContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(OverviewPage) protected readonly page!: OverviewPage;

    onDidInitializeLayout(): void {
        const { mainPanel } = this.shell;
        const element = mainPanel.node.appendChild(document.createElement('div'));
        element.className = 'ecb-start-page';
        const root = createRoot(element);
        const update = (): void => {
            element.hidden = !mainPanel.isEmpty;
            root.render(element.hidden ? undefined : <this.page.Component />);
        };
        mainPanel.layoutModified.connect(update);
        update();
    }
}
