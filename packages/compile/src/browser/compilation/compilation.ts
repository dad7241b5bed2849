import { errorText } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { CompileEnd, CompileServer } from '../../common/compile-protocol';
import { CompileMessage, MessageFinder } from '../../common/output/compile-messages';

export interface CompileRequest {
    command: string;
    directoryUri: string;
    /**
     * A program and its arguments, to be run without a shell interpreting them. If this is set, `command` is only for display.
     */
    words?: string[];
}

export interface NewOutput {
    text: string;
    messages: CompileMessage[];
}

/** One run as the page knows it: its messages so far, and how it ended. */
export class Compilation {
    protected readonly onDidProgressEmitter = new Emitter<NewOutput>();
    readonly onDidProgress: Event<NewOutput> = this.onDidProgressEmitter.event;

    readonly messages: CompileMessage[] = [];
    end: Partial<CompileEnd> | undefined;
    /** The message that the user last went to. */
    current: CompileMessage | undefined;

    protected readonly finder = new MessageFinder();
    protected openLine = '';
    protected abandoned = false;

    constructor(
        protected readonly server: CompileServer,
        readonly request: CompileRequest,
        readonly run: string
    ) {}

    /** Reads the output from its start, as it comes. */
    async follow(): Promise<void> {
        for (let offset = 0; !this.end && !this.abandoned;) {
            const { text, end } = await this.read(offset);
            offset += text.length;
            this.end = end;
            this.onDidProgressEmitter.fire({ text, messages: this.findMessages(text) });
        }
    }

    stop(): Promise<void> {
        return this.server.stop(this.run);
    }

    /** Stops the run, and fires no further events. */
    abandon(): void {
        this.abandoned = true;
        this.onDidProgressEmitter.dispose();
        void this.stop();
    }

    protected async read(offset: number): Promise<{ text: string; end?: Partial<CompileEnd> }> {
        try {
            return (
                (await this.server.read(this.run, offset)) ?? { text: '', end: { reason: 'the server no longer has its output' } }
            );
        } catch (error) {
            return { text: '', end: { reason: `its output cannot be read: ${errorText(error)}` } };
        }
    }

    protected findMessages(text: string): CompileMessage[] {
        const lines = (this.openLine + text).split('\n');
        this.openLine = this.end ? '' : lines.pop()!;
        const found = lines.flatMap(line => this.finder.next(line) ?? []);
        found.forEach(message => this.messages.push(message));
        return found;
    }
}
