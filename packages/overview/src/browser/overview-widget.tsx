import { codicon, Message, ReactWidget } from '@theia/core/lib/browser';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';
import { flushSync } from '@theia/core/shared/react-dom';
import { OverviewPage } from './overview-page';

/** The overview as a tab of the edit area. While another tab covers it, it draws nothing and so asks nothing. */
@injectable()
export class OverviewWidget extends ReactWidget {
    static readonly ID = 'ecb-overview';

    @inject(OverviewPage) protected readonly page!: OverviewPage;

    @postConstruct()
    protected init(): void {
        this.id = OverviewWidget.ID;
        this.title.label = 'Overview';
        this.title.caption = 'The overview of the tree';
        this.title.iconClass = codicon('home');
        this.title.closable = true;
        this.scrollOptions = undefined;
        this.onDidChangeVisibility(() => this.update());
    }

    protected override onAfterAttach(message: Message): void {
        super.onAfterAttach(message);
        this.update();
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        // The page can take the focus only once it is drawn.
        flushSync(() => this.nodeRoot.render(this.render()));
        this.node.querySelector<HTMLElement>('.ecb-overview')?.focus({ preventScroll: true });
    }

    protected render(): React.ReactNode {
        return this.isVisible && <this.page.Component />;
    }
}
