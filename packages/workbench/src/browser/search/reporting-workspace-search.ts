import { errorText, plainMessage } from '@ecb/core/lib/browser';
import { MessageService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import {
    SearchInWorkspaceCallbacks,
    SearchInWorkspaceService
} from '@theia/search-in-workspace/lib/browser/search-in-workspace-service';
import { SearchInWorkspaceOptions } from '@theia/search-in-workspace/lib/common/search-in-workspace-interface';

/** The view searches while the user types, so a message about a half-typed regexp must go by itself. */
const MESSAGE_MS = 8000;

/** Shows the error of a search. Theia's Search view drops it, so that a failed search looks like one without results. */
@injectable()
export class ReportingWorkspaceSearch extends SearchInWorkspaceService {
    @inject(MessageService) protected readonly messages!: MessageService;

    override onDone(searchId: number, error?: string): void {
        super.onDone(searchId, error);
        if (error) {
            this.report(error);
        }
    }

    protected override doSearch(
        what: string,
        rootUris: string[],
        callbacks: SearchInWorkspaceCallbacks,
        options?: SearchInWorkspaceOptions
    ): Promise<number> {
        const started = super.doSearch(what, rootUris, callbacks, options);
        started.catch((error: unknown) => this.report(errorText(error)));
        return started;
    }

    protected report(cause: string): void {
        void this.messages.warn(plainMessage(`Not searched: ${cause.replace(/\.$/, '')}.`), { timeout: MESSAGE_MS });
    }
}
