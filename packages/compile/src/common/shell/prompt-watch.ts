/* eslint-disable no-control-regex */
/** What a terminal sends by itself: answers to queries, and changes of focus. */
const TERMINAL_REPLY = /\x1b(?:\[[?>]?[\d;]*\$?[cnRyIOu]|[\]P][^\x07\x1b]*(?:\x07|\x1b\\))/g;
/** Text, and the keys that erase it. After any other key, the line editor may be searching, or waiting for the rest of a command. */
const PLAIN_EDITING = /^(?:[^\0-\x1f]|[\b\x15\x17])*$/;
const ERASING = /[\b\x15\x17\x7f]$/;

export type ShellMark = 'prompt' | 'running' | 'moved';

export function shellMark(secret: string, mark: ShellMark): string {
    return `\x1b]7731;${secret};${mark}\x07`;
}

/** Tells from a shell's input and output when its line editor waits at the first prompt, on a line that may be empty. */
export class PromptWatch {
    protected readonly marks: RegExp;
    protected unread = '';
    protected editing = false;
    protected mayBeEmpty = false;

    /** The secret keeps a program's output from passing for the shell's. */
    constructor(secret: string) {
        this.marks = new RegExp(`\x1b\\]7731;${secret};(prompt|running|moved)\x07`, 'g');
    }

    get isIdle(): boolean {
        return this.editing && this.mayBeEmpty;
    }

    /** Gives the marks that the output completes. */
    output(text: string): ShellMark[] {
        const all = this.unread + text;
        const found = [...all.matchAll(this.marks)];
        const last = found.at(-1);
        this.unread = all.slice(Math.max(last ? last.index + last[0].length : 0, all.length - 100));
        const marks = found.map(match => match[1] as ShellMark);
        for (const mark of marks) {
            this.editing = this.mayBeEmpty = mark === 'prompt';
        }
        return marks;
    }

    input(text: string): void {
        const keys = text.replace(TERMINAL_REPLY, '');
        if (keys) {
            this.editing &&= PLAIN_EDITING.test(keys);
            this.mayBeEmpty = ERASING.test(keys);
        }
    }
}
