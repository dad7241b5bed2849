/* eslint-disable no-control-regex */
const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-Z\\^-~])/g;
const UNFINISHED = /(?:\x1b(?:\[[0-?]{0,64}[ -/]?|\][^\x07\x1b\n]{0,2000}\x1b?|[ -/]?)|\r{1,8})$/;
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f]/g;

/** Turns what a program writes for a terminal into lines of plain text. A piece may end in the middle of an escape sequence. */
export class PlainOutput {
    protected held = '';

    add(piece: string): string {
        const text = this.held + piece;
        this.held = UNFINISHED.exec(text)?.[0] ?? '';
        return text
            .slice(0, text.length - this.held.length)
            .replace(/\r{0,8}\n|\r{1,8}/g, '\n')
            .replace(ESCAPE_SEQUENCE, '')
            .replace(CONTROL, '');
    }
}
