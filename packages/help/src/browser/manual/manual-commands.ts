import { EcbCommand, EcbCommandContribution } from '@ecb/core/lib/browser';
import { ApplicationShell, WidgetManager } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { CONTENTS_PAGE, follow, TUTORIAL } from '../../common/manual-pages';
import { HELP_GROUP } from '../menus';
import { ManualWidget } from './manual-widget';

@injectable()
export class ManualCommands implements EcbCommandContribution {
    @inject(WidgetManager) protected readonly widgets!: WidgetManager;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    commands(): EcbCommand[] {
        const shared = { menu: HELP_GROUP, worksWhileInactive: true };
        return [
            { ...shared, id: 'ecb.help.tutorial', label: 'Tutorial', execute: () => this.open(TUTORIAL) },
            {
                ...shared,
                id: 'ecb.help.manual',
                label: 'Manual',
                keys: 'f1',
                execute: link => this.open(typeof link === 'string' ? link : undefined)
            },
            { ...shared, id: 'ecb.help.keys', label: 'Key Map', execute: () => this.open('docs/keys.md') },
            { ...shared, id: 'ecb.help.fromEmacs', label: 'Coming from Emacs', execute: () => this.open('docs/from-emacs.md') }
        ];
    }

    /** Opens the manual at a link such as `docs/keys.md#the-prefix`. Without a link, it stays where the reader was. */
    async open(link?: string): Promise<void> {
        const manual = await this.widgets.getOrCreateWidget<ManualWidget>(ManualWidget.ID);
        const isNew = !manual.isAttached;
        if (isNew) {
            await this.shell.addWidget(manual, { area: 'main' });
        }
        await this.shell.revealWidget(manual.id);
        if (link || isNew) {
            await manual.go(follow(link || TUTORIAL, CONTENTS_PAGE) ?? { page: TUTORIAL });
        }
        await this.shell.activateWidget(manual.id);
    }
}
