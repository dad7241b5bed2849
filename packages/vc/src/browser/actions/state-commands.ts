import { EcbCommand, EcbCommandContribution, plainMessage } from '@ecb/core/lib/browser';
import { MessageService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { isDirectory, TrackedCopy } from '../../common/tracked-copy';
import { VcServer } from '../../common/vc-protocol';
import { WorkingCopies } from '../states/working-copies';
import { VcRequests } from '../vc-requests';
import { RECOMPUTE_DIRECTORY, VC_SUBMENU } from './vc-menus';
import { VcOutput } from './vc-output';
import { VcTargets } from './vc-targets';

const NOTICE_MS = 5000;

/** The commands that bring states up to date. */
@injectable()
export class StateCommands implements EcbCommandContribution {
    @inject(VcServer) protected readonly server!: VcServer;
    @inject(VcRequests) protected readonly requests!: VcRequests;
    @inject(VcTargets) protected readonly targets!: VcTargets;
    @inject(VcOutput) protected readonly output!: VcOutput;
    @inject(WorkingCopies) protected readonly copies!: WorkingCopies;
    @inject(MessageService) protected readonly messages!: MessageService;

    commands(): EcbCommand[] {
        const menu = [...VC_SUBMENU, '3_states'];
        // A system reads a whole working copy or directory in one call, so recomputing a file also recomputes its neighbours.
        const recompute = async (given: unknown, row: unknown): Promise<void> => {
            const entry = await this.targets.entry(given, row);
            await this.copies.recompute(entry.isDirectory ? entry.uri : entry.uri.parent);
        };
        return [
            {
                id: 'ecb.vc.askServer',
                label: 'Ask Server for News',
                keys: 'b s',
                menu,
                isVisible: this.targets.where(
                    ({ place }) => place.copy.info.actions.includes('askServer') && !place.copy.problem
                ),
                execute: async (given, row) => this.askServer((await this.targets.one(given, row)).place.copy)
            },
            {
                id: 'ecb.vc.recompute.file',
                label: 'Recompute State of File',
                menu,
                isVisible: (given, row) => !row || this.targets.peek(given, row).some(target => !isDirectory(target)),
                execute: recompute
            },
            {
                id: RECOMPUTE_DIRECTORY,
                label: 'Recompute States in Directory',
                menu,
                isVisible: (given, row) => !row || this.targets.peek(given, row).length > 0,
                execute: recompute
            },
            {
                id: 'ecb.vc.recompute.history',
                label: 'Recompute States in History',
                menu,
                isVisible: () => this.copies.all.length > 0,
                execute: () => this.copies.recompute()
            }
        ];
    }

    protected async askServer(copy: TrackedCopy): Promise<void> {
        await this.output.run('Asking the server', async token => {
            await this.requests.withTrust(copy.info, request => this.server.askServer(request, token));
            await this.copies.refresh(copy);
            const count = copy.states?.changesBelow('').filter(({ state }) => state.startsWith('needs-')).length ?? 0;
            const some = count === 1 ? 'a newer revision of 1 file' : `newer revisions of ${count.toLocaleString('en')} files`;
            const news = count === 0 ? 'nothing new' : some;
            void this.messages.info(plainMessage(`The server has ${news} for ${copy.root.path.base}.`), { timeout: NOTICE_MS });
        });
    }
}
