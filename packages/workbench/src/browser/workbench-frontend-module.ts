import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';
import { TerminalWidget } from '@theia/terminal/lib/browser/base/terminal-widget';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';
import { LegacyEncodingService } from './legacy-encoding-service';
import { OnDemandExplorer, OnDemandOutline, OnDemandTerminal } from './quiet-start';
import { StartFile } from './start-file';
import { StartPageContribution } from './start-page-contribution';
import { TrustAwareTerminal } from './trust-aware-terminal';
import '../../src/browser/style/branding.css';
import '../../src/browser/style/start-page.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    rebind(FileNavigatorContribution).to(OnDemandExplorer).inSingletonScope();
    rebind(OutlineViewContribution).to(OnDemandOutline).inSingletonScope();
    rebind(TerminalFrontendContribution).to(OnDemandTerminal).inSingletonScope();
    rebind(TerminalWidget).to(TrustAwareTerminal).inTransientScope();
    rebind(EncodingService).to(LegacyEncodingService).inSingletonScope();

    bind(FrontendApplicationContribution).to(StartPageContribution).inSingletonScope();
    bind(FrontendApplicationContribution).to(StartFile).inSingletonScope();
});
