import { bindTreeTab, EcbCommandContribution, FileStates, TagPredicate, TagStates } from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution, ResourceResolver } from '@theia/core';
import { FrontendApplicationContribution, ServiceConnectionProvider } from '@theia/core/lib/browser';
import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { ContainerModule } from '@theia/core/shared/inversify';
import { VC_PREFERENCES } from '../common/vc-preferences';
import { VC_SERVER_PATH, VcServer } from '../common/vc-protocol';
import { ActionItems } from './actions/action-items';
import { BringBackCommand } from './actions/bring-back-command';
import { ChangeCommands } from './actions/change-commands';
import { ChangeRequests } from './actions/change-requests';
import { CommitAction } from './actions/commit-action';
import { DiffCommands } from './actions/diff-commands';
import { HistoryCommands } from './actions/history-commands';
import { LOG, LogSource } from './actions/log-source';
import { ResolveCheck } from './actions/resolve-check';
import { RevertAction } from './actions/revert-action';
import { StateCommands } from './actions/state-commands';
import { VcMenus } from './actions/vc-menus';
import { VcOutput } from './actions/vc-output';
import { VcTargets } from './actions/vc-targets';
import { BaseTrackers } from './base/base-tracker';
import { ChangeBars } from './base/change-bars';
import { ChangedTags } from './base/changed-tags';
import { RevisionDiffs } from './base/revision-diffs';
import { RevisionTexts } from './base/revision-texts';
import { CopyPlaces } from './states/copy-places';
import { StatusTriggers } from './states/status-triggers';
import { VcFileStates } from './states/vc-file-states';
import { WorkingCopies } from './states/working-copies';
import { VcColours } from './vc-colours';
import { VcEvents } from './vc-events';
import { VcRequests } from './vc-requests';
import '../../src/browser/style/vc.css';

export default new ContainerModule(bind => {
    bind(PreferenceContribution).toConstantValue({ schema: VC_PREFERENCES });
    bind(ColorContribution).to(VcColours).inSingletonScope();
    bind(VcServer)
        .toDynamicValue(({ container }) =>
            ServiceConnectionProvider.createProxy(container, VC_SERVER_PATH, container.get(VcEvents))
        )
        .inSingletonScope();
    const states = [VcEvents, VcRequests, CopyPlaces, WorkingCopies, StatusTriggers];
    const changes = [ChangeRequests, CommitAction, RevertAction, ResolveCheck, BringBackCommand];
    for (const service of [
        ...states,
        ...changes,
        RevisionTexts,
        RevisionDiffs,
        BaseTrackers,
        ChangedTags,
        VcTargets,
        ActionItems,
        VcOutput
    ]) {
        bind<unknown>(service).toSelf().inSingletonScope();
    }
    bind(FileStates).to(VcFileStates).inSingletonScope();
    bind(TagStates).toService(ChangedTags);
    bind(TagPredicate).toService(ChangedTags);
    bind(ResourceResolver).toService(RevisionTexts);
    bind(FrontendApplicationContribution).toService(StatusTriggers);
    bind(FrontendApplicationContribution).to(ChangeBars).inSingletonScope();

    for (const commands of [DiffCommands, HistoryCommands, ChangeCommands, StateCommands]) {
        bind(EcbCommandContribution).to(commands).inSingletonScope();
    }
    bind(EcbCommandContribution).toService(BringBackCommand);
    bind(MenuContribution).to(VcMenus).inSingletonScope();
    bindTreeTab(bind, { id: LOG, name: 'Log', icon: 'history' }, LogSource);
});
