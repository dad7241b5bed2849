/* eslint-disable no-control-regex */
/** The input that a terminal sends without a keystroke: answers to queries, and reports of focus changes. */
const TERMINAL_REPLY = /\x1b(?:\[[?>]?[\d;]*\$?[cnRyIOu]|[\]P][^\x07\x1b]*(?:\x07|\x1b\\))/g;
/**
 * Matches plain text and the keys that erase it. After any other key, the shell's line editor may be searching its history, or
 * waiting for the rest of a command.
 */
const PLAIN_EDITING = /^(?:[^\0-\x1f]|[\b\x15\x17])*$/;
const ERASING = /[\b\x15\x17\x7f]$/;

export type ShellMark = 'prompt' | 'running' | 'moved';

export function shellMark(secret: string, mark: ShellMark): string {
    return `\x1b]7731;${secret};${mark}\x07`;
}

/** Watches a shell's input and output, to tell when it waits at its primary prompt on a line that may be empty. */
export class PromptWatch {
    protected readonly marks: RegExp;
    protected unread = '';
    protected editing = false;
    protected mayBeEmpty = false;

    /** The marks contain a secret, so that the output of a program cannot pass for a mark of the shell. */
    constructor(secret: string) {
        this.marks = new RegExp(`\x1b\\]7731;${secret};(prompt|running|moved)\x07`, 'g');
    }

    get isIdle(): boolean {
        return this.editing && this.mayBeEmpty;
    }

    /** Reads a piece of the shell's output, and returns the marks that end in this piece. */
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
