/** So much of the start of a text is searched for its way of indenting. */
export const INDENTATION_REACH = 100_000;
/** A statement that is indented by four to seven spaces and opens a block, with the tabs and any brace that start the next line. */
const OPENING =
    /^( {4,7})(?:\{|(?:\} ?)?else(?: ?\{)?|(?:\} ?)?(?:else )?(?:if|for|while|switch) ?\(.{0,200}[){])\r?\n(\t+)(\{?)/gm;

/**
 * Whether a text is indented as Emacs and vi do by default: in steps of two or four, with a tab for each eight columns. GNU's code
 * is, and often says so nowhere. The sign is a block that opens at four spaces or more and whose body has only one tab.
 */
export function hasTabsForEightSpaces(text: string): boolean {
    const bodies = [...text.slice(0, INDENTATION_REACH).matchAll(OPENING)]
        // Where a tab is four wide, a brace after one tab stands right below its statement.
        .filter(([, spaces, , brace]) => !brace || spaces.length > 4)
        .map(([, , tabs]) => tabs.length);
    const signs = bodies.filter(tabs => tabs === 1).length;
    return signs > bodies.length / 2;
}
