const MAX_LINES = 20;
const MAX_LENGTH = 2000;

/** The last few of some messages, each with its time. */
export class RecentLines {
    readonly all: string[] = [];

    add(text: string): void {
        // A secret is recognized only whole, so the cut falls between two words.
        const short = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/\S*$/, '')}…` : text;
        this.all.push(`${new Date().toISOString()} ${short}`);
        this.all.splice(0, this.all.length - MAX_LINES);
    }
}
