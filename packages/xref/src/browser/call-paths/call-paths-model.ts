import { EngineService, errorText, Progress } from '@ecb/core/lib/browser';
import { Definition } from '@ecb/index/lib/model/definition';
import { CancellationTokenSource, Emitter, Event } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { PathSearch } from '../../common/call-paths';

/** One end of the chains that are sought: a name, and the functions that it means. */
export interface PathEnd {
    name: string;
    definitions: Definition[];
}

/** The last search for call paths, which the list and the graph both show. */
@injectable()
export class CallPathsModel {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(Progress) protected readonly progress!: Progress;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    search: PathSearch | undefined;

    protected running = new CancellationTokenSource();

    async find(from: PathEnd, to: PathEnd): Promise<void> {
        this.cancel();
        const { token } = (this.running = new CancellationTokenSource());
        const search: PathSearch = (this.search = { from: from.name, to: to.name, caveat: this.engine.caveat });
        this.onDidChangeEmitter.fire();
        const found = await this.progress
            .during(
                'Looking for a call path',
                () => this.cancel(),
                () => this.engine.ask('callPaths', [from.definitions, to.definitions], token)
            )
            .catch((error: unknown) => `The search has failed: ${errorText(error).replace(/\.$/, '')}.`);
        search.result = found ?? 'The search was cancelled.';
        this.onDidChangeEmitter.fire();
    }

    cancel(): void {
        this.running.cancel();
    }
}
