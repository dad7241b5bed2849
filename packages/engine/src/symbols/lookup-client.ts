import type { EditorText } from '@ecb/index';
import type { CallOptions, Workers } from '@ecb/workers';
import { Documents } from '../documents/documents';
import { EngineSettings } from '../model/settings';
import type { LookupMethods, LookupNews, LookupRequest } from './lookups';

/** Asks one lookup process, and first tells it what has changed since its last question. A new process is told everything. */
export class LookupClient {
    private readonly process: Workers<LookupMethods>;
    private sentSettings: EngineSettings | undefined;
    private sentTexts = new Map<string, EditorText>();

    constructor(
        createProcess: (onStart: () => void) => Workers<LookupMethods>,
        private readonly documents: Documents,
        private readonly settings: () => EngineSettings
    ) {
        this.process = createProcess(() => {
            this.sentSettings = undefined;
            this.sendChanges();
        });
    }

    ask(request: LookupRequest, options: CallOptions<LookupNews>): Promise<unknown> {
        this.sendChanges();
        return this.process.call('ask', request, options);
    }

    stop(): Promise<void> {
        return this.process.stop();
    }

    private sendChanges(): void {
        if (this.sentSettings !== this.settings()) {
            this.process.tell('configure', (this.sentSettings = this.settings()));
            this.sentTexts.clear();
        }
        const texts = this.documents.standIns;
        for (const path of new Set([...this.sentTexts.keys(), ...texts.keys()])) {
            if (texts.get(path) !== this.sentTexts.get(path)) {
                this.process.tell('setText', { path, text: texts.get(path) });
            }
        }
        this.sentTexts = texts;
    }
}
