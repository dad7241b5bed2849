import { bisect } from '@ecb/tags/lib/model/bisect';

/** A table of the brackets in a text whose comments and strings are blank. Any closing bracket closes the innermost open one. */
export class Brackets {
    private readonly offsets: number[] = [];
    /** For each bracket, the offset of the innermost one that is open after it, or -1. */
    private readonly openAfter: number[] = [];

    constructor(text: string) {
        const open: number[] = [];
        const bracket = /[()[\]{}]/g;
        while (bracket.test(text)) {
            const offset = bracket.lastIndex - 1;
            if ('([{'.includes(text[offset])) {
                open.push(offset);
            } else {
                open.pop();
            }
            this.offsets.push(offset);
            this.openAfter.push(open.at(-1) ?? -1);
        }
    }

    openerAround(offset: number): number | undefined {
        const opener = this.openAfter[bisect(this.offsets.length, index => this.offsets[index] < offset) - 1] ?? -1;
        return opener < 0 ? undefined : opener;
    }
}
