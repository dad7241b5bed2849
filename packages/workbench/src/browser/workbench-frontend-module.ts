import { FrontendApplicationContribution, WidgetStatusBarService } from '@theia/core/lib/browser';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { ContainerModule } from '@theia/core/shared/inversify';
import { FileNavigatorContribution } from '@theia/navigator/lib/browser/navigator-contribution';
import { OutlineViewContribution } from '@theia/outline-view/lib/browser/outline-view-contribution';
import { TerminalFrontendContribution } from '@theia/terminal/lib/browser/terminal-frontend-contribution';
import { TerminalPreferences } from '@theia/terminal/lib/common/terminal-preferences';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { WorkspaceTrustPreferences } from '@theia/workspace/lib/common/workspace-trust-preferences';
import { editorGroupCommandsRepair } from './editor-group-commands';
import { EditorStatus } from './editor-status';
import { LegacyEncodingService } from './legacy-encoding-service';
import { OnDemandTerminal } from './on-demand-terminal';
import { OnDemandExplorer, OnDemandOutline } from './on-demand-views';
import { StartFile } from './start-file';
import { StartFolderWorkspaceService } from './start-folder';
import { StartPageContribution } from './start-page-contribution';
import { trustedTerminalPreferences, userTrustPreferences } from './untrusted-settings';
import '../../src/browser/style/branding.css';
import '../../src/browser/style/start-page.css';

export default new ContainerModule((bind, _unbind, _isBound, rebind) => {
    rebind(FileNavigatorContribution).to(OnDemandExplorer).inSingletonScope();
    rebind(OutlineViewContribution).to(OnDemandOutline).inSingletonScope();
    rebind(TerminalFrontendContribution).to(OnDemandTerminal).inSingletonScope();
    rebind(TerminalPreferences).toDynamicValue(trustedTerminalPreferences).inSingletonScope();
    rebind(WorkspaceTrustPreferences).toDynamicValue(userTrustPreferences).inSingletonScope();
    rebind(EncodingService).to(LegacyEncodingService).inSingletonScope();
    rebind(WorkspaceService).to(StartFolderWorkspaceService).inSingletonScope();
    rebind(WidgetStatusBarService).to(EditorStatus).inSingletonScope();

    bind(FrontendApplicationContribution).toConstantValue(editorGroupCommandsRepair);
    bind(FrontendApplicationContribution).to(StartPageContribution).inSingletonScope();
    bind(FrontendApplicationContribution).to(StartFile).inSingletonScope();
});
