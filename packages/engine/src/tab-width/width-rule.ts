/** A wider tab is taken for a mistake. */
const MAX_WIDTH = 32;

/** The width of a file's tabs, and what says so. */
export interface TabWidth {
    width: number;
    /** The path of the file of settings, or else `mode line` or `indentation`. */
    origin: string;
}

export function validWidth(written: string | undefined): number | undefined {
    const width = written !== undefined && /^\d+$/.test(written) ? Number(written) : 0;
    return width >= 1 && width <= MAX_WIDTH ? width : undefined;
}
