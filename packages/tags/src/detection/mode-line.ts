/** Vim's default for how many lines at each end of a file may hold a mode line. */
const VIM_LINES = 5;
/** How far from each end of a file Emacs looks for its variables. */
export const MODE_LINE_REACH = 3000;
/** A quick test for any sign of a mode line. Few texts have one, and the others need not be cut into lines. */
const MODE_LINE_SIGN = /-\*-|:(?<=(?:variables|vim?|ex):)/i;

/** The mode that an Emacs or Vim mode line names, in lower case. */
export function declaredMode(text: string): string | undefined {
    const start = text.slice(0, MODE_LINE_REACH);
    const tail = text.slice(-MODE_LINE_REACH);
    if (!MODE_LINE_SIGN.test(start) && !MODE_LINE_SIGN.test(tail)) {
        return undefined;
    }
    const head = start.split(/\r\n?|\n/, VIM_LINES);
    const lastLines = tail.trimEnd().split(/\r\n?|\n/);
    const mode =
        emacsFirstLineMode(head[0]) ??
        (head[0].startsWith('#!') ? emacsFirstLineMode(head[1] ?? '') : undefined) ??
        emacsLocalMode(lastLines) ??
        [...head, ...lastLines.slice(-VIM_LINES)].map(vimFileType).find(Boolean);
    return mode?.toLowerCase().replace(/(-ts)?(-mode)?$/, '');
}

/** The program that a shebang names, without its folder and version: `python` for `#!/usr/bin/env -S python3.11 -u`. */
export function interpreterOf(text: string): string | undefined {
    const words = /^#!(.{1,200})/.exec(text)?.[1].trim().split(/\s+/) ?? [];
    const program = words.map(word => word.replace(/.*\//, '')).find(word => word !== 'env' && !/^-|=/.test(word));
    return program?.toLowerCase().replace(/[-\d.]+$/, '');
}

function emacsFirstLineMode(line: string): string | undefined {
    const variables = /-\*-(.*?)-\*-/.exec(line)?.[1].trim();
    return variables?.includes(':') ? /(?:^|;)\s*mode\s*:\s*([^\s;]+)/i.exec(variables)?.[1] : variables;
}

function emacsLocalMode(lines: string[]): string | undefined {
    const first = lines.findLastIndex(line => /\blocal variables:/i.test(line));
    const last = lines.findLastIndex(line => /\bend:/i.test(line));
    const variables = first < 0 ? [] : lines.slice(first + 1, Math.max(last, 0));
    return variables.map(line => /(?<![\w-])mode:\s*([\w+#-]+)/i.exec(line)?.[1]).find(Boolean);
}

function vimFileType(line: string): string | undefined {
    return /(?:^|\s)(?:vim?|Vim|ex):(?:.*?[\s:])?(?:ft|filetype|syn|syntax)=([\w+-]+)/.exec(line)?.[1];
}
