import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { PluginViewRegistry } from '@theia/plugin-ext/lib/main/browser/view/plugin-view-registry';

/** Puts a note into Theia's Source Control view, which only plugins fill and which would otherwise be blank. */
@injectable()
export class SourceControlWelcome implements FrontendApplicationContribution {
    @inject(PluginViewRegistry) protected readonly views!: PluginViewRegistry;

    onStart(): void {
        const lines = [
            'ECB shows version-control states in its own windows.',
            '[Show Changed Files](command:ecb.vc.changes)',
            '[Show Log](command:ecb.vc.log)',
            'This view lists the repositories of installed plugins, such as one for Git.'
        ];
        this.views.registerViewWelcome({ view: 'scm', content: lines.join('\n'), order: 0 });
    }
}
