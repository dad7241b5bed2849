const MAX_LINES = 20;
const MAX_LENGTH = 2000;

/** Keeps the last few messages, each with its time. */
export class RecentLines {
    readonly all: string[] = [];

    add(text: string): void {
        // The cut falls between two words, because a secret that was cut in half could no longer be recognized and hidden.
        const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/\S*$/, '')}…` : text;
        this.all.push(`${new Date().toISOString()} ${short}`);
        this.all.splice(0, this.all.length - MAX_LINES);
    }
}
