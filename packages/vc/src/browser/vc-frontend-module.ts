import {
    bindTreeTab,
    EcbCommandContribution,
    FileStates,
    provide,
    provideProxy,
    TagPredicate,
    TagStates
} from '@ecb/core/lib/browser';
import { MenuContribution, PreferenceContribution, ResourceResolver } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { ColorContribution } from '@theia/core/lib/browser/color-application-contribution';
import { ContainerModule } from '@theia/core/shared/inversify';
import { VC_PREFERENCES } from '../common/vc-preferences';
import { VC_SERVER_PATH, VcServer } from '../common/vc-protocol';
import { BringBackCommand } from './actions/bring-back-command';
import { ChangeCommands } from './actions/change-commands';
import { ChangeRequests } from './actions/change-requests';
import { CommitAction } from './actions/commit-action';
import { CursorDefinition } from './actions/cursor-definition';
import { DiffCommands } from './actions/diff-commands';
import { HistoryCommands } from './actions/history-commands';
import { HistoryFetching } from './actions/history-fetching';
import { LogReader } from './actions/log-reader';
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
import { vcColours } from './vc-colours';
import { VcEvents } from './vc-events';
import { VcRequests } from './vc-requests';
import '../../src/browser/style/vc.css';

export default new ContainerModule(bind => {
    bind(PreferenceContribution).toConstantValue({ schema: VC_PREFERENCES });
    bind(ColorContribution).toConstantValue(vcColours);
    provideProxy(bind, VcServer, VC_SERVER_PATH, VcEvents);
    provide(bind, [VcEvents, VcRequests, CopyPlaces, WorkingCopies, RevisionDiffs, BaseTrackers]);
    provide(bind, [ChangeRequests, CommitAction, RevertAction, ResolveCheck, VcTargets, VcOutput, HistoryFetching]);
    provide(bind, [LogReader, CursorDefinition]);
    provide(bind, [VcFileStates], FileStates);
    provide(bind, [ChangedTags], TagStates, TagPredicate);
    provide(bind, [RevisionTexts], ResourceResolver);
    provide(bind, [StatusTriggers, ChangeBars], FrontendApplicationContribution);
    provide(bind, [DiffCommands, HistoryCommands, ChangeCommands, StateCommands, BringBackCommand], EcbCommandContribution);
    provide(bind, [VcMenus], MenuContribution);
    bindTreeTab(bind, { id: LOG, name: 'Log', icon: 'history' }, LogSource);
});
