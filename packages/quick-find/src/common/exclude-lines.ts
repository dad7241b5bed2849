/** A glob with more alternatives than this is no setting that a person has written. */
const MAX_LINES_OF_GLOB = 200;

/** Turns the globs of `files.exclude` and `search.exclude` into lines of a `.gitignore`, which has no `{a,b}`. */
export function excludeLinesOf(globs: readonly string[]): string[] {
    return globs.filter(Boolean).flatMap(glob => withoutBraces(glob).map(line => line.replace(/^[#!]/, '\\$&')));
}

function withoutBraces(glob: string): string[] {
    const lines = new Set([glob]);
    for (const line of lines) {
        const [, before, choices, after] = /^(.*)\{([^{}]*)\}(.*)$/.exec(line) ?? [];
        if (choices !== undefined && lines.size < MAX_LINES_OF_GLOB) {
            lines.delete(line);
            choices.split(',').forEach(choice => lines.add(before + choice + after));
        }
    }
    return [...lines];
}
