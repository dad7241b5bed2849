/** Vim's default for how many lines at each end of a file may hold a mode line. */
const VIM_LINES = 5;
/** How far from each end of a file Emacs looks for its variables. */
export const MODE_LINE_REACH = 3000;
/** A quick test for any sign of a mode line. Few texts have one, and the others need not be cut into lines. */
const MODE_LINE_SIGN = /-\*-|:(?<=(?:variables|vim?|ex):)/i;

/** The mode that an Emacs or Vim mode line names, in lower case. */
export function declaredMode(text: string): string | undefined {
    return declared(text, 'mode', 'ft|filetype|syn|syntax')
        ?.toLowerCase()
        .replace(/(-ts)?(-mode)?$/, '');
}

/** The width of a tab as an Emacs or Vim mode line writes it. */
export function declaredTabWidth(text: string): string | undefined {
    return declared(text, 'tab-width', 'ts|tabstop');
}

/** The value of a variable of Emacs, or else of an option of Vim, whose names are the alternatives of a regexp. */
function declared(text: string, variable: string, options: string): string | undefined {
    const start = text.slice(0, MODE_LINE_REACH);
    const tail = text.slice(-MODE_LINE_REACH);
    if (!MODE_LINE_SIGN.test(start) && !MODE_LINE_SIGN.test(tail)) {
        return undefined;
    }
    const head = start.split(/\r\n?|\n/, VIM_LINES);
    const lastLines = tail.trimEnd().split(/\r\n?|\n/);
    return (
        inEmacsFirstLine(head[0], variable) ??
        (head[0].startsWith('#!') ? inEmacsFirstLine(head[1] ?? '', variable) : undefined) ??
        inEmacsLocals(lastLines, variable) ??
        [...head, ...lastLines.slice(-VIM_LINES)].map(line => inVimLine(line, options)).find(Boolean)
    );
}

/** The program that a shebang names, without its folder and version: `python` for `#!/usr/bin/env -S python3.11 -u`. */
export function interpreterOf(text: string): string | undefined {
    const words = /^#!(.{1,200})/.exec(text)?.[1].trim().split(/\s+/) ?? [];
    const program = words.map(word => word.replace(/.*\//, '')).find(word => word !== 'env' && !/^-|=/.test(word));
    return program?.toLowerCase().replace(/[-\d.]+$/, '');
}

function inEmacsFirstLine(line: string, variable: string): string | undefined {
    const variables = /-\*-(.*?)-\*-/.exec(line)?.[1].trim();
    if (!variables?.includes(':')) {
        return variable === 'mode' ? variables : undefined;
    }
    return new RegExp(`(?:^|;)\\s*${variable}\\s*:\\s*([^\\s;]+)`, 'i').exec(variables)?.[1];
}

function inEmacsLocals(lines: string[], variable: string): string | undefined {
    const first = lines.findLastIndex(line => /\blocal variables:/i.test(line));
    const last = lines.findLastIndex(line => /\bend:/i.test(line));
    const variables = first < 0 ? [] : lines.slice(first + 1, Math.max(last, 0));
    const entry = new RegExp(`(?<![\\w-])${variable}:\\s*([\\w+#-]+)`, 'i');
    return variables.map(line => entry.exec(line)?.[1]).find(Boolean);
}

function inVimLine(line: string, options: string): string | undefined {
    return new RegExp(`(?:^|\\s)(?:vim?|Vim|ex):(?:.*?[\\s:])?(?:${options})=([\\w+-]+)`).exec(line)?.[1];
}
