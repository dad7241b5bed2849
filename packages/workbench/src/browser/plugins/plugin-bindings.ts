import { provide } from '@ecb/core/lib/browser';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { interfaces } from '@theia/core/shared/inversify';
import { HostedPluginSupport } from '@theia/plugin-ext/lib/hosted/browser/hosted-plugin';
import { VSXExtension } from '@theia/vsx-registry/lib/browser/vsx-extension';
import { VSXExtensionsContribution } from '@theia/vsx-registry/lib/browser/vsx-extensions-contribution';
import { WorkspaceTrustService } from '@theia/workspace/lib/browser';
import { PluginViews } from './plugin-views';
import { ReportingExtension, ReportingInstalls } from './reporting-installs';
import { TrustNotices } from './trust-notices';
import { TrustWithoutReload } from './trust-without-reload';
import { TrustingPluginHosts } from './trusting-plugin-hosts';
import { UpdateNotices } from './update-notices';

export function bindPlugins(bind: interfaces.Bind, rebind: interfaces.Rebind): void {
    provide(bind, [TrustingPluginHosts]);
    rebind(HostedPluginSupport).toService(TrustingPluginHosts);
    rebind(WorkspaceTrustService).to(TrustWithoutReload).inSingletonScope();
    rebind(VSXExtensionsContribution).to(ReportingInstalls).inSingletonScope();
    rebind(VSXExtension).to(ReportingExtension);
    provide(bind, [PluginViews, TrustNotices, UpdateNotices], FrontendApplicationContribution);
}
